package org.psplib.energy.method.search;

import static org.psplib.energy.method.plant.MachineSequence.NO_ACTIVITY;
import static org.psplib.energy.method.plant.PlantMode.FOREVER;

import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;
import org.psplib.energy.method.plant.MachineSequence;
import org.psplib.energy.method.plant.Placing;
import org.psplib.energy.method.plant.PlantSchedule;
import org.psplib.energy.method.plant.PlantTables;

/** Makes the first placements of each {@link PlantMove}. The caller places what they displace. */
final class PlantMoves {
    /** The most activities that one move takes out together, a block aside. */
    private static final int LARGEST_GROUP = 6;

    /** How many places along a machine a batch looks for its family. */
    private static final int FAMILY_REACH = 8;

    private final PlantSchedule current;
    private final PlantTables tables;
    private final Placing placing;
    private final PlantChoices choose;
    private final SplittableRandom random;
    private final LagGraph network;
    private final Draft now;
    private final int[] group;
    private int members;

    PlantMoves(PlantSchedule current, Placing placing, SplittableRandom random) {
        this.current = current;
        this.placing = placing;
        this.random = random;
        tables = current.tables;
        network = tables.instance.network;
        now = current.draft;
        choose = new PlantChoices(current, placing.fitting, random);
        group = new int[Math.max(LARGEST_GROUP, now.modes.length)];
    }

    /** False where an activity found no place. */
    boolean make(PlantMove move, int activity) {
        members = 0;
        return switch (move) {
            case SHIFT -> shift(activity, now.modes[activity], choose.step(activity));
            case CLOSE_GAP -> closeGap(activity);
            case MODE_CHANGE -> changeMode(activity);
            case JUMP -> jump(activity, choose.sameOrAnyMode(activity));
            case INSERT -> insert(activity);
            case BATCH -> batch(activity);
            case SWAP -> swap(activity);
            case CHAIN -> chain(activity);
            case REORDER -> reorder(activity);
            case SCATTER -> scatter(activity);
            case BLOCK -> shiftBlock(activity);
        };
    }

    private boolean shift(int activity, int mode, long slots) {
        long start = now.starts[activity] + slots;
        return slots > 0 ? placing.putFrom(activity, mode, start) : placing.putUntil(activity, mode, start, FOREVER);
    }

    private boolean closeGap(int activity) {
        int mode = now.modes[activity];
        if (random.nextBoolean()) {
            long ready = placing.readyInSequence(activity);
            return ready < now.starts[activity] && placing.putFrom(activity, mode, ready);
        }
        long finish = FOREVER;
        for (int machine : current.modeOf(activity).machines) {
            MachineSequence sequence = current.sequence(machine);
            int next = sequence.at(sequence.positionFrom(current.finishes[activity]));
            finish = next == NO_ACTIVITY ? finish : Math.min(finish, now.starts[next]);
        }
        return placing.putUntil(activity, mode, placing.fitting.startBeforeLinks(activity, mode), finish);
    }

    private boolean changeMode(int activity) {
        int mode = choose.anyMode(activity);
        return mode != now.modes[activity] && takePlaceOf(activity, mode, activity, choose.direction());
    }

    private boolean jump(int activity, int mode) {
        long start = choose.time(activity, mode);
        return random.nextBoolean()
                ? placing.putFrom(activity, mode, start)
                : placing.putUntil(activity, mode, start, FOREVER);
    }

    private boolean insert(int activity) {
        int mode = choose.sameOrAnyMode(activity);
        int other = choose.neighbour(activity, mode);
        if (other == activity) {
            return false;
        }
        Direction direction = choose.towardsOldPlace(activity, mode, other);
        return random.nextBoolean()
                ? takePlaceOf(activity, mode, other, direction)
                : putBeside(activity, mode, other, direction);
    }

    private boolean batch(int activity) {
        int mode = choose.sameOrAnyMode(activity);
        if (tables.modes[mode].machines.length == 0 || current.modeOf(activity).machines.length == 0) {
            return false;
        }
        Direction direction = choose.direction();
        int step = direction == Direction.FORWARD ? 1 : -1;
        MachineSequence own = current.sequence(current.modeOf(activity).machines[0]);
        int most = 1 + random.nextInt(LARGEST_GROUP);
        for (int at = own.positionFrom(now.starts[activity]);
                members < most && isOfFamily(own.at(at), activity);
                at += step) {
            group[members++] = own.at(at);
        }
        long time = choose.time(activity, mode);
        liftGroup();
        MachineSequence target = current.sequence(tables.modes[mode].machines[0]);
        int position = target.positionFrom(time);
        int other = NO_ACTIVITY;
        for (int k = 0; k < 2 * FAMILY_REACH && !isOfFamily(other, activity); k++) {
            other = target.at(k % 2 == 0 ? position + k / 2 : position - 1 - k / 2);
        }
        for (int k = 0; k < members; k++) {
            if (other == NO_ACTIVITY
                    || !putBeside(group[k], k == 0 ? mode : choose.modeLike(group[k], mode), other, direction)) {
                return false;
            }
            other = group[k];
        }
        return true;
    }

