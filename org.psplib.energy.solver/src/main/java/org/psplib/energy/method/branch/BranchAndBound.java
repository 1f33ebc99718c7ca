package org.psplib.energy.method.branch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.IntegerScale;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.method.ProjectWindow;
import org.psplib.energy.method.ScaledLoads;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * Proves small tariff projects far sooner than CP-SAT, and needs no native code. It takes the project's window first,
 * which fixes what the span and the idle slots cost, and then searches each window that can still beat the best schedule.
 */
@Internal
public final class BranchAndBound {
    /** Larger projects get the bounds of their windows, but no search. */
    private static final int MOST_SEARCHED = 14;

    private static final int MOST_ACTIVITIES = 80;
    private static final int MOST_MODES = 12;
    private static final int MOST_SLOTS = 200;
    private static final int BITS = 58;
    private static final int NODES_PER_LOOK = 16;
    private static final int NODES_PER_MOVE = 200;
    private static final int MOVES_PER_ROUND = 1_000;
    /** The first temperature of a round, as a share of what one activity costs. */
    private static final double HEAT = 0.03;

    private static final int FEWEST_FREE = 3;
    /** By how many slots a neighbourhood may move each edge of the window. */
    private static final int EDGE_PLAY = 2;

    private final SolverThreads solverThreads;
    private final Project project;
    private final IntegerScale money;
    private final Judge judge = new Judge();
    private final WindowSearch search;
    private final long perSpan;
    private final long perMakespan;
    private final long[] idleBefore;
    private final int horizon;

    private record Found(Schedule schedule, int first, int end, long cost) {}

    private record Window(int first, int end, long fixed, long bound) {}

    private BranchAndBound(
            SolverThreads solverThreads,
            ModeWindows choices,
            ScaledLoads loads,
            IntegerScale money,
            IntegerScale energy) {
        this.solverThreads = solverThreads;
        this.money = money;
        project = choices.project();
        horizon = (int) project.horizon().orElseThrow();
        SlotLoads ledger = new SlotLoads(project, loads.units(), money);
        search = new WindowSearch(
                new PlacementCosts(choices, loads, money, energy), ledger, project.size(), horizon, judge);
        perSpan = money.floor(ObjectiveTerms.perSlot(project, Measure.SPAN));
        perMakespan = money.floor(ObjectiveTerms.perSlot(project, Measure.MAKESPAN));
        idleBefore = new long[horizon + 1];
        for (int slot = 0; slot < horizon; slot++) {
            idleBefore[slot + 1] = idleBefore[slot] + ledger.shortfall(slot, 0);
        }
    }

    /** Empty where the project is too large, has numbers too fine, or has a part that the bound cannot take. */
    public static Optional<BranchAndBound> of(SolverThreads solverThreads) {
        Project project = solverThreads.run().project();
        if (!suits(project)) {
            return Optional.empty();
        }
        ScaledLoads loads = new ScaledLoads(project);
        List<Mode> modes = project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        List<Rational> energies = modes.stream().map(Mode::energy).toList();
        IntegerScale energy = IntegerScale.of(energies, energies.stream().reduce(Rational.ZERO, Rational::plus), BITS);
        IntegerScale money = moneyUnits(project, modes, loads.units());
        return loads.units().isExact() && energy.isExact() && money.isExact()
                ? ModeWindows.of(project, ProjectWindow.upTo(project.horizon().orElseThrow()))
                        .map(choices -> new BranchAndBound(solverThreads, choices, loads, money, energy))
                : Optional.empty();
    }

    /** Bounds the run, and finishes it with a proof unless the project is too large or it is time to leave first. */
    public void prove(BooleanSupplier leave) {
        judge.beginProof(leave);
        List<Window> windows = new ArrayList<>();
        for (int first = 0; first <= horizon; first++) {
            windows.addAll(windows(first, first, horizon));
        }
        windows.sort(Comparator.comparingLong(Window::bound));
        for (int i = 0; i < windows.size() && judge.goesOn(); i++) {
            Rational bound = money.valueOf(windows.get(i).bound());
            solverThreads.report(run -> run.proveBound(run.best()
                    .map(best -> best.measures().objective())
                    .orElse(bound)
                    .min(bound)));
            if (project.size() > MOST_SEARCHED) {
                return;
            }
            exhaust(windows.get(i));
        }
        if (judge.goesOn()) {
            solverThreads.report(run -> {
                run.best().ifPresentOrElse(best -> run.proveOptimal(), run::proveInfeasible);
                run.finish();
            });
        }
    }

