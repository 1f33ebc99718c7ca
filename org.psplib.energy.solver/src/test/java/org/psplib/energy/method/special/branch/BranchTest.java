package org.psplib.energy.method.special.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.OneMethod;
import org.psplib.energy.testing.RandomProjects;

/** The two provers alone, with no schedule to start from. */
class BranchTest {
    private static final int PROJECTS = Integer.getInteger("branch.projects", 24);
    private static final SolveOptions PATIENT =
            SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)).withThreads(1);

    /** Each row: further digits of the energies and of the money, and the power of ten that multiplies the money. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "7, 0, 0", "0, 10, 0", "3, 2, 7", "3, 2, -6"})
    void branchAndBoundAgreesWithBruteForce(int energyDigits, int moneyDigits, int exponent) {
        int proved = 0;
        for (Project project : sample(energyDigits, moneyDigits, exponent, BranchAndBound::suits)) {
            Result result = solve(
                    project, threads -> BranchAndBound.of(threads).ifPresent(search -> search.prove(() -> false)));
            if (result.status() != Status.UNKNOWN || energyDigits + moneyDigits == 0) {
                assertSame(result, BruteForce.solve(project));
                proved++;
            }
        }
        assertThat(proved).isGreaterThan(PROJECTS / 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "12, 12, 0", "25, 25, 15", "10, 10, -15"})
    void tryingEveryOrderAgreesWithBruteForce(int energyDigits, int moneyDigits, int exponent) {
        for (Project project :
                sample(energyDigits, moneyDigits, exponent, one -> one.size() > 2 && OrderEnumeration.suits(one))) {
            assertSame(
                    solve(project, threads -> OrderEnumeration.prove(threads, () -> false)), BruteForce.solve(project));
        }
    }

    @Test
    void numbersTooFineForWholeUnitsGetNoFalseProof() {
        for (Project project :
                sample(25, 25, 0, one -> one.size() > 1 && one.hasEnergy() && BranchAndBound.suits(one))) {
            Result result = solve(
                    project, threads -> BranchAndBound.of(threads).ifPresent(search -> search.prove(() -> false)));
            if (result.status() != Status.UNKNOWN) {
                assertSame(result, BruteForce.solve(project));
            }
        }
    }

    @Test
    void annealingImprovesTheShortestSchedule() {
        int improved = 0;
        for (Project project : sample(0, 0, 0, BranchAndBound::suits)) {
            Optional<Solution> start = BruteForce.solve(
                    project.toBuilder().objective(Objective.MAKESPAN).build());
            AtomicInteger polls = new AtomicInteger();
            Result result = solve(
                    project,
                    threads -> start.ifPresent(first -> {
                        threads.run().offer(first.schedule());
                        BranchAndBound.of(threads).orElseThrow().improve(() -> polls.incrementAndGet() > 300);
                    }));
            improved += result.history().size() > 1 ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(PROJECTS / 4);
    }

    @Test
    void neitherTakesAPlant() {
        assertThat(LongStream.range(0, 300)
                        .mapToObj(RandomProjects::plant)
                        .filter(project -> !Support.PROJECTS.covers(project)))
                .isNotEmpty()
                .noneMatch(project -> BranchAndBound.suits(project) || OrderEnumeration.suits(project));
    }

    private static List<Project> sample(int energyDigits, int moneyDigits, int exponent, Predicate<Project> suits) {
        return LongStream.iterate(1000L * (energyDigits + 2 * moneyDigits), seed -> seed + 1)
                .mapToObj(seed -> withDigits(seed, energyDigits, moneyDigits, exponent))
                .filter(one -> suits.test(one)
                        && ModeWindows.of(one, ProjectWindow.upTo(Horizons.sufficient(one)))
                                .isPresent())
                .limit(PROJECTS)
                .toList();
    }

    private static Project withDigits(long seed, int energyDigits, int moneyDigits, int exponent) {
        Project project = RandomProjects.small(seed);
        SplittableRandom random = new SplittableRandom(seed);
        UnaryOperator<Rational> energy = value -> lengthened(value, energyDigits, random);
        UnaryOperator<Rational> money = value ->
                lengthened(value, moneyDigits, random).times(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)));
        UnaryOperator<Tariff.Penalty> penalty = side ->
                new Tariff.Penalty(side.surcharge().map(money), side.fine().map(money));
        return project.toBuilder()
                .activities(project.activities().stream()
                        .map(activity -> activity.withModes(activity.modes().stream()
                                .map(mode -> new Mode(
                                        mode.name(),
                                        mode.duration(),
                                        energy.apply(mode.energy()),
                                        money.apply(mode.cost()),
                                        mode.demands()))
                                .toList()))
                        .toList())
                .tariff(project.tariff()
                        .map(one -> new Tariff(
                                one.name(),
                                one.price().map(money),
                                penalty.apply(one.below()),
                                penalty.apply(one.above()))))
                .build();
    }

    /** Adds a few units in the last of so many places, which turns ties into near ties. */
    private static Rational lengthened(Rational value, int digits, SplittableRandom random) {
        return digits == 0 || value.signum() == 0
                ? value
                : value.plus(Rational.of(BigDecimal.valueOf(random.nextInt(10), digits)));
    }

    private static Result solve(Project project, Consumer<SolverThreads> method) {
        return Solving.solve(new OneMethod(method), project, PATIENT);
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
