package org.psplib.energy.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.Projects;

class SearchSolverTest {
    private static Result search(Project project, long schedules, long seed) {
        return Solving.solve(
                new SearchSolver(),
                project,
                SolveOptions.DEFAULT.withSchedules(schedules).withSeed(seed));
    }

    @Test
    void repeatsExactlyUnderABudgetOfSchedules() {
        Project project = Projects.layered(1, 40, 4, 1, 1).toBuilder()
                .objective(Objective.EFFICIENCY)
                .build();
        assertThat(search(project, 1500, 7).solution())
                .isPresent()
                .isEqualTo(search(project, 1500, 7).solution())
                .isNotEqualTo(search(project, 1500, 8).solution());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 10, 999})
    void usesItsBudgetAndNoMore(long schedules) {
        for (Objective objective : List.of(
                Objective.EFFICIENCY,
                Objective.minimize(Map.of(Measure.PEAK, Rational.ONE, Measure.SPAN, Rational.ONE)))) {
            Result result = search(
                    Projects.layered(2, 30, 4, 1, 1).toBuilder()
                            .objective(objective)
                            .build(),
                    schedules,
                    0);
            assertThat(result.solution()).isPresent();
            assertThat(result.schedules()).isBetween(schedules - 1, schedules);
        }
    }

    @Test
    void takesAnyNumberAndSizeOfResourcesAndLongDurations() {
        long small = search(Projects.layered(3, 12, 30, 1, 1), 3000, 0)
                .solution()
                .orElseThrow()
                .measures()
                .makespan();
        Result huge = search(Projects.layered(3, 12, 30, 1_000_000_000, 10_000_000_000L), 3000, 0);
        assertThat(huge.solution().orElseThrow().measures().makespan()).isEqualTo(small * 1_000_000_000);
    }

    @Test
    void improvesAProjectOfThousandsOfActivities() {
        Result result = search(Projects.layered(4, 3000, 4, 1, 1), 60, 0);
        assertThat(result.value().orElseThrow())
                .isLessThan(result.history().get(0).value());
    }

    @Test
    void stopsAllItsThreadsWhenCancelled() {
        Cancellation cancellation = new Cancellation();
        Project project = Projects.layered(5, 60, 4, 1, 1).toBuilder()
                .objective(Objective.EFFICIENCY)
                .build();
        Result result = Solving.solve(
                new SearchSolver(),
                project,
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofDays(1)).withThreads(3),
                cancellation,
                progress -> cancellation.cancel());
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void takesTheOrderOfAStartThatBreaksARule() {
        Project project = Projects.layered(7, 80, 4, 1, 1);
        Result good = search(project, 2000, 0);
        Schedule squeezed = new Schedule(good.solution().orElseThrow().schedule().assignments().stream()
                .map(one -> new Schedule.Assignment(one.mode(), Math.max(0, one.start() - 1)))
                .toList());
        Result warm = Solving.solve(
                new SearchSolver(),
                project,
                SolveOptions.DEFAULT.withSchedules(4).withStart(squeezed));
        assertThat(warm.value().orElseThrow())
                .isLessThan(search(project, 4, 0).value().orElseThrow());
    }

    @Test
    void provesABudgetBelowTheLeastUseInfeasible() {
        Project project = Projects.layered(6, 10, 1, 1, 1).toBuilder()
                .energyBudget(Optional.of(Rational.of(9)))
                .build();
        assertThat(search(project, 10, 0).status()).isEqualTo(Status.INFEASIBLE);
    }
}
