package org.psplib.energy.testing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;

/** Adds a plant's statements to a project, each by chance. Loads have decimals that end, so the language can write them. */
final class RandomPlants {
    private static final List<String> FAMILIES = List.of("red", "white", "a0");
    private static final int SLOTS_WITHOUT_HORIZON = 6;

    private final SplittableRandom random;
    private final Project base;
    private final int length;
    private final List<Resource> resources = new ArrayList<>();
    private final List<Integer> operators = new ArrayList<>();

    private RandomPlants(Project base, long seed) {
        this.base = base;
        random = new SplittableRandom(~seed);
        length = (int) base.horizon().orElse(SLOTS_WITHOUT_HORIZON);
    }

    static Project around(Project base, long seed) {
        return new RandomPlants(base, seed).plant();
    }

    private Project plant() {
        base.resources().forEach(resource -> resources.add(withDowntime(withBreaks(resource))));
        if (chance(20) && resources.stream().anyMatch(Resource::isMachine)) {
            // One of the machines can also be the operator, so that a mode's machine need not be its first.
            operators.addAll(List.of(resources.size() - 2, resources.size()));
            resources.add(withDowntime(Resource.machine("operator", List.of("operating"))));
        }
        ProjectBuilder plant = base.toBuilder()
                .resources(resources)
                .activities(
                        IntStream.range(0, base.size()).mapToObj(this::activity).toList())
                .tariff(base.tariff().map(this::tariff))
                .loadShape(base.loadShape().map(this::loadShape))
                .site(site());
        if (chance(25)) {
            int first = random.nextInt(base.size());
            List<Integer> steps = IntStream.range(first, Math.min(base.size(), first + 2))
                    .boxed()
                    .toList();
            plant.add(new Order("order", "Routing", Rational.of(1 + random.nextInt(9)), steps, due(80)));
        }
        if (chance(12)) {
            plant.costCap(Optional.of(quarters(0, 25 * base.size())));
        }
        Project project = plant.build();
        if (project.objective().isMaximized() && !EfficiencyBounds.of(project).defineEfficiency()) {
            // A profile of zeros has taken the last energy away.
            plant.objective(Objective.MAKESPAN);
        }
        if (!project.objective().isMaximized() && Feature.DUE_DATES.isUsedBy(project) && chance(80)) {
            Map<Measure, Rational> weights = new EnumMap<>(Measure.class);
            weights.putAll(chance(85) ? project.objective().weights() : Map.of());
            weights.put(Measure.TARDINESS, quarters(1, 4));
            plant.objective(Objective.minimize(weights));
        }
        return plant.build();
    }

    private Resource withBreaks(Resource resource) {
        if (resource.capacity().isEmpty() || !chance(30)) {
            return resource;
        }
        Series capacity = resource.capacity().get();
        List<Rational> values = IntStream.range(0, length)
                .mapToObj(slot -> slot < length - 1 && chance(22) ? Rational.ZERO : capacity.at(slot))
                .toList();
        return resource.withLimits(Optional.of(Series.perSlot(values)), resource.budget());
    }

    private Resource withDowntime(Resource resource) {
        if (!resource.isSingle()) {
            return resource;
        }
        List<Changeover> changeovers = new ArrayList<>();
        if (chance(35)) {
            changeovers.add(changeover(Optional.empty()));
        }
        if (chance(25)) {
            int from = random.nextInt(FAMILIES.size());
            changeovers.add(changeover(Optional.of(
                    new Changeover.Families(FAMILIES.get(from), FAMILIES.get((from + 1) % FAMILIES.size())))));
        }
        Optional<Warmup> warmup =
                chance(30) ? Optional.of(new Warmup(random.nextInt(3), quarters(0, 2))) : Optional.empty();
        return resource.withDowntime(new Downtime(chance(45) ? quarters(1, 3) : Rational.ZERO, warmup, changeovers));
    }

