package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Feature;

/**
 * Puts each activity of a list at the end of its machines, as early as its links, breaks, changeovers and pools allow. It
 * never looks for a gap, so a placement takes a few nanoseconds. For one thread.
 */
final class SequenceDecoder {
    /** In place of a mode: the activity takes the one that finishes first. */
    static final int BEST_MODE = -1;

    private static final int NONE = -1;

    /** In a choice of machines, a slot of changeover and one of idling count as this much more delay. */
    private static final double CHANGEOVER_WEIGHT = 0.5;

    private static final double IDLE_WEIGHT = 0.01;

    /** By activity, as last placed. The last finish is that of no activity, and stays 0. */
    final int[] modes;

    final long[] starts;
    final long[] finishes;

    /** Of what is placed, without the makespan. */
    double cost;

    long makespan;

    /** What each slot of each finish adds to the cost. It leads a search over plateaus. */
    double perFinish;

    /** By activity, the cost once it was placed. */
    final double[] costAfter;

    private final WorkTables tables;
    private final LagGraph network;
    private final ListCosts costs;
    private final Front now;
    private final Front marked;
    private final WorkSegments work = new WorkSegments();

    /** By activity: its one predecessor from finish to start, the number of activities for none, or else {@link #NONE}. */
    private final int[] onlyPredecessor;

    /** By mode: its one machine where nothing but changeovers can hold it up there, or else {@link #NONE}. */
    private final int[] plainMachine;

    private final int[] firstMachine;
    private final boolean[] isDated;
    private final boolean hasChangeovers;
    private final LagGraph.Arc[][] into;
    private final long[] lateBy;
    private double markedCost;
    private long markedMakespan;

    /** The slots in which the pools may differ from the marked ones. */
    private int changedFrom;

    private int changedTo;

    /** When each machine is free, the family that it is set up for, and what is left of each pool in each slot. */
    private static final class Front {
        final long[] free;
        final int[] family;
        final long[][] pools;

        Front(WorkTables tables) {
            free = new long[tables.machines.length];
            family = new int[free.length];
            pools = new long[tables.poolCapacities.size()][];
        }
    }

    SequenceDecoder(WorkTables tables, ListCosts costs) {
        this.tables = tables;
        this.costs = costs;
        network = tables.instance.network;
        int size = tables.instance.size;
        modes = new int[size];
        starts = new long[size];
        finishes = new long[size + 1];
        lateBy = new long[size];
        costAfter = new double[size];
        into = IntStream.range(0, size).mapToObj(this::arcsThatListsKeep).toArray(LagGraph.Arc[][]::new);
        now = new Front(tables);
        marked = new Front(tables);
        onlyPredecessor = Arrays.stream(into)
                .mapToInt(
                        arcs -> arcs.length == 0 ? size : arcs.length == 1 && isPlain(arcs[0]) ? arcs[0].tail() : NONE)
                .toArray();
        plainMachine = Arrays.stream(tables.modes)
                .mapToInt(mode -> mode.machines.length == 1 && mode.pools.length == 0 && !mode.hasBreaks()
                        ? mode.machines[0]
                        : NONE)
                .toArray();
        firstMachine = Arrays.stream(tables.modes)
                .mapToInt(mode -> mode.machines.length > 0 ? mode.machines[0] : NONE)
                .toArray();
        hasChangeovers = tables.features.contains(Feature.CHANGEOVERS);
        isDated = new boolean[size];
        IntStream.range(0, size).forEach(activity -> isDated[activity] = costs.hasDates(activity));
    }

    /** Begins an empty schedule, and marks it. */
    void clear() {
        Arrays.fill(now.free, 0);
        Arrays.fill(now.family, NONE);
        Arrays.setAll(now.pools, pool -> tables.poolCapacities.get(pool).perSlot((int) tables.slots));
        Arrays.setAll(marked.pools, pool -> now.pools[pool].clone());
        cost = 0;

        makespan = 0;
        mark();
    }

    /** Makes what is placed the state that {@link #rollBack} returns to. */
    void mark() {
        copy(now, marked);
        markedCost = cost;
        markedMakespan = makespan;
    }

    void rollBack() {
        copy(marked, now);
        cost = markedCost;
        makespan = markedMakespan;
    }

