package org.psplib.energy.method.local;

import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.Loss;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Solution;

/**
 * Moves activities that float late for no gain to their earliest starts, as a planner would draw them. It changes
 * neither the objective nor the makespan, so it is no search and counts no schedules. Very large projects stay as they are.
 */
public final class LeftShift {
    public static final Support SUPPORT = WorkTables.SUPPORT;

    private static final int MOST_ACTIVITIES = 1_000;
    private static final int MOST_SLOTS = 20_000;
    private static final int MOST_RESOURCES = 200;

    /** Slots repriced in all, which keeps it to a few hundredths of a second. */
    private static final long EFFORT = 2_000_000;

    private LeftShift() {}

    /** A checked solution with the same objective and makespan. */
    public static Solution of(Project project, Solution solution) {
        long slots = SUPPORT.covers(project) ? Horizons.sufficient(project) : Long.MAX_VALUE;
        if (project.size() == 0
                || project.size() > MOST_ACTIVITIES
                || project.resources().size() > MOST_RESOURCES
                || slots > MOST_SLOTS
                || solution.measures().makespan() > slots) {
            return solution;
        }
        Instance instance = new Instance(project);
        Draft given = new Draft(project.size());
        given.take(instance, solution.schedule());
        WorkingSchedule current =
                new WorkingSchedule(new WorkTables(instance, TemporalNetwork.of(project), BillTable.of(project)));
        shiftLeft(current, given);
        Schedule shifted = current.draft.toSchedule(instance);
        Verdict verdict = new Checker(project).check(shifted);
        return verdict.measures()
                .filter(measures -> verdict.isFeasible()
                        && measures.objective().equals(solution.measures().objective()))
                .map(measures -> new Solution(shifted, measures))
                .orElse(solution);
    }

    private static void shiftLeft(WorkingSchedule current, Draft given) {
        for (int activity : given.order) {
            current.place(activity, given.modes[activity], given.starts[activity]);
        }
        current.commit();
        Fitting fitting = new Fitting(current);
        double loss = current.value.loss();
        long effortLeft = EFFORT;
        for (int activity : given.order) {
            int mode = given.modes[activity];
            long start = fitting.startAfterLinks(activity, mode);
            while (start < current.draft.starts[activity] && effortLeft > 0) {
                effortLeft -= current.modeOf(activity).duration + 1;
                current.lift(activity);
                start = fitting.first(activity, mode, start, Fitting.INTO_GAP);
                if (start == WorkMode.NONE || start >= given.starts[activity]) {
                    current.revert();
                    break;
                }
                current.place(activity, mode, start++);
                current.evaluate();
                if (current.value.violation() == 0
                        && current.draft.makespan == given.makespan
                        && Loss.compare(current.value.loss(), loss) == 0) {
                    current.commit();
                }
                current.revert();
            }
        }
    }
}
