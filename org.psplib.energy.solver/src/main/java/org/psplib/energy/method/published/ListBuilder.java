package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.LagGraph;

/** Makes activity lists that keep precedence, by choosing again and again among the eligible activities. */
final class ListBuilder {
    private final LagGraph network;
    private final int[] eligible;
    private final int[] waitingFor;
    private final double[] weights;

    ListBuilder(Instance instance) {
        network = instance.network;
        eligible = new int[instance.size];
        waitingFor = new int[instance.size];
        weights = new double[instance.size];
    }

    /** Always the smallest value, and of equals the first activity. */
    void byPriority(double[] values, int[] order) {
        build(order, (place, count) -> {
            int best = 0;
            for (int i = 1; i < count; i++) {
                double lead = values[eligible[best]] - values[eligible[i]];
                best = lead > 0 || (lead == 0 && eligible[i] < eligible[best]) ? i : best;
            }
            return best;
        });
    }

    /** Regret-based biased random sampling: the chance goes with (worst value - own value + 1) to the power of bias. */
    void sampled(double[] values, double bias, SplittableRandom random, int[] order) {
        sampled(values, bias, new double[0][], random, order);
    }

    /** The same, with each chance multiplied by a factor for the place and the activity, where there are any. */
    void sampled(double[] values, double bias, double[][] factors, SplittableRandom random, int[] order) {
        build(order, (place, count) -> {
            double worst = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                worst = Math.max(worst, values[eligible[i]]);
            }
            double total = 0;
            for (int i = 0; i < count; i++) {
                double regret = worst - values[eligible[i]] + 1;
                double factor = factors.length == 0 ? 1 : factors[place][eligible[i]];
                total += factor * (bias == 1 ? regret : StrictMath.pow(regret, bias));
                weights[i] = total;
            }
            return spin(weights, count, random);
        });
    }

    /** An index whose chance is its step in the running totals. */
    static int spin(double[] totals, int count, SplittableRandom random) {
        int found = Arrays.binarySearch(totals, 0, count, random.nextDouble() * totals[count - 1]);
        return Math.min(count - 1, found < 0 ? -found - 1 : found + 1);
    }

    private void build(int[] order, IntBinaryOperator pick) {
        int count = 0;
        for (int activity = 0; activity < order.length; activity++) {
            waitingFor[activity] = network.predecessors[activity].length;
            if (waitingFor[activity] == 0) {
                eligible[count++] = activity;
            }
        }
        for (int position = 0; position < order.length; position++) {
            int chosen = pick.applyAsInt(position, count);
            order[position] = eligible[chosen];
            eligible[chosen] = eligible[--count];
            for (int next : network.successors[order[position]]) {
                if (--waitingFor[next] == 0) {
                    eligible[count++] = next;
                }
            }
        }
    }
}
