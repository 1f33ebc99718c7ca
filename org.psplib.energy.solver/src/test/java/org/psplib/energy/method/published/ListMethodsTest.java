package org.psplib.energy.method.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.generate.Design;
import org.psplib.energy.study.generate.ProGen;
import org.psplib.energy.testing.OneMethod;
import org.psplib.energy.testing.RandomProjects;

/** The methods on activity lists: ga, sa, rule, aco and neurogenetic. */
class ListMethodsTest {
    private static final List<Solver> SOLVERS = List.of(
            new GeneticSolver(),
            new AnnealingSolver(),
            new PriorityRuleSolver(),
            new AntColonySolver(),
            new NeurogeneticSolver());

    private static Project random(boolean energy) {
        return ProGen.generate(
                "p", new Design(30, 4, Rational.of(3, 2), Rational.of(3, 4), Rational.of(1, 5), energy), 3);
    }

    private static Result solve(Solver solver, Project project, long schedules, Map<String, String> parameters) {
        return Solving.solve(
                solver, project, SolveOptions.DEFAULT.withSchedules(schedules).withParameters(parameters));
    }

    @Test
    void eachMethodUsesItsBudgetImprovesAndRepeats() {
        Project project = random(false);
        for (Solver solver : SOLVERS) {
            Result result = solve(solver, project, 3000, Map.of());
            Result first = solve(solver, project, 1, Map.of());
            assertThat(result.schedules()).isEqualTo(3000);
            assertThat(first.schedules()).isEqualTo(1);
            assertThat(result.value().orElseThrow())
                    .as(solver.name())
                    .isLessThan(first.value().orElseThrow());
            assertThat(solve(solver, project, 3000, Map.of()).solution()).isEqualTo(result.solution());
        }
    }

    @Test
    void onAnyProjectEachMethodRefusesByNameOrGivesAScheduleNoBetterThanTheOptimum() {
        int solved = 0;
        for (long seed = 0; seed < 150; seed++) {
            Project project = RandomProjects.small(seed).toBuilder()
                    .objective(Objective.MAKESPAN)
                    .build();
            for (Solver solver : SOLVERS) {
                try {
                    Result result = solve(solver, project, 30, Map.of());
                    Result proved = solve(new BranchAndBoundSolver(), project, 100_000_000, Map.of());
                    if (result.value().isPresent()) {
                        assertThat(result.value().get())
                                .isGreaterThanOrEqualTo(proved.value().orElseThrow());
                        solved++;
                    } else if (result.status() == Status.INFEASIBLE) {
                        assertThat(proved.status()).isEqualTo(Status.INFEASIBLE);
                    }
                } catch (RefusalException e) {
                    assertThat(e).hasMessageStartingWith("Solver " + solver.name() + " cannot honour ");
                }
            }
        }
        assertThat(solved).isPositive();
    }

    @Test
    void refusalsNameThePart() {
        Activity activity = Activity.of("pour", List.of(Mode.of("m", 1, 1)));
        Project released = Project.builder("p")
                .add(activity.withWindow(2, OptionalLong.empty()))
                .build();
        assertThatThrownBy(() -> solve(new GeneticSolver(), released, 9, Map.of()))
                .hasMessageContaining("a release (pour)");
        Project lagged = released.toBuilder()
                .activities(List.of(activity, activity.withName("cool", Optional.empty())))
                .add(new Link(0, Anchor.FINISH, 1, Anchor.START, 3, OptionalLong.empty()))
                .build();
        assertThatThrownBy(() -> solve(new PriorityRuleSolver(), lagged, 9, Map.of()))
                .hasMessageContainingAll("a lag", "pour", "cool");
        assertThat(solve(
                                new GeneticSolver(),
                                released.toBuilder().horizon(OptionalLong.of(2)).build(),
                                9,
                                Map.of())
                        .status())
                .as("a conflict of dates needs no method")
                .isEqualTo(Status.INFEASIBLE);
        assertThatThrownBy(() -> solve(new AnnealingSolver(), random(true), 9, Map.of()))
                .hasMessageContaining("the objective efficiency");
        assertThatThrownBy(() -> solve(new AnnealingSolver(), random(false), 9, Map.of("cooling", "0,9")))
                .hasMessage("Parameter cooling is \"0,9\". Give a number from 0 to 1.");
    }

    @ParameterizedTest
    @CsvSource({"30, 1000, 90", "60, 5000, 117", "120, 50000, 111", "1000, 1000, 23", "30, 100, 2"})
    void thePopulationFollowsThePapersFormula(int activities, long schedules, int population) {
        assertThat(GeneticSolver.populationFor(activities, schedules)).isEqualTo(population);
    }

