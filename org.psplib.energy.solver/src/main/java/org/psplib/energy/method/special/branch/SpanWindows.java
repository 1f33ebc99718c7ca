package org.psplib.energy.method.special.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.method.compile.WholeBill;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.SolverThreads;

/**
 * A tariff project's schedules, split by their first start and last finish. These two fix what the span, the makespan
 * and the slots outside cost, so each window can be bounded and searched on its own.
 */
final class SpanWindows {
    private static final int BITS = 58;
    /** The unit of money is this much finer than the project's, so that the Lagrangian prices can move in small steps. */
    private static final int PRICE_STEPS = 64;

    final Project project;
    final int horizon;
    final IntegerScale money;
    final Cutoff cutoff;
    final WindowSearch search;

    private final long perSpan;
    private final long perMakespan;
    private final long[] idleBefore;

    /** {@code fixed} is what the time and the slots outside cost; no schedule inside costs less than {@code bound}. */
    record Window(int first, int end, long fixed, long bound) {}

    private SpanWindows(SolverThreads solverThreads, PlacementCosts costs, PlacedLoad placedLoad, IntegerScale money) {
        this.money = money;
        project = solverThreads.run().project();
        horizon = (int) project.horizon().orElseThrow();
        cutoff = new Cutoff(solverThreads, money);
        search = new WindowSearch(costs, placedLoad, project.size(), horizon, cutoff);
        perSpan = money.floor(ObjectiveTerms.perSlot(project, Measure.SPAN));
        perMakespan = money.floor(ObjectiveTerms.perSlot(project, Measure.MAKESPAN));
        idleBefore = new long[horizon + 1];
        for (int slot = 0; slot < horizon; slot++) {
            idleBefore[slot + 1] = idleBefore[slot] + placedLoad.shortfall(slot, 0);
        }
    }

    /** Empty where the numbers are too fine for exact whole units, or time alone leaves no schedule. */
    static Optional<SpanWindows> of(SolverThreads solverThreads) {
        Project project = solverThreads.run().project();
        int horizon = (int) project.horizon().orElseThrow();
        ScaledLoads loads = new ScaledLoads(project);
        BillTable table = BillTable.of(project).times(project.objective().weight(Measure.COST));
        List<Mode> modes = project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        List<Rational> energies = modes.stream().map(Mode::energy).toList();
        IntegerScale energy = IntegerScale.of(energies, energies.stream().reduce(Rational.ZERO, Rational::plus), BITS);
        IntegerScale money = moneyUnits(project, modes, table, loads.units());
        if (!loads.units().isExact() || !energy.isExact() || !money.isExact()) {
            return Optional.empty();
        }
        WholeBill bill = new WholeBill(table, horizon, loads.units(), money);
        return ModeWindows.of(project, ProjectWindow.upTo(horizon))
                .map(modeWindows -> new SpanWindows(
                        solverThreads,
                        new PlacementCosts(modeWindows, loads, bill, money, energy),
                        new PlacedLoad(project, loads.units(), bill),
                        money));
    }

    /** Those with this first start that may hold a schedule within the cutoff. */
    List<Window> startingAt(int first, int endFrom, int endTo) {
        List<Window> windows = new ArrayList<>();
        for (int end = endFrom; end <= endTo && cutoff.goesOn(); end++) {
            long idle = idleBefore[first] + idleBefore[horizon] - idleBefore[end];
            long fixed = perSpan * (end - first) + perMakespan * end + idle;
            long bound = search.open(first, end, fixed);
            if (bound != WindowSearch.NONE) {
                windows.add(new Window(first, end, fixed, bound));
            }
        }
        return windows;
    }

    void exhaust(Window window) {
        if (cutoff.goesOn() && search.open(window.first(), window.end(), window.fixed()) != WindowSearch.NONE) {
            search.exhaust(window.fixed());
        }
    }

    /** Units in which each term of the objective is whole, and no sum of them overflows. */
    private static IntegerScale moneyUnits(Project project, List<Mode> modes, BillTable table, IntegerScale loads) {
        List<Rational> flat = Stream.concat(
                        Stream.of(Measure.SPAN, Measure.MAKESPAN).map(time -> ObjectiveTerms.perSlot(project, time)),
                        modes.stream().map(mode -> ObjectiveTerms.valueOf(project, mode)))
                .toList();
        Rational load = modes.stream()
                .map(Mode::load)
                .reduce(ObjectiveTerms.agreed(project).min().map(Series::max).orElse(Rational.ZERO), Rational::plus);
        Rational perSlot = largestOf(
                        table.stretches().stream().map(one -> one.bill().price()))
                .plus(largestOf(table.charges().map(SlotBill.Charge::rate)).times(2))
                .times(load)
                .plus(largestOf(table.charges().map(SlotBill.Charge::fine)).times(2))
                .plus(largestOf(flat.stream()).times(project.size() + 2L));
        List<Rational> finer = Stream.concat(flat.stream(), WholeBill.amounts(table, loads))
                .map(term -> term.dividedBy(PRICE_STEPS))
                .toList();
        return IntegerScale.of(finer, perSlot.times(project.horizon().orElseThrow() + 1), BITS);
    }

    private static Rational largestOf(Stream<Rational> values) {
        return values.map(value -> value.max(value.negate())).reduce(Rational.ZERO, Rational::max);
    }
}
