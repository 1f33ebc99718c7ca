package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListSorter;

/** Draws first individuals: lists near the order of latest times, and modes by what time is worth to each activity. */
final class Sampler {
    /** The most by which an activity's rank is changed at random, as a share of the critical path. */
    private static final double NOISE = 0.8;

    /** In larger projects the noise shrinks, so that an activity passes about as many others. */
    private static final double FULL_NOISE_ACTIVITIES = 120;

    /** Keys are whole numbers, finer than slots. */
    private static final int KEYS_PER_SLOT = 16;

    /** A first guess at the makespan is its bound, plus the bound divided by this. */
    private static final int BOUND_PER_DELAY = 4;

    /** The largest random weight of a mode's use of resources, and of budgets. */
    private static final double MOST_WEIGHT = 2;

    /** Time is worth half as much to an activity whose slack is the critical path divided by this. */
    private static final double SLACK_DISCOUNT = 20;

    /** The least random factor on a mode's score; the largest is one more. */
    private static final double LEAST_MODE_NOISE = 0.5;

    private final SearchContext context;
    private final SplittableRandom random;
    private final ListSorter sorter;
    private final long[] keys;
    private final double slotWorth;

    Sampler(SearchContext context, SplittableRandom random) {
        this.context = context;
        this.random = random;
        sorter = new ListSorter(context.instance.size);
        keys = new long[context.instance.size];
        double prices = Arrays.stream(context.modes)
                .mapToDouble(modes -> context.loss.price[modes[modes.length / 2]])
                .sum();
        slotWorth =
                context.loss.worthOfSlot(context.bounds.makespan + context.bounds.makespan / BOUND_PER_DELAY, prices);
    }

    void sample(Draft draft, Direction direction) {
        draft.direction = direction;
        sampleModes(draft.modes);
        sampleList(draft);
    }

    private void sampleModes(int[] modes) {
        double byPath = random.nextDouble();
        double byResources = MOST_WEIGHT * random.nextDouble();
        double byBudget = MOST_WEIGHT * random.nextDouble() * (double) context.bounds.makespan;
        double worth = slotWorth > 0 ? slotWorth : random.nextDouble();
        for (int activity = 0; activity < modes.length; activity++) {
            double slack = (double) (context.latestStart[activity] - context.earliestStart[activity])
                    / (double) Math.max(1, context.criticalPath);
            double urgency = byPath / (1 + SLACK_DISCOUNT * Math.max(0, slack));
            double least = Double.POSITIVE_INFINITY;
            for (int mode : context.modes[activity]) {
                double time = (double) context.instance.duration[mode]
                        * (urgency + byResources * context.resourceShare[mode]);
                double noise = context.instance.budgets.limits.length > 0 || !context.isPlain
                        ? LEAST_MODE_NOISE + random.nextDouble()
                        : 1;
                double score = context.loss.price[mode] + worth * noise * (time + byBudget * context.budgetShare[mode]);
                if (score < least) {
                    least = score;
                    modes[activity] = mode;
                }
            }
        }
    }

    private void sampleList(Draft draft) {
        LagGraph network = context.instance.network;
        boolean forward = draft.direction == Direction.FORWARD;
        int size = keys.length;
        double noise =
                NOISE * random.nextDouble() * (double) context.criticalPath * Math.min(1, FULL_NOISE_ACTIVITIES / size);

        boolean byStart = random.nextBoolean();
        long largest = 0;
        for (int position = 0; position < size; position++) {
            int activity = network.topologicalOrder[forward ? position : size - 1 - position];
            draft.order[position] = activity;
            long latest = forward
                    ? (byStart ? context.latestStart : context.latestFinish)[activity]
                    : context.criticalPath - (byStart ? context.earliestFinish : context.earliestStart)[activity];
            keys[activity] = (long) (KEYS_PER_SLOT * Math.max(0, (double) latest + noise * random.nextDouble()));
            for (int earlier : network.before(draft.direction)[activity]) {
                keys[activity] = Math.max(keys[activity], keys[earlier]);
            }
            largest = Math.max(largest, keys[activity]);
        }
        sorter.sort(draft.order, keys, largest);
        if (!network.isAcyclic() && random.nextBoolean()) {
            gatherClusters(draft.order, network);
        }
    }

    /** Activities that maximum lags tie together are easiest to place one straight after the other. */
    private void gatherClusters(int[] order, LagGraph network) {
        long[] clusterKey = new long[order.length];
        for (int position = 0; position < order.length; position++) {
            clusterKey[network.cluster[order[position]]] = position;
        }
        Arrays.setAll(keys, activity -> network.cluster[activity]);
        int[] byCluster = order.clone();
        sorter.sort(byCluster, keys, order.length);
        for (int activity : byCluster) {
            for (LagGraph.Arc arc : network.into[activity]) {
                clusterKey[network.cluster[activity]] =
                        Math.max(clusterKey[network.cluster[activity]], clusterKey[network.cluster[arc.tail()]]);
            }
        }
        Arrays.setAll(keys, activity -> clusterKey[network.cluster[activity]]);
        sorter.sort(byCluster, keys, order.length);
        System.arraycopy(byCluster, 0, order, 0, order.length);
    }
}
