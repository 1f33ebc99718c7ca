package org.psplib.energy.method.special.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.auto.AutoSolver;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.OneMethod;
import org.psplib.energy.testing.RandomProjects;

class SlotRelaxationTest {
    private static final int PROJECTS = Integer.getInteger("relax.projects", 36);
    private static final SolveOptions PATIENT =
            SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(5)).withThreads(1);

    @BeforeAll
    static void loadOrTools() {
        assertThat(NativeLibrary.problem()).isEmpty();
    }

    @Test
    void anyPricesGiveABound() {
        SplittableRandom random = new SplittableRandom(0);
        for (Project project : sample(
                seed -> RandomProjects.small(seed).toBuilder().links(List.of()).build(), SlotRelaxation::suits)) {
            optimum(project).ifPresent(optimum -> {
                CountedModel model = CountedModel.of(project, () -> {}).orElseThrow();
                for (CellPrices prices : List.of(
                        new CellPrices(
                                model,
                                random.doubles(model.table.cells.size(), -1, 1).toArray()),
                        Subgradient.prices(model, () -> false))) {
                    Rational bound = prices.exactBound();
                    assertThat(model.roundedUp(bound)).as(project.name()).isLessThanOrEqualTo(optimum);
                    assertThat(prices.roughBound()).isCloseTo(bound.doubleValue(), within(1e-6));
                }
            });
        }
    }

    @Test
    void provesWhatBruteForceFinds() {
        int proved = 0;
        for (long seed = 0; seed < PROJECTS / 2; seed++) {
            proved += agrees(MachineProjects.of(seed, 3, 1 + (int) (seed % 3), seed % 3 == 0 ? 9 : 5)) ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(PROJECTS / 3);
    }

    @Test
    void provesProjectsWithAnyResourcesAndNoLinks() {
        int proved = 0;
        for (Project project : sample(
                seed -> RandomProjects.small(seed).toBuilder().links(List.of()).build(), SlotRelaxation::suits)) {
            proved += agrees(project) ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(PROJECTS / 4);
    }

    @Test
    void equalJobsAndMachinesAreCountedWhateverTheirNamesAndOrder() {
        Project project = equalJobs(60, 6, 40);
        List<Activity> shuffled = new ArrayList<>();
        Random random = new Random(0);
        for (Activity activity : project.activities()) {
            List<Mode> modes = new ArrayList<>(activity.modes());
            Collections.shuffle(modes, random);
            shuffled.add(activity.withModes(modes));
        }
        Collections.shuffle(shuffled, random);
        Project mixed = project.toBuilder().activities(shuffled).build();

        CountedModel model = CountedModel.of(mixed, () -> {}).orElseThrow();
        Result result = solve(mixed, relaxation -> relaxation.solve(() -> false));

        assertThat(model.groups).hasSize(3);
        assertThat(model.pools.count()).isEqualTo(2);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value())
                .isEqualTo(solve(project, relaxation -> relaxation.solve(() -> false))
                        .value());
    }

    @ParameterizedTest
    @CsvSource({"60, 6, 40, 1", "60, 6, 40, 2", "1100, 8, 300, 2"})
    void autoProvesManyEqualJobs(int jobs, int machines, int horizon, int threads) {
        Result result =
                Solving.solve(new AutoSolver(), equalJobs(jobs, machines, horizon), PATIENT.withThreads(threads));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.notices()).isEmpty();
    }

    @Test
    void theBoundIsRoundedUpToAValueThatAScheduleCanHave() {
        CountedModel model = CountedModel.of(equalJobs(3, 2, 8), () -> {}).orElseThrow();

        assertThat(model.roundedUp(Rational.of(101, 100))).isEqualTo(Rational.of(5, 4));
        assertThat(model.roundedUp(Rational.of(3, 2))).isEqualTo(Rational.of(3, 2));
    }

    @Test
    void annealingKeepsItsCostEqualToTheCheckers() {
        for (long seed = 0; seed < 12; seed++) {
            Project project = MachineProjects.of(seed, 12, 1 + (int) (seed % 4), 36);
            CountedModel model = CountedModel.of(project, () -> {}).orElseThrow();
            SequenceCosts costs = SequenceCosts.of(model).orElseThrow();
            SequencePlan plan = SequencePlans.complete(costs, Map.of(), 1).orElseThrow();
            SequenceMoves moves = new SequenceMoves(costs, new SplittableRandom(seed));
            Set<Long> offsets = new HashSet<>();
            for (int move = 0; move < 300; move++) {
                if (moves.propose(plan)) {
                    plan.value(moves.one, moves.other);
                    if (Double.isFinite(plan.costChange)) {
                        plan.commit(moves.one, moves.other);
                        Verdict verdict =
                                new Checker(project).check(new CountedSchedules(model).schedule(plan.counts()));
                        assertThat(verdict.isFeasible()).as(project.name()).isEqualTo(plan.excess == 0);
                        verdict.measures()
                                .ifPresent(found -> offsets.add(
                                        Math.round(1000 * (found.objective().doubleValue() - plan.cost))));
                    }
                }
            }
            assertThat(offsets).as(project.name()).hasSize(1);
        }
    }

    @Test
    void columnGenerationReachesTheBoundOfTheWholeProgram() {
        Project project = MachineProjects.of(3, 14, 3, 20);
        CountedModel model = CountedModel.of(project, () -> {}).orElseThrow();
        List<Double> bounds = new ArrayList<>();
        for (long usesAtOnce : new long[] {0, Long.MAX_VALUE}) {
            Solving.solve(
                    new OneMethod(threads -> {
                        try (LinearProgram program = new LinearProgram(model, threads)) {
                            ColumnGeneration generation = new ColumnGeneration(model, program, usesAtOnce, () -> false);
                            generation.solve(() -> false);
                            bounds.add(generation.bestPrices().exactBound().doubleValue());
                        }
                    }),
                    project,
                    PATIENT);
        }
        assertThat(bounds.get(0)).isCloseTo(bounds.get(1), within(1e-3));
    }

    /** Jobs of one to three slots; the odd machines draw twice as much as the even ones; prices are quarters. */
    private static Project equalJobs(int jobs, int machines, int horizon) {
        ProjectBuilder builder = Project.builder("equal").horizon(OptionalLong.of(horizon));
        IntStream.range(0, machines).forEach(machine -> builder.add(Resource.renewable("m" + machine, 1)));
        for (int job = 0; job < jobs; job++) {
            long duration = 1 + job % 3;
            builder.add(Activity.of(
                    "j" + job,
                    IntStream.range(0, machines)
                            .mapToObj(machine -> new Mode(
                                    "m" + machine,
                                    duration,
                                    Rational.of(duration * (1 + machine % 2)),
                                    Rational.ZERO,
                                    List.of(new Demand(machine, 1))))
                            .toList()));
        }
        Series price = Series.perSlot(IntStream.range(0, horizon)
                .mapToObj(slot -> Rational.of(1 + slot * 7L % 5, 4))
                .toList());
        return builder.tariff(Optional.of(Tariff.of("prices", price)))
                .objective(Objective.minimize(Measure.COST))
                .build();
    }

    /** Fails on any false claim. True where it proved the optimum, and then it must also end first among equals. */
    private static boolean agrees(Project project) {
        AtomicInteger polls = new AtomicInteger();
        Result result = solve(project, relaxation -> relaxation.solve(() -> polls.incrementAndGet() > 1_200));
        Optional<Measures> optimum = BruteForce.solve(project).map(Solution::measures);
        optimum.ifPresent(best ->
                assertThat(result.bound().orElseThrow()).as(project.name()).isLessThanOrEqualTo(best.objective()));
        if (result.status() == Status.OPTIMAL
                && WholeCounts.suits(CountedModel.of(project, () -> {}).orElseThrow())) {
            assertThat(result.solution().orElseThrow().measures().makespan())
                    .as(project.name())
                    .isEqualTo(optimum.orElseThrow().makespan());
        }
        return result.status() == Status.OPTIMAL;
    }

    private static List<Project> sample(LongFunction<Project> maker, Predicate<Project> suits) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(maker)
                .filter(suits.and(project -> !project.horizonIsAssumed()))
                .limit(PROJECTS)
                .toList();
    }

    private static Optional<Rational> optimum(Project project) {
        return BruteForce.solve(project).map(best -> best.measures().objective());
    }

    private static Result solve(Project project, Consumer<SlotRelaxation> work) {
        return Solving.solve(new OneMethod(threads -> SlotRelaxation.of(threads).ifPresent(work)), project, PATIENT);
    }
}
