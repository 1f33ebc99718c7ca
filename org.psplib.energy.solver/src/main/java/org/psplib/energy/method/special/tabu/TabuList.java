package org.psplib.energy.method.special.tabu;

/**
 * Pairs of numbers that are forbidden for some moves, such as one activity before another. The table is hashed, so its
 * size does not grow with the project; a rare collision only forbids or frees a move by mistake.
 */
final class TabuList {
    private static final int BITS = 14;
    private static final int FIRST_MULTIPLIER = 0x9E3779B1;
    private static final int SECOND_MULTIPLIER = 0x85EBCA6B;

    private final long[] until = new long[1 << BITS];
    private long now;
    private long lastExpiry;

    void countMove() {
        now++;
    }

    void clear() {
        now = Math.max(now, lastExpiry);
    }

    void forbid(int one, int other, int moves) {
        until[slot(one, other)] = now + moves;
        lastExpiry = Math.max(lastExpiry, now + moves);
    }

    boolean forbids(int one, int other) {
        return until[slot(one, other)] > now;
    }

    private static int slot(int one, int other) {
        return ((one * FIRST_MULTIPLIER + other) * SECOND_MULTIPLIER) >>> (Integer.SIZE - BITS);
    }
}
