package org.psplib.energy.testing;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/** A result with an awkward name, across a change of the clocks. */
public final class SampleResult {
    public static final Project PROJECT = Project.builder("P")
            .add(Activity.of("=dig, \"deep\"", List.of(Mode.of("slow", 3, 1), Mode.of("fast", 2, 2))))
            .add(Activity.of("j3", List.of(Mode.of("m1", 1, 1))))
            .add(Link.finishToStart(0, 1))
            .clock(Optional.of(new Clock(
                    Duration.ofHours(1),
                    Optional.of(ZonedDateTime.of(2026, 3, 29, 0, 0, 0, 0, ZoneId.of("Europe/Madrid"))))))
            .objective(Objective.minimize(Map.of(Measure.SPAN, Rational.of(1, 3), Measure.ENERGY, Rational.ONE)))
            .origin(new Origin(2, List.of(1, 4), Map.of()))
            .build();
    public static final Schedule SCHEDULE = Schedule.of(new int[] {1, 0}, new long[] {0, 2});
    public static final Result RESULT = new Result(
            PROJECT,
            "search",
            5,
            Status.FEASIBLE,
            Optional.of(new Solution(
                    SCHEDULE, new Checker(PROJECT).check(SCHEDULE).measures().orElseThrow())),
            Optional.of(Rational.of(7, 2)),
            12,
            0.25,
            List.of(new Result.Improvement(0.125, 3, Rational.of(4))),
            List.of(),
            List.of("a note"));

    private SampleResult() {}
}
