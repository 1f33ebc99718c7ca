package org.psplib.energy.method.special.relax;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Makes a {@link SequencePlan} from columns that may leave some activities out. */
final class SequencePlans {
    private SequencePlans() {}

    /**
     * Gives the columns to free machines in order of start, and then inserts the missing activities, longest first,
     * where each costs least. Empty where one finds no room.
     *
     * @param penalty for each unit of draw outside the allowed band
     */
    static Optional<SequencePlan> complete(SequenceCosts costs, Map<StartColumn, Integer> counts, double penalty) {
        SequencePlan plan = new SequencePlan(costs);
        int[] missing = costs.model.groups.stream()
                .mapToInt(group -> group.activities().size())
                .toArray();
        List<StartColumn> inOrder = counts.entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream())
                .sorted(Comparator.comparingInt(StartColumn::start))
                .toList();
        for (StartColumn column : inOrder) {
            for (SequenceCosts.Task task : costs.tasks[column.group()]) {
                if (task.index() == column.footprint() && append(plan, costs, task, column.start())) {
                    missing[column.group()]--;
                }
            }
        }
        List<Integer> longestFirst = IntStream.range(0, missing.length)
                .boxed()
                .flatMap(group -> Collections.nCopies(missing[group], group).stream())
                .sorted(Comparator.comparingInt(group ->
                        -costs.model.groups.get(group).footprints().get(0).length()))
                .toList();
        for (int group : longestFirst) {
            costs.model.checkpoint.run();
            if (!insertCheapest(plan, costs, group, penalty)) {
                return Optional.empty();
            }
        }
        return Optional.of(plan);
    }

    /** On the machine that has been free for the shortest time, which leaves the long gaps whole. */
    private static boolean append(SequencePlan plan, SequenceCosts costs, SequenceCosts.Task task, int start) {
        Optional<Integer> machine = Arrays.stream(costs.machines[task.pool()])
                .boxed()
                .filter(one -> plan.sequences[one].end() <= start)
                .max(Comparator.comparingInt(one -> plan.sequences[one].end()));
        return machine.isPresent() && insert(plan, task, machine.get(), start);
    }

    private static boolean insertCheapest(SequencePlan plan, SequenceCosts costs, int group, double penalty) {
        double least = Double.POSITIVE_INFINITY;
        BooleanSupplier cheapest = () -> false;
        for (SequenceCosts.Task task : costs.tasks[group]) {
            for (int machine : costs.machines[task.pool()]) {
                MachinePlan held = plan.sequences[machine];
                for (int place = 0; place <= held.size; place++) {
                    int start = place == 0 ? task.footprint().firstStart() : held.finish(place - 1);
                    if (plan.valueInsertion(task, machine, start)
                            && plan.costChange + penalty * (double) plan.excessChange < least) {
                        least = plan.costChange + penalty * (double) plan.excessChange;
                        cheapest = () -> insert(plan, task, machine, start);
                    }
                }
            }
        }
        return cheapest.getAsBoolean();
    }

    private static boolean insert(SequencePlan plan, SequenceCosts.Task task, int machine, int start) {
        boolean fits = plan.valueInsertion(task, machine, start);
        if (fits) {
            plan.commit(machine, machine);
        }
        return fits;
    }
}
