package org.psplib.energy.method.search;

import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.plant.Fitting;
import org.psplib.energy.method.plant.MachineSequence;
import org.psplib.energy.method.plant.PlantSchedule;
import org.psplib.energy.method.plant.PlantTables;

/** The random choices of {@link PlantMoves}: modes, times and other activities, mostly near where an activity is. */
final class PlantChoices {
    /** One in this many times may lie beyond the activity's linked neighbours, which then have to follow. */
    private static final int BEYOND_LINKS_ODDS = 4;

    /** The most activities among which the nearest in time is taken, where no machine's sequence can be asked. */
    private static final int MOST_CANDIDATES = 12;

    private final PlantSchedule current;
    private final PlantTables tables;
    private final Fitting fitting;
    private final SplittableRandom random;
    private final Draft now;

    PlantChoices(PlantSchedule current, Fitting fitting, SplittableRandom random) {
        this.current = current;
        this.fitting = fitting;
        this.random = random;
        tables = current.tables;
        now = current.draft;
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

    /** A mode of the activity on the machine of another mode: its present one if that is, or if none is. */
    int modeLike(int activity, int model) {
        if (!onOneMachine(now.modes[activity], model)) {
            int[] modes = tables.usableModes[activity];
            int offset = random.nextInt(modes.length);
            for (int k = 0; k < modes.length; k++) {
                if (onOneMachine(modes[(k + offset) % modes.length], model)) {
                    return modes[(k + offset) % modes.length];
                }
            }
        }
        return now.modes[activity];
    }

    boolean onOneMachine(int mode, int other) {
        int[] machines = tables.modes[mode].machines;
        int[] others = tables.modes[other].machines;
        return machines.length > 0 && others.length > 0 && machines[0] == others[0];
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
