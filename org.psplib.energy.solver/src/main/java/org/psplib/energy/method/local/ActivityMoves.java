package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.WorkMode;

/** The {@link Move}s of one or two activities. */
final class ActivityMoves {
    private ActivityMoves() {}

    static boolean shift(Mover mover, int activity) {
        int mode = mover.now.modes[activity];
        long slots = mover.step(activity);
        long start = mover.now.starts[activity] + slots;
        return slots > 0
                ? mover.placing.putFrom(activity, mode, start)
                : mover.placing.putUntil(activity, mode, start, WorkMode.FOREVER);
    }

    static boolean closeGap(Mover mover, int activity) {
        int mode = mover.now.modes[activity];
        if (mover.random.nextBoolean()) {
            long ready = mover.placing.readyInSequence(activity);
            return ready < mover.now.starts[activity] && mover.placing.putFrom(activity, mode, ready);
        }
        long finish = WorkMode.FOREVER;
        for (int machine : mover.current.modeOf(activity).machines) {
            MachineSequence sequence = mover.current.sequence(machine);
            int next = sequence.at(sequence.positionFrom(mover.current.finishes[activity]));
            finish = next == MachineSequence.NO_ACTIVITY ? finish : Math.min(finish, mover.now.starts[next]);
        }
        return mover.placing.putUntil(activity, mode, mover.fitting.startBeforeLinks(activity, mode), finish);
    }

    static boolean changeMode(Mover mover, int activity) {
        int mode = mover.anyMode(activity);
        return mode != mover.now.modes[activity] && mover.takePlaceOf(activity, mode, activity, mover.direction());
    }

    static boolean jump(Mover mover, int activity) {
        int mode = mover.sameOrAnyMode(activity);
        long start = mover.time(activity, mode);
        return mover.random.nextBoolean()
                ? mover.placing.putFrom(activity, mode, start)
                : mover.placing.putUntil(activity, mode, start, WorkMode.FOREVER);
    }

    static boolean insert(Mover mover, int activity) {
        int mode = mover.sameOrAnyMode(activity);
        int other = mover.neighbour(activity, mode);
        if (other == activity) {
            return false;
        }
        Direction direction = mover.towardsOldPlace(activity, mode, other);
        return mover.random.nextBoolean()
                ? mover.takePlaceOf(activity, mode, other, direction)
                : mover.putBeside(activity, mode, other, direction);
    }

    static boolean swap(Mover mover, int activity) {
        int mode = mover.sameOrAnyMode(activity);
        int other = mover.neighbour(activity, mode);
        if (other == activity) {
            return false;
        }
        int otherMode = mover.modeLike(other, mover.now.modes[activity]);
        long start = mover.now.starts[activity];
        long finish = mover.current.finishes[activity];
        // On one machine the two push towards each other, so that what lies between takes up the difference in length.
        Direction direction = mover.towardsOldPlace(activity, mode, other);
        boolean sameMachine = mover.onOneMachine(mode, mover.now.modes[activity]);
        mover.current.lift(other);
        if (!mover.takePlaceOf(activity, mode, other, direction)) {
            return false;
        }
        return (direction == Direction.FORWARD) != sameMachine
                ? mover.placing.putFrom(other, otherMode, start)
                : mover.placing.putUntil(other, otherMode, WorkMode.FOREVER, finish);
    }
}
