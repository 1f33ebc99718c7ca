package org.psplib.energy.check;

import java.util.List;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/**
 * What a schedule means for one order.
 *
 * @param lateness slots past the due date; 0 where it is on time or has none
 * @param energy that of its activities' modes
 */
public record OrderOutcome(Order order, long start, long finish, long lateness, Rational energy) {
    /** One for each of the project's orders. */
    public static List<OrderOutcome> all(Project project, Schedule schedule) {
        return project.orders().stream()
                .map(order -> of(project, schedule, order))
                .toList();
    }

    private static OrderOutcome of(Project project, Schedule schedule, Order order) {
        long finish = schedule.finishIn(project, order);
        return new OrderOutcome(
                order,
                order.activities().stream().mapToLong(schedule::start).min().orElseThrow(),
                finish,
                order.due().map(due -> due.lateness(finish)).orElse(0L),
                order.activities().stream()
                        .map(activity -> schedule.modeIn(project, activity).energy())
                        .reduce(Rational.ZERO, Rational::plus));
    }
}
