package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Which row of a Gantt chart each activity is in. */
public final class GanttRows {
    /** A row for each activity in order of start, or one for each machine with the other activities packed below. */
    public enum Grouping {
        ACTIVITY,
        MACHINE;

        private static final int FEW_ACTIVITIES = 24;

        /** A row for each activity as long as they can all be seen at once. */
        public static Grouping usualFor(Project project) {
            return project.size() <= FEW_ACTIVITIES ? ACTIVITY : MACHINE;
        }
    }

    /** A row with its activities in order of start. The kind and index say what its label stands for. */
    record Row(String label, Hit.Kind kind, int index, List<Integer> activities) {}

    private final List<Row> rows = new ArrayList<>();
    private final int[] rowOf;

    GanttRows(Project project, Schedule schedule, Grouping grouping) {
        rowOf = new int[project.size()];
        List<Integer> byStart = IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .toList();
        if (grouping == Grouping.ACTIVITY) {
            byStart.forEach(activity ->
                    place(activity, addRow(project.activity(activity).name(), Hit.Kind.ACTIVITY, activity)));
            return;
        }
        int[] rowOfMachine = new int[project.resources().size()];
        for (int index = 0; index < rowOfMachine.length; index++) {
            if (project.resources().get(index).isMachine()) {
                rowOfMachine[index] = addRow(project.resources().get(index).name(), Hit.Kind.RESOURCE, index);
            }
        }
        int machines = rows.size();
        PriorityQueue<Integer> running =
                new PriorityQueue<>(Comparator.comparingLong(activity -> schedule.finishIn(project, activity)));
        PriorityQueue<Integer> freeRows = new PriorityQueue<>();
        for (int activity : byStart) {
            OptionalInt machine = project.machineOf(schedule.modeIn(project, activity));
            if (machine.isPresent()) {
                place(activity, rowOfMachine[machine.getAsInt()]);
                continue;
            }
            while (!running.isEmpty() && schedule.finishIn(project, running.element()) <= schedule.start(activity)) {
                freeRows.add(rowOf[running.remove()]);
            }
            place(
                    activity,
                    freeRows.isEmpty()
                            ? addRow(
                                    rows.size() > machines ? "" : machines == 0 ? "activities" : "no machine",
                                    Hit.Kind.NOTE,
                                    0)
                            : freeRows.remove());
            running.add(activity);
        }
    }

    /** Whether the rows are only lanes, of which none stands for an activity or a machine. */
    boolean isPacked() {
        return rows.isEmpty() || rows.get(0).kind() == Hit.Kind.NOTE;
    }

    int size() {
        return rows.size();
    }

    Row row(int index) {
        return rows.get(index);
    }

    int rowOf(int activity) {
        return rowOf[activity];
    }

    private int addRow(String label, Hit.Kind kind, int index) {
        rows.add(new Row(label, kind, index, new ArrayList<>()));
        return rows.size() - 1;
    }

    private void place(int activity, int row) {
        rowOf[activity] = row;
        rows.get(row).activities().add(activity);
    }
}
