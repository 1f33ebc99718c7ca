package org.psplib.energy.method.plant;

import static org.psplib.energy.method.plant.MachineSequence.NO_ACTIVITY;
import static org.psplib.energy.method.plant.PlantMode.FOREVER;
import static org.psplib.energy.method.plant.PlantMode.NONE;

import java.util.function.IntPredicate;
import org.psplib.energy.method.decode.LagGraph;

/**
 * Finds where a lifted activity fits into a {@link PlantSchedule}: within its window and breaks, between the others on
 * its machines with their changeovers, and within the shared resources. Links are the caller's to keep.
 */
public final class Fitting {
    /** For a search that moves nothing out of its way. */
    public static final IntPredicate INTO_GAP = activity -> false;

    private final PlantSchedule schedule;
    private final PlantTables tables;
    private final LagGraph network;
    private final long[] starts;
    private final long[] finishes;
    private final WorkSegments work = new WorkSegments();
    private boolean keepsLoadLimits;

    public Fitting(PlantSchedule schedule) {
        this.schedule = schedule;
        tables = schedule.tables;
        network = tables.instance.network;
        starts = schedule.draft.starts;
        finishes = schedule.finishes;
    }

    /** Whether the activity's own draw must stay within the most allowed and metered load. Idling and warm-up are not foreseen. */
    public void keepLoadLimits(boolean keep) {
        keepsLoadLimits = keep && tables.site.limitsDraw();
    }

    /**
     * The first start from {@code earliest} on, or {@link PlantMode#NONE}.
     *
     * @param displace is asked to lift each activity that starts later on a machine and is in the way; true if it did
     */
    public long first(int activity, int modeNumber, long earliest, IntPredicate displace) {
        PlantMode mode = tables.modes[modeNumber];
        long start = mode.firstStart(Math.max(earliest, tables.earliestStart[modeNumber]));
        while (start != NONE && start <= tables.latestStart[activity]) {
            long finish = mode.finish(start);
            if (finish > tables.latestFinish[activity]) {
                break;
            }
            long next = start;
            for (int k = 0; k < mode.machines.length && next == start; k++) {
                next = startOnMachine(mode.machines[k], activity, start, finish, displace);
            }
            next = next == start ? startWithinLimits(mode, start) : next;
            if (next == start && breaksOwnLink(activity, start, finish)) {
                next = mode.mayPauseAfter(start) ? start + 1 : FOREVER;
            }
            if (next == start) {
                return start;
            }
            start = mode.firstStart(next);
        }
        return NONE;
    }

    /** The mirror image of {@link #first}: the last start within both limits. */
    public long last(int activity, int modeNumber, long latestStart, long latestFinish, IntPredicate displace) {
        PlantMode mode = tables.modes[modeNumber];
        long start = mode.lastStart(
                Math.min(latestStart, tables.latestStart[activity]),
                Math.min(latestFinish, tables.latestFinish[activity]));
        while (start >= tables.earliestStart[modeNumber]) {
            long finish = mode.finish(start);
            long next = finish;
            for (int k = 0; k < mode.machines.length && next == finish; k++) {
                next = finishOnMachine(mode.machines[k], activity, start, finish, displace);
            }
            next = next == finish ? finishWithinLimits(mode, start, finish) : next;
            if (next == finish) {
                return breaksOwnLink(activity, start, finish) ? NONE : start;
            }
            start = mode.lastStart(start, next);
        }
        return NONE;
    }

    /** The earliest start that the links from placed activities allow. */
    public long startAfterLinks(int activity, int mode) {
        long start = tables.earliestStart[mode];
        for (LagGraph.Arc arc : network.into[activity]) {
            if (arc.tail() != activity && schedule.isPlaced(arc.tail())) {
                long time = tailTime(arc) + arc.lag();
                start = Math.max(start, arc.toFinish() ? tables.modes[mode].lastStart(FOREVER, time - 1) + 1 : time);
            }
        }
        return start;
    }

    /** The latest start that the links to placed activities allow; negative where there is none. */
    public long startBeforeLinks(int activity, int mode) {
        long start = tables.latestStart[activity];
        long finish = tables.latestFinish[activity];
        for (LagGraph.Arc arc : network.outOf[activity]) {
            if (arc.head() != activity && schedule.isPlaced(arc.head())) {
                long time = headTime(arc) - arc.lag();
                start = arc.fromFinish() ? start : Math.min(start, time);
                finish = arc.fromFinish() ? Math.min(finish, time) : finish;
            }
        }
        return tables.modes[mode].lastStart(start, finish);
    }

    /** False where a placed activity that must share its machine runs on another. */
    public boolean suitsPartners(int activity, int mode) {
        for (int partner : tables.partners[activity]) {
            if (schedule.isPlaced(partner) && !tables.modes[mode].sharesMachineWith(schedule.modeOf(partner))) {
                return false;
            }
        }
        return true;
    }

