package org.psplib.energy.method.special.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.check.Checker;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.bounds.Bounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.SharedData;

class TabuSolverTest {
    private static Result solve(Project project, long schedules) {
        return Workbench.solve(project, "tabu", SolveOptions.DEFAULT.withSchedules(schedules));
    }

    private static Optional<Rational> optimumOf(Project project) {
        Result result = Workbench.solve(
                project, "exact", SolveOptions.DEFAULT.withThreads(1).withTimeLimit(Duration.ofMinutes(1)));
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result.value();
    }

    @Test
    void everyMoveLeavesWhatAFullDecodeGives() {
        long made = 0;
        for (long seed = 0; seed < 60; seed++) {
            Shop shop = Shop.of(RandomShops.of(seed, 30, 3)).orElseThrow();
            SplittableRandom random = new SplittableRandom(seed);
            DisjunctiveGraph graph = new DisjunctiveGraph(shop);
            DisjunctiveGraph decoded = new DisjunctiveGraph(shop);
            CriticalMoves moves = new CriticalMoves(graph, random);
            new StartingPoints(graph, random).dispatch();
            Checker checker = new Checker(shop.project);
            for (int move = 0; move < 100 && moves.makeBest(0); move++, made++) {
                Sequencing stored = graph.store();
                decoded.load(stored.order(), stored.choices());
                assertThat(graph.finish).isEqualTo(decoded.finish);
                assertThat(graph.tail).isEqualTo(decoded.tail);
                assertThat(graph.work).isEqualTo(decoded.work);
                assertThat(checker.check(shop.toSchedule(stored.choices(), stored.starts()))
                                .violations())
                        .isEmpty();
            }
        }
        assertThat(made).isGreaterThan(3000);
    }

    @Test
    void findsTheShortestScheduleOfSmallShopsAndNeverBoundsPastIt() {
        for (long seed = 0; seed < 60; seed++) {
            Project project = RandomShops.of(seed, 7, 2);
            Rational optimum = optimumOf(project).orElseThrow();
            Result result = solve(project, 1000);
            assertThat(result.value()).as(project.name()).contains(optimum);
            assertThat(result.bound().orElseThrow()).as(project.name()).isLessThanOrEqualTo(optimum);
        }
    }

    @Test
    void neverBoundsPastTheLeastCost() {
        for (long seed = 0; seed < 40; seed++) {
            Project project = RandomShops.priced(seed, 3, 2);
            Optional<Solution> optimum = BruteForce.solve(project);
            Result result = solve(project, 300);
            assertThat(result.solution().isPresent()).as(project.name()).isEqualTo(optimum.isPresent());
            optimum.ifPresent(best -> assertThat(best.measures().objective())
                    .as(project.name())
                    .isBetween(result.bound().orElseThrow(), result.value().orElseThrow()));
        }
    }

    @Test
    void timesAJobAgainstThePrices() {
        Project project = Project.builder("night")
                .add(Resource.renewable("saw", 1))
                .add(Resource.renewable("kiln", 1))
                .add(Activity.of("cut", List.of(Mode.of("m", 1, 1, 1, 0))))
                .add(Activity.of("dry", List.of(Mode.of("m", 2, 10, 0, 1))))
                .add(Link.finishToStart(0, 1))
                .horizon(OptionalLong.of(8))
                .tariff(Optional.of(Tariff.of(
                        "hourly",
                        Series.perSlot(List.of(9, 9, 3, 9, 1, 2, 9, 1).stream()
                                .map(price -> Rational.of(price))
                                .toList()))))
                .objective(Objective.minimize(Measure.COST))
                .build();
        assertThat(solve(project, 100).value()).contains(Rational.of(3 + 5 + 10));
    }

    /** In turn: one machine with heads and tails, two equal machines, and a quick machine beside a slow one. */
    @ParameterizedTest
    @CsvSource({
        "2 3/0 2 1 5 2 3/2 1 1 6 0 4, 15",
        "3 2 2/1 2 1 5 2 5/1 2 1 5 2 5/1 2 1 5 2 5, 8",
        "4 2 2/1 2 1 3 2 9/1 2 1 3 2 9/1 2 1 3 2 9/1 2 1 3 2 9, 9"
    })
    void boundsTheMakespanByTheLoadOfMachines(String text, long bound) throws InputException {
        Project project = BenchmarkFiles.parse(Path.of("shop"), text.replace('/', '\n'), Optional.empty())
                .project();
        assertThat(ShopBounds.makespan(Shop.of(project).orElseThrow())).isEqualTo(bound);
    }

