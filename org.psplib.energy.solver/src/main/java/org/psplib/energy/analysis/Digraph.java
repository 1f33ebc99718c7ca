package org.psplib.energy.analysis;

import java.util.Arrays;

/** Arcs between numbered nodes, with the graph algorithms that the analyses share. None of them recurses. */
public final class Digraph {
    private final int[] heads;
    private final int[][] outgoing;

    public Digraph(int nodes, int[] tails, int[] heads) {
        this.heads = heads.clone();
        int[] degree = new int[nodes];
        for (int tail : tails) {
            degree[tail]++;
        }
        outgoing = new int[nodes][];
        Arrays.setAll(outgoing, node -> new int[degree[node]]);
        for (int arc = tails.length - 1; arc >= 0; arc--) {
            outgoing[tails[arc]][--degree[tails[arc]]] = arc;
        }
    }

    public int nodes() {
        return outgoing.length;
    }

    /** The arcs that leave a node. The caller does not change the array. */
    public int[] arcsFrom(int node) {
        return outgoing[node];
    }

    public int head(int arc) {
        return heads[arc];
    }

    /** The nodes in reverse order of finishing a depth-first search: a topological order where there is no cycle. */
    public int[] depthFirstOrder() {
        int[] order = new int[nodes()];
        int free = nodes();
        int[] nextArc = new int[nodes()];
        boolean[] seen = new boolean[nodes()];
        int[] stack = new int[nodes()];
        for (int root = nodes() - 1; root >= 0; root--) {
            int depth = seen[root] ? -1 : 0;
            stack[0] = root;
            seen[root] = true;
            while (depth >= 0) {
                int node = stack[depth];
                if (nextArc[node] == outgoing[node].length) {
                    order[--free] = node;
                    depth--;
                } else {
                    int head = heads[outgoing[node][nextArc[node]++]];
                    if (!seen[head]) {
                        seen[head] = true;
                        stack[++depth] = head;
                    }
                }
            }
        }
        return order;
    }

    /** Each node's strongly connected component (Kosaraju). No arc leads to a component with a lower number. */
    public int[] components() {
        Digraph reversed = reversed();
        int[] component = new int[nodes()];
        Arrays.fill(component, -1);
        int[] stack = new int[nodes()];
        int count = 0;
        for (int root : depthFirstOrder()) {
            if (component[root] >= 0) {
                continue;
            }
            component[root] = count;
            stack[0] = root;
            int size = 1;
            while (size > 0) {
                for (int arc : reversed.arcsFrom(stack[--size])) {
                    int head = reversed.head(arc);
                    if (component[head] < 0) {
                        component[head] = count;
                        stack[size++] = head;
                    }
                }
            }
            count++;
        }
        return component;
    }

    /** The same arcs, under the same numbers, turned round. */
    public Digraph reversed() {
        int[] tails = new int[heads.length];
        for (int node = 0; node < nodes(); node++) {
            for (int arc : outgoing[node]) {
                tails[arc] = node;
            }
        }
        return new Digraph(nodes(), heads, tails);
    }
}
