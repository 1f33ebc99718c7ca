package org.psplib.energy.method.local;

import static org.psplib.energy.method.compile.WorkMode.FOREVER;
import static org.psplib.energy.method.compile.WorkMode.NONE;
import static org.psplib.energy.method.local.MachineSequence.NO_ACTIVITY;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;
import org.psplib.energy.method.compile.WorkTables;

/**
 * Finds where a lifted activity fits into a {@link WorkingSchedule}: within its window and breaks, between the others on
 * its machines with their changeovers, and within the limits of the terms. Links are the caller's to keep.
 */
public final class Fitting {
    /** For a search that moves nothing out of its way. */
    public static final IntPredicate INTO_GAP = activity -> false;

    private final WorkingSchedule schedule;
    private final WorkTables tables;
    private final LagGraph network;
    private final long[] starts;
    private final long[] finishes;
    private final WorkSegments work = new WorkSegments();
    private final Term.Limit[] allLimits;
    private final Term.Limit[] hardLimits;
    private Term.Limit[] limits;

    public Fitting(WorkingSchedule schedule) {
        this.schedule = schedule;
        tables = schedule.tables;
        network = tables.instance.network;
        starts = schedule.draft.starts;
        finishes = schedule.finishes;
        allLimits = Arrays.stream(schedule.terms)
                .filter(Term.Limit.class::isInstance)
                .toArray(Term.Limit[]::new);
        hardLimits =
                Arrays.stream(allLimits).filter(limit -> !limit.mayBePassed()).toArray(Term.Limit[]::new);
        limits = allLimits;
    }

    /** Whether the work must also stay within the limits that the annealing may pass at a price. */
    public void keepAllLimits(boolean keep) {
        limits = keep ? allLimits : hardLimits;
    }

    /**
     * The first start from {@code earliest} on, or {@link WorkMode#NONE}.
     *
     * @param displace is asked to lift each activity that starts later on a machine and is in the way; true if it did
     */
    public long first(int activity, int modeNumber, long earliest, IntPredicate displace) {
        WorkMode mode = tables.modes[modeNumber];
        long start = mode.firstStart(Math.max(earliest, tables.earliestStart[modeNumber]));
        while (start != NONE && start <= tables.latestStart[activity]) {
            long finish = mode.finish(start);
            if (finish > tables.latestFinish[activity]) {
                break;
            }
            long next = start;
            for (int k = 0; k < mode.machines.length && next == start; k++) {
                next = startOnMachine(mode.machines[k], mode.duration, activity, start, finish, displace);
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
        WorkMode mode = tables.modes[modeNumber];
        long start = mode.lastStart(
                Math.min(latestStart, tables.latestStart[activity]),
                Math.min(latestFinish, tables.latestFinish[activity]));
        while (start >= tables.earliestStart[modeNumber]) {
            long finish = mode.finish(start);
            long next = finish;
            for (int k = 0; k < mode.machines.length && next == finish; k++) {
                next = finishOnMachine(mode.machines[k], mode.duration, activity, start, finish, displace);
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
    private long startOnMachine(
            int machine, long duration, int activity, long start, long finish, IntPredicate displace) {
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
                return displace.equals(INTO_GAP) ? nextGap(sequence, position, duration) : finishes[after];
            }
            after = sequence.at(position);
        }
        return start;
    }

    /** The finish itself where the machine is free, or else the next finish worth trying. */
    private long finishOnMachine(
            int machine, long duration, int activity, long start, long finish, IntPredicate displace) {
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
                return displace.equals(INTO_GAP) ? previousGap(sequence, position - 1, duration) : starts[before];
            }
            before = sequence.at(--position - 1);
        }
        return finish;
    }

    /** Where the first gap of this length behind a position begins. */
    private long nextGap(MachineSequence sequence, int from, long length) {
        int position = from;
        while (position + 1 < sequence.size()
                && sequence.startAt(position + 1) - finishes[sequence.at(position)] < length) {
            position++;
        }
        sequence.pointAt(position + 1);
        return finishes[sequence.at(position)];
    }

    private long previousGap(MachineSequence sequence, int from, long length) {
        int position = from;
        while (position > 0 && sequence.startAt(position) - finishes[sequence.at(position - 1)] < length) {
            position--;
        }
        sequence.pointAt(position);
        return sequence.startAt(position);
    }

    private long startWithinLimits(WorkMode mode, long start) {
        long next = start;
        mode.work(start, work);
        for (int k = 0; k < limits.length && next == start; k++) {
            next = limits[k].firstFit(mode, start, work);
        }
        return next;
    }

    private long finishWithinLimits(WorkMode mode, long start, long finish) {
        long next = finish;
        mode.work(start, work);
        for (int k = 0; k < limits.length && next == finish; k++) {
            next = limits[k].lastFit(mode, finish, work);
        }
        return next;
    }
}
