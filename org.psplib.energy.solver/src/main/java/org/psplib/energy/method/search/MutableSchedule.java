package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;
import org.psplib.energy.model.Limits;
import org.psplib.energy.solve.RefusalException;

/**
 * A mode and a start for each activity, which may break rules, with its loss and its violation kept up to date. A
 * change costs only the slots and links that it touches, and can be taken back.
 */
final class MutableSchedule {
    private static final long MOST_CELLS = 8_000_000;
    private static final int NO_ACTIVITY = -1;

    private final SearchContext context;
    private final long[] duration;
    private final SlotUse use;
    private final BudgetUse budgetUse;

    /** Its order is not kept up to date. */
    final Draft draft;

    final int slots;
    private long firstStart;
    private double prices;
    private long missedLags;

    private final int[] movedActivities;
    private final int[] formerModes;
    private final long[] formerStarts;
    private int moved;
    private final Totals saved = new Totals();

    private static final class Totals {
        double bill;
        double excess;
        double prices;
        long breaches;
        long missedLags;
        long makespan;
        long firstStart;
    }

    /** Begins with every activity at slot 0. */
    private MutableSchedule(SearchContext context, int slots) {
        this.context = context;
        this.slots = slots;
        duration = context.instance.duration;
        int size = context.instance.size;
        use = new SlotUse(context, slots);
        budgetUse = new BudgetUse(context);
        draft = new Draft(size);
        movedActivities = new int[size];
        formerModes = new int[size];
        formerStarts = new long[size];
        for (int activity = 0; activity < size; activity++) {
            draft.modes[activity] = Arrays.stream(context.modes[activity])
                    .boxed()
                    .min(Comparator.comparingLong(mode -> duration[mode]))
                    .orElseThrow();
            use.change(draft.modes[activity], 0, (int) duration[draft.modes[activity]], 1);
        }
        for (LagGraph.Arc[] arcs : context.instance.network.outOf) {
            missedLags += missed(arcs, NO_ACTIVITY);
        }
        budgetUse.reset(draft.modes);
        refresh();
    }

    /** Absent where an array for each resource and slot would be too large, unless only such arrays can price it. */
    static Optional<MutableSchedule> of(SearchContext context) {
        long slots = Horizons.sufficient(context.instance.project);
        boolean fits = slots <= Limits.PRICED_SLOTS && slots * context.instance.capacities.size() <= MOST_CELLS;
        if (!fits && (context.loss.weighsBill() || context.loss.needsLeastLoad())) {
            throw RefusalException.ofProject("The search cannot hold " + context.instance.capacities.size()
                    + " resources over " + slots + " priced slots; the limit is " + MOST_CELLS
                    + " for their product. Use longer slots or a shorter horizon.");
        }
        return fits && slots > 0 ? Optional.of(new MutableSchedule(context, (int) slots)) : Optional.empty();
    }

    /** Takes over a forward schedule that lies within the slots. */
    void copyFrom(Draft other) {
        for (int activity = 0; activity < draft.modes.length; activity++) {
            assign(activity, other.modes[activity], other.starts[activity]);
        }
        refresh();
    }

    /** Clears the rounding that sums of many changes gather. */
    void refresh() {
        use.refreshBill();
        prices = context.loss.priceOf(draft.modes);
        findEnds();
    }

    double bill() {
        return use.bill;
    }

    double loss() {
        return context.loss.of(draft.makespan, draft.makespan - firstStart, prices, use.bill, use.peak());
    }

    /** Roughly in slots of one activity; exactly 0 for a feasible schedule. */
    double violation() {
        double ofUse = use.breaches == 0 ? 0 : ((double) use.breaches + Math.max(0, use.excess)) / 2;
        double ofBudgets = budgetUse.excess();
        return ofUse + (double) missedLags + (ofBudgets > 0 ? 1 + ofBudgets * draft.modes.length : 0);
    }

    long firstStart() {
        return firstStart;
    }

