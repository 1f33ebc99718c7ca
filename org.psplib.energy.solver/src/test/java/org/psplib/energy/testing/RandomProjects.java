package org.psplib.energy.testing;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** Seeded projects that mix every part of the model, small enough for {@link BruteForce}. Some have no schedule. */
public final class RandomProjects {
    private final SplittableRandom random;
    private final int length;
    private final List<Resource> resources = new ArrayList<>();

    private boolean usualMachines;

    private RandomProjects(long seed, int length) {
        random = new SplittableRandom(seed);
        this.length = length + random.nextInt(3);
    }

    /** One to four activities. */
    public static Project small(long seed) {
        RandomProjects maker = new RandomProjects(seed, 5);
        boolean bounded = maker.chance(70);
        return maker.project(seed, maker.chance(5) ? 1 : 2 + maker.random.nextInt(bounded ? 3 : 2), bounded);
    }

    /** The same mix at any size, for tests that need no brute force. */
    public static Project ofSize(long seed, int activities) {
        RandomProjects maker = new RandomProjects(seed, 2 * activities + 2);
        return maker.project(seed, activities, maker.chance(70));
    }

    /** A {@linkplain #small small} project with any of a plant's statements on top. */
    public static Project plant(long seed) {
        RandomProjects maker = new RandomProjects(seed, 6);
        maker.usualMachines = true;
        boolean bounded = maker.chance(85);
        return RandomPlants.around(maker.project(seed, bounded ? 2 + maker.random.nextInt(2) : 2, bounded), seed);
    }

    /** The same mix at any size, for tests that need no brute force. */
    public static Project plantOfSize(long seed, int activities) {
        RandomProjects maker = new RandomProjects(seed, 4 * activities + 2);
        maker.usualMachines = true;
        return RandomPlants.around(maker.project(seed, activities, maker.chance(85)), seed);
    }

    private Project project(long seed, int size, boolean bounded) {
        ProjectBuilder builder = Project.builder("random" + Long.toUnsignedString(seed));
        addResources(size);
        builder.resources(resources);
        for (int index = 0; index < size; index++) {
            builder.add(activity("a" + index));
        }
        for (int count = size < 2 ? 0 : random.nextInt(size + 1); count > 0; count--) {
            builder.add(link(size));
        }
        if (bounded) {
            builder.horizon(OptionalLong.of(length));
            builder.tariff(chance(65) ? Optional.of(tariff()) : Optional.empty());
            builder.loadShape(chance(60) ? Optional.of(loadShape()) : Optional.empty());
        }
        if (chance(20)) {
            builder.energyBudget(Optional.of(fraction(3 * size, 6 * size)));
        }
        if (chance(30)) {
            Optional<ZonedDateTime> start = chance(50)
                    ? Optional.of(ZonedDateTime.of(2026, 3, 29, 0, 0, 0, 0, ZoneId.of("Europe/Madrid")))
                    : Optional.empty();
            builder.clock(Optional.of(new Clock(Duration.ofMinutes(15L << random.nextInt(4)), start)));
        }
        Project project = builder.build();
        return project.toBuilder().objective(objective(project)).build();
    }

    private void addResources(int size) {
        for (int count = random.nextInt(3); count > 0; count--) {
            Series capacity = chance(60)
                    ? Series.constant(2 + random.nextInt(3))
                    : series(() -> Rational.of(chance(15) ? 0 : 2 + random.nextInt(3)));
            OptionalLong budget = chance(20) ? budget(size) : OptionalLong.empty();
            resources.add(
                    new Resource("r" + resources.size(), Optional.empty(), Optional.of(capacity), budget, List.of()));
        }
        if (chance(25)) {
            resources.add(Resource.nonRenewable("stock", budget(size).orElseThrow()));
        }
        if (chance(usualMachines ? 85 : 35)) {
            resources.add(Resource.machine("left", List.of("work")));
            resources.add(Resource.machine("right", List.of("work")));
        }
    }

    private OptionalLong budget(int size) {
        return OptionalLong.of(size + random.nextInt(size + 2));
    }