    @ParameterizedTest
    @CsvSource({"100, true", "1, false"})
    void suitsACostOnlyWhereTimeOutweighsTheModes(long perSlot, boolean suits) {
        Mode slow = Mode.of("slow", 4, 0, 1);
        Project project = Project.builder("rush")
                .add(Resource.renewable("saw", 1))
                .add(Activity.of("cut", List.of(slow, Mode.of("quick", 2, 0, 1).withCost(Rational.of(5)))))
                .objective(
                        Objective.minimize(Map.of(Measure.COST, Rational.ONE, Measure.MAKESPAN, Rational.of(perSlot))))
                .build();
        assertThat(Optional.of(ShopSearch.suits(project))).contains(suits);
    }

    @Test
    void provesThatTheLoadDoesNotFitTheHorizon() {
        Mode mode = Mode.of("m", 3, 0, 1);
        Project project = Project.builder("full")
                .add(Resource.renewable("saw", 1))
                .add(Activity.of("a", List.of(mode)))
                .add(Activity.of("b", List.of(mode)))
                .horizon(OptionalLong.of(5))
                .build();
        assertThat(solve(project, 10).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void findsTheShortestScheduleOfSmallProjects() {
        for (long seed = 0; seed < 30; seed++) {
            Project project = withSharedCrew(seed, 6);
            assertThat(solve(project, 1000).value()).as(project.name()).isEqualTo(optimumOf(project));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsItsBudgetRepeatsAndImprovesOnAGivenStart(boolean isShop) {
        Project project = isShop ? RandomShops.of(5, 60, 4) : withSharedCrew(5, 40);
        Result first = solve(project, 1);
        Result result = solve(project, 501);
        assertThat(first.schedules()).isEqualTo(1);
        assertThat(result.schedules()).isLessThanOrEqualTo(501);
        assertThat(result.solution()).isEqualTo(solve(project, 501).solution());
        Schedule start = first.solution().orElseThrow().schedule();
        assertThat(Workbench.solve(
                                project,
                                "tabu",
                                SolveOptions.DEFAULT.withSchedules(500).withStart(start))
                        .value()
                        .orElseThrow())
                .isLessThan(first.value().orElseThrow());
    }

    @Test
    void namesWhatItHandlesOnlyInAShop() {
        Project project = withSharedCrew(1, 4).toBuilder()
                .objective(Objective.minimize(Measure.COST))
                .build();
        assertThatThrownBy(() -> solve(project, 10)).hasMessageContaining("the objective cost only in a shop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsp/ft10", "jsp/la27", "jsp/orb07", "fjsp/mk06", "fjsp/mk07", "fjsp/behnke6"})
    void autoComesNearThePublishedValues(String name) throws IOException, InputException {
        Project project = Workbench.readBenchmark(SharedData.path("data/shop/" + name + ".txt"));
        Rational published = Bounds.read(SharedData.path("data/shop/bounds.csv"))
                .of(project.name())
                .orElseThrow()
                .best()
                .orElseThrow();
        Result result = Workbench.solve(project, SolveOptions.DEFAULT.withSchedules(100_000));
        assertThat(result.value().orElseThrow()).isLessThanOrEqualTo(published.times(Rational.of(104, 100)));
        assertThat(result.bound().orElseThrow()).isBetween(published.times(Rational.of(3, 4)), published);
    }

    /** Two modes for each activity, which share a crew and a budget. */
    private static Project withSharedCrew(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        ProjectBuilder builder = Project.builder("crew" + seed)
                .add(Resource.renewable("crew", 4))
                .add(Resource.nonRenewable("money", 2L * size));
        for (int activity = 0; activity < size; activity++) {
            builder.add(Activity.of(
                    "a" + activity,
                    List.of(
                            Mode.of("quick", random.nextInt(3), 0, random.nextInt(1, 5), random.nextInt(2, 5)),
                            Mode.of("slow", random.nextInt(2, 5), 0, random.nextInt(4), random.nextInt(3)))));
            if (activity > 0 && random.nextBoolean()) {
                builder.add(Link.finishToStart(random.nextInt(activity), activity));
            }
        }
        return builder.build();
    }
}