    @Test
    void crossoverTakesAHeadFromOneParentAndTheRestInTheOthersOrder() {
        Chromosome first = new Chromosome(4);
        Chromosome second = new Chromosome(4);
        Arrays.setAll(first.order, position -> position);
        Arrays.setAll(second.order, position -> 3 - position);
        Arrays.fill(second.modes, 1);
        first.backward = true;
        second.backward = true;
        Chromosome child = new Chromosome(4);
        child.cross(first, second, 2, new SplittableRandom(0));
        assertThat(child.order).containsExactly(0, 1, 3, 2);
        assertThat(child.modes).containsExactly(0, 0, 1, 1);
        assertThat(child.backward).isTrue();
        assertThat(child.parallel).isFalse();
    }

    @Test
    void theFinalImprovementSavesEnergyWhereNothingIsDisturbed() {
        // Beside a long job, the short ones have room to slow down by one slot but not by two.
        ProjectBuilder builder = Project.builder("p")
                .objective(Objective.EFFICIENCY)
                .add(Activity.of("long", List.of(Mode.of("m", 2, 1))));
        List<Mode> modes = List.of(Mode.of("too slow", 3, 1), Mode.of("thrifty", 2, 2), Mode.of("fast", 1, 3));
        IntStream.range(0, 20).forEach(i -> builder.add(Activity.of("a" + i, modes)));
        Schedule fast =
                Schedule.of(IntStream.range(0, 21).map(i -> i == 0 ? 0 : 2).toArray(), new long[21]);
        Solver improver = new OneMethod(threads -> EnergyImprovement.apply(
                ListSearch.begin(
                                threads.run(),
                                new Preconditions("ga", threads.run().project()),
                                9)
                        .orElseThrow(),
                fast));
        Solution improved =
                solve(improver, builder.build(), 9, Map.of()).solution().orElseThrow();
        assertThat(improved.measures().energy()).isEqualTo(Rational.of(41));
        assertThat(improved.measures().makespan()).isEqualTo(2);
    }

    @Test
    void pheromoneAndTheNetworkEachChangeTheSearch() {
        Project project = random(false);
        assertThat(improvedAt(solve(new AntColonySolver(), project, 600, Map.of())))
                .isNotEqualTo(improvedAt(solve(new AntColonySolver(), project, 600, Map.of("evaporation", "0"))));
        Map<String, String> small = Map.of("population", "4", "generations", "1");
        Map<String, String> alone = Map.of("population", "4", "epochs", "0");
        assertThat(improvedAt(solve(new NeurogeneticSolver(), project, 600, small)))
                .isNotEqualTo(improvedAt(solve(new NeurogeneticSolver(), project, 600, alone)));
    }

    private static List<Long> improvedAt(Result result) {
        return result.history().stream().map(Result.Improvement::schedules).toList();
    }

    @Test
    void justificationCostsThreeSchedulesAnIteration() {
        assertThat(solve(new AnnealingSolver(), random(false), 11, Map.of("justify", "true"))
                        .schedules())
                .isEqualTo(9);
    }

    /** On one machine: a lasts 1, b 4, c 2; d, e and f last 1; c precedes d and e, and a precedes f. */
    @ParameterizedTest
    @CsvSource({
        "lft, a", "lst, b", "est, a", "eft, a", "mslk, b", "spt, a", "lpt, b", "mis, c", "mts, c", "grpw, b", "grd, b"
    })
    void aRuleChoosesTheFirstActivity(String rule, String first) {
        ProjectBuilder builder = Project.builder("p").add(Resource.renewable("r", 1));
        long[] durations = {1, 4, 2, 1, 1, 1};
        for (int i = 0; i < durations.length; i++) {
            builder.add(Activity.of(Character.toString('a' + i), List.of(Mode.of("m", durations[i], 0, 1))));
        }
        Project project = builder.add(Link.finishToStart(2, 3))
                .add(Link.finishToStart(2, 4))
                .add(Link.finishToStart(0, 5))
                .build();
        for (String scheme : List.of("serial", "parallel")) {
            Result result = Solving.solve(
                    new PriorityRuleSolver(),
                    project,
                    SolveOptions.DEFAULT.withParameters(Map.of("rule", rule, "scheme", scheme)));
            assertThat(result.schedules()).isEqualTo(1);
            assertThat(result.solution().orElseThrow().schedule().start(first.charAt(0) - 'a'))
                    .isZero();
        }
    }
}