    private Activity activity(String name) {
        boolean onMachine = resources.stream().anyMatch(Resource::isMachine) && chance(75);
        List<Mode> modes = new ArrayList<>();
        for (int count = onMachine ? 2 : chance(10) ? 3 : 1 + random.nextInt(2); modes.size() < count; ) {
            List<Demand> demands = new ArrayList<>();
            for (int resource = 0; resource < resources.size(); resource++) {
                if (!resources.get(resource).isMachine()) {
                    demands.add(new Demand(resource, random.nextInt(chance(10) ? 5 : 3)));
                }
            }
            String modeName = "m" + (modes.size() + 1);
            if (onMachine) {
                int machine = resources.size() - 2 + modes.size();
                demands.add(new Demand(machine, 1));
                modeName = resources.get(machine).name();
            }
            modes.add(new Mode(
                    modeName,
                    chance(10) ? 0 : 1 + random.nextInt(3),
                    chance(8) ? Rational.ZERO : fraction(1, 6),
                    chance(60) ? Rational.ZERO : fraction(0, 4),
                    demands));
        }
        long release = chance(20) ? random.nextInt(length / 2 + 1) : 0;
        return Activity.of(name, modes)
                .withWindow(
                        release,
                        chance(15) ? OptionalLong.of(release + 2 + random.nextInt(length)) : OptionalLong.empty())
                .withFixed(
                        chance(7) ? OptionalLong.of(release + random.nextInt(3)) : OptionalLong.empty(),
                        chance(10) ? OptionalInt.of(random.nextInt(modes.size())) : OptionalInt.empty());
    }

    private Link link(int size) {
        int from = random.nextInt(size - 1);
        int to = from + 1 + random.nextInt(size - 1 - from);
        if (chance(45)) {
            return Link.finishToStart(from, to);
        }
        boolean backward = chance(20);
        long minLag = random.nextInt(5) - (backward ? 5 : 2);
        return new Link(
                backward ? to : from,
                chance(50) ? Anchor.START : Anchor.FINISH,
                backward ? from : to,
                chance(50) ? Anchor.START : Anchor.FINISH,
                minLag,
                chance(40) ? OptionalLong.of(minLag + random.nextInt(4)) : OptionalLong.empty());
    }

    private Tariff tariff() {
        return new Tariff("prices", series(() -> fraction(-2, 5)), penalty(), penalty());
    }

    private Tariff.Penalty penalty() {
        int least = chance(15) ? -2 : 0;
        return chance(25)
                ? Tariff.Penalty.NONE
                : new Tariff.Penalty(series(() -> fraction(least, 3)), series(() -> fraction(least, 3)));
    }

    private LoadShape loadShape() {
        return new LoadShape(
                "contract",
                new LoadShape.Band(
                        maybe(20, () -> chance(75) ? Rational.ZERO : Rational.of(1, 2)),
                        maybe(50, () -> fraction(4, 9))),
                new LoadShape.Band(maybe(55, () -> fraction(1, 2)), maybe(70, () -> fraction(2, 4))));
    }

    private Objective objective(Project project) {
        if (chance(20) && EfficiencyBounds.of(project).defineEfficiency()) {
            return Objective.EFFICIENCY;
        }
        if (chance(15)) {
            return Objective.MAKESPAN;
        }
        List<Measure> measures = project.measures();
        Map<Measure, Rational> weights = new EnumMap<>(Measure.class);
        for (Measure measure : measures) {
            if (chance(measure == Measure.COST && project.tariff().isPresent() ? 80 : 30)) {
                weights.put(measure, Rational.of(1 + random.nextInt(20), 10));
            }
        }
        return weights.isEmpty()
                ? Objective.minimize(measures.get(random.nextInt(measures.size())))
                : Objective.minimize(weights);
    }

    private Optional<Series> maybe(int percent, Supplier<Rational> value) {
        return chance(percent) ? Optional.of(series(value)) : Optional.empty();
    }

    private Series series(Supplier<Rational> value) {
        int changes = chance(25) ? 0 : 50;
        List<Rational> values = new ArrayList<>(List.of(value.get()));
        while (values.size() < length) {
            values.add(chance(changes) ? value.get() : values.get(values.size() - 1));
        }
        return Series.perSlot(values);
    }

    /** Whole, or with decimals that end, so that the language can write it. */
    private Rational fraction(int least, int most) {
        int parts = chance(60) ? 1 : chance(50) ? 4 : 10;
        return Rational.of(random.nextInt(least * parts, most * parts + 1), parts);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
