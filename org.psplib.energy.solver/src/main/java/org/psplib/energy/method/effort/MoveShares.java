package org.psplib.energy.method.effort;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Chooses among numbered kinds of move, each as often as it has lately gained for the work that it took. */
public final class MoveShares {
    /** The share of the work that is spread evenly, so that a kind that has become useful is noticed. */
    private static final double EVEN_SHARE = 0.25;

    /** What is left of the past at each update. */
    private static final double MEMORY = 0.95;

    private final double[] moves;
    private final double[] work;
    private final double[] gain;
    private final double[] cumulative;

    public MoveShares(int kinds) {
        moves = new double[kinds];
        work = new double[kinds];
        gain = new double[kinds];
        cumulative = new double[kinds];
        update();
    }

    public int draw(SplittableRandom random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return found >= 0 ? found : -found - 1;
    }

    public void record(int kind, double workDone, double gained) {
        moves[kind]++;
        work[kind] += workDone;
        gain[kind] += gained;
    }

    public void update() {
        double total = Double.MIN_NORMAL;
        for (int kind = 0; kind < moves.length; kind++) {
            total += gain[kind] / (1 + work[kind]);
        }
        double sum = 0;
        for (int kind = 0; kind < moves.length; kind++) {
            double shareOfWork = EVEN_SHARE / moves.length + (1 - EVEN_SHARE) * gain[kind] / (1 + work[kind]) / total;
            sum += shareOfWork * (1 + moves[kind]) / (1 + work[kind]);
            cumulative[kind] = sum;
            moves[kind] *= MEMORY;
            work[kind] *= MEMORY;
            gain[kind] *= MEMORY;
        }
    }
}
