package org.psplib.energy.method.lists;

import java.util.SplittableRandom;

/** Changes to a {@link Sequence} that begin at its cursor. */
interface ListMoves {
    /** Stands for the end of a stretch where the move cannot be made. */
    int IMPOSSIBLE = -1;

    /** How many kinds of move there are. */
    int kinds();

    /** False where the cursor should move on without a trial. */
    default boolean isWorthTrying() {
        return true;
    }

    /** Fills the sequence's trial, and returns where its stretch ends. */
    int propose(int kind);

    /** By how many positions the cursor moves on between two trials. */
    int stride();

    /** From 1 to {@code most}, spread evenly over the orders of magnitude. */
    static int distance(SplittableRandom random, int most) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(most);
        return 1 + random.nextInt(Math.min(most, 2 << random.nextInt(doublings)));
    }
}
