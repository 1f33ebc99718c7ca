package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;
import org.psplib.energy.method.decode.ListSorter;

/** Draws first individuals: lists near the order of latest times, and modes by what time is worth to each activity. */
final class Sampler {
    /** The most by which an activity's rank is blurred, as a share of the critical path. */
    private static final double BLUR = 0.8;

    /** In larger projects the blur shrinks, so that an activity passes about as many others. */
    private static final double BLURRED_ACTIVITIES = 120;

    /** Keys are whole numbers, finer than slots. */
    private static final int KEYS_PER_SLOT = 16;

    private final SearchContext problem;
    private final SplittableRandom random;
    private final ListSorter sorter;
    private final long[] keys;
    private final double slotWorth;

    Sampler(SearchContext problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        sorter = new ListSorter(problem.instance.size);
        keys = new long[problem.instance.size];
        double prices = Arrays.stream(problem.modes)
                .mapToDouble(modes -> problem.loss.price[modes[modes.length / 2]])
                .sum();
        slotWorth = problem.loss.worthOfSlot(problem.bounds.makespan * 5 / 4, prices);
    }

    void sample(Draft draft, Direction direction) {
        draft.direction = direction;
        sampleModes(draft.modes);
        sampleList(draft);
    }

    private void sampleModes(int[] modes) {
        double byPath = random.nextDouble();
        double byResources = 2 * random.nextDouble();
        double byBudget = 2 * random.nextDouble() * (double) problem.bounds.makespan;
        double worth = slotWorth > 0 ? slotWorth : random.nextDouble();
        for (int activity = 0; activity < modes.length; activity++) {
            double slack = (double) (problem.latestStart[activity] - problem.earliestStart[activity])
                    / (double) Math.max(1, problem.criticalPath);
            double urgency = byPath / (1 + 20 * Math.max(0, slack));
            double least = Double.POSITIVE_INFINITY;
            for (int mode : problem.modes[activity]) {
                double time =
                        (double) problem.instance.duration[mode] * (urgency + byResources * problem.pressure[mode]);
                double blur =
                        problem.instance.budgets.limits.length > 0 || !problem.isPlain ? 0.5 + random.nextDouble() : 1;
                double score = problem.loss.price[mode] + worth * blur * (time + byBudget * problem.budgetShare[mode]);
                if (score < least) {
                    least = score;
                    modes[activity] = mode;
                }
            }
        }
    }

    private void sampleList(Draft draft) {
        LagGraph network = problem.instance.network;
        boolean forward = draft.direction == Direction.FORWARD;
        int size = keys.length;
        double blur =
                BLUR * random.nextDouble() * (double) problem.criticalPath * Math.min(1, BLURRED_ACTIVITIES / size);

        boolean byStart = random.nextBoolean();
        long largest = 0;
        for (int position = 0; position < size; position++) {
            int activity = network.topologicalOrder[forward ? position : size - 1 - position];
            draft.order[position] = activity;
            long latest = forward
                    ? (byStart ? problem.latestStart : problem.latestFinish)[activity]
                    : problem.criticalPath - (byStart ? problem.earliestFinish : problem.earliestStart)[activity];
            keys[activity] = (long) (KEYS_PER_SLOT * Math.max(0, (double) latest + blur * random.nextDouble()));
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
