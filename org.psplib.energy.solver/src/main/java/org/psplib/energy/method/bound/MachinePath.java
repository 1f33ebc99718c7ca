package org.psplib.energy.method.bound;

import java.util.Arrays;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Warmup;

/**
 * When a machine that idles or warms up works, as a shortest path through time: it earns the price of each slot of work, and
 * pays for the gaps. The path also counts its work, so that it cannot skip a day on which it is needed.
 */
final class MachinePath {
    private final LoadPrices load;
    private final double[] capacity;
    private final Work work;
    private final double idleLoad;
    private final double warmupLoad;
    private final long warmupSlots;
    private final long shortestGapOff;
    private final int slots;
    private final int counts;

    /** By state, which is a moment and the count of work by then: the least cost if work ends there, and how. */
    private final double[] cost;

    private final int[] previous;
    private final boolean[] wasOff;

    /** By state, the best one of the same count up to its moment. State 0 stands for none. */
    private final int[] bestSoFar;

    /** By moment, the least and the most slots that the machine has worked. The count stops at the last of the least. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Work(int[] least, int[] most) {}

    MachinePath(Downtime downtime, double[] capacity, Work work, LoadPrices load) {
        this.load = load;
        this.capacity = capacity;
        this.work = work;
        idleLoad = downtime.idleLoad().doubleValue();
        warmupLoad =
                downtime.warmup().map(warmup -> warmup.load().doubleValue()).orElse(0.0);
        warmupSlots = downtime.warmup().map(Warmup::duration).orElse(0L);
        shortestGapOff = downtime.shortestGapOff().orElse(Long.MAX_VALUE);
        slots = capacity.length;
        counts = Math.max(1, work.least[slots]) + 1;
        cost = new double[(slots + 1) * counts];
        previous = new int[cost.length];
        wasOff = new boolean[cost.length];
        bestSoFar = new int[cost.length];
    }

    double mostDraw() {
        return Math.max(idleLoad, warmupLoad);
    }

    /** The least cost of a path with any work, where slot {@code t} earns {@code prices[first + t]}. */
    double solve(double[] prices, int first) {
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        double[] warming = new double[slots + 1];
        // By count: the least cost of being on without a break since some work, and the state where that work ended.
        double[] on = new double[counts];
        int[] onSince = new int[counts];
        Arrays.fill(on, Double.POSITIVE_INFINITY);
        for (int slot = 0; slot < slots; slot++) {
            warming[slot + 1] = warming[slot] + load.of(slot, warmupLoad);
            double warmup =
                    slot < warmupSlots ? Double.POSITIVE_INFINITY : warming[slot] - warming[(int) (slot - warmupSlots)];
            for (int count = work.least[slot];
                    count < counts && count < work.most[slot + 1] && capacity[slot] > 0;
                    count++) {
                int rested = slot >= shortestGapOff ? bestSoFar[(int) (slot - shortestGapOff) * counts + count] : 0;
                double cold = warmup + (count == 0 ? 0 : cost[rested]);
                int next = (slot + 1) * counts + Math.min(counts - 1, count + 1);
                double reached = Math.min(cold, on[count]) - prices[first + slot];
                if (reached < cost[next]) {
                    cost[next] = reached;
                    wasOff[next] = cold < on[count];
                    previous[next] = wasOff[next] ? rested : onSince[count];
                }
            }
            double idling = load.of(slot, idleLoad);
            for (int count = 1; count < counts; count++) {
                int state = (slot + 1) * counts + count;
                bestSoFar[state] = cost[state] < cost[bestSoFar[state - counts]] ? state : bestSoFar[state - counts];
                on[count] += idling;
                if (cost[state] <= on[count]) {
                    on[count] = cost[state];
                    onSince[count] = state;
                }
            }
        }
        return cost[bestSoFar[cost.length - 1]];
    }

    /** Books the path that was found: its gaps as load, and its work against the rows from {@code first} on. */
    void book(double[] excess, int first) {
        for (int state = bestSoFar[cost.length - 1]; state > 0; state = previous[state]) {
            int slot = state / counts - 1;
            excess[first + slot]--;
            for (int before = wasOff[state] ? (int) (slot - warmupSlots) : previous[state] / counts;
                    before < slot;
                    before++) {
                load.draw(before, wasOff[state] ? warmupLoad : idleLoad);
            }
        }
    }
}