    /**
     * Improves the best schedule, if there is one, by annealing: each move forces one activity from its place, and puts
     * it and a few others where they cost least.
     */
    public void improve(BooleanSupplier leave) {
        SplittableRandom random =
                new SplittableRandom(solverThreads.run().options().seed());
        double count = FEWEST_FREE;
        while (!leave.getAsBoolean() && solverThreads.run().best().isPresent()) {
            Solution best = solverThreads.run().best().orElseThrow();
            int end = (int) best.measures().makespan();
            Found current = new Found(
                    best.schedule(),
                    end - (int) best.measures().span(),
                    end,
                    money.floor(best.measures().objective()));
            double heat = HEAT * (0.5 + random.nextDouble()) * Math.abs((double) current.cost()) / project.size();
            for (int move = MOVES_PER_ROUND; move > 0 && !leave.getAsBoolean(); move--) {
                long worst =
                        current.cost() - (long) (heat * move / MOVES_PER_ROUND * Math.log(1 - random.nextDouble()));
                judge.beginMove(leave, worst);
                search.pin(current.schedule(), near(current, (int) count, random));
                around(current).forEach(this::exhaust);
                search.release();
                current = judge.last.orElse(current);
                count = Math.max(FEWEST_FREE, Math.min(project.size(), count + (judge.goesOn() ? 0.1 : -0.3)));
            }
        }
    }

