package org.psplib.energy.method.special.tabu;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;
import org.psplib.energy.method.special.tabu.Shop.Option;
import org.psplib.energy.model.Rational;

/** Lower bounds on a shop's makespan from the load of its machines. Breaks are left out, which only weakens them. */
final class ShopBounds {
    /** Limits on the effort, in options read. */
    private static final long GROUP_EFFORT = 5_000_000;

    private static final long WEIGHT_EFFORT = 2_000_000;
    private static final int WEIGHT_ROUNDS = 200;
    private static final double WHOLE_WEIGHT = 1 << 20;

    private final Shop shop;

    /** The activities by the set of machines that can perform them. */
    private final Map<BitSet, List<Integer>> byMachines = new LinkedHashMap<>();

    private ShopBounds(Shop shop) {
        this.shop = shop;
        for (int activity = 0; activity < shop.size; activity++) {
            if (Arrays.stream(shop.options[activity])
                    .allMatch(option ->
                            option.machine() < shop.project.resources().size())) {
                BitSet machines = new BitSet();
                Arrays.stream(shop.options[activity]).forEach(option -> machines.set(option.machine()));
                byMachines.computeIfAbsent(machines, key -> new ArrayList<>()).add(activity);
            }
        }
    }

    static long makespan(Shop shop) {
        return new ShopBounds(shop).largest();
    }

    private long largest() {
        long bound = 0;
        for (int activity = 0; activity < shop.size; activity++) {
            bound = Math.max(bound, shop.leastHead[activity] + shop.shortest[activity] + shop.leastTail[activity]);
        }
        for (BitSet connected : connectedGroups()) {
            List<Integer> confined = confinedTo(connected);
            bound = Math.max(bound, Math.max(sharedLoad(connected, confined), weightedLoad(connected, confined)));
        }
        long effort = 0;
        for (Map.Entry<BitSet, List<Integer>> group : byMachines.entrySet()) {
            if (group.getKey().cardinality() == 1) {
                bound = Math.max(bound, preemptive(group.getValue()));
            } else if (effort < GROUP_EFFORT) {
                effort += (long) shop.size * group.getKey().cardinality();
                bound = Math.max(bound, sharedLoad(group.getKey(), confinedTo(group.getKey())));
            }
        }
        return bound;
    }

    /** The groups of several machines that activities link by being able to run on more than one. */
    private List<BitSet> connectedGroups() {
        List<BitSet> groups = new ArrayList<>();
        for (BitSet machines : byMachines.keySet()) {
            if (machines.cardinality() > 1) {
                BitSet joined = (BitSet) machines.clone();
                groups.stream().filter(machines::intersects).forEach(joined::or);
                groups.removeIf(machines::intersects);
                groups.add(joined);
            }
        }
        return groups;
    }

    private List<Integer> confinedTo(BitSet group) {
        BitSet outside = new BitSet();
        outside.set(0, shop.project.resources().size());
        outside.andNot(group);
        return byMachines.entrySet().stream()
                .filter(entry -> !entry.getKey().intersects(outside))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    /** Jackson's schedule of one machine, on which work may be interrupted and the longest tail goes first. */
    private long preemptive(List<Integer> activities) {
        int[] arrivals = activities.stream()
                .sorted(Comparator.comparingLong(activity -> shop.leastHead[activity]))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] left = Arrays.stream(arrivals)
                .mapToLong(activity -> shop.shortest[activity])
                .toArray();
        Queue<Integer> waiting =
                new PriorityQueue<>(Comparator.comparingLong(index -> -shop.leastTail[arrivals[index]]));
        long bound = 0;
        for (int arrived = 0; arrived < arrivals.length; arrived++) {
            waiting.add(arrived);
            long time = shop.leastHead[arrivals[arrived]];
            long until = arrived + 1 < arrivals.length ? shop.leastHead[arrivals[arrived + 1]] : Long.MAX_VALUE;
            while (!waiting.isEmpty() && time < until) {
                int running = waiting.element();
                long stint = Math.min(left[running], until - time);
                time += stint;
                left[running] -= stint;
                if (left[running] == 0) {
                    bound = Math.max(bound, time + shop.leastTail[arrivals[waiting.remove()]]);
                }
            }
        }
        return bound;
    }

    /** Each machine that works waits for a first activity, carries its load, and is followed by the tail of its last. */
    private long sharedLoad(BitSet group, List<Integer> activities) {
        long[] heads = ascending(activities, activity -> shop.leastHead[activity]);
        long[] tails = ascending(activities, activity -> shop.leastTail[activity]);
        long total = activities.stream()
                .mapToLong(activity -> shop.shortest[activity])
                .sum();
        long bound = Long.MAX_VALUE;
        // Heads and tails may each be as long as all the work, so their sum over many machines is capped.
        for (int used = 1; used <= Math.min(group.cardinality(), activities.size()); used++) {
            total = Math.min(total + heads[used - 1] + tails[used - 1], Long.MAX_VALUE / 2);
            bound = Math.min(bound, (total + used - 1) / used);
        }
        return bound;
    }

    /**
     * For any weights, the weighted mean load is at least that of giving each activity its cheapest machine. The weights
     * of overloaded machines are raised in floating point; the bound is then taken from whole weights, exactly.
     */
    private long weightedLoad(BitSet group, List<Integer> activities) {
        int[] machines = group.stream().toArray();
        double[] weights = new double[group.length()];
        Arrays.stream(machines).forEach(machine -> weights[machine] = 1);
        double[] bestWeights = weights.clone();
        double bestMean = 0;
        long rounds = Math.min(WEIGHT_ROUNDS, WEIGHT_EFFORT / activities.size() / machines.length);
        for (int round = 0; round < rounds; round++) {
            double[] loads = new double[weights.length];
            double total = 0;
            for (int activity : activities) {
                Option cheapest = shop.options[activity][0];
                for (Option option : shop.options[activity]) {
                    cheapest = price(option, weights) < price(cheapest, weights) ? option : cheapest;
                }
                loads[cheapest.machine()] += (double) cheapest.duration();
                total += price(cheapest, weights);
            }
            double mean = total / Arrays.stream(weights).sum();
            if (mean > bestMean) {
                bestMean = mean;
                bestWeights = weights.clone();
            }
            for (int machine : machines) {
                weights[machine] *= Math.exp(Math.min(1, loads[machine] / mean - 1) / (round + 2));
            }
        }
        return ascending(activities, activity -> shop.leastHead[activity])[0]
                + exactMeanLoad(activities, bestWeights)
                + ascending(activities, activity -> shop.leastTail[activity])[0];
    }

    private static double price(Option option, double[] weights) {
        return weights[option.machine()] * (double) option.duration();
    }

    private long exactMeanLoad(List<Integer> activities, double[] weights) {
        double largest = Arrays.stream(weights).max().orElseThrow();
        long[] whole = Arrays.stream(weights)
                .mapToLong(weight -> Math.round(weight / largest * WHOLE_WEIGHT))
                .toArray();
        BigInteger total = BigInteger.ZERO;
        for (int activity : activities) {
            total = total.add(BigInteger.valueOf(Arrays.stream(shop.options[activity])
                    .mapToLong(option -> whole[option.machine()] * option.duration())
                    .min()
                    .orElseThrow()));
        }
        return new Rational(total, BigInteger.valueOf(Arrays.stream(whole).sum()))
                .ceiling()
                .longValueExact();
    }

    private static long[] ascending(List<Integer> activities, IntToLongFunction value) {
        return activities.stream().mapToLong(value::applyAsLong).sorted().toArray();
    }
}
