package org.psplib.energy.method.plant;

import static org.psplib.energy.method.plant.MachineSequence.NO_ACTIVITY;

import java.util.Arrays;
import java.util.List;
import org.psplib.energy.method.decode.Capacity;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.FreeCapacity;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.model.Resource;

/**
 * One thread's schedule of a plant, in which activities are placed and lifted one at a time. Each step costs only the
 * slots and neighbours that it touches, and all steps since the last {@link #commit} can be taken back. The caller
 * places an activity only where it fits; see {@link Fitting}.
 */
public final class PlantSchedule {
    /** Up to these sizes, an array of slots for each shared resource beats a step function. */
    private static final long MOST_CELLS = 4_000_000;

    private static final int LONGEST_MEAN_DURATION = 100;

    public final PlantTables tables;
    public final PlantValue value;

    /** The modes and starts; a lifted activity keeps its last ones. The order is not kept up to date. */
    public final Draft draft;

    public final long[] finishes;
    final FreeCapacity[] pools;
    final SiteDraw draw;
    private final Instance instance;
    private final MachineSequence[] sequences;
    private final boolean[] placed;
    private final long[] budgetsUsed;
    private final WorkSegments work = new WorkSegments();
    private final PlantTotals totals = new PlantTotals();
    private final PlantTotals saved = new PlantTotals();
    private int unplaced;
    private boolean endsMayShrink;

    /** The activities changed since the last commit, and by activity what they were then. */
    private final int[] changed;

    private final boolean[] isChanged;
    private final int[] formerModes;
    private final long[] formerStarts;
    private int changes;

    /** Begins with no activity placed. */
    public PlantSchedule(PlantTables tables) {
        this.tables = tables;
        instance = tables.instance;
        int size = instance.size;
        draft = new Draft(size);
        Arrays.setAll(draft.modes, activity -> tables.usableModes[activity][0]);
        finishes = new long[size];
        placed = new boolean[size];
        unplaced = size;
        changed = new int[size];
        isChanged = new boolean[size];
        formerModes = new int[size];
        formerStarts = new long[size];
        budgetsUsed = new long[instance.budgets.limits.length];
        sequences = new MachineSequence[tables.machines.length];
        Arrays.setAll(sequences, resource -> new MachineSequence());
        pools = freeCapacities(tables);
        draw = new SiteDraw(tables.site);
        value = new PlantValue(tables, totals, draw, budgetsUsed);
    }

    public boolean isPlaced(int activity) {
        return placed[activity];
    }

    public int unplaced() {
        return unplaced;
    }

    public PlantMode modeOf(int activity) {
        return tables.modes[draft.modes[activity]];
    }

    public MachineSequence sequence(int machine) {
        return sequences[machine];
    }

    /** As of the last {@link #evaluate}. */
    public long firstStart() {
        return totals.firstStart;
    }

    public void place(int activity, int mode, long start) {
        remember(activity);
        draft.modes[activity] = mode;
        draft.starts[activity] = start;
        finishes[activity] = tables.modes[mode].finish(start);
        totals.makespan = Math.max(totals.makespan, finishes[activity]);
        totals.firstStart = Math.min(totals.firstStart, start);
        book(activity, 1, true);
    }

    /** Takes an activity out, if it is placed. */
    public void lift(int activity) {
        if (placed[activity]) {
            remember(activity);
            endsMayShrink |= finishes[activity] == totals.makespan || draft.starts[activity] == totals.firstStart;
            book(activity, -1, true);
        }
    }

    /** Lifts all activities, and clears the rounding that sums of many changes gather. */
    public void clear() {
        for (int activity = 0; activity < placed.length; activity++) {
            lift(activity);
        }
        evaluate();
        totals.energy = 0;
        totals.cost = 0;
        totals.tardiness = 0;
        totals.sumOfFinishes = 0;
        draw.refresh();
        commit();
    }

    /** Brings the makespan and the {@link #value} up to date. */
    public void evaluate() {
        if (endsMayShrink) {
            endsMayShrink = false;

            long last = 0;
            long first = PlantMode.FOREVER;
            for (int activity = 0; activity < placed.length; activity++) {
                if (placed[activity]) {
                    last = Math.max(last, finishes[activity]);
                    first = Math.min(first, draft.starts[activity]);
                }
            }
            totals.makespan = last;
            totals.firstStart = first;
        }
        draft.makespan = totals.makespan;
        draw.add(totals.overheadUntil, totals.makespan, tables.site.overheadDraw);
        draw.add(totals.makespan, totals.overheadUntil, -tables.site.overheadDraw);
        totals.overheadUntil = totals.makespan;
        draw.price();
    }

    public void commit() {
        evaluate();
        forgetChanges();
        saved.copyFrom(totals);
        draw.save();
    }

    /** Returns to the last commit. */
    public void revert() {
        for (int k = 0; k < changes; k++) {
            if (placed[changed[k]]) {
                book(changed[k], -1, false);
            }
        }
        for (int k = 0; k < changes; k++) {
            int activity = changed[k];
            draft.modes[activity] = formerModes[activity];
            if (formerStarts[activity] != PlantMode.NONE) {
                draft.starts[activity] = formerStarts[activity];
                finishes[activity] = modeOf(activity).finish(formerStarts[activity]);
                book(activity, 1, false);
            }
        }
        forgetChanges();
        totals.copyFrom(saved);
        draft.makespan = totals.makespan;
        endsMayShrink = false;
        draw.restore();
    }

