package org.psplib.energy.report.chart;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Solution;

/**
 * A plant of 12 hourly slots whose figures can be worked out by hand.
 *
 * <pre>
 * slot     0 1 2 3 4 5 6 7 8 9 10 11
 * mill       A A - - A z B B            a.mill pauses over the crew's break; z is a changeover
 * oven                 w A . . B        w is the warm-up, and . is idle
 * </pre>
 */
public final class SmallPlant {
    public static final int MILL = 1;
    public static final int OVEN = 2;
    public static final Schedule SCHEDULE = Schedule.of(new int[4], new long[] {1, 7, 7, 10});

    private SmallPlant() {}

    public static Project project() {
        Downtime mill = new Downtime(
                Rational.ZERO, Optional.empty(), List.of(new Changeover(Optional.empty(), 1, Rational.of(25))));
        Downtime oven = new Downtime(Rational.of(2), Optional.of(new Warmup(1, Rational.of(30))), List.of());
        return Project.builder("Plant")
                .clock(Optional.of(
                        new Clock(Duration.ofHours(1), Optional.of(ZonedDateTime.parse("2026-06-01T00:00Z")))))
                .currency(Optional.of("EUR"))
                .horizon(OptionalLong.of(12))
                .add(Resource.renewable("crew", series(2, 2, 2, 0, 0, 2)))
                .add(Resource.machine("mill", List.of("milling")).withDowntime(mill))
                .add(Resource.renewable("oven", 1).withDowntime(oven))
                .add(step("a.mill", "steel", Mode.of("m", 3, 30, 1, 1)).withPauses(true))
                .add(step("a.bake", "steel", Mode.of("m", 1, 20, 0, 0, 1)))
                .add(step("b.mill", "bronze", Mode.of("m", 2, 20, 1, 1)))
                .add(step("b.bake", "bronze", Mode.of("m", 1, 20, 0, 0, 1)))
                .add(Link.finishToStart(0, 1))
                .add(Link.finishToStart(2, 3))
                .add(new Order("a", "Gear", Rational.of(40), List.of(0, 1), Optional.of(new DueDate(9, Rational.ONE))))
                .add(new Order(
                        "b", "Gear", Rational.of(10), List.of(2, 3), Optional.of(new DueDate(8, Rational.of(2)))))
                .site(new Site(Series.constant(4), series(0, 0, 0, 10, 10, 0), Rational.ZERO, 2))
                .tariff(Optional.of(new Tariff(
                        "T",
                        Series.constant(2),
                        Tariff.Penalty.NONE,
                        Tariff.Penalty.NONE,
                        Series.constant(1),
                        Series.constant(Rational.of(1, 2)),
                        List.of(new DemandCharge(Rational.of(10), Rational.of(20), DemandCharge.ALWAYS)))))
                .objective(Objective.minimize(Map.of(Measure.COST, Rational.ONE, Measure.TARDINESS, Rational.of(40))))
                .build();
    }

    public static Solution solution() {
        Verdict verdict = new Checker(project()).check(SCHEDULE);
        if (!verdict.isFeasible()) {
            throw new IllegalStateException(verdict.violations().toString());
        }
        return new Solution(SCHEDULE, verdict.measures().orElseThrow());
    }

    private static Activity step(String name, String family, Mode mode) {
        return Activity.of(name, List.of(mode)).withFamily(Optional.of(family));
    }

    private static Series series(long... values) {
        return Series.perSlot(LongStream.of(values).mapToObj(Rational::of).toList());
    }
}
