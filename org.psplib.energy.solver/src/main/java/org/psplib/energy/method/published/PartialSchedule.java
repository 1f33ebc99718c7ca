package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.Uses;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Schedule;

/** Activities placed one on top of another, with their faults and their value. Taking one back restores both exactly. */
final class PartialSchedule {
    /** The sums over what is placed. */
    private static final class Totals {
        double faults;
        int slotsBelowLeastLoad;
        int firstStart = Integer.MAX_VALUE;
        int lastFinish;
        long peak;
        double energy;
        double plainCost;
        double below;
        double above;

        void copyFrom(Totals other) {
            faults = other.faults;
            slotsBelowLeastLoad = other.slotsBelowLeastLoad;
            firstStart = other.firstStart;
            lastFinish = other.lastFinish;
            peak = other.peak;
            energy = other.energy;
            plainCost = other.plainCost;
            below = other.below;
            above = other.above;
        }
    }

    private static final int UNPLACED = -1;

    private final SlotTables tables;
    private final Instance instance;
    private final int[] modes;
    private final int[] starts;
    private final int[] placed;
    private final Totals[] totals;
    private final long[][] used;
    private final long[] spent;
    private final long[] load;
    private final Map<Measure, Double> weights = new EnumMap<>(Measure.class);
    private final boolean efficiency;
    private int depth;

    PartialSchedule(SlotTables tables) {
        this.tables = tables;
        instance = tables.instance;
        modes = new int[instance.size];
        Arrays.fill(modes, UNPLACED);
        starts = new int[instance.size];
        placed = new int[instance.size];
        totals = Stream.generate(Totals::new).limit(instance.size + 1L).toArray(Totals[]::new);
        used = new long[tables.capacity.length][tables.horizon];
        spent = new long[instance.budgets.limits.length];
        load = new long[tables.horizon];
        for (int slot = 0; slot < tables.horizon; slot++) {
            totals[0].below += tables.penaltyBelow(slot, 0);
            totals[0].above += tables.penaltyAbove(slot, 0);
            totals[0].slotsBelowLeastLoad += tables.leastLoad[slot] > 0 ? 1 : 0;
        }
        efficiency = instance.project.objective().isMaximized();
        for (Measure measure : Measure.values()) {
            weights.put(measure, Precision.weight(instance.project, measure).doubleValue());
        }
    }

    /** The start is one of the activity's {@link PlacementDomains}. */
    void push(int activity, int mode, int start) {
        Totals now = totals[depth + 1];
        now.copyFrom(totals[depth]);
        placed[depth++] = activity;
        modes[activity] = mode;
        starts[activity] = start;
        int finish = start + (int) instance.duration[mode];
        now.firstStart = Math.min(now.firstStart, start);
        now.lastFinish = Math.max(now.lastFinish, finish);
        now.energy += instance.energy[mode];
        now.plainCost += tables.plainCost(mode, start);
        now.faults += (double) (lateness(instance.network.into[activity]) + lateness(instance.network.outOf[activity]));
        now.faults += use(mode, start, finish, 1);
        long draw = instance.load[mode];
        for (int slot = start; draw > 0 && slot < finish; slot++) {
            long before = load[slot];
            load[slot] += draw;
            now.peak = Math.max(now.peak, load[slot]);
            now.below += tables.penaltyBelow(slot, load[slot]) - tables.penaltyBelow(slot, before);
            now.above += tables.penaltyAbove(slot, load[slot]) - tables.penaltyAbove(slot, before);
            now.slotsBelowLeastLoad -= before < tables.leastLoad[slot] && load[slot] >= tables.leastLoad[slot] ? 1 : 0;
        }
    }

    void pop() {
        int activity = placed[--depth];
        int mode = modes[activity];
        int finish = starts[activity] + (int) instance.duration[mode];
        use(mode, starts[activity], finish, -1);
        for (int slot = starts[activity]; slot < finish; slot++) {
            load[slot] -= instance.load[mode];
        }
        modes[activity] = UNPLACED;
    }

    void clear() {
        while (depth > 0) {
            pop();
        }
    }

    /** Adds or takes away the mode's demands, and counts the limits that are then passed. */
    private double use(int mode, int start, int finish, int sign) {
        double passed = 0;
        Uses uses = instance.demands[mode];
        for (int k = 0; k < uses.ids.length; k++) {
            long[] row = used[uses.ids[k]];
            long[] limit = tables.capacity[uses.ids[k]];
            for (int slot = start; slot < finish; slot++) {
                row[slot] += sign * uses.amounts[k];
                passed += row[slot] > limit[slot] ? 1 : 0;
            }
        }
        Uses budgeted = instance.budgets.uses[mode];
        for (int k = 0; k < budgeted.ids.length; k++) {
            int budget = budgeted.ids[k];
            spent[budget] += sign * budgeted.amounts[k];
            long excess = spent[budget] - instance.budgets.limits[budget];
            passed += excess > 0 ? (double) excess / (double) Math.max(1, spent[budget]) : 0;
        }
        return passed;
    }

    private long lateness(LagGraph.Arc[] arcs) {
        long slots = 0;
        for (LagGraph.Arc arc : arcs) {
            if (modes[arc.tail()] != UNPLACED && modes[arc.head()] != UNPLACED) {
                slots += Math.max(0, starts[arc.tail()] + gap(arc, modes[arc.head()]) - starts[arc.head()]);
            }
        }
        return slots;
    }

    private long gap(LagGraph.Arc arc, int headMode) {
        return arc.gap(instance.duration[modes[arc.tail()]], instance.duration[headMode]);
    }

    /** The first start that the links from placed activities allow. */
    long ready(int activity, int mode) {
        long ready = 0;
        for (LagGraph.Arc arc : instance.network.into[activity]) {
            if (modes[arc.tail()] != UNPLACED) {
                ready = Math.max(ready, starts[arc.tail()] + gap(arc, mode));
            }
        }
        return ready;
    }

    /** Zero where what is placed breaks nothing. The least allowed load counts only once all is placed. */
    double faults() {
        return totals[depth].faults + (depth == instance.size ? totals[depth].slotsBelowLeastLoad : 0);
    }

    int makespan() {
        return totals[depth].lastFinish;
    }

    /** The objective, to be minimised: for efficiency, makespan times energy. */
    double value() {
        return valueSoFar() + weight(Measure.COST) * totals[depth].below;
    }

    /** The value without the penalties for too little load, which further activities can remove. */
    double valueSoFar() {
        Totals now = totals[depth];
        if (efficiency) {
            return now.lastFinish * now.energy;
        }
        return weight(Measure.MAKESPAN) * now.lastFinish
                + weight(Measure.SPAN) * (now.lastFinish - now.firstStart)
                + weight(Measure.ENERGY) * now.energy
                + weight(Measure.COST) * (now.plainCost + now.above)
                + weight(Measure.PEAK) * (double) now.peak * tables.unit;
    }

    double weight(Measure measure) {
        return weights.getOrDefault(measure, 0.0);
    }

    Schedule schedule() {
        return instance.toSchedule(modes, Arrays.stream(starts).asLongStream().toArray());
    }
}
