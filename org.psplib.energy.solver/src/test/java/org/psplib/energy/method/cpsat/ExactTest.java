package org.psplib.energy.method.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class ExactTest {
    private static final SolveOptions PATIENT =
            SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)).withThreads(1);

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void clausesAgreeWithBruteForce(@ForAll @LongRange(max = 1_000_000) long seed) {
        Project mixed = RandomProjects.small(seed);
        Project project = mixed.toBuilder()
                .tariff(Optional.empty())
                .loadShape(Optional.empty())
                .objective(
                        EfficiencyBounds.of(mixed).defineEfficiency()
                                ? Objective.EFFICIENCY
                                : Objective.minimize(Measure.COST))
                .build();

        assertSame(Solving.solve(new ExactSolver(), project, PATIENT), BruteForce.solve(project));
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void boundsHoldWhereNumbersMustBeRounded(@ForAll @LongRange(max = 1_000_000) long seed) {
        Project project = withFineEnergies(RandomProjects.small(seed));
        Optional<Solution> optimum = BruteForce.solve(project);

        Result result = Solving.solve(new ExactSolver(), project, PATIENT);

        assertThat(result.solution().isPresent() && optimum.isEmpty()).isFalse();
        optimum.map(best -> best.measures().objective()).ifPresent(best -> {
            assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
            assertThat(project.objective().compare(result.bound().orElseThrow(), best))
                    .isNotPositive();
            assertThat(result.status() == Status.OPTIMAL || result.notices().contains(CpSatRun.ROUNDED))
                    .isTrue();
        });
    }

    @Example
    void provesOnOneThreadWhereOneChoiceDecidesTheValue() {
        for (long seed : new long[] {94, 1334}) {
            Project project = RandomProjects.small(seed);

            assertSame(Solving.solve(new ExactSolver(), project, PATIENT.withThreads(1)), BruteForce.solve(project));
        }
    }

    @Example
    void durationsInTheBillionsNeedNoSlots() {
        long billion = 1_000_000_000;
        Project project = Project.builder("long")
                .add(Resource.renewable("crew", 1))
                .add(Activity.of(
                        "dig", List.of(Mode.of("slow", 5 * billion, 4, 1), Mode.of("fast", 3 * billion, 5, 1))))
                .add(Activity.of(
                        "fill", List.of(Mode.of("slow", 3 * billion, 2, 1), Mode.of("fast", 2 * billion, 9, 1))))
                .objective(Objective.EFFICIENCY)
                .build();

        Result result = Solving.solve(new ExactSolver(), project, PATIENT);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).contains(Rational.of(3 * 6, 6 * 7));
    }

    /** Moves each energy by far less than any 64-bit unit can show. */
    private static Project withFineEnergies(Project project) {
        Rational dust = new Rational(BigInteger.ONE, BigInteger.TEN.pow(25).add(BigInteger.valueOf(7)));
        return project.toBuilder()
                .activities(project.activities().stream()
                        .map(activity -> activity.withModes(activity.modes().stream()
                                .map(mode -> new Mode(
                                        mode.name(),
                                        mode.duration(),
                                        mode.energy().plus(dust.times(1 + mode.duration())),
                                        mode.cost(),
                                        mode.demands()))
                                .toList()))
                        .toList())
                .build();
    }

    private static void assertSame(Result result, Optional<Solution> optimum) {
        Function<Solution, List<Object>> figures =
                found -> List.of(found.measures().objective(), found.measures().makespan());
        assertThat(result.status())
                .as(result.project().name())
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.solution().map(figures)).as(result.project().name()).isEqualTo(optimum.map(figures));
    }
}