    /** Places a stretch of a list, which holds whole jobs where there are maximum lags. */
    void append(int[] list, int from, int to, int[] wantedModes) {
        if (!network.isAcyclic()) {
            for (int first = from; first < to; first += tables.jobs.steps[tables.jobs.jobOf[list[first]]].length) {
                appendTied(tables.jobs.steps[tables.jobs.jobOf[list[first]]]);
            }
            return;
        }
        for (int position = from; position < to; position++) {
            int activity = list[position];
            long ready = ready(activity);
            int mode = wantedModes[activity];
            place(activity, mode == BEST_MODE ? bestMode(activity, ready) : mode, ready);
            book(activity);
        }
    }

    /** A first pass finds where the steps would go, and a pass back holds those back that would then be too early. */
    private void appendTied(int[] steps) {
        for (int step : steps) {
            starts[step] = -WorkMode.FOREVER;
            finishes[step] = -WorkMode.FOREVER;
        }
        for (int step : steps) {
            long ready = readyAfterLinks(step);
            place(step, bestMode(step, ready), ready);
        }
        for (int index = steps.length - 1; index >= 0; index--) {
            int step = steps[index];
            long delay = Math.max(0, readyAfterLinks(step) - starts[step]);
            starts[step] += delay;
            finishes[step] += delay;
        }
        for (int step : steps) {
            long held = starts[step];
            place(step, modes[step], Math.max(held, readyAfterLinks(step)));
            lateBy[step] = starts[step] - held;
            book(step);
        }
        for (int step : steps) {
            cost += lateBy[step] == 0 ? 0 : costs.perMissedSlot * (double) missedLags(step);
            costAfter[step] = cost;
        }
    }

    private long missedLags(int activity) {
        long missed = 0;
        for (LagGraph.Arc arc : network.outOf[activity]) {
            if (tables.jobs.jobOf[arc.head()] == tables.jobs.jobOf[activity]) {
                missed += Math.max(0, readyAfterLinks(arc.head()) - starts[arc.head()]);
            }
        }
        return missed;
    }

    /** When its links from placed activities let it start. */
    long ready(int activity) {
        int predecessor = onlyPredecessor[activity];
        return predecessor == NONE ? readyAfterLinks(activity) : finishes[predecessor];
    }

    private long readyAfterLinks(int activity) {
        long ready = 0;
        for (LagGraph.Arc arc : into[activity]) {
            long time = (arc.fromFinish() ? finishes : starts)[arc.tail()] + arc.lag();
            ready = Math.max(ready, arc.toFinish() ? time - tables.instance.duration[modes[activity]] : time);
        }
        return ready;
    }

