package org.psplib.energy.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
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

/** Seeded projects of any size, as dense as PSPLIB's tight ones: 1.8 links an activity, 4 resources, durations 1 to 10. */
final class ScaleProjects {
    private static final int RESOURCES = 4;
    private static final int SLOTS_PER_DAY = 96;
    private static final int MONTH = 31 * SLOTS_PER_DAY;

    private ScaleProjects() {}

    /** Predecessors lie among the {@code reach} activities before: a small reach makes it long, a large one wide. */
    static Project energy(int size, int reach, long timeFactor) {
        Random random = new Random(size);
        ProjectBuilder project = Project.builder("generated" + size).objective(Objective.EFFICIENCY);
        IntStream.range(0, RESOURCES).forEach(resource -> project.add(Resource.renewable("r" + resource, 30)));
        for (int activity = 0; activity < size; activity++) {
            long[] demands = random.longs(RESOURCES, 0, 11).toArray();
            long duration = 1L + random.nextInt(10);
            Rational energy = Rational.of(1 + random.nextInt(10));
            List<Mode> modes = new ArrayList<>();
            for (Rational share : EnergyLevels.LIBRARY) {
                EnergyLevels.Level level = EnergyLevels.at(share, duration * timeFactor, energy, true);
                modes.add(Mode.of(
                        "m" + (modes.size() + 1),
                        level.duration(),
                        level.energy().longValueExact(),
                        demands));
            }
            project.add(Activity.of("a" + activity, modes));
            for (int links = random.nextInt(10) == 0 || activity == 0 ? 0 : 2; links > 0; links--) {
                project.add(Link.finishToStart(activity - 1 - random.nextInt(Math.min(reach, activity)), activity));
            }
        }
        return project.build();
    }

    /** 200 activities of up to 13 hours, over a month of 15-minute prices that go negative around some noons. */
    static Project monthOfPrices() {
        Random random = new Random(0);
        Series price = Series.perSlot(IntStream.range(0, MONTH)
                .mapToObj(slot -> Rational.of(
                        Math.round(
                                900 + 800 * Math.cos(2 * Math.PI * slot / SLOTS_PER_DAY) + 200 * random.nextGaussian()),
                        10_000))
                .toList());
        Tariff.Penalty above = new Tariff.Penalty(Series.constant(Rational.of(3, 10)), Series.constant(1));
        return energy(200, 40, 4).toBuilder()
                .name("month")
                .horizon(OptionalLong.of(MONTH))
                .clock(Optional.of(new Clock(Duration.ofMinutes(15), Optional.empty())))
                .tariff(Optional.of(new Tariff("spot", price, Tariff.Penalty.NONE, above)))
                .loadShape(Optional.of(new LoadShape(
                        "contract",
                        new LoadShape.Band(Optional.empty(), Optional.of(Series.constant(4))),
                        new LoadShape.Band(Optional.empty(), Optional.of(Series.constant(2))))))
                .objective(Objective.minimize(Map.of(Measure.COST, Rational.ONE, Measure.SPAN, Rational.of(1, 100))))
                .build();
    }
}
