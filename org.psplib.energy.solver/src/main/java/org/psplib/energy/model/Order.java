package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;

/**
 * The activities that one copy of a routing made. An order's release, deadline and predecessors stand on them.
 *
 * @param activities indices into the project's activities; at least one
 * @param due holds for the last finish, and counts once
 */
public record Order(String name, String routing, Rational quantity, List<Integer> activities, Optional<DueDate> due) {
    public Order {
        activities = List.copyOf(activities);
        Limits.requireWithin("The number of activities of order " + name, activities.size(), 1, Limits.ACTIVITIES);
        Limits.requireNotNegative("The quantity of order " + name, quantity);
    }

    public Order withActivities(List<Integer> others) {
        return new Order(name, routing, quantity, others, due);
    }

    public Order withDue(Optional<DueDate> date) {
        return new Order(name, routing, quantity, activities, date);
    }
}
