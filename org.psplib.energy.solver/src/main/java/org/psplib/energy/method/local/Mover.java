package org.psplib.energy.method.local;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;

/** What the moves share: the schedule, a group of activities, and random choices, mostly near where an activity is. */
final class Mover {
    /** The most activities that one move takes out together, a block aside. */
    static final int LARGEST_GROUP = 6;

    /** One in this many times may lie beyond the activity's linked neighbours, which then have to follow. */
    private static final int BEYOND_LINKS_ODDS = 4;

    /** The most activities among which the nearest in time is taken, where no machine's sequence can be asked. */
    private static final int MOST_CANDIDATES = 12;

    final WorkingSchedule current;
    final WorkTables tables;
    final Placing placing;
    final Fitting fitting;
    final SplittableRandom random;
    final Draft now;

    /** The activities that the present move takes out together. */
    final int[] group;

    int members;

    Mover(WorkingSchedule current, SplittableRandom random) {
        this.current = current;
        this.random = random;
        placing = new Placing(current, random);
        fitting = placing.fitting;
        tables = current.tables;
        now = current.draft;
        group = new int[now.modes.length];
    }

    Direction direction() {
        return random.nextBoolean() ? Direction.FORWARD : Direction.BACKWARD;
    }

    int oneOf(int[] values) {
        return values[random.nextInt(values.length)];
    }

    int anyMode(int activity) {
        return oneOf(tables.usableModes[activity]);
    }

    int sameOrAnyMode(int activity) {
        return random.nextBoolean() ? now.modes[activity] : anyMode(activity);
    }

    int modeLike(int activity, int model) {
        return tables.modeLike(activity, now.modes[activity], model);
    }

    boolean onOneMachine(int mode, int other) {
        return tables.modes[mode].leadsWithMachineOf(tables.modes[other]);
    }

    /** Forward it takes the other's start and pushes later; backward it takes the finish and pushes earlier. */
    boolean takePlaceOf(int activity, int mode, int other, Direction direction) {
        return direction == Direction.FORWARD
                ? placing.putFrom(activity, mode, now.starts[other])
                : placing.putUntil(activity, mode, WorkMode.FOREVER, current.finishes[other]);
    }

    /** Forward it goes just after the other; backward, just before. */
    boolean putBeside(int activity, int mode, int other, Direction direction) {
        return direction == Direction.FORWARD
                ? placing.putFrom(activity, mode, current.finishes[other])
                : placing.putUntil(activity, mode, WorkMode.FOREVER, now.starts[other]);
    }

    /** Adds an activity to the group, unless it is in it. */
    void add(int activity) {
        for (int k = 0; k < members; k++) {
            if (group[k] == activity) {
                return;
            }
        }
        group[members++] = activity;
    }

    void liftGroup() {
        for (int k = 0; k < members; k++) {
            current.lift(group[k]);
        }
    }

    /** The way to push from the other's place: on the same machine, towards the gap that the activity leaves. */
    Direction towardsOldPlace(int activity, int mode, int other) {
        if (!onOneMachine(mode, now.modes[activity])) {
            return direction();
        }
        return now.starts[other] < now.starts[activity] ? Direction.FORWARD : Direction.BACKWARD;
    }

    /** Mostly one slot either way, and at most about the activity's length. */
    long step(int activity) {
        long length = random.nextBoolean() ? 1 : 1 + random.nextLong(current.modeOf(activity).duration + 1);
        return random.nextBoolean() ? length : -length;
    }

    /** A start for the mode. Its reach is spread evenly over the orders of magnitude from the duration to the window. */
    long time(int activity, int mode) {
        long from = tables.earliestStart[mode];
        long to = Math.min(tables.latestStart[activity], tables.latestFinish[activity] - tables.modes[mode].duration);
        if (random.nextInt(BEYOND_LINKS_ODDS) > 0) {
            from = fitting.startAfterLinks(activity, mode);
            to = fitting.startBeforeLinks(activity, mode);
        }
        if (to <= from) {
            return from;
        }
        long centre = Math.max(from, Math.min(to, now.starts[activity]));
        long reach = 2 * (tables.modes[mode].duration + 1);
        int doublings = Long.SIZE - Long.numberOfLeadingZeros((to - from) / reach);
        reach <<= random.nextInt(doublings + 1);
        return random.nextLong(Math.max(from, centre - reach), Math.min(to, centre + reach) + 1);
    }

    /** An activity on a machine of the mode, at a {@link #time}; the activity itself where there is no other. */
    int neighbour(int activity, int mode) {
        int[] machines = tables.modes[mode].machines;
        long time = time(activity, mode);
        return machines.length == 0 ? nearest(activity, time) : near(activity, current.sequence(oneOf(machines)), time);
    }

    /** An activity that runs at about the same time, on a machine that this one could use or on any. */
    int concurrent(int activity) {
        int[] machines =
                tables.modes[anyMode(random.nextBoolean() ? activity : random.nextInt(now.modes.length))].machines;
        long time = now.starts[activity];
        return machines.length == 0 ? nearest(activity, time) : near(activity, current.sequence(oneOf(machines)), time);
    }

    private int near(int activity, MachineSequence sequence, long time) {
        if (sequence.size() == 0) {
            return activity;
        }
        int position = Math.max(0, Math.min(sequence.size() - 1, sequence.positionFrom(time) - random.nextInt(2)));
        if (sequence.at(position) == activity) {
            position += position == 0 || (position + 1 < sequence.size() && random.nextBoolean()) ? 1 : -1;
        }
        return position < sequence.size() ? sequence.at(position) : activity;
    }

    private int nearest(int activity, long time) {
        int nearest = activity;
        for (int tries = 1 + random.nextInt(MOST_CANDIDATES); tries > 0; tries--) {
            int other = random.nextInt(now.modes.length);
            if (other != activity
                    && current.isPlaced(other)
                    && (nearest == activity
                            || Math.abs(now.starts[other] - time) < Math.abs(now.starts[nearest] - time))) {
                nearest = other;
            }
        }
        return nearest;
    }
}