    /** The slots of changeover that placing it there would add on its machines. */
    public long addedChangeoverSlots(int activity, int mode, long start) {
        long added = 0;
        for (int machine : tables.modes[mode].machines) {
            if (tables.machines[machine].hasChangeovers) {
                MachineSequence sequence = schedule.sequence(machine);
                int position = sequence.positionFrom(start);
                int before = sequence.at(position - 1);
                int after = sequence.at(position);
                added += tables.changeoverSlots(machine, before, activity)
                        + tables.changeoverSlots(machine, activity, after)
                        - tables.changeoverSlots(machine, before, after);
            }
        }
        return added;
    }

    /** True where both ends are placed, and too close. */
    boolean isBroken(LagGraph.Arc arc) {
        return schedule.isPlaced(arc.tail())
                && schedule.isPlaced(arc.head())
                && tailTime(arc) + arc.lag() > headTime(arc);
    }

    private long tailTime(LagGraph.Arc arc) {
        return (arc.fromFinish() ? finishes : starts)[arc.tail()];
    }

    private long headTime(LagGraph.Arc arc) {
        return (arc.toFinish() ? finishes : starts)[arc.head()];
    }

    /** A link between an activity's own start and finish limits how long it may take with its pauses. */
    private boolean breaksOwnLink(int activity, long start, long finish) {
        if (!network.isAcyclic()) {
            for (LagGraph.Arc arc : network.outOf[activity]) {
                if (arc.head() == activity && arc.gap(finish - start, finish - start) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The start itself where the machine is free, or else the next start worth trying. */
    private long startOnMachine(int machine, int activity, long start, long finish, IntPredicate displace) {
        MachineSequence sequence = schedule.sequence(machine);
        int position = sequence.positionFrom(start);
        int before = sequence.at(position - 1);
        int after = sequence.at(position);
        if (before != NO_ACTIVITY) {
            long ready = finishes[before] + tables.changeoverSlots(machine, before, activity);
            if (ready > start) {
                // Behind a short activity in between, the changeover may end sooner.
                return after == NO_ACTIVITY ? ready : Math.min(ready, finishes[after]);
            }
        }
        while (after != NO_ACTIVITY && finish + tables.changeoverSlots(machine, activity, after) > starts[after]) {
            if (!displace.test(after)) {
                return finishes[after];
            }
            after = sequence.at(position);
        }
        return start;
    }

    /** The finish itself where the machine is free, or else the next finish worth trying. */
    private long finishOnMachine(int machine, int activity, long start, long finish, IntPredicate displace) {
        MachineSequence sequence = schedule.sequence(machine);
        int position = sequence.positionFrom(finish);
        position -= position > 0 && finishes[sequence.at(position - 1)] > finish ? 1 : 0;
        int before = sequence.at(position - 1);
        int after = sequence.at(position);
        if (after != NO_ACTIVITY) {
            long due = starts[after] - tables.changeoverSlots(machine, activity, after);
            if (due < finish) {
                return before == NO_ACTIVITY ? due : Math.max(due, starts[before]);
            }
        }
        while (before != NO_ACTIVITY && finishes[before] + tables.changeoverSlots(machine, before, activity) > start) {
            if (!displace.test(before)) {
                return starts[before];
            }
            before = sequence.at(--position - 1);
        }
        return finish;
    }

    private long startWithinLimits(PlantMode mode, long start) {
        if (mode.pools.length == 0 && !keepsLoadLimits) {
            return start;
        }
        mode.work(start, work);
        for (int pool = 0; pool < mode.pools.length; pool++) {
            for (int k = work.count - 1; k >= 0; k--) {
                long until =
                        schedule.pools[mode.pools[pool]].shortUntil(mode.poolAmounts[pool], work.from[k], work.to[k]);
                if (until >= 0) {
                    return until;
                }
            }
        }
        if (!keepsLoadLimits) {
            return start;
        }
        schedule.draw.price();
        long overload = schedule.draw.lastOverload(work);
        if (overload >= 0) {
            return mode.drawsEvenly() ? overload + 1 : start + 1;
        }
        return schedule.draw.passesMetered(work) ? start + 1 : start;
    }

    private long finishWithinLimits(PlantMode mode, long start, long finish) {
        if (mode.pools.length == 0 && !keepsLoadLimits) {
            return finish;
        }
        mode.work(start, work);
        for (int pool = 0; pool < mode.pools.length; pool++) {
            for (int k = 0; k < work.count; k++) {
                long from =
                        schedule.pools[mode.pools[pool]].shortFrom(mode.poolAmounts[pool], work.from[k], work.to[k]);
                if (from >= 0) {
                    return from;
                }
            }
        }
        if (!keepsLoadLimits) {
            return finish;
        }
        schedule.draw.price();
        long overload = schedule.draw.lastOverload(work);
        if (overload >= 0) {
            return mode.drawsEvenly() ? overload : finish - 1;
        }
        return schedule.draw.passesMetered(work) ? finish - 1 : finish;
    }
}
