package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Jobs;
import org.psplib.energy.method.compile.WorkMode;

/** The {@link Move}s of whole orders, and those along the path of a late one. */
final class OrderMoves {
    /** How many activities are looked at to find one that is late. */
    private static final int LATE_TRIES = 12;

    /** The walk back along a path passes one in this many activities that wait for a machine. */
    private static final int PASSING_ODDS = 3;

    private OrderMoves() {}

    static boolean placeChain(Mover mover, int activity) {
        Direction direction = mover.direction();
        int first = activity;
        int[][] before = mover.tables.instance.network.before(direction);
        for (int steps = mover.random.nextInt(2 * Mover.LARGEST_GROUP);
                steps > 0 && before[first].length > 0;
                steps--) {
            first = mover.oneOf(before[first]);
        }
        int[][] after = mover.tables.instance.network.after(direction);
        mover.add(first);
        while (mover.members < Mover.LARGEST_GROUP && after[mover.group[mover.members - 1]].length > 0) {
            mover.add(mover.oneOf(after[mover.group[mover.members - 1]]));
        }
        mover.liftGroup();
        long start = mover.time(first, mover.now.modes[first]);
        if (direction == Direction.BACKWARD
                && mover.tables.deliveries[first].length > 0
                && mover.random.nextBoolean()) {
            start = mover.current.modeOf(first).lastStart(WorkMode.FOREVER, mover.tables.dueDate(first));
        }
        for (int k = 0; k < mover.members; k++) {
            if (!mover.placing.putLinked(mover.group[k], mover.now.modes[mover.group[k]], start, direction)) {
                return false;
            }
        }
        return true;
    }

    static boolean swap(Mover mover, int activity) {
        int job = mover.tables.jobs.jobOf[activity];
        int other = otherJob(mover, activity);
        if (other == job) {
            return false;
        }
        lift(mover, job);
        lift(mover, other);
        return follow(mover, job, other) && follow(mover, other, job);
    }

    static boolean insert(Mover mover, int activity) {
        int job = mover.tables.jobs.jobOf[activity];
        int other = otherJob(mover, activity);
        if (other == job) {
            return false;
        }
        lift(mover, job);
        return follow(mover, job, other);
    }

    /**
     * Walks back from a late finish over what each activity waits for: a link, or its machine with the changeover. Breaks
     * in between do not end the path (Mati, Dauzère-Pérès and Lahlou 2011).
     */
    static boolean hastenLateOrder(Mover mover, int from) {
        int activity = from;
        for (int tries = 0;
                tries < LATE_TRIES && mover.current.finishes[activity] <= mover.tables.dueDate(activity);
                tries++) {
            activity = mover.random.nextInt(mover.now.modes.length);
        }
        if (mover.current.finishes[activity] <= mover.tables.dueDate(activity)) {
            return false;
        }
        for (int steps = 0; steps < mover.now.modes.length; steps++) {
            int mode = mover.now.modes[activity];
            long linked = mover.fitting.startAfterLinks(activity, mode);
            long ready = mover.placing.readyInSequence(activity);
            if (mover.tables.modes[mode].firstStart(ready) < mover.now.starts[activity]) {
                return mover.placing.putLinked(activity, mode, ready, Direction.FORWARD);
            }
            int cause = ready > linked ? machinePredecessor(mover, activity) : lastPredecessor(mover, activity);
            if (cause == activity) {
                return false;
            }
            if (ready > linked && mover.random.nextInt(PASSING_ODDS) > 0) {
                mover.current.lift(activity);
                return mover.placing.putLinked(
                        activity, mover.sameOrAnyMode(activity), mover.now.starts[cause], Direction.FORWARD);
            }
            activity = cause;
        }
        return false;
    }

    private static int otherJob(Mover mover, int activity) {
        return mover.tables.jobs.jobOf[mover.neighbour(activity, mover.sameOrAnyMode(activity))];
    }

    private static void lift(Mover mover, int job) {
        for (int step : mover.tables.jobs.steps[job]) {
            mover.current.lift(step);
        }
    }

    /** Each step aims at the time and machine that the model's step on its stage had before this change. */
    private static boolean follow(Mover mover, int job, int model) {
        Jobs jobs = mover.tables.jobs;
        WorkingSchedule current = mover.current;
        for (int step : jobs.steps[job]) {
            int like = jobs.stepLike(model, step);
            int mode = like < 0 ? mover.now.modes[step] : mover.modeLike(step, current.formerMode(like));
            long start = like < 0 ? current.formerStart(jobs.steps[model][0]) : current.formerStart(like);
            if (!mover.placing.putLinked(step, mode, start, Direction.FORWARD)) {
                return false;
            }
        }
        return true;
    }

    /** The activity itself where it has none. */
    private static int lastPredecessor(Mover mover, int activity) {
        int last = activity;
        for (int other : mover.tables.instance.network.predecessors[activity]) {
            last = last == activity || mover.current.finishes[other] > mover.current.finishes[last] ? other : last;
        }
        return last;
    }

    private static int machinePredecessor(Mover mover, int activity) {
        MachineSequence sequence = mover.current.sequence(mover.oneOf(mover.current.modeOf(activity).machines));
        int before = sequence.at(sequence.positionFrom(mover.now.starts[activity]) - 1);
        return before == MachineSequence.NO_ACTIVITY ? activity : before;
    }
}
