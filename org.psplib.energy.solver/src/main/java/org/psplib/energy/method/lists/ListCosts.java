package org.psplib.energy.method.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;

/**
 * What a search over sequences weighs: lateness, the makespan, changeovers, and modes at the mean price. Deadlines and the
 * horizon count as very heavy due dates. The slots' prices, idling, budgets and limits on the load are left to the local
 * search, which takes the result over.
 */
final class ListCosts {
    /** A slot past a deadline counts this many times the heaviest due date, or the makespan. */
    private static final double DEADLINE_WEIGHT = 20;

    final double perMakespan;
    final double perCost;

    /** What a slot is worth to the makespan and to the heaviest due date together. */
    final double perSlot;

    /** For a slot by which a deadline or a maximum lag is missed. */
    final double perMissedSlot;

    /** By mode, beyond the activity's cheapest. */
    final double[] ofMode;

    /** The dates of activity {@code a} are those from {@code firstDate[a]} to {@code firstDate[a + 1] - 1}. */
    private final int[] firstDate;

    private final long[] dates;
    private final double[] weights;

    private record Date(long slot, double weight) {}

    ListCosts(SearchContext context, WorkTables tables) {
        Project project = context.instance.project;
        Objective objective = project.objective();
        perCost = objective.weight(Measure.COST).doubleValue();
        double perEnergy =
                perCost * context.bill.prices(0, tables.slots).doubleValue() / (double) Math.max(1, tables.slots);
        ofMode = new double[tables.modes.length];
        double leastPrices = 0;
        for (int[] usable : tables.usableModes) {
            Arrays.stream(usable)
                    .forEach(mode ->
                            ofMode[mode] = context.loss.price[mode] + perEnergy * context.instance.energy[mode]);
            double least = Arrays.stream(usable)
                    .mapToDouble(mode -> ofMode[mode])
                    .min()
                    .orElseThrow();
            Arrays.stream(usable).forEach(mode -> ofMode[mode] -= least);
            leastPrices += least;
        }
        double perOverhead =
                Math.max(0, perEnergy + objective.weight(Measure.ENERGY).doubleValue());
        perMakespan = context.loss.worthOfSlot(context.bounds.makespan, leastPrices)
                + perOverhead * project.site().overhead().doubleValue();
        double perLateSlot = ObjectiveTerms.perSlot(project, Measure.TARDINESS).doubleValue();
        double heaviest = Arrays.stream(tables.deliveries)
                .flatMap(Arrays::stream)
                .mapToDouble(due -> perLateSlot * due.weight())
                .max()
                .orElse(0);

        double dearest = Math.max(
                Math.max(perMakespan, heaviest), Arrays.stream(ofMode).max().orElse(0));
        perMissedSlot = DEADLINE_WEIGHT * (dearest > 0 ? dearest : 1);
        perSlot = perMakespan + heaviest > 0 ? perMakespan + heaviest : perMissedSlot;
        List<Date> all = new ArrayList<>();
        firstDate = new int[project.size() + 1];
        for (int activity = 0; activity < project.size(); activity++) {
            for (WorkTables.Delivery due : tables.deliveries[activity]) {
                all.add(new Date(due.time(), perLateSlot * due.weight() / due.activities().length));
            }
            Activity stated = project.activity(activity);
            if (stated.fixedStart().isPresent()) {
                int mode = tables.usableModes[activity][0];
                all.add(new Date(tables.modes[mode].finish(tables.earliestStart[mode]), perMissedSlot));
            } else if (stated.deadline().isPresent()
                    || (project.horizon().isPresent() && context.instance.network.successors[activity].length == 0)) {
                all.add(new Date(tables.latestFinish[activity], perMissedSlot));
            }
            firstDate[activity + 1] = all.size();
        }
        dates = all.stream().mapToLong(Date::slot).toArray();
        weights = all.stream().mapToDouble(Date::weight).toArray();
    }

    boolean hasDates(int activity) {
        return firstDate[activity] < firstDate[activity + 1];
    }

    double ofFinish(int activity, long finish) {
        double cost = 0;
        for (int date = firstDate[activity]; date < firstDate[activity + 1]; date++) {
            cost += weights[date] * (double) Math.max(0, finish - dates[date]);
        }
        return cost;
    }

    /** What it adds if the activity finishes a slot later. */
    double ofSlotAfter(int activity, long finish) {
        double cost = 0;
        for (int date = firstDate[activity]; date < firstDate[activity + 1]; date++) {
            cost += finish >= dates[date] ? weights[date] : 0;
        }
        return cost;
    }
}
