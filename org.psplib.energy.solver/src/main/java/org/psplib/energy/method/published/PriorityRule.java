package org.psplib.energy.method.published;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.LagGraph;

/** The usual static priority rules. The activity with the smallest value goes first. */
enum PriorityRule {
    /** Latest finish time. */
    LFT,
    /** Latest start time. */
    LST,
    /** Earliest start time. */
    EST,
    /** Earliest finish time. */
    EFT,
    /** Minimum slack. */
    MSLK,
    /** Shortest processing time. */
    SPT,
    /** Longest processing time. */
    LPT,
    /** Most immediate successors. */
    MIS,
    /** Most total successors. */
    MTS,
    /** Greatest rank positional weight: its duration and those of its immediate successors. */
    GRPW,
    /** Greatest resource demand: duration times the sum of its demands. */
    GRD;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    double[] values(ListSearch search, int[] modes) {
        Instance instance = search.instance;
        LagGraph network = instance.network;
        double[] duration = Arrays.stream(modes)
                .mapToDouble(mode -> (double) instance.duration[mode])
                .toArray();
        double[] head = longestPaths(network.topologicalOrder, network.predecessors, duration, false);
        double[] tail = longestPaths(network.topologicalOrder, network.successors, duration, true);
        int[] seenFrom = new int[instance.size];
        // Latest times are given without the project's end, which is the same for all.
        return IntStream.range(0, instance.size)
                .mapToDouble(activity -> switch (this) {
                    case LFT -> -tail[activity];
                    case LST -> -tail[activity] - duration[activity];
                    case EST -> head[activity];
                    case EFT -> head[activity] + duration[activity];
                    case MSLK -> -tail[activity] - duration[activity] - head[activity];
                    case SPT -> duration[activity];
                    case LPT -> -duration[activity];
                    case MIS -> -network.successors[activity].length;
                    case MTS -> search.shouldStop() ? 0 : -descendants(network, activity, seenFrom);
                    case GRPW ->
                        -duration[activity]
                                - Arrays.stream(network.successors[activity])
                                        .mapToDouble(next -> duration[next])
                                        .sum();
                    case GRD ->
                        -duration[activity]
                                * (double) Arrays.stream(instance.demands[modes[activity]].amounts)
                                        .sum();
                })
                .toArray();
    }

    private static double[] longestPaths(int[] order, int[][] neighbours, double[] duration, boolean fromTheEnd) {
        double[] length = new double[order.length];
        for (int step = 0; step < order.length; step++) {
            int activity = order[fromTheEnd ? order.length - 1 - step : step];
            for (int other : neighbours[activity]) {
                length[activity] = Math.max(length[activity], length[other] + duration[other]);
            }
        }
        return length;
    }

    private static int descendants(LagGraph network, int activity, int[] seenFrom) {
        Deque<Integer> open = new ArrayDeque<>(List.of(activity));
        int count = 0;
        while (!open.isEmpty()) {
            for (int next : network.successors[open.pop()]) {
                if (seenFrom[next] != activity + 1) {
                    seenFrom[next] = activity + 1;
                    open.push(next);
                    count++;
                }
            }
        }
        return count;
    }
}
