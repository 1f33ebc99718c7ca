package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Longest paths by Bellman and Ford, one strong component after the other, so that acyclic parts cost one pass. */
final class LongestPaths {
    private static final int NONE = -1;

    private final Digraph graph;
    private final int[] tails;
    private final long[] lengths;
    private final long[] distance;
    private final int[] reachedBy;
    private final int[] visit;
    private int visits;
    private List<Integer> positiveCycle = List.of();

    /** Every node begins at its given distance. */
    LongestPaths(int[] tails, int[] heads, long[] lengths, long[] initial) {
        graph = new Digraph(initial.length, tails, heads);
        this.tails = tails;
        this.lengths = lengths;
        distance = initial.clone();
        reachedBy = new int[initial.length];
        visit = new int[initial.length];
        Arrays.fill(reachedBy, NONE);
        int[] component = graph.components();
        int[] order = inSweepOrder(heads, component);
        int from = 0;
        while (from < order.length && positiveCycle.isEmpty()) {
            int to = from;
            while (to < order.length && component[order[to]] == component[order[from]]) {
                to++;
            }
            settle(Arrays.copyOfRange(order, from, to), component);
            from = to;
        }
    }

    long distance(int node) {
        return distance[node];
    }

    /** The arcs of a cycle of positive length, in order; empty where the distances are final. */
    List<Integer> positiveCycle() {
        return positiveCycle;
    }

    /** The arcs of a longest path that ends at a node, in order. */
    List<Integer> pathTo(int node) {
        List<Integer> arcs = new ArrayList<>();
        for (int at = node; reachedBy[at] != NONE; at = tails[reachedBy[at]]) {
            arcs.add(reachedBy[at]);
        }
        Collections.reverse(arcs);
        return arcs;
    }

    /** By component, and within one along the arcs that push forward, so that a chain settles in one sweep. */
    private int[] inSweepOrder(int[] heads, int[] component) {
        int[] forward = IntStream.range(0, tails.length)
                .filter(arc -> lengths[arc] >= 0)
                .toArray();
        Digraph pushing = new Digraph(
                distance.length,
                Arrays.stream(forward).map(arc -> tails[arc]).toArray(),
                Arrays.stream(forward).map(arc -> heads[arc]).toArray());
        return Arrays.stream(pushing.depthFirstOrder())
                .boxed()
                .sorted(Comparator.comparingInt(node -> component[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void settle(int[] members, int[] component) {
        boolean changed = true;
        while (changed && positiveCycle.isEmpty()) {
            changed = false;
            for (int node : members) {
                changed |= relax(node, component);
            }
            for (int i = members.length - 1; changed && i >= 0; i--) {
                relax(members[i], component);
            }
            if (changed) {
                findCycle(members, component);
            }
        }
    }

    private boolean relax(int node, int[] component) {
        boolean changedWithin = false;
        for (int arc : graph.arcsFrom(node)) {
            int head = graph.head(arc);
            if (distance[node] + lengths[arc] > distance[head]) {
                distance[head] = distance[node] + lengths[arc];
                reachedBy[head] = arc;
                changedWithin |= component[head] == component[node];
            }
        }
        return changedWithin;
    }

    /** A cycle among the arcs that last raised each node has positive length, and one appears if any such exists. */
    private void findCycle(int[] members, int[] component) {
        int before = visits;
        for (int root : members) {
            visits++;
            int node = root;
            while (visit[node] <= before && reachedBy[node] != NONE && component[node] == component[root]) {
                visit[node] = visits;
                node = tails[reachedBy[node]];
            }
            if (visit[node] == visits) {
                List<Integer> arcs = new ArrayList<>();
                int at = node;
                do {
                    arcs.add(reachedBy[at]);
                    at = tails[reachedBy[at]];
                } while (at != node);
                Collections.reverse(arcs);
                positiveCycle = arcs;
                return;
            }
        }
    }
}
