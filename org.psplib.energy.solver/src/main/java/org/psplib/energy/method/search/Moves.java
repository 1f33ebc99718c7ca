package org.psplib.energy.method.search;

import java.util.List;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;

/** Proposes random changes to a schedule. */
final class Moves {
    private enum Move {
        SHIFT,
        JUMP,
        MODE_CHANGE,
        SWAP,
        BLOCK
    }

    /** Moves of many activities at once. The last two shorten the span. */
    private enum BlockMove {
        JUMP_ALL,
        SHIFT_ALL,
        SHIFT_FROM_PIVOT,
        SHIFT_UP_TO_PIVOT,
        DELAY_FIRST,
        ADVANCE_LAST
    }

    private static final List<BlockMove> BLOCK_MOVES = List.of(BlockMove.values());

    /** The shares of the kinds of move; what is left goes to small shifts. */
    private static final double JUMPS = 0.2;

    private static final double MODE_CHANGES = 0.25;
    private static final double SWAPS = 0.25;

    /** Moves of many activities cost as much as all of them, so this many come in each sweep over the activities. */
    private static final double BLOCK_MOVES_PER_SWEEP = 0.1;

    /** Tries to find an activity that shares a resource, and is near in time, to swap with. */
    private static final int PARTNER_TRIES = 4;

    /** One in this many jumps may pass the activity's linked neighbours. */
    private static final int FAR_JUMP_ODDS = 8;

    /** One in this many swaps changes only the two modes. */
    private static final int IN_PLACE_ODDS = 4;

    /** One in this many changes of mode also shifts, and one in this many swapped activities also changes its mode. */
    private static final int SECOND_CHANGE_ODDS = 3;

    private final SearchContext context;
    private final MutableSchedule current;
    private final Draft now;
    private final Change change;
    private final SplittableRandom random;
    private final long[] duration;
    private final int size;

    Moves(SearchContext context, MutableSchedule current, Change change, SplittableRandom random) {
        this.context = context;
        this.current = current;
        this.change = change;
        this.random = random;
        now = current.draft;
        duration = context.instance.duration;
        size = context.instance.size;
    }

    /** Fills the change; it may come out empty. */
    void propose() {
        change.clear();
        int activity = random.nextInt(size);
        switch (drawMove(activity)) {
            case SHIFT -> change.set(activity, now.modes[activity], now.starts[activity] + step(activity));
            case JUMP -> jump(activity);
            case MODE_CHANGE -> changeMode(activity);
            case SWAP -> swap(activity);
            case BLOCK -> moveBlock(activity);
        }
        change.pushLinked();
    }

    private Move drawMove(int activity) {
        double chance = random.nextDouble();
        if (random.nextDouble() * size < BLOCK_MOVES_PER_SWEEP) {
            return Move.BLOCK;
        }
        if (chance < JUMPS) {
            return Move.JUMP;
        }
        if (chance < JUMPS + MODE_CHANGES && context.modes[activity].length > 1) {
            return Move.MODE_CHANGE;
        }
        return chance > 1 - SWAPS ? Move.SWAP : Move.SHIFT;
    }

    /** Keeps the start or the finish, or nearly. */
    private void changeMode(int activity) {
        int mode = anyMode(activity);
        long start = random.nextBoolean() ? now.starts[activity] : current.finish(activity) - duration[mode];
        change.set(activity, mode, oneIn(SECOND_CHANGE_ODDS) ? start + step(activity) : start);
    }

    /** To anywhere between its linked neighbours, or now and then beyond them. */
    private void jump(int activity) {
        int mode = random.nextBoolean() ? now.modes[activity] : anyMode(activity);
        long from = change.earliest(activity);
        long to = change.latest(activity, mode);
        if (!oneIn(FAR_JUMP_ODDS)) {
            for (LagGraph.Arc arc : context.instance.network.into[activity]) {
                from = Math.max(
                        from, now.starts[arc.tail()] + arc.gap(duration[now.modes[arc.tail()]], duration[mode]));
            }
            for (LagGraph.Arc arc : context.instance.network.outOf[activity]) {
                to = Math.min(to, now.starts[arc.head()] - arc.gap(duration[mode], duration[now.modes[arc.head()]]));
            }
            if (context.loss.weighsSpan()) {
                from = Math.max(from, current.firstStart());
                to = Math.min(to, now.makespan - duration[mode]);
            }
        }
        change.set(activity, mode, from + random.nextLong(Math.max(0, to - from) + 1));
    }

    /** Two activities trade their places in time, or their modes change together where they are. */
    private void swap(int activity) {
        int other = partner(activity);
        boolean inPlace = oneIn(IN_PLACE_ODDS);
        int mode = inPlace || oneIn(SECOND_CHANGE_ODDS) ? anyMode(activity) : now.modes[activity];
        int otherMode = inPlace || oneIn(SECOND_CHANGE_ODDS) ? anyMode(other) : now.modes[other];
        if (inPlace) {
            change.set(activity, mode, now.starts[activity]);
            change.set(other, otherMode, now.starts[other]);
        } else if (random.nextBoolean()) {
            change.set(activity, mode, now.starts[other]);
            change.set(other, otherMode, now.starts[activity]);
        } else if (now.starts[activity] < now.starts[other]) {
            change.set(activity, mode, current.finish(other) - duration[mode]);
            change.set(other, otherMode, now.starts[activity]);
        } else {
            change.set(activity, mode, now.starts[other]);
            change.set(other, otherMode, current.finish(activity) - duration[otherMode]);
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

    private void moveBlock(int pivot) {
        BlockMove kind = BLOCK_MOVES.get(random.nextInt(BLOCK_MOVES.size()));
        long room = current.slots - now.makespan + current.firstStart();
        long shift = kind == BlockMove.JUMP_ALL ? random.nextLong(room + 1) - current.firstStart() : step(pivot);
        for (int activity = 0; activity < size; activity++) {
            long start = now.starts[activity];
            long wanted =
                    switch (kind) {
                        case SHIFT_FROM_PIVOT -> start >= now.starts[pivot] ? start + shift : start;
                        case SHIFT_UP_TO_PIVOT -> start <= now.starts[pivot] ? start + shift : start;
                        case DELAY_FIRST -> Math.max(start, current.firstStart() + Math.abs(shift));
                        case ADVANCE_LAST ->
                            Math.min(start, now.makespan - Math.abs(shift) - duration[now.modes[activity]]);
                        case JUMP_ALL, SHIFT_ALL -> start + shift;
                    };
            change.set(activity, now.modes[activity], wanted);
        }
    }

    /** Mostly one slot either way, and at most about the activity's length. */
    private long step(int activity) {
        long length = random.nextBoolean() ? 1 : 1 + random.nextLong(duration[now.modes[activity]] + 1);
        return random.nextBoolean() ? length : -length;
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private int anyMode(int activity) {
        return context.modes[activity][random.nextInt(context.modes[activity].length)];
    }
}
