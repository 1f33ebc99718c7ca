package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.decode.Draft;

/** The {@link Move}s of several activities that need not be linked. */
final class GroupMoves {
    /** How many places along a machine an activity looks for its family. */
    private static final int FAMILY_REACH = 8;

    private GroupMoves() {}

    static boolean joinFamily(Mover mover, int activity) {
        int mode = mover.sameOrAnyMode(activity);
        if (mover.tables.modes[mode].machines.length == 0 || mover.current.modeOf(activity).machines.length == 0) {
            return false;
        }
        Direction direction = mover.direction();
        MachineSequence own = mover.current.sequence(mover.current.modeOf(activity).machines[0]);
        int most = 1 + mover.random.nextInt(Mover.LARGEST_GROUP);
        int at = own.positionFrom(mover.now.starts[activity]);
        while (mover.members < most && isOfFamily(mover, own.at(at), activity)) {
            mover.add(own.at(at));
            at += direction == Direction.FORWARD ? 1 : -1;
        }
        long time = mover.time(activity, mode);
        mover.liftGroup();
        MachineSequence target = mover.current.sequence(mover.tables.modes[mode].machines[0]);
        int position = target.positionFrom(time);
        int other = MachineSequence.NO_ACTIVITY;
        for (int k = 0; k < 2 * FAMILY_REACH && !isOfFamily(mover, other, activity); k++) {
            other = target.at(k % 2 == 0 ? position + k / 2 : position - 1 - k / 2);
        }
        for (int k = 0; k < mover.members; k++) {
            int member = mover.group[k];
            if (other == MachineSequence.NO_ACTIVITY
                    || !mover.putBeside(member, k == 0 ? mode : mover.modeLike(member, mode), other, direction)) {
                return false;
            }
            other = member;
        }
        return true;
    }

    static boolean reorder(Mover mover, int activity) {
        int[] group = mover.group;
        mover.add(activity);
        for (int tries = 1 + mover.random.nextInt(Mover.LARGEST_GROUP - 1); tries > 0; tries--) {
            mover.add(mover.concurrent(group[mover.random.nextInt(mover.members)]));
        }
        Direction direction = mover.direction();
        long first = WorkMode.FOREVER;
        long last = 0;
        for (int k = 0; k < mover.members; k++) {
            first = Math.min(first, mover.now.starts[group[k]]);
            last = Math.max(last, mover.current.finishes[group[k]]);
            int other = mover.random.nextInt(k + 1);
            int held = group[k];
            group[k] = group[other];
            group[other] = held;
        }
        mover.liftGroup();
        long slack = mover.random.nextBoolean() ? 0 : Math.abs(mover.step(activity));
        for (int k = 0; k < mover.members; k++) {
            int mode = mover.now.modes[group[k]];
            long start = direction == Direction.FORWARD
                    ? first - slack
                    : mover.tables.modes[mode].lastStart(WorkMode.FOREVER, last + slack);
            if (!mover.placing.putLinked(group[k], mode, start, direction)) {
                return false;
            }
        }
        return true;
    }

    static boolean scatter(Mover mover, int activity) {
        mover.add(activity);
        for (int tries = 1 + mover.random.nextInt(Mover.LARGEST_GROUP / 2); tries > 0; tries--) {
            mover.add(mover.concurrent(activity));
        }
        mover.liftGroup();
        for (int k = 0; k < mover.members; k++) {
            int member = mover.group[k];
            if (!(mover.random.nextBoolean()
                    ? ActivityMoves.jump(mover, member)
                    : mover.takePlaceOf(member, mover.anyMode(member), member, mover.direction()))) {
                return false;
            }
        }
        return true;
    }

    static boolean shiftBlock(Mover mover, int pivot) {
        Draft now = mover.now;
        boolean all = mover.random.nextBoolean();
        int side = mover.random.nextBoolean() ? 1 : -1;
        long slots = mover.step(pivot);
        if (all && mover.random.nextBoolean()) {
            long firstStart = mover.current.firstStart();
            slots = mover.random.nextLong(mover.tables.slots - now.makespan + firstStart + 1) - firstStart;
        }
        for (int k = 0; k < now.modes.length; k++) {
            int activity = mover.tables.instance.network.topologicalOrder[slots > 0 ? k : now.modes.length - 1 - k];
            if (all || side * (now.starts[activity] - now.starts[pivot]) >= 0) {
                mover.group[mover.members++] = activity;
            }
        }
        mover.liftGroup();
        for (int k = 0; k < mover.members; k++) {
            int member = mover.group[k];
            if (!mover.placing.putSomewhere(
                    member,
                    now.modes[member],
                    now.starts[member] + slots,
                    slots > 0 ? Direction.FORWARD : Direction.BACKWARD)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOfFamily(Mover mover, int other, int activity) {
        return other != MachineSequence.NO_ACTIVITY && mover.tables.family[other] == mover.tables.family[activity];
    }
}