    void apply(Change change) {
        saveTotals();
        moved = change.size();
        boolean endsMayShrink = false;
        for (int k = 0; k < moved; k++) {
            int activity = change.activity(k);
            movedActivities[k] = activity;
            formerModes[k] = draft.modes[activity];
            formerStarts[k] = draft.starts[activity];
            endsMayShrink |= formerStarts[k] == saved.firstStart || finish(activity) == saved.makespan;
            assign(activity, change.modes[activity], change.starts[activity]);
            firstStart = Math.min(firstStart, draft.starts[activity]);
            draft.makespan = Math.max(draft.makespan, finish(activity));
        }
        if (endsMayShrink) {
            findEnds();
        }
    }

    /** Takes back the last change. */
    void revert() {
        for (int k = 0; k < moved; k++) {
            int activity = movedActivities[k];
            use.changeUncounted(draft.modes[activity], (int) draft.starts[activity], (int) finish(activity), -1);
            budgetUse.exchange(draft.modes[activity], formerModes[k]);
            draft.modes[activity] = formerModes[k];
            draft.starts[activity] = formerStarts[k];
            use.changeUncounted(draft.modes[activity], (int) draft.starts[activity], (int) finish(activity), 1);
        }
        use.bill = saved.bill;
        use.excess = saved.excess;
        use.breaches = saved.breaches;
        prices = saved.prices;
        missedLags = saved.missedLags;
        draft.makespan = saved.makespan;
        firstStart = saved.firstStart;
    }

    long finish(int activity) {
        return draft.starts[activity] + duration[draft.modes[activity]];
    }

    private void saveTotals() {
        saved.bill = use.bill;
        saved.excess = use.excess;
        saved.breaches = use.breaches;
        saved.prices = prices;
        saved.missedLags = missedLags;
        saved.makespan = draft.makespan;
        saved.firstStart = firstStart;
    }

    private void assign(int activity, int mode, long start) {
        int oldMode = draft.modes[activity];
        int oldFrom = (int) draft.starts[activity];
        int oldTo = (int) finish(activity);
        int from = (int) start;
        int to = (int) (start + duration[mode]);
        if (mode == oldMode && from < oldTo && oldFrom < to) {
            int sign = from > oldFrom ? 1 : -1;
            use.change(mode, Math.min(from, oldFrom), Math.max(from, oldFrom), -sign);
            use.change(mode, Math.min(to, oldTo), Math.max(to, oldTo), sign);
        } else {
            use.change(oldMode, oldFrom, oldTo, -1);
            use.change(mode, from, to, 1);
            budgetUse.exchange(oldMode, mode);
            prices += context.loss.price[mode] - context.loss.price[oldMode];
        }
        missedLags -= missedAround(activity);
        draft.modes[activity] = mode;
        draft.starts[activity] = start;
        missedLags += missedAround(activity);
    }

    private long missedAround(int activity) {
        LagGraph network = context.instance.network;
        return missed(network.outOf[activity], NO_ACTIVITY) + missed(network.into[activity], activity);
    }

    /** An arc from an activity to itself is in both of its lists, so one of them skips that tail. */
    private long missed(LagGraph.Arc[] arcs, int skippedTail) {
        long missed = 0;
        for (LagGraph.Arc arc : arcs) {
            if (arc.tail() != skippedTail) {
                long gap = arc.gap(duration[draft.modes[arc.tail()]], duration[draft.modes[arc.head()]]);
                missed += Math.max(0, draft.starts[arc.tail()] + gap - draft.starts[arc.head()]);
            }
        }
        return missed;
    }

    private void findEnds() {
        firstStart = Long.MAX_VALUE;
        draft.makespan = 0;
        for (int activity = 0; activity < draft.modes.length; activity++) {
            firstStart = Math.min(firstStart, draft.starts[activity]);
            draft.makespan = Math.max(draft.makespan, finish(activity));
        }
    }
}
