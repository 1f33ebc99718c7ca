package org.psplib.energy.method.cpsat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.ProjectWindow;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/**
 * Improves the best schedule by solving one stretch of time exactly while the rest stays in place. The stretch grows
 * while CP-SAT solves it at once, and shrinks when it does not. For one thread.
 */
final class LargeNeighbourhoodSearch {
    private static final double WORK = 0.1;
    private static final double GROWTH = 1.07;
    private static final double SMALLEST = 3;

    private final SolverThreads solverThreads;
    private final WindowQuery query;
    private final Project project;
    private final SplittableRandom random;
    private double free = 12;

    LargeNeighbourhoodSearch(SolverThreads solverThreads, WindowQuery query, long seed) {
        this.solverThreads = solverThreads;
        this.query = query;
        project = solverThreads.run().project();
        random = new SplittableRandom(seed);
    }

    void step(Solution best) {
        Schedule schedule = best.schedule();
        List<Integer> byMiddle = IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingLong(one -> schedule.start(one) + schedule.finishIn(project, one)))
                .toList();
        int count = Math.min(project.size(), (int) free);
        int first =
                Math.max(0, Math.min(project.size() - count, random.nextInt(-count / 2, project.size() - count / 2)));
        // What follows the stretch may move by a slot, which is how the makespan changes.
        long shift = random.nextInt(3) - 1L;
        long end = Math.min(
                Horizons.sufficient(project),
                best.measures().makespan()
                        + (SlotNeeds.of(project).any()
                                ? Math.max(1, best.measures().span() / 8)
                                : shift));
        Measures held = best.measures();
        Rational limit = project.objective().isMaximized()
                ? held.energy().times(held.makespan()).dividedBy(Math.max(1, end))
                : held.objective();
        WindowQuery.Answer answer = query.solve(
                around(
                        schedule,
                        byMiddle,
                        first,
                        first + count,
                        SlotNeeds.of(project).any() ? 0 : shift),
                ProjectWindow.upTo(end),
                Optional.of(new WindowQuery.Cutoff(limit, false)),
                WindowQuery.Effort.of(1).withWork(WORK).until(solverThreads.after(0.1)),
                bound -> {});
        free = Math.max(
                SMALLEST, Math.min(project.size(), answer.isComplete() ? free * GROWTH : free / GROWTH / GROWTH));
    }

    /** The project with only the activities at places {@code from} to {@code to - 1} of the order left free. */
    private Project around(Schedule schedule, List<Integer> order, int from, int to, long shift) {
        List<Integer> freed = order.subList(from, to);
        long opens = freed.stream().mapToLong(schedule::start).min().orElseThrow();
        long closes = freed.stream()
                .mapToLong(one -> schedule.finishIn(project, one))
                .max()
                .orElseThrow();
        long margin = 1 + (closes - opens) / 4;
        List<Activity> activities = new ArrayList<>(project.activities());
        for (int place = 0; place < order.size(); place++) {
            int index = order.get(place);
            Activity activity = project.activity(index);
            long start = schedule.start(index);
            long finish = schedule.finishIn(project, index);
            if (place >= from && place < to) {
                activities.set(index, within(activity, opens - margin, closes + margin));
            } else {
                long move = place < from ? 0 : shift;
                boolean touches = start < closes && finish > opens;
                long play = touches ? margin : 0;
                activities.set(
                        index,
                        within(activity, start + move - play, finish + move + play)
                                .withFixed(activity.fixedStart(), OptionalInt.of(schedule.mode(index))));
            }
        }
        return project.toBuilder().activities(activities).build();
    }

    private static Activity within(Activity activity, long from, long to) {
        long deadline = Math.max(0, Math.min(to, activity.deadline().orElse(Limits.WHOLE_NUMBER)));
        return activity.withWindow(
                Math.min(Limits.WHOLE_NUMBER, Math.max(activity.release(), from)), OptionalLong.of(deadline));
    }
}
