package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.psplib.energy.method.special.tabu.Shop.Option;
import org.psplib.energy.model.Schedule;

/** Loads a graph with a solution for the tabu search to start from. */
final class StartingPoints {
    /** How far from the middle between two solutions their blend may lie. */
    private static final double BLEND_SPREAD = 0.2;

    private final Shop shop;
    private final DisjunctiveGraph graph;
    private final SplittableRandom random;

    StartingPoints(DisjunctiveGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        shop = graph.shop;
    }

    /** Dispatches what is ready early and has much left to do, with some chance, to a machine that is quick and free. */
    void dispatch() {
        long[] ready = shop.release.clone();
        long[] free = new long[shop.machines];
        double[] priority = new double[shop.size];
        int[] waiting =
                Arrays.stream(shop.predecessors).mapToInt(own -> own.length).toArray();
        Queue<Integer> eligible = new PriorityQueue<>(Comparator.comparingDouble(activity -> priority[activity]));
        for (int activity = 0; activity < shop.size; activity++) {
            if (waiting[activity] == 0) {
                priority[activity] = priority(activity, ready[activity]);
                eligible.add(activity);
            }
        }
        int[] order = new int[shop.size];
        int[] choices = new int[shop.size];
        for (int index = 0; index < shop.size; index++) {
            int activity = eligible.remove();
            order[index] = activity;
            choices[activity] = quickOption(activity, ready[activity], free);
            Option option = shop.options[activity][choices[activity]];
            free[option.machine()] = finish(option, ready[activity], free);
            for (int successor : shop.successors[activity]) {
                ready[successor] = Math.max(ready[successor], free[option.machine()]);
                if (--waiting[successor] == 0) {
                    priority[successor] = priority(successor, ready[successor]);
                    eligible.add(successor);
                }
            }
        }
        graph.load(order, choices);
    }

    /**
     * Path relinking in one step: activities are ordered by a weighted mean of their starts in two solutions. That keeps
     * every order on which the two agree, and so the links.
     */
    void blend(Sequencing one, Sequencing other) {
        double share = 0.5 + BLEND_SPREAD * (2 * random.nextDouble() - 1);
        double[] starts = new double[shop.size];
        int[] choices = new int[shop.size];
        for (int activity = 0; activity < shop.size; activity++) {
            starts[activity] =
                    share * (double) one.starts()[activity] + (1 - share) * (double) other.starts()[activity];
            choices[activity] = (random.nextDouble() < share ? one : other).choices()[activity];
        }
        graph.load(sorted(one.order(), Comparator.comparingDouble(activity -> starts[activity])), choices);
    }

    /** Takes the machines and sequences of a feasible schedule. */
    void adopt(Schedule schedule) {
        int[] choices = new int[shop.size];
        Arrays.setAll(
                choices,
                activity -> IntStream.range(0, shop.options[activity].length)
                        .filter(option -> shop.options[activity][option].mode() == schedule.mode(activity))
                        .findFirst()
                        .orElseThrow());
        graph.load(sorted(shop.linkOrder, Comparator.comparingLong(schedule::start)), choices);
    }

    /** The sort is stable, so linked activities that start together stay in their order. */
    private static int[] sorted(int[] order, Comparator<Integer> byStart) {
        return Arrays.stream(order)
                .boxed()
                .sorted(byStart)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double priority(int activity, long ready) {
        return (double) ready - random.nextDouble() * (double) (shop.shortest[activity] + shop.leastTail[activity]);
    }

    /** The duration counts twice, since a slow machine also holds up other work. */
    private int quickOption(int activity, long ready, long[] free) {
        Option[] own = shop.options[activity];
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int option = 0; option < own.length; option++) {
            long loss = finish(own[option], ready, free) + own[option].duration();
            if (loss < least) {
                least = loss;
                best = option;
            }
        }
        return best;
    }

    private long finish(Option option, long ready, long[] free) {
        return graph.finishFrom(Math.max(ready, free[option.machine()]), option.machine(), option.duration());
    }
}
