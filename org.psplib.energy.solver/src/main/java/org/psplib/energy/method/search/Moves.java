package org.psplib.energy.method.search;

import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;

/** Proposes random changes to a timetable. */
final class Moves {
    /** The shares of the kinds of move; what is left goes to small shifts. */
    private static final double JUMPS = 0.2;

    private static final double MODE_CHANGES = 0.25;
    private static final double SWAPS = 0.25;

    /** Moves of many activities cost as much as all of them, so this many come in each sweep over the activities. */
    private static final double BLOCK_MOVES_PER_SWEEP = 0.1;

    /** Tries to find an activity that shares a resource, and is near in time, to swap with. */
    private static final int PARTNER_TRIES = 4;

    private final SearchContext problem;
    private final MutableSchedule timetable;
    private final Draft now;
    private final Change change;
    private final SplittableRandom random;
    private final long[] duration;
    private final int size;

    Moves(SearchContext problem, MutableSchedule timetable, Change change, SplittableRandom random) {
        this.problem = problem;
        this.timetable = timetable;
        this.change = change;
        this.random = random;
        now = timetable.draft;
        duration = problem.instance.duration;
        size = problem.instance.size;
    }

    /** Fills the change; it may come out empty. */
    void propose() {
        change.clear();
        int activity = random.nextInt(size);
        double dice = random.nextDouble();
        if (random.nextDouble() * size < BLOCK_MOVES_PER_SWEEP) {
            moveBlock(activity);
        } else if (dice < JUMPS) {
            jump(activity);
        } else if (dice < JUMPS + MODE_CHANGES && problem.modes[activity].length > 1) {
            int mode = anyMode(activity);
            long start = random.nextBoolean() ? now.starts[activity] : timetable.finish(activity) - duration[mode];
            change.set(activity, mode, random.nextInt(3) == 0 ? start + step(activity) : start);
        } else if (dice > 1 - SWAPS) {
            swap(activity);
        } else {
            change.set(activity, now.modes[activity], now.starts[activity] + step(activity));
        }
        change.pushLinked();
    }

    /** To anywhere between its linked neighbours, or now and then beyond them. */
    private void jump(int activity) {
        int mode = random.nextBoolean() ? now.modes[activity] : anyMode(activity);
        long from = change.earliest(activity);
        long to = change.latest(activity, mode);
        if (random.nextInt(8) > 0) {
            for (LagGraph.Arc arc : problem.instance.network.into[activity]) {
                from = Math.max(
                        from, now.starts[arc.tail()] + arc.gap(duration[now.modes[arc.tail()]], duration[mode]));
            }
            for (LagGraph.Arc arc : problem.instance.network.outOf[activity]) {
                to = Math.min(to, now.starts[arc.head()] - arc.gap(duration[mode], duration[now.modes[arc.head()]]));
            }
            if (problem.loss.weighsSpan()) {
                from = Math.max(from, timetable.firstStart());
                to = Math.min(to, now.makespan - duration[mode]);
            }
        }
        change.set(activity, mode, from + random.nextLong(Math.max(0, to - from) + 1));
    }

    /** Two activities trade their places in time, or their modes change together where they are. */
    private void swap(int activity) {
        int other = partner(activity);
        boolean inPlace = random.nextInt(4) == 0;
        int mode = inPlace || random.nextInt(3) == 0 ? anyMode(activity) : now.modes[activity];
        int otherMode = inPlace || random.nextInt(3) == 0 ? anyMode(other) : now.modes[other];
        if (inPlace) {
            change.set(activity, mode, now.starts[activity]);
            change.set(other, otherMode, now.starts[other]);
        } else if (random.nextBoolean()) {
            change.set(activity, mode, now.starts[other]);
            change.set(other, otherMode, now.starts[activity]);
        } else if (now.starts[activity] < now.starts[other]) {
            change.set(activity, mode, timetable.finish(other) - duration[mode]);
            change.set(other, otherMode, now.starts[activity]);
        } else {
            change.set(activity, mode, now.starts[other]);
            change.set(other, otherMode, timetable.finish(activity) - duration[otherMode]);
        }
    }

    private int partner(int activity) {
        int nearest = random.nextInt(size);
        for (int tries = random.nextInt(PARTNER_TRIES * 2); tries > 0; tries--) {
            int other = random.nextInt(size);
            if (nearest == activity
                    || (other != activity
                            && Math.abs(now.starts[other] - now.starts[activity])
                                    < Math.abs(now.starts[nearest] - now.starts[activity]))) {
                nearest = other;
            }
        }
        return nearest;
    }

    /** Shifts all activities, or those from a pivot on, or those up to it, or draws one end of the schedule in. */
    private void moveBlock(int pivot) {
        int kind = random.nextInt(6);
        long room = timetable.slots - now.makespan + timetable.firstStart();
        long shift = kind == 0 ? random.nextLong(room + 1) - timetable.firstStart() : step(pivot);
        for (int activity = 0; activity < size; activity++) {
            long start = now.starts[activity];
            long wanted =
                    switch (kind) {
                        case 2 -> start >= now.starts[pivot] ? start + shift : start;
                        case 3 -> start <= now.starts[pivot] ? start + shift : start;
                        case 4 -> Math.max(start, timetable.firstStart() + Math.abs(shift));
                        case 5 -> Math.min(start, now.makespan - Math.abs(shift) - duration[now.modes[activity]]);
                        default -> start + shift;
                    };
            change.set(activity, now.modes[activity], wanted);
        }
    }

    /** Mostly one slot either way, and at most about the activity's length. */
    private long step(int activity) {
        long length = random.nextBoolean() ? 1 : 1 + random.nextLong(duration[now.modes[activity]] + 1);
        return random.nextBoolean() ? length : -length;
    }

    private int anyMode(int activity) {
        return problem.modes[activity][random.nextInt(problem.modes[activity].length)];
    }
}
