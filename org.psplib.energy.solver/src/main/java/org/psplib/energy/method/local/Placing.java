package org.psplib.energy.method.local;

import static org.psplib.energy.method.compile.WorkMode.FOREVER;
import static org.psplib.energy.method.compile.WorkMode.NONE;
import static org.psplib.energy.method.local.MachineSequence.NO_ACTIVITY;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;

/**
 * Makes one change to a {@link WorkingSchedule}: puts some activities where the caller asks, lifts those that are then in
 * the way, and places them again further on. The placed activities always keep their links and share their machines.
 */
public final class Placing {
    /** How an activity gets room on its machines. */
    public enum Room {
        /** It displaces what it meets, which then does the same. */
        PUSH,
        /** It takes the nearest gap that is long enough. */
        GAP,
        /** It takes the nearest gap of any of its modes. */
        GAP_IN_ANY_MODE
    }

    public final Fitting fitting;
    private final WorkingSchedule schedule;
    private final WorkTables tables;
    private final LagGraph network;
    private final SplittableRandom random;
    private final long[] starts;
    private final Waiting later;
    private final Waiting earlier;
    private final IntPredicate pushLater;
    private final IntPredicate pushEarlier;

    /** By activity, the number of the last change that placed it. A change does not push what it has placed. */
    private final long[] placedBy;

    private long change;
    private Room room = Room.GAP;
    private long placementsLeft;
    private long placements;
    private double changeoverWeight;

    public Placing(WorkingSchedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        tables = schedule.tables;
        network = tables.instance.network;
        starts = schedule.draft.starts;
        fitting = new Fitting(schedule);
        placedBy = new long[starts.length];
        later = new Waiting(starts, Direction.FORWARD);
        earlier = new Waiting(starts, Direction.BACKWARD);
        pushLater = activity -> push(activity, later);
        pushEarlier = activity -> push(activity, earlier);
    }

    /**
     * Begins a change.
     *
     * @param mostPlacements what is still lifted after so many stays unplaced
     * @param slotsPerChangeoverSlot in a choice between modes, how many slots of delay one of changeover is worth
     */
    public void begin(Room how, long mostPlacements, double slotsPerChangeoverSlot) {
        change++;
        room = how;
        placementsLeft = mostPlacements;
        placements = 0;
        changeoverWeight = slotsPerChangeoverSlot;
        later.clear();
        earlier.clear();
    }

    /** For the rest of this change. */
    public void makeRoomBy(Room how) {
        room = how;
    }

    /** True where this change may still look for so many places. */
    public boolean mayPlace(int count) {
        return placementsLeft >= count;
    }

    /** How often this change has looked for a place. */
    public long placements() {
        return placements;
    }

    /** Puts an activity in this mode at the first fit from a start on, whatever its links say. False where none is. */
    public boolean putFrom(int activity, int mode, long start) {
        schedule.lift(activity);
        return spend() && put(activity, mode, fitting.first(activity, mode, start, displacing(Direction.FORWARD)));
    }

    /** The mirror image of {@link #putFrom}. */
    public boolean putUntil(int activity, int mode, long start, long finish) {
        schedule.lift(activity);
        return spend()
                && put(activity, mode, fitting.last(activity, mode, start, finish, displacing(Direction.BACKWARD)));
    }

    /**
     * Puts an activity at the first fit from a start on, in the given direction, behind the linked activities on the
     * side that it comes from. It takes another mode where its partners or {@link Room#GAP_IN_ANY_MODE} ask for it.
     */
    public boolean putLinked(int activity, int mode, long start, Direction direction) {
        schedule.lift(activity);
        if (!spend()) {
            return false;
        }
        if (room != Room.GAP_IN_ANY_MODE && fitting.suitsPartners(activity, mode)) {
            return put(activity, mode, fit(activity, mode, start, direction, displacing(direction)));
        }
        return putInBestGap(activity, start, direction);
    }

    /** As {@link #putLinked}, but where that finds no place, it takes any gap in any mode. */
    public boolean putSomewhere(int activity, int mode, long start, Direction direction) {
        long before = placements;
        return putLinked(activity, mode, start, direction)
                || (placements > before && putInBestGap(activity, 0, Direction.FORWARD));
    }

    /**
     * Places the activities that were lifted to make room, each no nearer than it was.
     *
     * @param giveUp whether to stop at the first that finds no place
     */
    public void placeDisplaced(boolean giveUp) {
        while (!later.isEmpty() || !earlier.isEmpty()) {
            Waiting waiting = later.isEmpty() ? earlier : later;
            int activity = waiting.take();
            if (!schedule.isPlaced(activity)
                    && !putSomewhere(activity, schedule.draft.modes[activity], starts[activity], waiting.direction)
                    && giveUp) {
                return;
            }
        }
    }