    private int bestMode(int activity, long ready) {
        int[] usable = tables.usableModes[activity];
        int best = usable[0];
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < usable.length && usable.length > 1; index++) {
            double score = delayOf(activity, usable[index], Math.max(ready, tables.earliestStart[usable[index]]));
            if (score < least) {
                least = score;
                best = usable[index];
            }
        }
        return best;
    }

    /** When the mode would finish, pools and pauses aside, with what it wastes of its first machine. */
    private double delayOf(int activity, int mode, long ready) {
        int machine = firstMachine[mode];
        long start = ready;
        double waste = 0;
        if (machine != NONE) {
            long changeover = changeover(machine, activity);
            start = Math.max(start, now.free[machine] + changeover);
            waste = CHANGEOVER_WEIGHT * (double) changeover + IDLE_WEIGHT * (double) (start - now.free[machine]);
        }
        if (plainMachine[mode] == NONE) {
            int[] machines = tables.modes[mode].machines;
            for (int k = 1; k < machines.length; k++) {
                start = Math.max(start, now.free[machines[k]]);
            }
            start = tables.modes[mode].firstStart(start);
        }
        return start == WorkMode.NONE
                ? Double.POSITIVE_INFINITY
                : (double) (start + tables.instance.duration[mode]) + waste;
    }

    private long changeover(int machine, int activity) {
        return !hasChangeovers || now.family[machine] == NONE
                ? 0
                : tables.machines[machine].changeoverSlots(now.family[machine], tables.family[activity]);
    }

    private void place(int activity, int mode, long ready) {
        long start = Math.max(ready, tables.earliestStart[mode]);
        int machine = plainMachine[mode];
        modes[activity] = mode;
        if (machine == NONE) {
            placeWithinBreaksAndPools(activity, tables.modes[mode], start);
        } else {
            start = Math.max(start, now.free[machine] + changeover(machine, activity));
            starts[activity] = start;
            finishes[activity] = start + tables.instance.duration[mode];
        }
    }

    /** What fits nowhere goes past the horizon, where nothing but machines and links hold it up. */
    private void placeWithinBreaksAndPools(int activity, WorkMode mode, long ready) {
        long free = ready;
        for (int machine : mode.machines) {
            free = Math.max(free, now.free[machine] + changeover(machine, activity));
        }
        for (long start = mode.firstStart(free); start != WorkMode.NONE; ) {
            long finish = mode.finish(start);
            if (finish > tables.slots) {
                break;
            }
            long next = startWithinPools(mode, start, finish);
            if (next == start) {
                starts[activity] = start;
                finishes[activity] = finish;
                return;
            }
            start = mode.firstStart(next);
        }
        starts[activity] = Math.max(free, tables.slots);
        finishes[activity] = starts[activity] + mode.duration;
    }

    private long startWithinPools(WorkMode mode, long start, long finish) {
        for (int index = 0; index < mode.pools.length; index++) {
            long[] left = now.pools[mode.pools[index]];
            long amount = mode.poolAmounts[index];
            for (int k = segments(mode, start, finish) - 1; k >= 0; k--) {
                for (int slot = (int) work.to[k] - 1; slot >= work.from[k]; slot--) {
                    if (left[slot] < amount) {
                        return slot + 1L;
                    }
                }
            }
        }
        return start;
    }

    private int segments(WorkMode mode, long start, long finish) {
        if (finish - start == mode.duration) {
            work.from[0] = start;
            work.to[0] = finish;
            return 1;
        }
        mode.work(start, work);
        return work.count;
    }

    private void book(int activity) {
        int mode = modes[activity];
        long finish = finishes[activity];
        if (plainMachine[mode] == NONE) {
            for (int machine : tables.modes[mode].machines) {
                occupy(machine, activity);
            }
            takePools(tables.modes[mode], starts[activity], finish);
        } else {
            occupy(plainMachine[mode], activity);
        }
        makespan = Math.max(makespan, finish);
        if (isDated[activity]) {
            cost += costs.ofFinish(activity, finish);
        }
        cost += costs.ofMode[mode] + perFinish * (double) finish;
        costAfter[activity] = cost;
    }

    private void occupy(int machine, int activity) {
        now.free[machine] = finishes[activity];
        if (hasChangeovers) {
            if (costs.perCost > 0 && now.family[machine] != NONE) {
                cost += costs.perCost
                        * tables.machines[machine].changeoverCost(now.family[machine], tables.family[activity]);
            }
            now.family[machine] = tables.family[activity];
        }
    }

    private void takePools(WorkMode mode, long start, long finish) {
        for (int index = 0; index < mode.pools.length && finish <= tables.slots; index++) {
            long[] left = now.pools[mode.pools[index]];
            for (int k = segments(mode, start, finish) - 1; k >= 0; k--) {
                for (int slot = (int) work.from[k]; slot < (int) work.to[k]; slot++) {
                    left[slot] -= mode.poolAmounts[index];
                }
            }
            changedFrom = Math.min(changedFrom, (int) start);
            changedTo = Math.max(changedTo, (int) finish);
        }
    }

    private void copy(Front from, Front to) {
        System.arraycopy(from.free, 0, to.free, 0, from.free.length);
        System.arraycopy(from.family, 0, to.family, 0, hasChangeovers ? from.family.length : 0);
        for (int pool = 0; pool < from.pools.length && changedFrom < changedTo; pool++) {
            System.arraycopy(from.pools[pool], changedFrom, to.pools[pool], changedFrom, changedTo - changedFrom);
        }
        changedFrom = Integer.MAX_VALUE;
        changedTo = 0;
    }

    /** A link with a negative lag may come from later in the list. Unless it lies in a cycle, it is left out. */
    private LagGraph.Arc[] arcsThatListsKeep(int activity) {
        Set<Integer> predecessors =
                Arrays.stream(network.predecessors[activity]).boxed().collect(Collectors.toSet());
        return Arrays.stream(network.into[activity])
                .filter(arc -> arc.tail() != activity
                        && (predecessors.contains(arc.tail())
                                || network.cluster[arc.tail()] == network.cluster[activity]))
                .toArray(LagGraph.Arc[]::new);
    }

    private static boolean isPlain(LagGraph.Arc arc) {
        return arc.fromFinish() && !arc.toFinish() && arc.lag() == 0;
    }
}