    private boolean swap(int activity) {
        int mode = choose.sameOrAnyMode(activity);
        int other = choose.neighbour(activity, mode);
        if (other == activity) {
            return false;
        }
        int otherMode = choose.modeLike(other, now.modes[activity]);
        long start = now.starts[activity];
        long finish = current.finishes[activity];
        // On one machine the two push towards each other, so that what lies between takes up the difference in length.
        Direction direction = choose.towardsOldPlace(activity, mode, other);
        boolean sameMachine = choose.onOneMachine(mode, now.modes[activity]);
        current.lift(other);
        if (!takePlaceOf(activity, mode, other, direction)) {
            return false;
        }
        return (direction == Direction.FORWARD) != sameMachine
                ? placing.putFrom(other, otherMode, start)
                : placing.putUntil(other, otherMode, FOREVER, finish);
    }

    private boolean chain(int activity) {
        Direction direction = choose.direction();
        int first = activity;
        int[][] before = network.before(direction);
        for (int steps = random.nextInt(2 * LARGEST_GROUP); steps > 0 && before[first].length > 0; steps--) {
            first = choose.oneOf(before[first]);
        }
        int[][] after = network.after(direction);
        for (group[members++] = first; members < LARGEST_GROUP && after[group[members - 1]].length > 0; members++) {
            group[members] = choose.oneOf(after[group[members - 1]]);
        }
        liftGroup();
        long start = choose.time(first, now.modes[first]);
        if (direction == Direction.BACKWARD && tables.deliveries[first].length > 0 && random.nextBoolean()) {
            start = current.modeOf(first).lastStart(FOREVER, tables.deliveries[first][0].time());
        }
        return putGroup(start, direction);
    }

    private boolean reorder(int activity) {
        group[members++] = activity;
        for (int tries = 1 + random.nextInt(LARGEST_GROUP - 1); tries > 0; tries--) {
            add(choose.concurrent(group[random.nextInt(members)]));
        }
        Direction direction = choose.direction();
        long first = FOREVER;
        long last = 0;
        for (int k = 0; k < members; k++) {
            first = Math.min(first, now.starts[group[k]]);
            last = Math.max(last, current.finishes[group[k]]);
            int other = random.nextInt(k + 1);
            int held = group[k];
            group[k] = group[other];
            group[other] = held;
        }
        liftGroup();
        long slack = random.nextBoolean() ? 0 : Math.abs(choose.step(activity));
        for (int k = 0; k < members; k++) {
            int mode = now.modes[group[k]];
            long start = direction == Direction.FORWARD
                    ? first - slack
                    : tables.modes[mode].lastStart(FOREVER, last + slack);
            if (!placing.putLinked(group[k], mode, start, direction)) {
                return false;
            }
        }
        return true;
    }

    private boolean scatter(int activity) {
        group[members++] = activity;
        for (int tries = 1 + random.nextInt(LARGEST_GROUP / 2); tries > 0; tries--) {
            add(choose.concurrent(activity));
        }
        liftGroup();
        for (int k = 0; k < members; k++) {
            int mode = choose.anyMode(group[k]);
            if (!(random.nextBoolean()
                    ? jump(group[k], mode)
                    : takePlaceOf(group[k], mode, group[k], choose.direction()))) {
                return false;
            }
        }
        return true;
    }

    private boolean shiftBlock(int pivot) {
        boolean all = random.nextBoolean();
        int side = random.nextBoolean() ? 1 : -1;
        long slots = choose.step(pivot);
        if (all && random.nextBoolean()) {
            slots = random.nextLong(tables.slots - now.makespan + current.firstStart() + 1) - current.firstStart();
        }
        for (int k = 0; k < now.modes.length; k++) {
            int activity = network.topologicalOrder[slots > 0 ? k : now.modes.length - 1 - k];
            if (all || side * (now.starts[activity] - now.starts[pivot]) >= 0) {
                group[members++] = activity;
            }
        }
        liftGroup();
        for (int k = 0; k < members; k++) {
            if (!placing.putSomewhere(
                    group[k],
                    now.modes[group[k]],
                    now.starts[group[k]] + slots,
                    slots > 0 ? Direction.FORWARD : Direction.BACKWARD)) {
                return false;
            }
        }
        return true;
    }

    /** Forward it takes the other's start and pushes later; backward it takes the finish and pushes earlier. */
    private boolean takePlaceOf(int activity, int mode, int other, Direction direction) {
        return direction == Direction.FORWARD
                ? placing.putFrom(activity, mode, now.starts[other])
                : placing.putUntil(activity, mode, FOREVER, current.finishes[other]);
    }

    /** Forward it goes just after the other; backward, just before. */
    private boolean putBeside(int activity, int mode, int other, Direction direction) {
        return direction == Direction.FORWARD
                ? placing.putFrom(activity, mode, current.finishes[other])
                : placing.putUntil(activity, mode, FOREVER, now.starts[other]);
    }

    private boolean putGroup(long start, Direction direction) {
        for (int k = 0; k < members; k++) {
            if (!placing.putLinked(group[k], now.modes[group[k]], start, direction)) {
                return false;
            }
        }
        return true;
    }

    private boolean isOfFamily(int other, int activity) {
        return other != NO_ACTIVITY && tables.family[other] == tables.family[activity];
    }

    private void add(int activity) {
        for (int k = 0; k < members; k++) {
            if (group[k] == activity) {
                return;
            }
        }
        group[members++] = activity;
    }

    private void liftGroup() {
        for (int k = 0; k < members; k++) {
            current.lift(group[k]);
        }
    }
}