    /** True where some activity is not where it was at the last commit. */
    public boolean differs() {
        for (int k = 0; k < changes; k++) {
            int activity = changed[k];
            if (formerStarts[activity] != (placed[activity] ? draft.starts[activity] : PlantMode.NONE)
                    || formerModes[activity] != draft.modes[activity]) {
                return true;
            }
        }
        return false;
    }

    /** How many activities were placed or lifted since the last commit. */
    int changes() {
        return changes;
    }

    int changed(int index) {
        return changed[index];
    }

    int formerMode(int activity) {
        return formerModes[activity];
    }

    /** {@link PlantMode#NONE} where it was not placed. */
    long formerStart(int activity) {
        return formerStarts[activity];
    }

    private void remember(int activity) {
        if (!isChanged[activity]) {
            isChanged[activity] = true;
            changed[changes++] = activity;
            formerModes[activity] = draft.modes[activity];
            formerStarts[activity] = placed[activity] ? draft.starts[activity] : PlantMode.NONE;
        }
    }

    private void forgetChanges() {
        while (changes > 0) {
            isChanged[changed[--changes]] = false;
        }
    }

    /** Adds (sign 1) or takes away (sign -1) an activity; it is not counted where the caller puts the sums back. */
    private void book(int activity, int sign, boolean counted) {
        PlantMode mode = modeOf(activity);
        long start = draft.starts[activity];
        if (counted || mode.pools.length > 0) {
            mode.work(start, work);
        }
        for (int pool = 0; pool < mode.pools.length; pool++) {
            for (int k = 0; k < work.count; k++) {
                pools[mode.pools[pool]].change(work.from[k], work.to[k], -sign * mode.poolAmounts[pool]);
            }
        }
        for (int machine : mode.machines) {
            MachineSequence sequence = sequences[machine];
            int position = sequence.positionFrom(start);
            if (sign < 0) {
                sequence.remove(position);
            }
            if (counted && tables.machines[machine].hasDowntime) {
                countDowntime(
                        tables.machines[machine], sequence.at(position - 1), activity, sequence.at(position), sign);
            }
            if (sign > 0) {
                sequence.insert(position, activity, start);
            }
        }
        if (budgetsUsed.length > 0) {
            instance.budgets.book(budgetsUsed, draft.modes[activity], sign);
        }
        placed[activity] = sign > 0;
        unplaced -= sign;
        if (counted) {
            countWork(activity, sign);
        }
    }

    private void countWork(int activity, int sign) {
        for (int k = 0; k < work.count; k++) {
            draw.add(work.from[k], work.to[k], sign * work.draw[k]);
        }
        totals.energy += sign * instance.energy[draft.modes[activity]];
        totals.cost += sign * instance.cost[draft.modes[activity]];
        totals.sumOfFinishes += sign * (double) finishes[activity];
        for (PlantTables.Delivery delivery : tables.deliveries[activity]) {
            long withoutIt = delivery.time();
            for (int other : delivery.activities()) {
                withoutIt = other != activity && placed[other] ? Math.max(withoutIt, finishes[other]) : withoutIt;
            }
            totals.tardiness += sign * delivery.weight() * (double) Math.max(0, finishes[activity] - withoutIt);
        }
    }

    private void countDowntime(MachineTable machine, int before, int activity, int after, int sign) {
        countBetween(machine, before, after, -sign);
        countBetween(machine, before, activity, sign);
        countBetween(machine, activity, after, sign);
        for (int k = 1; k < work.count; k++) {
            countGap(machine, work.to[k - 1], work.from[k], sign);
        }
    }

    private void countBetween(MachineTable machine, int earlier, int later, int sign) {
        if (later == NO_ACTIVITY) {
            return;
        }
        long start = draft.starts[later];
        if (earlier == NO_ACTIVITY) {
            countWarmup(machine, start, sign);
            return;
        }
        countGap(machine, finishes[earlier], start, sign);
        long ready = finishes[earlier] + machine.changeoverSlots(tables.family[earlier], tables.family[later]);
        totals.missedChangeoverSlots += sign * Math.max(0, ready - start);
        totals.cost += sign * machine.changeoverCost(tables.family[earlier], tables.family[later]);
    }

    private void countGap(MachineTable machine, long from, long to, int sign) {
        if (to - from >= machine.shortestGapOff) {
            countWarmup(machine, to, sign);
        } else {
            totals.energy += sign * machine.idleLoad * (double) (to - from);
            draw.add(from, to, sign * machine.idleDraw);
        }
    }

    private void countWarmup(MachineTable machine, long until, int sign) {
        totals.energy += sign * machine.warmupEnergy;
        draw.add(until - machine.warmupSlots, until, sign * machine.warmupDraw);
    }

    /** By resource; only those that are renewable and not single have one. */
    private static FreeCapacity[] freeCapacities(PlantTables tables) {
        List<Resource> resources = tables.instance.project.resources();
        long shared = Arrays.stream(tables.machines)
                .filter(machine -> !machine.isSingle)
                .count();
        boolean bySlot = tables.slots <= MOST_CELLS / Math.max(1, shared)
                && Arrays.stream(tables.instance.duration).average().orElse(0) <= LONGEST_MEAN_DURATION;
        FreeCapacity[] free = new FreeCapacity[resources.size()];
        int renewable = 0;
        for (int resource = 0; resource < free.length; resource++) {
            if (resources.get(resource).capacity().isPresent()) {
                Capacity capacity = tables.instance.capacities.get(renewable++);
                if (!tables.machines[resource].isSingle) {
                    free[resource] =
                            bySlot ? FreeCapacity.bySlot(capacity, (int) tables.slots) : FreeCapacity.bySteps(capacity);
                }
            }
        }
        return free;
    }
}
