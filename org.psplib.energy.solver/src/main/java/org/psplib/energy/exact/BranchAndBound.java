package org.psplib.energy.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Solution;

/**
 * Proves small tariff projects far sooner than CP-SAT, and needs no native code. It takes the project's window first,
 * which fixes what the span and the idle slots cost, and then searches each window that can still beat the best schedule.
 */
@Internal
public final class BranchAndBound {
    private static final int MOST_ACTIVITIES = 14;
    private static final int MOST_MODES = 20;
    private static final int MOST_SLOTS = 200;
    private static final int BITS = 58;
    private static final int NODES_PER_LOOK = 256;

    private final Crew crew;
    private final Project project;
    private final Units money;
    private final Ledger ledger;
    private final Options options;
    private final int horizon;

    private record Window(int first, int end, long fixed, long bound) {}

    /** Unwinds the search when its share of the time has passed. */
    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private BranchAndBound(Crew crew, Choices choices, Loads loads, Units money, Units energy) {
        this.crew = crew;
        this.money = money;
        project = choices.project();
        horizon = (int) project.horizon().orElseThrow();
        ledger = new Ledger(project, loads.units(), money);
        options = new Options(choices, loads, money, energy);
    }

    /** Empty where the project is too large, has numbers too fine, or has a part that the bound cannot take. */
    public static Optional<BranchAndBound> of(Crew crew) {
        Project project = crew.run().project();
        if (!suits(project)) {
            return Optional.empty();
        }
        Loads loads = new Loads(project);
        List<Mode> modes = project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        List<Rational> energies = modes.stream().map(Mode::energy).toList();
        Units energy = Units.of(energies, energies.stream().reduce(Rational.ZERO, Rational::plus), BITS);
        Units money = moneyUnits(project, modes, loads.units());
        return loads.units().isExact() && energy.isExact() && money.isExact()
                ? Choices.of(project, Box.upTo(project.horizon().orElseThrow()))
                        .map(choices -> new BranchAndBound(crew, choices, loads, money, energy))
                : Optional.empty();
    }

    /** Finishes the run with a proof, unless it is time to leave first. Call it once. */
    public void prove(BooleanSupplier leave) {
        WindowSearch search = new WindowSearch(options, ledger, project.size(), horizon, new Judge(leave));
        try {
            for (Window window : windows(search)) {
                Rational bound = money.valueOf(window.bound());
                crew.report(run -> run.proveBound(run.best()
                        .map(best -> best.measures().objective())
                        .orElse(bound)
                        .min(bound)));
                if (search.open(window.first(), window.end(), window.fixed()) != WindowSearch.NONE) {
                    search.exhaust(window.fixed());
                }
            }
        } catch (OutOfTime e) {
            return;
        }
        crew.report(run -> {
            run.best().ifPresentOrElse(best -> run.proveOptimal(), run::proveInfeasible);
            run.finish();
        });
    }

    private List<Window> windows(WindowSearch search) {
        long perSpan = money.floor(Goal.perSlot(project, Measure.SPAN));
        long perMakespan = money.floor(Goal.perSlot(project, Measure.MAKESPAN));
        long[] idleBefore = new long[horizon + 1];
        for (int slot = 0; slot < horizon; slot++) {
            idleBefore[slot + 1] = idleBefore[slot] + ledger.shortfall(slot, 0);
        }
        List<Window> windows = new ArrayList<>();
        for (int first = 0; first <= horizon; first++) {
            for (int end = first; end <= horizon; end++) {
                long fixed = perSpan * (end - first)
                        + perMakespan * end
                        + idleBefore[first]
                        + idleBefore[horizon]
                        - idleBefore[end];
                long bound = search.open(first, end, fixed);
                if (bound != WindowSearch.NONE) {
                    windows.add(new Window(first, end, fixed, bound));
                }
            }
        }
        windows.sort(Comparator.comparingLong(Window::bound));
        return windows;
    }

    static boolean suits(Project project) {
        return Goal.dependsOnSlots(project)
                && project.size() <= MOST_ACTIVITIES
                && project.activities().stream()
                        .allMatch(activity -> activity.modes().size() <= MOST_MODES)
                && project.horizon().orElseThrow() <= MOST_SLOTS
                && project.links().stream().noneMatch(link -> link.from() == link.to())
                && !project.objective().weighs(Measure.PEAK)
                && Goal.leastLoad(project).isEmpty()
                && Stream.concat(
                                penalties(project.tariff().orElseThrow()),
                                project.loadShape().stream().flatMap(shape -> shape.series().stream()))
                        .allMatch(series -> series.min().signum() >= 0);
    }

    private static Stream<Series> penalties(Tariff tariff) {
        return Stream.of(tariff.below(), tariff.above()).flatMap(side -> Stream.of(side.surcharge(), side.fine()));
    }

    /** Units in which each term of the objective is whole, and no sum of them overflows. */
    private static Units moneyUnits(Project project, List<Mode> modes, Units loads) {
        Tariff tariff = project.tariff().orElseThrow();
        Rational weight = project.objective().weight(Measure.COST);
        Set<Rational> terms =
                new HashSet<>(List.of(Goal.perSlot(project, Measure.SPAN), Goal.perSlot(project, Measure.MAKESPAN)));
        modes.forEach(mode -> terms.add(Goal.valueOf(project, mode)));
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
                .reduce(Goal.agreed(project).min().map(Series::max).orElse(Rational.ZERO), Rational::plus);
        largest = largest.plus(largestOf(rates).times(load).times(3));
        return Units.of(terms, largest.times(project.horizon().orElseThrow() + 1), BITS);
    }

    private static Rational largestOf(Collection<Rational> values) {
        return values.stream().map(value -> value.max(value.negate())).reduce(Rational.ZERO, Rational::max);
    }

    /** Follows the run's best schedule, whoever found it. */
    private final class Judge implements WindowSearch.Judge {
        private final BooleanSupplier leave;
        private long nodes;
        private long value = Long.MAX_VALUE / 2;
        private long makespan;

        Judge(BooleanSupplier leave) {
            this.leave = leave;
        }

        @Override
        public long limit(int end) {
            if (nodes++ % NODES_PER_LOOK == 0) {
                crew.checkpoint();
                if (leave.getAsBoolean()) {
                    throw new OutOfTime();
                }
                look();
            }
            return end < makespan ? value : value - 1;
        }

        @Override
        public void found(Schedule schedule) {
            crew.report(run -> run.offer(schedule));
            look();
        }

        private void look() {
            crew.run().best().map(Solution::measures).ifPresent(best -> {
                value = money.floor(best.objective());
                makespan = best.makespan();
            });
        }
    }
}
