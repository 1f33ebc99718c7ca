package org.psplib.energy.method.published;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.LagGraph;

/** Boctor's insertion, which Valdés calls a cyclic shift. */
final class Insertion {
    private Insertion() {}

    /** Moves an activity to a random place after its last predecessor and before its first successor. */
    static void move(LagGraph network, int[] order, int from, SplittableRandom random) {
        int activity = order[from];
        int first = from;
        while (first > 0 && !contains(network.predecessors[activity], order[first - 1])) {
            first--;
        }
        int last = from;
        while (last + 1 < order.length && !contains(network.successors[activity], order[last + 1])) {
            last++;
        }
        int to = random.nextInt(first, last + 1);
        if (to < from) {
            System.arraycopy(order, to, order, to + 1, from - to);
        } else {
            System.arraycopy(order, from + 1, order, from, to - from);
        }
        order[to] = activity;
    }

    private static boolean contains(int[] activities, int wanted) {
        for (int activity : activities) {
            if (activity == wanted) {
                return true;
            }
        }
        return false;
    }
}
