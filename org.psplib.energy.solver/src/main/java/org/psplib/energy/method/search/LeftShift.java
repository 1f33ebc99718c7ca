package org.psplib.energy.method.search;

import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;
import org.psplib.energy.method.plant.PlantSchedule;
import org.psplib.energy.method.plant.PlantTables;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Solution;

/**
 * Moves activities that float late for no gain to their earliest starts, as a planner would draw them. It changes
 * neither the objective nor the makespan, so it is no search and counts no schedules. Very large projects stay as they are.
 */
public final class LeftShift {
    public static final Support SUPPORT = PlantTables.SUPPORT;

    private static final int MOST_ACTIVITIES = 1_000;
    private static final int MOST_SLOTS = 20_000;
    private static final int MOST_RESOURCES = 200;

    /** Slots repriced in all, which keeps it to a few hundredths of a second. */
    private static final long EFFORT = 2_000_000;

    private final SearchContext context;
    private final MutableSchedule current;
    private final Change change;
    private long effortLeft = EFFORT;

    private LeftShift(SearchContext context, MutableSchedule current) {
        this.context = context;
        this.current = current;
        change = new Change(context, current);
    }

    /** A checked solution with the same objective and makespan. */
    public static Solution of(Project project, Solution solution) {
        long slots = Horizons.sufficient(project);
        if (!SUPPORT.covers(project)
                || project.size() == 0
                || project.size() > MOST_ACTIVITIES
                || project.resources().size() > MOST_RESOURCES
                || slots > MOST_SLOTS
                || solution.measures().makespan() > slots) {
            return solution;
        }
        SearchContext context = new SearchContext(project);
        Draft given = new Draft(project.size());
        given.take(context.instance, solution.schedule());
        Schedule shifted = context.plant
                .map(tables -> PlantLeftShift.of(new PlantSchedule(tables), given, EFFORT))
                .or(() -> MutableSchedule.of(context).map(current -> new LeftShift(context, current).shiftLeft(given)))
                .orElse(given)
                .toSchedule(context.instance);
        Verdict verdict = new Checker(project).check(shifted);
        return verdict.measures()
                .filter(measures -> verdict.isFeasible()
                        && measures.objective().equals(solution.measures().objective()))
                .map(measures -> new Solution(shifted, measures))
                .orElse(solution);
    }

    private Draft shiftLeft(Draft given) {
        current.copyFrom(given);
        for (int activity : given.order) {
            shiftLeft(activity);
        }
        return current.draft;
    }

    private void shiftLeft(int activity) {
        Draft now = current.draft;
        long[] duration = context.instance.duration;
        int mode = now.modes[activity];
        long start = change.earliest(activity);
        for (LagGraph.Arc arc : context.instance.network.into[activity]) {
            start = arc.tail() == activity
                    ? start
                    : Math.max(
                            start, now.starts[arc.tail()] + arc.gap(duration[now.modes[arc.tail()]], duration[mode]));
        }
        double loss = current.loss();
        long makespan = now.makespan;
        for (; start < now.starts[activity] && effortLeft > 0; start++) {
            effortLeft -= duration[mode] + 1;
            change.clear();
            change.set(activity, mode, start);
            current.apply(change);
            if (current.violation() > 0 || now.makespan != makespan || Loss.compare(current.loss(), loss) != 0) {
                current.revert();
            }
        }
    }
}
