package org.psplib.energy.method.special.branch;

/**
 * A bound that relaxes "a slot's load is the sum of the activities in it", with a multiplier, the price, for each slot.
 * Each slot then takes the load that is best at its price, and each open activity its cheapest placement. Any prices
 * give a bound, and subgradient steps find good ones. They are whole numbers, so the bound is exact.
 */
final class LagrangianBound {
    private static final int FIRST_STEPS = 40;
    private static final int LATER_STEPS = 3;
    /** What is left of the step size after a step that did not raise the bound. */
    private static final double STEP_DECAY = 0.85;
    /** Keeps the sum of price times load over all slots inside a {@code long}. */
    private static final int PRICE_BITS = 56;
    /** Steps aim this far above the best bound while there is no schedule to aim at. */
    private static final double TARGET_GAIN = 0.1;

    private final PlacedLoad placedLoad;
    private final long mostLoad;
    private final long mostPrice;
    private final long[][] atDepth;
    private final long[] price;
    private final long[] before;
    private final long[] excess;
    private final long[] cheapest;
    private int firstStart;
    private int lastFinish;

    LagrangianBound(PlacedLoad placedLoad, int size, int horizon, long mostLoad) {
        this.placedLoad = placedLoad;
        this.mostLoad = mostLoad;
        mostPrice = (1L << PRICE_BITS) / (mostLoad + 1) / (horizon + 1);
        atDepth = new long[size + 2][horizon];
        price = new long[horizon];
        before = new long[horizon + 1];
        excess = new long[horizon];
        cheapest = new long[size];
    }

    void open(int first, int end) {
        firstStart = first;
        lastFinish = end;
    }

    /** Gives the bound, and drops each placement that would lift it above the limit. */
    long tighten(int depth, OpenPlacements[] level, boolean[] placed, long cost, long limit) {
        System.arraycopy(atDepth[depth - 1], firstStart, price, firstStart, lastFinish - firstStart);
        long best = Long.MIN_VALUE;
        double stepSize = 1;
        for (int step = depth == 1 ? FIRST_STEPS : LATER_STEPS; step > 0; step--) {
            long bound = cost + evaluate(level, placed);
            if (bound > limit) {
                return bound;
            }
            dropAbove(level, placed, limit - bound);
            if (bound > best) {
                best = bound;
                System.arraycopy(price, firstStart, atDepth[depth], firstStart, lastFinish - firstStart);
            } else {
                stepSize *= STEP_DECAY;
            }
            move(stepSize
                    * Math.min(
                            (double) (limit - bound + 1),
                            (double) (best - bound + 1) + TARGET_GAIN * Math.abs((double) best)));
        }
        return best;
    }

    private long evaluate(OpenPlacements[] level, boolean[] placed) {
        long bound = 0;
        before[firstStart] = 0;
        for (int slot = firstStart; slot < lastFinish; slot++) {
            long taken = placedLoad.bestFurtherLoad(slot, price[slot], mostLoad);
            bound += placedLoad.costOfMore(slot, taken) - price[slot] * taken;
            excess[slot] = -taken;
            before[slot + 1] = before[slot] + price[slot];
        }
        for (int activity = 0; activity < level.length; activity++) {
            if (!placed[activity]) {
                OpenPlacements candidates = level[activity];
                int pick = 0;
                long least = Long.MAX_VALUE;
                for (int i = 0; i < candidates.count; i++) {
                    long value = valueOf(candidates, i);
                    if (value < least) {
                        least = value;
                        pick = i;
                    }
                }
                cheapest[activity] = least;
                bound += least;
                PricedMode mode = candidates.mode[pick];
                for (int slot = candidates.start[pick]; slot < candidates.start[pick] + mode.duration(); slot++) {
                    excess[slot] += mode.load();
                }
            }
        }
        return bound;
    }

    private void dropAbove(OpenPlacements[] level, boolean[] placed, long slack) {
        for (int activity = 0; activity < level.length; activity++) {
            for (int i = level[activity].count - 1; i >= 0 && !placed[activity]; i--) {
                if (valueOf(level[activity], i) - cheapest[activity] > slack) {
                    level[activity].remove(i);
                }
            }
        }
    }

    private void move(double gain) {
        double norm = 1;
        for (int slot = firstStart; slot < lastFinish; slot++) {
            norm += (double) excess[slot] * (double) excess[slot];
        }
        for (int slot = firstStart; slot < lastFinish; slot++) {
            double moved = (double) price[slot] + gain * (double) excess[slot] / norm;
            price[slot] = Math.max(-mostPrice, Math.min(mostPrice, Math.round(moved)));
        }
    }

    private long valueOf(OpenPlacements candidates, int index) {
        PricedMode mode = candidates.mode[index];
        int start = candidates.start[index];
        return mode.cost()[start] + mode.load() * (before[start + mode.duration()] - before[start]);
    }
}
