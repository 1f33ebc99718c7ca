package org.psplib.energy.method.special.tabu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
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

/** Seeded shops with all that the tabu search handles: any network, breaks, releases, and modes that occupy nothing. */
final class RandomShops {
    private RandomShops() {}

    static Project of(long seed, int size, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        ProjectBuilder builder = Project.builder("shop" + seed);
        boolean breaks = random.nextBoolean();
        boolean chains = random.nextBoolean();
        for (int machine = 0; machine < machines; machine++) {
            List<Rational> open = IntStream.rangeClosed(0, size)
                    .mapToObj(slot -> Rational.of(breaks && slot < size && random.nextInt(4) == 0 ? 0 : 1))
                    .toList();
            builder.add(Resource.renewable("m" + machine, Series.perSlot(open)));
        }
        for (int activity = 0; activity < size; activity++) {
            List<Mode> modes = new ArrayList<>();
            for (int count = 1 + random.nextInt(2); modes.size() < count; ) {
                int duration = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 4);
                modes.add(new Mode(
                        "way" + modes.size(),
                        duration,
                        Rational.of(duration * random.nextLong(4)),
                        Rational.of(random.nextInt(2)),
                        List.of(new Demand(random.nextInt(machines), random.nextInt(12) == 0 ? 0 : 1))));
            }
            builder.add(Activity.of("a" + activity, modes)
                    .withWindow(random.nextInt(6) == 0 ? 2 : 0, OptionalLong.empty()));
            for (int link = chains ? 1 : 0; link < 2 && activity > 0; link++) {
                if (random.nextInt(3) > 0) {
                    builder.add(Link.finishToStart(chains ? activity - 1 : random.nextInt(activity), activity));
                }
            }
        }
        return builder.build();
    }

    /** The same under a tariff, some of whose prices are negative, and with overhead. */
    static Project priced(long seed, int size, int machines) {
        SplittableRandom random = new SplittableRandom(-seed);
        int horizon = 3 * size;
        List<Rational> prices =
                random.longs(horizon, -2, 9).mapToObj(Rational::of).toList();
        return of(seed, size, machines).toBuilder()
                .horizon(OptionalLong.of(horizon))
                .tariff(Optional.of(Tariff.of("hourly", Series.perSlot(prices))))
                .site(new Site(Series.ZERO, Series.ZERO, Rational.of(random.nextInt(3)), 1))
                .objective(Objective.minimize(
                        Map.of(Measure.COST, Rational.of(2), Measure.MAKESPAN, Rational.of(random.nextInt(3)))))
                .build();
    }
}
