package org.psplib.energy.method.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.FlowShops;
import org.psplib.energy.testing.Projects;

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

    @Test
    void creditsTheEnginesAndTurnsOneOff() {
        SolveOptions options = SolveOptions.DEFAULT
                .withTimeLimit(Duration.ofMinutes(2))
                .withSchedules(50)
                .withThreads(1);

        assertThat(Solving.solve(new AutoSolver(), crowded(), options).engines())
                .isEqualTo(new Result.Engines(Optional.of("search"), Optional.of("cp-sat")));
        Result without =
                Solving.solve(new AutoSolver(), crowded(), options.withParameters(Map.of("without", "cp-sat, parts")));
        assertThat(without.bound()).contains(Rational.of(11));
        assertThat(without.engines().bound()).contains("search");
    }

    @Test
    void refusesToTurnOffAnUnknownEngine() {
        assertThatThrownBy(() -> Solving.solve(
                        new AutoSolver(), crowded(), SolveOptions.DEFAULT.withParameters(Map.of("without", "taboo"))))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("no engine taboo")
                .hasMessageContaining("tabu");
    }

    /** Only the tabu search, which takes no due date, sees that the second machine cannot begin at once. */
    @Test
    void aSpecialistsBoundCountsWhereADueDateIsLeftOut() {
        Project shop = FlowShops.of(1, 20, 2, 1, OptionalLong.empty());
        List<Activity> activities = new ArrayList<>(shop.activities());
        activities.set(1, shop.activity(1).withDue(Optional.of(new DueDate(1000, Rational.ONE))));
        Project dated = shop.toBuilder()
                .activities(activities)
                .objective(Objective.minimize(Map.of(Measure.MAKESPAN, Rational.ONE, Measure.TARDINESS, Rational.ONE)))
                .build();

        Result result = Solving.solve(
                new AutoSolver(),
                dated,
                SolveOptions.DEFAULT
                        .withTimeLimit(Duration.ofMinutes(2))
                        .withThreads(2)
                        .withParameters(Map.of("without", "cp-sat,parts")));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.engines().bound()).contains("tabu");
    }

    /** The energy of the warm-up and the idling needs no variables for slots, so the horizon does not matter. */
    @ParameterizedTest
    @ValueSource(longs = {0, 20, 100_000})
    void provesATinyPlantWithAnyHorizonOrNone(long horizon) {
        Downtime downtime = new Downtime(
                Rational.ONE,
                Optional.of(new Warmup(2, Rational.of(9))),
                List.of(new Changeover(Optional.empty(), 2, Rational.of(2))));
        Project plant = Project.builder("tiny")
                .add(Resource.machine("m0", List.of("s")).withDowntime(downtime))
                .add(Resource.renewable("m1", Projects.series(1, 1, 1, 1, 0, 0, 0, 1)))
                .add(Activity.of("a0", List.of(Mode.of("x", 2, 13, 1))).withWindow(4, OptionalLong.empty()))
                .add(Activity.of("a1", List.of(Mode.of("x", 1, 4, 1)))
                        .withPauses(true)
                        .withWindow(2, OptionalLong.empty()))
                .add(Activity.of("a2", List.of(Mode.of("x", 2, 6, 1), Mode.of("y", 1, 8, 0, 1)))
                        .withPauses(true))
                .add(new Link(0, Anchor.START, 1, Anchor.FINISH, 1, OptionalLong.empty()))
                .horizon(horizon == 0 ? OptionalLong.empty() : OptionalLong.of(horizon))
                .objective(Objective.minimize(Map.of(Measure.ENERGY, Rational.of(2), Measure.COST, Rational.ONE)))
                .build();

        Result result = Solving.solve(
                new AutoSolver(),
                plant,
                SolveOptions.DEFAULT
                        .withTimeLimit(Duration.ofMinutes(2))
                        .withSchedules(10)
                        .withThreads(1));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        // Work of 13 + 4 + 8, a warm-up of 18 and two idle slots, all twice, and one changeover.
        assertThat(result.value()).contains(Rational.of(92));
    }

    /** Each job alone meets the deadline, but the first machine cannot begin both at once. */
    @Test
    void aDeadlineThatIsLeftOutIsStillProvedImpossible() {
        Project shop = FlowShops.of(1, 20, 2, 1, OptionalLong.empty());
        List<Activity> activities = new ArrayList<>(shop.activities());
        for (int first : new int[] {0, 2}) {
            activities.set(
                    first,
                    shop.activity(first)
                            .withWindow(
                                    0,
                                    OptionalLong.of(
                                            shop.activity(first).modes().get(0).duration())));
        }

        Result result = Solving.solve(
                new AutoSolver(),
                shop.toBuilder().activities(activities).build(),
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)).withThreads(2));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }
}
