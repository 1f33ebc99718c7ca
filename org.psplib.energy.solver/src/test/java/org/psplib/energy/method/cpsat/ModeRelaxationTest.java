package org.psplib.energy.method.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.RandomProjects;

class ModeRelaxationTest {
    @BeforeAll
    static void loadOrTools() {
        assertThat(NativeLibrary.problem()).isEmpty();
    }

    @Test
    void seesWhatABudgetForces() {
        ProjectBuilder project =
                Project.builder("scarce").add(Resource.renewable("crew", 2)).add(Resource.nonRenewable("cash", 4));
        for (int index = 0; index < 10; index++) {
            project.add(Activity.of("a" + index, List.of(Mode.of("fast", 1, 0, 1, 1), Mode.of("slow", 3, 0, 1, 0))));
        }
        Run run = Run.detached(project.build(), SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)));

        List<List<Integer>> choices = solve(run);

        assertThat(run.bound()).contains(Rational.of((4 + 6 * 3) / 2));
        assertThat(choices).isNotEmpty().allMatch(modes -> Collections.frequency(modes, 0) == 4);
    }

    @Test
    void neverPassesTheOptimum() {
        int bounded = 0;
        for (long seed = 0; seed < 150; seed++) {
            Project project = RandomProjects.small(seed).toBuilder()
                    .tariff(Optional.empty())
                    .loadShape(Optional.empty())
                    .objective(Objective.MAKESPAN)
                    .build();
            Run run = Run.detached(project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)));
            solve(run);
            if (run.bound().isPresent()) {
                bounded++;
                BruteForce.solve(project)
                        .ifPresent(best -> assertThat(run.bound().orElseThrow())
                                .as(project.name())
                                .isLessThanOrEqualTo(best.measures().objective()));
            }
        }
        assertThat(bounded).isGreaterThan(15);
    }

    private static List<List<Integer>> solve(Run run) {
        try (SolverThreads threads = new SolverThreads(run)) {
            return ModeRelaxation.of(threads)
                    .map(modes -> modes.solve(() -> false))
                    .orElse(List.of());
        }
    }
}
