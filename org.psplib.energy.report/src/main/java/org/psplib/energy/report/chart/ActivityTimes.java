package org.psplib.energy.report.chart;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** When each activity of a schedule works, finishes and is due. Worked out once, since painting asks often. */
final class ActivityTimes {
    private final Project project;
    private final Schedule schedule;
    private final List<List<Period>> work;
    private final Map<Integer, Order> orders = new HashMap<>();

    ActivityTimes(Project project, Schedule schedule) {
        this.project = project;
        this.schedule = schedule;
        work = IntStream.range(0, project.size())
                .mapToObj(activity -> schedule.workIn(project, activity))
                .toList();
        project.orders().forEach(order -> order.activities().forEach(activity -> orders.put(activity, order)));
    }

    long start(int activity) {
        return schedule.start(activity);
    }

    long finish(int activity) {
        List<Period> periods = work(activity);
        return periods.isEmpty()
                ? start(activity)
                : periods.get(periods.size() - 1).to();
    }

    long makespan() {
        return IntStream.range(0, project.size()).mapToLong(this::finish).max().orElse(0);
    }

    List<Period> work(int activity) {
        return work.get(activity);
    }

    boolean worksAt(int activity, long slot) {
        return start(activity) <= slot
                && slot < finish(activity)
                && work(activity).stream().anyMatch(period -> period.contains(slot));
    }

    List<Period> pauses(int activity) {
        List<Period> periods = work(activity);
        return IntStream.range(1, periods.size())
                .mapToObj(next ->
                        new Period(periods.get(next - 1).to(), periods.get(next).from()))
                .toList();
    }

    Optional<Order> orderOf(int activity) {
        return Optional.ofNullable(orders.get(activity));
    }

    /** The earlier of its own due date and that of its order. */
    Optional<DueDate> due(int activity) {
        return Stream.concat(project.activity(activity).due().stream(), orderOf(activity).flatMap(Order::due).stream())
                .min(Comparator.comparingLong(DueDate::time));
    }

    /** The slots by which it finishes after it is {@linkplain #due due}. */
    long lateness(int activity) {
        return due(activity).map(due -> due.lateness(finish(activity))).orElse(0L);
    }

    /** All activities in order of start. */
    List<Integer> byStart() {
        return IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingLong(this::start))
                .toList();
    }
}
