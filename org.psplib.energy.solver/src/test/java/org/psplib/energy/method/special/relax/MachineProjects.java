package org.psplib.energy.method.special.relax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

/** Seeded projects of independent jobs on named machines, some of which are equal, as are some jobs. */
final class MachineProjects {
    private MachineProjects() {}

    /** The seed also decides on profiles, generation with feed-in, a load limit, a fine, releases and the makespan. */
    static Project of(long seed, int jobs, int machines, int horizon) {
        SplittableRandom random = new SplittableRandom(seed);
        ProjectBuilder builder = Project.builder("machines" + seed).horizon(OptionalLong.of(horizon));
        int[] power = random.ints(machines, 1, 3).toArray();
        IntStream.range(0, machines).forEach(machine -> builder.add(Resource.renewable("m" + machine, 1)));
        boolean profiles = random.nextBoolean();
        for (int job = 0; job < jobs; job++) {
            int duration = 1 + random.nextInt(3);
            Series shape = profiles ? series(random, duration, 1, 3) : Series.constant(1);
            List<Mode> modes = IntStream.range(0, machines)
                    .mapToObj(machine -> new Mode(
                                    "m" + machine,
                                    duration,
                                    Rational.ZERO,
                                    Rational.ZERO,
                                    List.of(new Demand(machine, 1)))
                            .withLoads(shape.map(load -> load.times(power[machine]))))
                    .toList();
            builder.add(Activity.of("j" + job, modes).withWindow(random.nextInt(8) == 0 ? 2 : 0, OptionalLong.empty()));
        }
        Tariff.Penalty above = new Tariff.Penalty(Series.constant(1), Series.constant(random.nextInt(3)));
        builder.tariff(Optional.of(new Tariff(
                "prices",
                series(random, horizon, -1, 6),
                Tariff.Penalty.NONE,
                above,
                Series.ZERO,
                Series.constant(Rational.of(-3, 2)),
                List.of())));
        if (random.nextBoolean()) {
            builder.site(new Site(Series.ZERO, series(random, horizon, 0, 3), Rational.ZERO, 1));
        }
        builder.loadShape(Optional.of(new LoadShape(
                "contract", upTo(random.nextBoolean(), 3L * machines), upTo(random.nextInt(3) == 0, machines))));
        return builder.objective(Objective.minimize(
                        Map.of(Measure.COST, Rational.ONE, Measure.MAKESPAN, Rational.of(random.nextInt(4) / 3))))
                .build();
    }

    private static LoadShape.Band upTo(boolean present, long most) {
        return new LoadShape.Band(Optional.empty(), present ? Optional.of(Series.constant(most)) : Optional.empty());
    }

    private static Series series(SplittableRandom random, int slots, int least, int most) {
        return Series.perSlot(
                random.longs(slots, least, most + 1).mapToObj(Rational::of).toList());
    }
}
