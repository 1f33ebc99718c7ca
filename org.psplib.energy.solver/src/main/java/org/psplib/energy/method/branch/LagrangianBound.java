package org.psplib.energy.method.branch;

/**
 * A Lagrangian bound. Each slot sells load at a price of its own and picks the amount that suits it best; each open
 * activity buys where it is cheapest. Any prices give a bound, and subgradient steps find good ones. The prices are
 * whole numbers, so the bound is exact.
 */
final class LagrangianBound {
    private static final int FIRST_STEPS = 40;
    private static final int LATER_STEPS = 3;
    /** Steps aim this far above the best bound while there is no schedule to aim at. */
    private static final double AMBITION = 0.1;

    private final SlotLoads ledger;
    private final long mostLoad;
    private final long mostPrice;
    private final long[][] atDepth;
    private final long[] price;
    private final long[] before;
    private final long[] excess;
    private final long[] cheapest;
    private int opens;
    private int closes;

    LagrangianBound(SlotLoads ledger, int size, int horizon, long mostLoad) {
        this.ledger = ledger;
        this.mostLoad = mostLoad;
        mostPrice = (1L << 56) / (mostLoad + 1) / (horizon + 1);
        atDepth = new long[size + 2][horizon];
        price = new long[horizon];
        before = new long[horizon + 1];
        excess = new long[horizon];
        cheapest = new long[size];
    }

    void open(int first, int end) {
        opens = first;
        closes = end;
    }

    /** Gives the bound, and drops each placement that would lift it above the limit. */
    long tighten(int depth, OpenPlacements[] level, boolean[] placed, long cost, long limit) {
        System.arraycopy(atDepth[depth - 1], opens, price, opens, closes - opens);
        long best = Long.MIN_VALUE;
        double pace = 1;
        for (int step = depth == 1 ? FIRST_STEPS : LATER_STEPS; step > 0; step--) {
            long bound = cost + evaluate(level, placed);
            if (bound > limit) {
                return bound;
            }
            dropAbove(level, placed, limit - bound);
            if (bound > best) {
                best = bound;
                System.arraycopy(price, opens, atDepth[depth], opens, closes - opens);
            } else {
                pace *= 0.85;
            }
            move(pace
                    * Math.min(
                            (double) (limit - bound + 1),
                            (double) (best - bound + 1) + AMBITION * Math.abs((double) best)));
        }
        return best;
    }

    private long evaluate(OpenPlacements[] level, boolean[] placed) {
        long bound = 0;
        before[opens] = 0;
        for (int slot = opens; slot < closes; slot++) {
            long sold = ledger.bestSale(slot, price[slot], mostLoad);
            bound += ledger.costOfMore(slot, sold) - price[slot] * sold;
            excess[slot] = -sold;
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
                PlacementCosts.Option option = candidates.option[pick];
                for (int slot = candidates.start[pick]; slot < candidates.start[pick] + option.duration(); slot++) {
                    excess[slot] += option.load();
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
        for (int slot = opens; slot < closes; slot++) {
            norm += (double) excess[slot] * (double) excess[slot];
        }
        for (int slot = opens; slot < closes; slot++) {
            double moved = (double) price[slot] + gain * (double) excess[slot] / norm;
            price[slot] = Math.max(-mostPrice, Math.min(mostPrice, Math.round(moved)));
        }
    }

    private long valueOf(OpenPlacements candidates, int index) {
        PlacementCosts.Option option = candidates.option[index];
        int start = candidates.start[index];
        return option.cost()[start] + option.load() * (before[start + option.duration()] - before[start]);
    }
}
