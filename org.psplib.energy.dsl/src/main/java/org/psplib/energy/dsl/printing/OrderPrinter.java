package org.psplib.energy.dsl.printing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;

/**
 * Writes orders. The model does not keep what a routing stated, so a routing is written with empty activities, and each
 * order's activities state all their figures themselves. They are named ORDER.ACTIVITY, whatever the model calls them.
 */
final class OrderPrinter {
    private final Project project;
    private final Values values;
    private final Map<Integer, Order> orderOf = new HashMap<>();
    private final Map<String, List<String>> routings = new LinkedHashMap<>();
    private final Map<String, String> routingOf = new HashMap<>();

    OrderPrinter(Project project, Values values) {
        this.project = project;
        this.values = values;
        for (Order order : project.orders()) {
            for (int activity : order.activities()) {
                if (orderOf.putIfAbsent(activity, order) != null) {
                    throw new IllegalArgumentException(
                            "Activity " + project.activity(activity).name()
                                    + " belongs to two orders, which the language cannot state.");
                }
            }
            List<String> steps = order.activities().stream()
                    .map(activity -> stepOf(activity, order))
                    .toList();
            String name = order.routing();
            for (int variant = 2; !routings.computeIfAbsent(name, key -> steps).equals(steps); variant++) {
                name = order.routing() + "_" + variant;
            }
            routingOf.put(order.name(), name);
        }
    }

    List<String> routings() {
        return routings.entrySet().stream()
                .map(routing -> Layout.block(
                        "routing " + Spelling.name(routing.getKey()),
                        routing.getValue().stream()
                                .map(step -> "activity " + Spelling.name(step) + " {}")
                                .toList()))
                .toList();
    }

    /** The order that has this activity first. */
    Optional<String> beginningAt(int activity) {
        return Optional.ofNullable(orderOf.get(activity))
                .filter(order -> order.activities().get(0) == activity)
                .map(order -> "order " + Spelling.name(order.name()) + " of "
                        + Spelling.name(routingOf.getOrDefault(order.name(), order.routing()))
                        + " { quantity " + Values.number(order.quantity())
                        + order.due().map(due -> "  " + values.due(due)).orElse("") + " }");
    }

    /** An activity's name as it is typed. */
    String spell(int activity) {
        Order order = orderOf.get(activity);
        return order == null
                ? Spelling.name(project.activity(activity).name())
                : Spelling.name(order.name()) + "." + Spelling.name(stepOf(activity, order));
    }

    boolean renames(int activity) {
        Order order = orderOf.get(activity);
        return order != null && !project.activity(activity).name().startsWith(order.name() + ".");
    }

    private String stepOf(int activity, Order order) {
        return project.activity(activity)
                .name()
                .substring(renames(activity) ? 0 : order.name().length() + 1);
    }
}
