package org.psplib.energy.method.search;

import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagGraph;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;

/**
 * Moves activities that float late for no gain to their earliest starts, as a planner would draw them. It changes
 * neither the objective nor the makespan, so it is no search and counts no schedules. Very large projects stay as they are.
 */
public final class LeftShift {
    private static final int MOST_ACTIVITIES = 1_000;
    private static final int MOST_SLOTS = 20_000;
    private static final int MOST_RESOURCES = 200;

    /** Slots repriced in all, which keeps it to a few hundredths of a second. */
    private static final long EFFORT = 2_000_000;

    private final SearchContext problem;
    private final MutableSchedule timetable;
    private final Change change;
    private long effortLeft = EFFORT;

    private LeftShift(SearchContext problem, MutableSchedule timetable) {
        this.problem = problem;
        this.timetable = timetable;
        change = new Change(problem, timetable);
    }

    /** A checked solution with the same objective and makespan. */
    public static Solution of(Project project, Solution solution) {
        long slots = Horizons.sufficient(project);
        if (project.size() == 0
                || project.size() > MOST_ACTIVITIES
                || project.resources().size() > MOST_RESOURCES
                || slots > MOST_SLOTS
                || solution.measures().makespan() > slots) {
            return solution;
        }
        SearchContext problem = new SearchContext(project);
        Schedule tidy = MutableSchedule.of(problem)
                .map(timetable -> new LeftShift(problem, timetable).shiftLeft(solution.schedule()))
                .orElse(solution.schedule());
        Verdict verdict = new Checker(project).check(tidy);
        return verdict.measures()
                .filter(measures -> verdict.isFeasible()
                        && measures.objective().equals(solution.measures().objective()))
                .map(measures -> new Solution(tidy, measures))
                .orElse(solution);
    }

    private Schedule shiftLeft(Schedule schedule) {
        Draft given = new Draft(schedule.size());
        given.take(problem.instance, schedule);
        timetable.show(given);
        for (int activity : given.order) {
            shiftLeft(activity);
        }
        return timetable.draft.toSchedule(problem.instance);
    }

    private void shiftLeft(int activity) {
        Draft now = timetable.draft;
        long[] duration = problem.instance.duration;
        int mode = now.modes[activity];
        long start = change.earliest(activity);
        for (LagGraph.Arc arc : problem.instance.network.into[activity]) {
            start = arc.tail() == activity
                    ? start
                    : Math.max(
                            start, now.starts[arc.tail()] + arc.gap(duration[now.modes[arc.tail()]], duration[mode]));
        }
        double loss = timetable.loss();
        long makespan = now.makespan;
        for (; start < now.starts[activity] && effortLeft > 0; start++) {
            effortLeft -= duration[mode] + 1;
            change.clear();
            change.set(activity, mode, start);
            timetable.apply(change);
            if (timetable.violation() > 0 || now.makespan != makespan || Loss.compare(timetable.loss(), loss) != 0) {
                timetable.revert();
            }
        }
    }
}