    private Changeover changeover(Optional<Changeover.Families> between) {
        return new Changeover(between, random.nextInt(3), chance(50) ? quarters(0, 4) : Rational.ZERO);
    }

    private Activity activity(int index) {
        Activity activity = base.activity(index);
        boolean mayShare = index > 0 && hasMachines(activity) && hasMachines(base.activity(index - 1));
        return activity.withModes(activity.modes().stream()
                        .map(this::withProfile)
                        .map(this::withOperator)
                        .toList())
                .withFamily(chance(55) ? Optional.of(FAMILIES.get(random.nextInt(2))) : Optional.empty())
                .withPauses(chance(40))
                .withDue(due(35))
                .withSameMachineAs(mayShare && chance(25) ? OptionalInt.of(index - 1) : OptionalInt.empty());
    }

    private boolean hasMachines(Activity activity) {
        return activity.modes().stream().allMatch(mode -> base.machineOf(mode).isPresent());
    }

    private Mode withProfile(Mode mode) {
        return mode.duration() > 1 && chance(30)
                ? mode.withLoads(Series.perSlot(Stream.generate(() -> quarters(0, 3))
                        .limit(mode.duration())
                        .toList()))
                : mode;
    }

    private Mode withOperator(Mode mode) {
        OptionalInt machine = base.machineOf(mode);
        if (operators.isEmpty() || machine.isEmpty()) {
            return mode;
        }
        int operator = operators.get(machine.getAsInt() == operators.get(0) ? 1 : random.nextInt(2));
        return mode.withDemands(
                Stream.concat(mode.demands().stream(), Stream.of(new Demand(operator, 1)))
                        .toList(),
                machine);
    }

    private Optional<DueDate> due(int percent) {
        return chance(percent) ? Optional.of(new DueDate(random.nextInt(length), quarters(1, 3))) : Optional.empty();
    }

    private Site site() {
        Rational overhead = chance(25) ? quarters(0, 2) : Rational.ZERO;
        if (base.horizon().isEmpty()) {
            return new Site(Series.ZERO, Series.ZERO, overhead, 1);
        }
        int[] intervals =
                IntStream.rangeClosed(2, 8).filter(slots -> length % slots == 0).toArray();
        long metering = intervals.length > 0 && chance(45) ? intervals[random.nextInt(intervals.length)] : 1;
        return new Site(series(30, 0, 2), series(35, 0, 4), overhead, metering);
    }

    private Tariff tariff(Tariff tariff) {
        List<DemandCharge> charges = new ArrayList<>();
        while (charges.size() < 2 && chance(35)) {
            Series window = chance(50)
                    ? DemandCharge.ALWAYS
                    : Series.perSlot(Stream.generate(() -> Rational.of(random.nextInt(2)))
                            .limit(length)
                            .toList());
            charges.add(new DemandCharge(quarters(1, 4), chance(50) ? quarters(0, 5) : Rational.ZERO, window));
        }
        return new Tariff(
                tariff.name(),
                tariff.price(),
                tariff.below(),
                tariff.above(),
                series(30, 0, 2),
                series(40, -1, 3),
                charges);
    }

    private LoadShape loadShape(LoadShape shape) {
        LoadShape metered = shape.withMeteredMax(chance(35) ? Optional.of(series(100, 2, 8)) : Optional.empty());
        return chance(15)
                ? metered.withAllowed(new LoadShape.Band(
                        Optional.of(series(100, -4, -1)), shape.allowed().max()))
                : metered;
    }

    private Series series(int percent, int least, int most) {
        if (!chance(percent)) {
            return Series.ZERO;
        }
        return Series.perSlot(Stream.generate(() -> quarters(least, most))
                .limit(chance(30) ? 1 : length)
                .toList());
    }

    private Rational quarters(int least, int most) {
        int parts = chance(60) ? 1 : 4;
        return Rational.of(random.nextInt(least * parts, most * parts + 1), parts);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
