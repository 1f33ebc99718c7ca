package org.psplib.energy.method.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;

class AutoSolverTest {
    /** Eleven jobs of which two fit side by side: simple bounds say 11 slots, and the optimum is 12. */
    private static Project crowded() {
        ProjectBuilder builder = Project.builder("crowded").add(Resource.renewable("crew", 2));
        IntStream.range(0, 11).forEach(index -> builder.add(Activity.of("a" + index, List.of(Mode.of("m", 2, 1, 1)))));
        return builder.build();
    }

    @Test
    void provesWhatTheSearchCannot() {
        Result result = Solving.solve(
                new AutoSolver(),
                crowded(),
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)).withThreads(2));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).contains(Rational.of(12));
    }

    @Test
    void fallsBackToTheSearchWithANotice() {
        SolveOptions options = SolveOptions.DEFAULT
                .withTimeLimit(Duration.ofMinutes(2))
                .withSchedules(500)
                .withThreads(2);

        Result result = Solving.solve(new AutoSolver(() -> Optional.of("No native library.")), crowded(), options);

        assertThat(result.value()).contains(Rational.of(12));
        assertThat(result.notices()).singleElement().asString().startsWith("No native library. The search works alone");
    }

    @Test
    void aBudgetOfSchedulesGivesTheResultOfTheSearch() {
        SolveOptions options = SolveOptions.DEFAULT.withSchedules(300).withSeed(5);

        assertThat(Solving.solve(new AutoSolver(), crowded(), options).solution())
                .isPresent()
                .isEqualTo(Solving.solve(new SearchSolver(), crowded(), options).solution());
    }
}