    private List<Window> around(Found current) {
        int latestEnd = Math.min(horizon, current.end() + EDGE_PLAY);
        return IntStream.rangeClosed(Math.max(0, current.first() - EDGE_PLAY), current.first() + EDGE_PLAY)
                .mapToObj(first -> windows(first, Math.max(first, current.end() - EDGE_PLAY), latestEnd))
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Window::bound))
                .toList();
    }

    /** The activities nearest to two moments, so that they can trade places. */
    private List<Integer> near(Found current, int count, SplittableRandom random) {
        Schedule schedule = current.schedule();
        long one = schedule.start(random.nextInt(project.size()));
        long other = random.nextBoolean() ? one : schedule.start(random.nextInt(project.size()));
        double blur = (1.0 + current.end() - current.first()) * random.nextDouble() / 2;
        double[] distance = IntStream.range(0, project.size())
                .mapToLong(schedule::start)
                .mapToDouble(start ->
                        (double) Math.min(Math.abs(start - one), Math.abs(start - other)) + blur * random.nextDouble())
                .toArray();
        return IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingDouble(activity -> distance[activity]))
                .limit(count)
                .toList();
    }

    private void exhaust(Window window) {
        if (judge.goesOn() && search.open(window.first(), window.end(), window.fixed()) != WindowSearch.NONE) {
            search.exhaust(window.fixed());
        }
    }

    /** Those with this first start that may hold a better schedule. */
    private List<Window> windows(int first, int endFrom, int endTo) {
        List<Window> windows = new ArrayList<>();
        for (int end = endFrom; end <= endTo && judge.goesOn(); end++) {
            long idle = idleBefore[first] + idleBefore[horizon] - idleBefore[end];
            long fixed = perSpan * (end - first) + perMakespan * end + idle;
            long bound = search.open(first, end, fixed);
            if (bound != WindowSearch.NONE) {
                windows.add(new Window(first, end, fixed, bound));
            }
        }
        return windows;
    }

    public static boolean suits(Project project) {
        return ObjectiveTerms.dependsOnSlots(project)
                && project.size() <= MOST_ACTIVITIES
                && project.activities().stream()
                        .allMatch(activity -> activity.modes().size() <= MOST_MODES)
                && project.horizon().orElseThrow() <= MOST_SLOTS
                && project.links().stream().noneMatch(link -> link.from() == link.to())
                && !project.objective().weighs(Measure.PEAK)
                && ObjectiveTerms.leastLoad(project).isEmpty()
                && Stream.concat(
                                penalties(project.tariff().orElseThrow()),
                                project.loadShape().stream().flatMap(shape -> shape.series().stream()))
                        .allMatch(series -> series.min().signum() >= 0);
    }

    private static Stream<Series> penalties(Tariff tariff) {
        return Stream.of(tariff.below(), tariff.above()).flatMap(side -> Stream.of(side.surcharge(), side.fine()));
    }

    /** Units in which each term of the objective is whole, and no sum of them overflows. */
    private static IntegerScale moneyUnits(Project project, List<Mode> modes, IntegerScale loads) {
        Tariff tariff = project.tariff().orElseThrow();
        Rational weight = project.objective().weight(Measure.COST);
        Set<Rational> terms = new HashSet<>(List.of(
                ObjectiveTerms.perSlot(project, Measure.SPAN), ObjectiveTerms.perSlot(project, Measure.MAKESPAN)));
        modes.forEach(mode -> terms.add(ObjectiveTerms.valueOf(project, mode)));
        Stream.of(tariff.below().fine(), tariff.above().fine())
                .flatMap(series -> series.steps().stream())
                .forEach(step -> terms.add(step.value().times(weight)));
        Rational largest = largestOf(terms).times(project.size() + 4L);
        List<Rational> rates = Stream.of(
                        tariff.price(),
                        tariff.below().surcharge(),
                        tariff.above().surcharge())
                .flatMap(series -> series.steps().stream())
                .map(step -> step.value().times(weight))
                .toList();
        rates.forEach(rate -> terms.add(rate.times(loads.valueOf(1))));
        Rational load = modes.stream()
                .map(Mode::load)
                .reduce(ObjectiveTerms.agreed(project).min().map(Series::max).orElse(Rational.ZERO), Rational::plus);
        largest = largest.plus(largestOf(rates).times(load).times(3));
        // Finer than they need be, for the sake of the shadow prices.
        List<Rational> finer = terms.stream().map(term -> term.dividedBy(64)).toList();
        return IntegerScale.of(finer, largest.times(project.horizon().orElseThrow() + 1), BITS);
    }

    private static Rational largestOf(Collection<Rational> values) {
        return values.stream().map(value -> value.max(value.negate())).reduce(Rational.ZERO, Rational::max);
    }

    /** In a proof it follows the run's best schedule, whoever found it; in a move, only what the move has found. */
    private final class Judge implements WindowSearch.Judge {
        private BooleanSupplier leave = () -> false;
        private boolean proving;
        private long nodesLeft;
        private long value = Long.MAX_VALUE / 2;
        private long makespan;
        private Optional<Found> last = Optional.empty();

        void beginProof(BooleanSupplier condition) {
            leave = condition;
            proving = true;
            nodesLeft = Long.MAX_VALUE;
            look();
        }

        void beginMove(BooleanSupplier condition, long worst) {
            leave = condition;
            proving = false;
            nodesLeft = NODES_PER_MOVE;
            value = worst + 1;
            makespan = 0;
            last = Optional.empty();
        }

        @Override
        public long limit(int end) {
            if (--nodesLeft % NODES_PER_LOOK == 0) {
                solverThreads.checkpoint();
                nodesLeft = leave.getAsBoolean() ? 0 : nodesLeft;
                look();
            }
            return end < makespan ? value : value - 1;
        }

        @Override
        public boolean goesOn() {
            return nodesLeft > 0;
        }

        @Override
        public void found(Schedule schedule, int first, int end, long cost) {
            if (solverThreads
                    .run()
                    .best()
                    .filter(best -> money.floor(best.measures().objective()) < cost)
                    .isEmpty()) {
                solverThreads.report(run -> run.offer(schedule));
            }
            last = Optional.of(new Found(schedule, first, end, cost));
            value = cost;
            makespan = end;
        }

        private void look() {
            solverThreads
                    .run()
                    .best()
                    .filter(best -> proving)
                    .map(Solution::measures)
                    .ifPresent(best -> {
                        value = money.floor(best.objective());
                        makespan = best.makespan();
                    });
        }
    }
}
