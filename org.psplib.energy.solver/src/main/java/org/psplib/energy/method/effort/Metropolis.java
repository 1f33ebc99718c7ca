package org.psplib.energy.method.effort;

import java.util.SplittableRandom;

/** The rule by which an annealing accepts a move. */
public final class Metropolis {
    /** A rise of more temperatures than this is as good as never accepted, so it needs no random number. */
    private static final double LARGEST_RISE = 20;

    private Metropolis() {}

    public static boolean accepts(double rise, double temperature, SplittableRandom random) {
        return rise <= 0 || (rise < LARGEST_RISE * temperature && random.nextDouble() < Math.exp(-rise / temperature));
    }
}
