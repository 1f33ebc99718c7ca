package org.psplib.energy.method.decode;

/**
 * Keeps the time for one schedule linear in its size: an activity looks for a gap no earlier than where a block of
 * activities, placed one to two blocks before it, began. Lists of up to two blocks are not affected.
 */
final class LookBack {
    private static final int BLOCK = 128;

    private LookBack() {}

    /** The earliest start for the activity at a position, given that for the position before. */
    static long floor(Draft draft, int position, long previous) {
        if (position % BLOCK != 0 || position < 2 * BLOCK) {
            return previous;
        }
        long floor = Long.MAX_VALUE;
        for (int earlier = position - 2 * BLOCK; earlier < position; earlier++) {
            floor = Math.min(floor, draft.starts[draft.order[earlier]]);
        }
        return floor;
    }
}