    /** Moves forward what was waiting for the activities that this change has moved, and what waited for that in turn. */
    public void closeGaps() {
        for (int k = schedule.changes() - 1; k >= 0; k--) {
            int activity = schedule.changed(k);
            if (schedule.formerStart(activity) != NONE) {
                noteFollowers(activity, tables.modes[schedule.formerMode(activity)], schedule.formerStart(activity));
            }
        }
        while (!later.isEmpty() && placementsLeft > 0) {
            int activity = later.take();
            int mode = schedule.draft.modes[activity];
            long start = starts[activity];
            long ready = tables.modes[mode].firstStart(readyInSequence(activity));
            if (ready < start && spend()) {
                schedule.lift(activity);
                long fit = fitting.first(activity, mode, ready, Fitting.INTO_GAP);
                schedule.place(activity, mode, fit != NONE && fit < start ? fit : start);
                if (starts[activity] < start) {
                    noteFollowers(activity, tables.modes[mode], start);
                }
            }
        }
        later.clear();
    }

    /** The earliest start of a placed activity that keeps it behind its links and its predecessors on its machines. */
    public long readyInSequence(int activity) {
        long ready = fitting.startAfterLinks(activity, schedule.draft.modes[activity]);
        for (int machine : schedule.modeOf(activity).machines) {
            MachineSequence sequence = schedule.sequence(machine);
            int before = sequence.at(sequence.positionFrom(starts[activity]) - 1);
            if (before != NO_ACTIVITY) {
                ready = Math.max(ready, schedule.finishes[before] + tables.changeoverSlots(machine, before, activity));
            }
        }
        return ready;
    }

    private void noteFollowers(int activity, WorkMode formerMode, long formerStart) {
        long finish = formerMode.finish(formerStart);
        for (int machine : formerMode.machines) {
            MachineSequence sequence = schedule.sequence(machine);
            int next = sequence.at(sequence.positionFrom(finish));
            noteIfItWaited(next, finish + tables.changeoverSlots(machine, activity, next));
        }
        for (LagGraph.Arc arc : network.outOf[activity]) {
            noteIfItWaited(arc.head(), (arc.fromFinish() ? finish : formerStart) + arc.lag());
        }
    }

    private void noteIfItWaited(int activity, long ready) {
        if (activity != NO_ACTIVITY
                && schedule.isPlaced(activity)
                && placedBy[activity] != change
                && schedule.modeOf(activity).firstStart(ready) >= starts[activity]) {
            later.add(activity);
        }
    }

    /** The mode that finishes first, or backward the one that starts last, with changeovers counted as delay. */
    private boolean putInBestGap(int activity, long from, Direction direction) {
        int[] modes = tables.usableModes[activity];
        int offset = modes.length == 1 ? 0 : random.nextInt(modes.length);
        int bestMode = modes[0];
        long bestStart = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < modes.length; k++) {
            int mode = modes[(k + offset) % modes.length];
            long start = fitting.suitsPartners(activity, mode)
                    ? fit(activity, mode, from, direction, Fitting.INTO_GAP)
                    : NONE;
            if (start != NONE) {
                double delay = (double) (direction == Direction.FORWARD ? tables.modes[mode].finish(start) : -start)
                        + changeoverWeight * (double) fitting.addedChangeoverSlots(activity, mode, start);
                if (delay < least) {
                    least = delay;
                    bestMode = mode;
                    bestStart = start;
                }
            }
        }
        return put(activity, bestMode, bestStart);
    }

    private long fit(int activity, int mode, long from, Direction direction, IntPredicate displace) {
        return direction == Direction.FORWARD
                ? fitting.first(activity, mode, Math.max(from, fitting.startAfterLinks(activity, mode)), displace)
                : fitting.last(
                        activity, mode, Math.min(from, fitting.startBeforeLinks(activity, mode)), FOREVER, displace);
    }

    private boolean put(int activity, int mode, long start) {
        if (start == NONE) {
            return false;
        }
        schedule.place(activity, mode, start);
        placedBy[activity] = change;
        for (LagGraph.Arc arc : network.outOf[activity]) {
            if (fitting.isBroken(arc)) {
                displace(arc.head(), later);
            }
        }
        for (LagGraph.Arc arc : network.into[activity]) {
            if (fitting.isBroken(arc)) {
                displace(arc.tail(), earlier);
            }
        }
        for (int partner : tables.partners[activity]) {
            if (schedule.isPlaced(partner) && !tables.modes[mode].sharesMachineWith(schedule.modeOf(partner))) {
                displace(partner, starts[partner] >= start ? later : earlier);
            }
        }
        return true;
    }

    private IntPredicate displacing(Direction direction) {
        if (room != Room.PUSH) {
            return Fitting.INTO_GAP;
        }
        return direction == Direction.FORWARD ? pushLater : pushEarlier;
    }

    private boolean push(int activity, Waiting waiting) {
        boolean isFixed = tables.earliestStart[schedule.draft.modes[activity]] == tables.latestStart[activity]
                && tables.usableModes[activity].length == 1;
        if (placedBy[activity] == change || isFixed) {
            return false;
        }
        displace(activity, waiting);
        return true;
    }

    private void displace(int activity, Waiting waiting) {
        schedule.lift(activity);
        waiting.add(activity);
    }

    private boolean spend() {
        if (placementsLeft == 0) {
            return false;
        }
        placementsLeft--;
        placements++;
        return true;
    }
}
