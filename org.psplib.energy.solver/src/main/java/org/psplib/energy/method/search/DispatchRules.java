package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.method.decode.ListSorter;
import org.psplib.energy.method.plant.PlantTables;
import org.psplib.energy.model.Feature;

/**
 * Lists a plant's activities by date, as a planner would. A rule may also put off long work of little weight, as the
 * weighted shortest processing time does, and gather families. Each rule is a variation of the best one so far.
 */
final class DispatchRules {
    /** The most that a step is expected to take with its waiting, in durations, when the steps before it are dated. */
    private static final double MOST_LEAD = 3;

    /** The standard deviation of a change to one of a rule's shares. */
    private static final double VARIATION = 0.25;

    /**
     * Each part is a share from 0 to 1; all zeros give the earliest due date first.
     *
     * @param lead how much earlier than its successors an activity is dated
     * @param byWeight how far work for each unit of weight counts against the date
     * @param batching within how long a time activities of one family get the same date
     */
    private record Rule(double lead, double byWeight, double batching) {}

    private final Instance instance;
    private final PlantTables tables;
    private final SplittableRandom random;
    private final ListSorter sorter;
    private final long[] keys;
    private final double[] duration;

    /** By activity with a due date: the longest chain of work up to it, over its weight, as a share of the mean of those. */
    private final double[] workPerWeight;

    private final double[] familyPhase;
    private final long lastDate;
    private final boolean apply;
    private final Individual best = new Individual(0);
    private Rule bestRule = new Rule(0, 0, 0);
    private Rule rule = bestRule;

    DispatchRules(SearchContext context, PlantTables tables, SplittableRandom random) {
        this.tables = tables;
        this.random = random;
        instance = context.instance;
        sorter = new ListSorter(instance.size);
        keys = new long[instance.size];
        duration = Arrays.stream(context.modes)
                .mapToDouble(modes -> (double) instance.duration[modes[0]])
                .toArray();
        workPerWeight = new double[instance.size];
        double[] chain = duration.clone();
        long last = context.bounds.makespan;
        for (int activity : instance.network.topologicalOrder) {
            for (int earlier : instance.network.predecessors[activity]) {
                chain[activity] = Math.max(chain[activity], chain[earlier] + duration[activity]);
            }
            double weight = Arrays.stream(tables.deliveries[activity])
                    .mapToDouble(PlantTables.Delivery::weight)
                    .sum();
            workPerWeight[activity] = weight > 0 ? chain[activity] / weight : 0;
            last = weight > 0 ? Math.max(last, tables.dueDate(activity)) : last;
        }
        double mean = Arrays.stream(workPerWeight)
                .filter(ratio -> ratio > 0)
                .average()
                .orElse(1);
        Arrays.setAll(workPerWeight, activity -> workPerWeight[activity] / mean);
        lastDate = Math.min(last, tables.slots);
        familyPhase = random.doubles(instance.size).toArray();
        apply = Feature.DUE_DATES.isUsedBy(instance.project) || Feature.DEADLINES.isUsedBy(instance.project);
        best.violation = Double.POSITIVE_INFINITY;
    }

    /** False for a plant without dates. */
    boolean apply() {
        return apply;
    }

    /** Reorders a forward list by a new rule, or by the best one as it is. Ties keep the list's order. */
    void sort(int[] order, boolean unchanged) {
        rule = unchanged
                ? bestRule
                : new Rule(vary(bestRule.lead()), vary(bestRule.byWeight()), vary(bestRule.batching()));
        double window = rule.batching() * rule.batching() * (double) lastDate;
        long largest = 0;
        for (int position = order.length - 1; position >= 0; position--) {
            int activity = order[position];
            double date =
                    (double) instance.project.activity(activity).deadline().orElse(2 * tables.slots);
            if (tables.deliveries[activity].length > 0) {
                double due = (1 - rule.byWeight()) * (double) tables.dueDate(activity)
                        + rule.byWeight() * workPerWeight[activity] * (double) lastDate / 2;
                double phase = familyPhase[tables.family[activity]];
                date = Math.min(date, window < 1 ? due : window * (Math.rint(due / window + phase) - phase));
            }
            for (int next : instance.network.successors[activity]) {
                date = Math.min(date, (double) (keys[next] - lastDate) - MOST_LEAD * rule.lead() * duration[next]);
            }
            // Dates before slot 0 still differ, so the keys begin earlier.
            keys[activity] = Math.max(0, lastDate + (long) date);
            largest = Math.max(largest, keys[activity]);
        }
        sorter.sort(order, keys, largest);
    }

    /** Tells it what the last rule's list came to. */
    void report(Individual result) {
        if (result.rankAgainst(best) < 0) {
            best.violation = result.violation;
            best.loss = result.loss;
            bestRule = rule;
        }
    }

    private double vary(double share) {
        return Math.max(0, Math.min(1, share + VARIATION * random.nextGaussian()));
    }
}
