package org.psplib.energy.model;

import java.util.List;
import java.util.stream.IntStream;

/** A mode and a start for each activity of a project, in the project's order. */
public record Schedule(List<Assignment> assignments) {
    /** The mode is an index into the activity's modes, from 0. */
    public record Assignment(int mode, long start) {}

    public Schedule {
        assignments = List.copyOf(assignments);
    }

    public static Schedule of(int[] modes, long[] starts) {
        return new Schedule(IntStream.range(0, modes.length)
                .mapToObj(activity -> new Assignment(modes[activity], starts[activity]))
                .toList());
    }

    public int size() {
        return assignments.size();
    }

    public int mode(int activity) {
        return assignments.get(activity).mode();
    }

    public long start(int activity) {
        return assignments.get(activity).start();
    }

    public Mode modeIn(Project project, int activity) {
        return project.activity(activity).modes().get(mode(activity));
    }

    /** The end of the last working slot. */
    public long finishIn(Project project, int activity) {
        if (!project.activity(activity).pauses()) {
            return start(activity) + modeIn(project, activity).duration();
        }
        List<Period> work = workIn(project, activity);
        return work.isEmpty() ? start(activity) : work.get(work.size() - 1).to();
    }

    public long finishIn(Project project, Order order) {
        return order.activities().stream()
                .mapToLong(activity -> finishIn(project, activity))
                .max()
                .orElseThrow();
    }

    /** When the activity works, in order: one period unless it pauses, and none where its mode takes no time. */
    public List<Period> workIn(Project project, int activity) {
        Mode mode = modeIn(project, activity);
        return Breaks.of(project, project.activity(activity), mode).work(start(activity), mode.duration());
    }
}
