package org.psplib.energy.method.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.generate.TariffProjects;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

/** The branch and bound and the tariff GA, against brute force on projects that mix every part of the model. */
class SlotMethodsTest {
    private static final SolveOptions PATIENT = SolveOptions.DEFAULT.withSchedules(100_000_000);

    @Test
    void branchAndBoundAgreesWithBruteForce() {
        int feasible = 0;
        for (long seed = 0; seed < Long.getLong("projects", 120); seed++) {
            Project project = RandomProjects.small(seed);
            Optional<Solution> optimum = BruteForce.solve(project);
            Result result = Solving.solve(
                    new BranchAndBoundSolver(),
                    project,
                    PATIENT.withParameters(Map.of("bound", Boolean.toString(seed % 4 > 0))));
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.solution().map(SlotMethodsTest::rank))
                    .as("seed %d", seed)
                    .isEqualTo(optimum.map(SlotMethodsTest::rank));
            feasible += optimum.isPresent() ? 1 : 0;
        }
        assertThat(feasible).isGreaterThan(30);
    }

    private static String rank(Solution solution) {
        return solution.measures().objective() + " by " + solution.measures().makespan();
    }

    @Test
    void theTariffGaFindsTheOptimumOfTinyProjects() {
        SolveOptions brief = PATIENT.withParameters(Map.of("generations", "15", "mutation", "0.2"));
        for (long seed = 0; seed < 40; seed++) {
            Project project = RandomProjects.small(seed);
            assertThat(Solving.solve(new TariffGeneticSolver(), project, brief).value())
                    .as("seed %d", seed)
                    .isEqualTo(Solving.solve(new BranchAndBoundSolver(), project, PATIENT)
                            .value());
        }
    }

    @Test
    void aSearchThatIsCutShortProvesNothing() {
        Project project = TariffProjects.generate("p", 9, 7, 1);
        Result result = Solving.solve(new BranchAndBoundSolver(), project, SolveOptions.DEFAULT.withSchedules(500));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.schedules()).isEqualTo(500);
    }

    @Test
    void theTariffGaImprovesWithinItsBudgetAndRepeats() {
        Project project = TariffProjects.generate("p", 15, 7, 1);
        SolveOptions options = SolveOptions.DEFAULT.withSchedules(6000);
        Result result = Solving.solve(new TariffGeneticSolver(), project, options);
        Result unevolved =
                Solving.solve(new TariffGeneticSolver(), project, options.withParameters(Map.of("generations", "0")));
        assertThat(result.schedules()).isBetween(5999L, 6000L);
        assertThat(result.value().orElseThrow()).isLessThan(unevolved.value().orElseThrow());
        assertThat(Solving.solve(new TariffGeneticSolver(), project, options).solution())
                .isEqualTo(result.solution());
    }

    @Test
    void aHorizonOfMillionsIsRefused() {
        Project project = Project.builder("p")
                .add(Activity.of("a", List.of(Mode.of("m", 5_000_000, 0))))
                .build();
        assertThatThrownBy(() -> Solving.solve(new BranchAndBoundSolver(), project, PATIENT))
                .hasMessageContaining("cannot honour a horizon of 5000000 slots");
    }
}
