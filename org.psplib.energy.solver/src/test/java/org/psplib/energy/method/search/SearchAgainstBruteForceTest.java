package org.psplib.energy.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class SearchAgainstBruteForceTest {
    private static final int PROJECTS = 200;

    @Test
    void findsTheOptimumAndItsEarliestFinishOnSmallProjects() {
        assertOptimal(RandomProjects::small);
    }

    @Test
    void findsTheOptimumAndItsEarliestFinishOnSmallPlants() {
        assertOptimal(RandomProjects::plant);
    }

    private static void assertOptimal(LongFunction<Project> projects) {
        List<String> misses = new ArrayList<>();
        for (int seed = 0; seed < PROJECTS; seed++) {
            Project project = projects.apply(seed);
            Optional<Solution> optimum = BruteForce.solve(project);
            Result result = Solving.solve(new SearchSolver(), project, SolveOptions.DEFAULT.withSchedules(4000));
            assertThat(result.schedules()).isLessThanOrEqualTo(4000);
            assertThat(result.status() == Status.INFEASIBLE && optimum.isPresent())
                    .as("seed %d is feasible", seed)
                    .isFalse();
            if (!describe(result.solution()).equals(describe(optimum))) {
                misses.add("seed " + seed + ": " + describe(result.solution()) + " for " + describe(optimum));
            }
        }
        assertThat(misses).isEmpty();
    }

    private static String describe(Optional<Solution> solution) {
        return solution.map(found -> found.measures().objective() + " by slot "
                        + found.measures().makespan())
                .orElse("none");
    }
}
