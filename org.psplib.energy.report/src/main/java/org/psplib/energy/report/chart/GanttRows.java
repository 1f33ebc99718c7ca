package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;

/**
 * The rows of a Gantt chart. In every grouping, each machine and each single resource has a row with all of its work. So
 * an activity can have several bars; its links are drawn at the first.
 */
public final class GanttRows {
    /** Which rows there are beside those of the machines. */
    public enum Grouping {
        /** One for each activity, in order of start. */
        ACTIVITY,
        /** As few as hold the activities that need no machine. */
        MACHINE,
        /** One for each order, or more where its activities overlap. */
        ORDER;

        private static final int FEW_ACTIVITIES = 24;
        private static final int FEW_ORDERS = 12;

        /** The most detailed one whose rows can all be seen at once. */
        public static Grouping usualFor(Project project) {
            if (!project.orders().isEmpty()) {
                return project.orders().size() <= FEW_ORDERS ? ORDER : MACHINE;
            }
            return project.size() <= FEW_ACTIVITIES ? ACTIVITY : MACHINE;
        }

        public boolean suits(Project project) {
            return this != ORDER || !project.orders().isEmpty();
        }

        /** Such as "by order". */
        public String labelIn(Project project) {
            return this == MACHINE && project.resources().stream().noneMatch(GanttRows::hasRow)
                    ? "packed"
                    : "by " + name().toLowerCase(Locale.ROOT);
        }
    }

    /** A row with its activities in order of start. The kind and index say what it stands for. */
    record Row(String label, Hit.Kind kind, int index, List<Integer> activities) {}

    private final Project project;
    private final Schedule schedule;
    private final ActivityTimes times;
    private final ActivityTimes before;
    private final List<Row> rows = new ArrayList<>();
    private final int[] rowOf;

    /** Rows follow the times before any edit, so that they stay put while a bar is moved. */
    GanttRows(ScheduleCharts charts, Grouping grouping) {
        project = charts.project();
        schedule = charts.schedule();
        times = charts.times();
        before = charts.timesBeforeEdits();
        rowOf = new int[project.size()];
        Arrays.fill(rowOf, -1);
        List<Integer> byStart = before.byStart();
        switch (grouping) {
            case ACTIVITY -> {
                byStart.forEach(activity ->
                        place(activity, addRow(project.activity(activity).name(), Hit.Kind.ACTIVITY, activity)));
                addMachines(byStart);
            }
            case MACHINE -> {
                addMachines(byStart);
                pack(unplaced(byStart), rows.isEmpty() ? "activities" : "other work", Hit.Kind.NOTE, 0);
            }
            case ORDER -> {
                IntStream.range(0, project.orders().size()).forEach(this::addOrder);
                pack(unplaced(byStart), "no order", Hit.Kind.NOTE, 0);
                addMachines(byStart);
            }
        }
        rows.forEach(row -> row.activities().sort(Comparator.comparingLong(times::start)));
    }

    /** The machine of a mode, or else the first single resource that it uses. */
    public static OptionalInt machineOf(Project project, Mode mode) {
        return resourcesWithRows(project, mode).findFirst();
    }

    private static IntStream resourcesWithRows(Project project, Mode mode) {
        return IntStream.concat(
                        project.machineOf(mode).stream(),
                        mode.demands().stream().mapToInt(Demand::resource))
                .distinct()
                .filter(resource -> hasRow(project.resources().get(resource)));
    }

    static boolean hasRow(Resource resource) {
        return resource.isSingle()
                || (resource.isMachine() && resource.capacity().isPresent());
    }

    /** Whether the rows are only lanes, of which none stands for an activity, an order or a machine. */
    boolean isPacked() {
        return rows.isEmpty() || rows.get(0).kind() == Hit.Kind.NOTE;
    }

    int size() {
        return rows.size();
    }

    Row row(int index) {
        return rows.get(index);
    }

    /** The row of its first bar. */
    int rowOf(int activity) {
        return rowOf[activity];
    }

    private List<Integer> unplaced(List<Integer> activities) {
        return activities.stream().filter(activity -> rowOf[activity] < 0).toList();
    }

    private void addOrder(int index) {
        Order order = project.orders().get(index);
        pack(
                order.activities().stream()
                        .sorted(Comparator.comparingLong(before::start))
                        .toList(),
                order.name(),
                Hit.Kind.ORDER,
                index);
    }

    private void addMachines(List<Integer> activities) {
        int[] rowOfResource = new int[project.resources().size()];
        for (int index = 0; index < project.resources().size(); index++) {
            Resource resource = project.resources().get(index);
            if (hasRow(resource)) {
                rowOfResource[index] = addRow(resource.name(), Hit.Kind.RESOURCE, index);
            }
        }
        for (int activity : activities) {
            resourcesWithRows(project, schedule.modeIn(project, activity))
                    .forEach(resource -> place(activity, rowOfResource[resource]));
        }
    }

    /** Adds as few rows as hold these activities, which are in order of start, without overlap. */
    private void pack(List<Integer> activities, String label, Hit.Kind kind, int index) {
        int first = rows.size();
        IntSupplier newRow = () -> addRow(rows.size() == first ? label : "", kind, index);
        Map<Integer, Integer> moved = new LinkedHashMap<>();
        PriorityQueue<Lane> busy = new PriorityQueue<>(Comparator.comparingLong(Lane::until));
        PriorityQueue<Integer> free = new PriorityQueue<>();
        for (int activity : activities) {
            while (!busy.isEmpty() && busy.element().until() <= before.start(activity)) {
                free.add(busy.remove().row());
            }
            int row = free.isEmpty() ? newRow.getAsInt() : free.remove();
            busy.add(new Lane(row, before.finish(activity)));
            if (times.start(activity) == before.start(activity) && times.finish(activity) == before.finish(activity)) {
                place(activity, row);
            } else {
                moved.put(activity, row);
            }
        }
        moved.forEach((activity, oldRow) -> place(
                activity,
                IntStream.concat(IntStream.of(oldRow), IntStream.range(first, rows.size()))
                        .filter(row -> hasRoom(row, activity))
                        .findFirst()
                        .orElseGet(newRow)));
    }

    private record Lane(int row, long until) {}

    private boolean hasRoom(int row, int activity) {
        return rows.get(row).activities().stream()
                .allMatch(other ->
                        times.finish(other) <= times.start(activity) || times.finish(activity) <= times.start(other));
    }

    private int addRow(String label, Hit.Kind kind, int index) {
        rows.add(new Row(label, kind, index, new ArrayList<>()));
        return rows.size() - 1;
    }

    private void place(int activity, int row) {
        if (rowOf[activity] < 0) {
            rowOf[activity] = row;
        }
        rows.get(row).activities().add(activity);
    }
}
