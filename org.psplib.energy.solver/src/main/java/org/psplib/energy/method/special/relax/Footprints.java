package org.psplib.energy.method.special.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Makes the footprints of activities, and of the project's end. */
final class Footprints {
    /** A column is dropped only if it passes a limit by more than floating point can be off. */
    private static final double SURELY_ABOVE = 1 + 1e-12;

    private final ModeWindows windows;
    private final Project project;
    private final ResourcePools pools;
    private final DrawCosts draws;
    private final CellTable table;
    private final double[] mostInCell;
    private final double[] mostDraw;

    /** A run of slots, counted from the start, with one load. */
    private record Step(Period slots, Rational load, double roughLoad, double units) {}

    Footprints(ModeWindows windows, ResourcePools pools, DrawCosts draws, CellTable table) {
        this.windows = windows;
        this.pools = pools;
        this.draws = draws;
        this.table = table;
        project = windows.project();
        mostInCell = table.cells.stream()
                .mapToDouble(cell -> cell.most().doubleValue() * SURELY_ABOVE)
                .toArray();
        mostDraw = IntStream.range(0, (int) project.horizon().orElseThrow())
                .mapToDouble(slot -> draws.most(slot).doubleValue() * SURELY_ABOVE)
                .toArray();
    }

    /** What a mode adds to the objective wherever it runs. */
    static Rational ownValue(Project project, Mode mode) {
        return mode.cost()
                .times(project.objective().weight(Measure.COST))
                .plus(mode.energy().times(project.objective().weight(Measure.ENERGY)));
    }

    /** An end pays for the makespan and draws the overhead until then. After it, it takes every pool whole. */
    List<Footprint> ofEnd() {
        int horizon = mostDraw.length;
        Rational overhead = project.site().overhead();
        Rational perSlot = perSlotUntilEnd(project);
        List<Series> capacities =
                IntStream.range(0, pools.count()).mapToObj(pools::capacity).toList();
        List<Footprint> all = new ArrayList<>();
        for (int end = (int) windows.earliestEnd(); end <= horizon; end++) {
            List<Footprint.Use> uses = new ArrayList<>();
            for (int pool = 0; pool < capacities.size(); pool++) {
                Series capacity = capacities.get(pool);
                for (long slot = end; slot < horizon; ) {
                    long next = Math.min(horizon, capacity.changeAfter(slot).orElse(horizon));
                    uses.add(table.poolUse(pool, new Period(slot, next), capacity.at(slot)));
                    slot = next;
                }
            }
            table.drawUse(new Period(0, end), overhead).ifPresent(uses::add);
            Rational cost = perSlot.times(end).plus(overhead.times(draws.table.prices(0, end)));
            all.add(new Footprint(Optional.empty(), 0, end, uses, new double[] {cost.doubleValue()}, start -> cost));
        }
        return all;
    }

    /** What each slot of the makespan adds to the objective, the overhead's bill aside. */
    static Rational perSlotUntilEnd(Project project) {
        return ObjectiveTerms.perSlot(project, Measure.MAKESPAN)
                .plus(project.site().overhead().times(project.objective().weight(Measure.ENERGY)));
    }

    /** For a pooled mode. */
    Footprint of(int activity, Mode mode) {
        int first = (int) windows.earliestStart(activity, mode);
        int last = (int) windows.latestStart(activity, mode);
        List<Step> steps = steps(mode);
        List<Footprint.Use> resources = table.resourceUses(mode, Breaks.NONE.work(0, mode.duration()));
        int length = (int) mode.duration();
        Rational own = ownValue(project, mode);
        Rational perLateSlot = ObjectiveTerms.perSlot(project, Measure.TARDINESS);
        Optional<DueDate> due = project.activity(activity).due().filter(any -> perLateSlot.signum() > 0);
        IntFunction<Rational> unpriced = start -> due.map(
                        date -> own.plus(date.tardiness((long) start + length).times(perLateSlot)))
                .orElse(own);
        double[] costs = new double[last - first + 1];
        for (int start = first; start <= last; start++) {
            costs[start - first] = fits(resources, start)
                    ? unpriced.apply(start).doubleValue() + roughCost(steps, start)
                    : Double.POSITIVE_INFINITY;
        }
        List<Footprint.Use> uses = new ArrayList<>(resources);
        steps.forEach(step -> table.drawUse(step.slots(), step.load()).ifPresent(uses::add));
        return new Footprint(
                Optional.of(mode),
                first,
                length,
                uses,
                costs,
                start -> steps.stream()
                        .map(step -> draws.exactCost(
                                start + (int) step.slots().from(),
                                start + (int) step.slots().to(),
                                step.load()))
                        .reduce(unpriced.apply(start), Rational::plus));
    }

    private List<Step> steps(Mode mode) {
        Series loads = mode.loads();
        return loads.steps().stream()
                .filter(step -> step.from() < mode.duration())
                .map(step -> new Step(
                        new Period(step.from(), loads.changeAfter(step.from()).orElse(mode.duration())),
                        step.value(),
                        step.value().doubleValue(),
                        step.value().times(draws.loads.units().perOne()).doubleValue()))
                .toList();
    }

    private boolean fits(List<Footprint.Use> uses, int start) {
        for (Footprint.Use use : uses) {
            if (passes(use.roughAmount(), mostInCell, use.from(start), use.to(start))) {
                return false;
            }
        }
        return true;
    }

    private double roughCost(List<Step> steps, int start) {
        double sum = 0;
        for (Step step : steps) {
            int from = start + (int) step.slots().from();
            int to = start + (int) step.slots().to();
            if (passes(step.roughLoad(), mostDraw, from, to)) {
                return Double.POSITIVE_INFINITY;
            }
            sum += draws.roughCost(from, to, step.units());
        }
        return sum;
    }

    private static boolean passes(double amount, double[] limits, int from, int to) {
        for (int index = from; index < to; index++) {
            if (amount > limits[index]) {
                return true;
            }
        }
        return false;
    }
}
