package org.psplib.energy.method.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.psplib.energy.method.tabu.Shop.Option;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Schedule;

/**
 * Chooses cheap starts for given machine sequences. It takes one chain at a time, a machine's sequence or a run of
 * linked activities, and finds its best starts by dynamic programming while all other activities stay where they are.
 */
final class PriceTiming {
    record Timed(Schedule schedule, double value) {}

    /** The most slots that one step moves an activity, which bounds the tables. */
    private static final int REACH = 200;

    private static final int MOST_PASSES = 12;
    private static final int NONE = -1;

    private final Shop shop;
    private final ShopObjective objective;
    private final Sequencing sequencing;
    private final Option[] chosen;
    private final double[] load;
    private final long[] starts;
    private final int[] previous;
    private final int[] next;
    private final boolean[] inChain;
    private final List<int[]> chains = new ArrayList<>();
    private double modeCosts;

    PriceTiming(Shop shop, ShopObjective objective, Sequencing sequencing) {
        this.shop = shop;
        this.objective = objective;
        this.sequencing = sequencing;
        chosen = new Option[shop.size];
        load = new double[shop.size];
        starts = sequencing.starts().clone();
        previous = new int[shop.size];
        next = new int[shop.size];
        inChain = new boolean[shop.size];
        int[] last = new int[shop.machines];
        Arrays.fill(last, NONE);
        Arrays.fill(next, NONE);
        for (int activity : sequencing.order()) {
            chosen[activity] = shop.options[activity][sequencing.choices()[activity]];
            Mode mode = shop.project.activity(activity).modes().get(chosen[activity].mode());
            load[activity] = mode.load().doubleValue();
            modeCosts += objective.ofMode(mode);
            previous[activity] = last[chosen[activity].machine()];
            last[chosen[activity].machine()] = activity;
            if (previous[activity] != NONE) {
                next[previous[activity]] = activity;
            }
        }
        addChains(activity -> next[activity]);
        addChains(activity -> shop.successors[activity].length == 0 ? NONE : shop.successors[activity][0]);
    }

    /** Allows ever later ends, for as long as cheaper hours could pay for the longer schedule. */
    Timed cheapest(long horizon, BooleanSupplier stop) {
        long shortest = sequencing.makespan();
        double leastOfActivities = modeCosts;
        for (int activity = 0; activity < shop.size; activity++) {
            leastOfActivities += load[activity] * (double) chosen[activity].duration() * objective.lowestPrice();
        }
        Timed best = timed();
        for (long delay = 0; !stop.getAsBoolean(); delay = Math.max(1, 2 * delay)) {
            long end = Math.min(horizon, shortest + delay);
            if (delay > 0 && objective.ofMakespan(end) + leastOfActivities >= best.value()) {
                break;
            }
            settle(end, stop);
            best = value() < best.value() ? timed() : best;
            if (end == horizon) {
                break;
            }
        }
        return best;
    }

    private void addChains(IntUnaryOperator following) {
        boolean[] taken = new boolean[shop.size];
        int[] chain = new int[shop.size];
        for (int first : sequencing.order()) {
            int length = 0;
            for (int activity = first;
                    activity != NONE && !taken[activity];
                    activity = following.applyAsInt(activity)) {
                taken[activity] = true;
                chain[length++] = activity;
            }
            if (length > 0) {
                chains.add(Arrays.copyOf(chain, length));
            }
        }
    }

    /** Ties go to late and early starts in turn, which makes room on both sides. */
    private void settle(long end, BooleanSupplier stop) {
        for (int pass = 0; pass < MOST_PASSES && !stop.getAsBoolean(); pass += 2) {
            double before = value();
            chains.forEach(chain -> retime(chain, end, true));
            chains.forEach(chain -> retime(chain, end, false));
            if (value() >= before) {
                return;
            }
        }
    }

    private void retime(int[] chain, long end, boolean preferLate) {
        mark(chain, true);
        long[] earliest = new long[chain.length];
        long[] latest = new long[chain.length];
        for (int index = 0; index < chain.length; index++) {
            long free = index == 0 ? 0 : earliest[index - 1] + duration(chain[index - 1]);
            earliest[index] = Math.max(free, earliestStart(chain[index]));
        }
        for (int index = chain.length - 1; index >= 0; index--) {
            long due = index + 1 == chain.length ? end : latest[index + 1];
            latest[index] = Math.min(due, latestFinish(chain[index])) - duration(chain[index]);
        }
        mark(chain, false);
        // For each activity and slot of its window: the best start up to that slot, and what the chain so far then
        // costs.
        int[][] bestStart = new int[chain.length][];
        double[] costs = {0};
        for (int index = 0; index < chain.length; index++) {
            int width = (int) (latest[index] - earliest[index]) + 1;
            long lead = index == 0 ? 0 : earliest[index] - duration(chain[index - 1]) - earliest[index - 1];
            double[] own = new double[width];
            bestStart[index] = new int[width];
            for (int offset = 0; offset < width; offset++) {
                double cost = costs[(int) Math.min(costs.length - 1, lead + offset)]
                        + cost(chain[index], earliest[index] + offset);
                boolean better = offset == 0 || cost < own[offset - 1] || (preferLate && cost == own[offset - 1]);
                own[offset] = better ? cost : own[offset - 1];
                bestStart[index][offset] = better ? offset : bestStart[index][offset - 1];
            }
            costs = own;
        }
        long due = end;
        for (int index = chain.length - 1; index >= 0; index--) {
            long limit = Math.min(latest[index], due - duration(chain[index]));
            due = earliest[index] + bestStart[index][(int) (limit - earliest[index])];
            starts[chain[index]] = due;
        }
    }

    private void mark(int[] chain, boolean value) {
        for (int activity : chain) {
            inChain[activity] = value;
        }
    }

    private long earliestStart(int activity) {
        long earliest = Math.max(shop.release[activity], starts[activity] - REACH);
        for (int other : shop.predecessors[activity]) {
            earliest = Math.max(earliest, fixedFinish(other));
        }
        return Math.max(earliest, fixedFinish(previous[activity]));
    }

    private long latestFinish(int activity) {
        long latest = starts[activity] + duration(activity) + REACH;
        for (int other : shop.successors[activity]) {
            latest = Math.min(latest, fixedStart(other));
        }
        return Math.min(latest, fixedStart(next[activity]));
    }

    private long fixedFinish(int activity) {
        return activity == NONE || inChain[activity] ? 0 : starts[activity] + duration(activity);
    }

    private long fixedStart(int activity) {
        return activity == NONE || inChain[activity] ? Long.MAX_VALUE : starts[activity];
    }

    private long duration(int activity) {
        return chosen[activity].duration();
    }

    private double cost(int activity, long start) {
        return shop.breaks.earliestStart(chosen[activity].machine(), start, duration(activity)) == start
                ? load[activity] * objective.prices(start, start + duration(activity))
                : Double.POSITIVE_INFINITY;
    }

    private double value() {
        double sum = modeCosts;
        long makespan = 0;
        for (int activity = 0; activity < shop.size; activity++) {
            sum += cost(activity, starts[activity]);
            makespan = Math.max(makespan, starts[activity] + duration(activity));
        }
        return sum + objective.ofMakespan(makespan);
    }

    private Timed timed() {
        return new Timed(shop.toSchedule(sequencing.choices(), starts), value());
    }
}
