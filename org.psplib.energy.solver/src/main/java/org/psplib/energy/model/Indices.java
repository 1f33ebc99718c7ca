package org.psplib.energy.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** The indices by which the parts of a project name each other. */
final class Indices {
    private Indices() {}

    static void requireValid(
            List<Resource> resources, List<Activity> activities, List<Link> links, List<Order> orders) {
        int last = activities.size() - 1;
        for (Link link : links) {
            Limits.requireWithin("The first activity of a link", link.from(), 0, last);
            Limits.requireWithin("The second activity of a link", link.to(), 0, last);
        }
        for (Order order : orders) {
            order.activities().forEach(step -> Limits.requireWithin("An activity of an order", step, 0, last));
        }
        for (Activity activity : activities) {
            Limits.requireWithin(
                    "The activity that shares a machine",
                    activity.sameMachineAs().orElse(0),
                    0,
                    last);
            for (Mode mode : activity.modes()) {
                for (Demand demand : mode.demands()) {
                    Limits.requireWithin("The resource of a demand", demand.resource(), 0, resources.size() - 1);
                }
            }
        }
    }

    static OptionalInt firstMachine(Mode mode, List<Resource> resources) {
        return mode.demands().stream()
                .mapToInt(Demand::resource)
                .filter(resource -> resources.get(resource).isMachine())
                .findFirst();
    }

    /** A mode names its machine only where that is not its first, so that equal projects are equal records. */
    static List<Activity> withoutImpliedMachines(List<Activity> activities, List<Resource> resources) {
        Predicate<Mode> implied =
                mode -> mode.machine().isPresent() && mode.machine().equals(firstMachine(mode, resources));
        return activities.stream()
                .map(activity -> activity.modes().stream().noneMatch(implied)
                        ? activity
                        : activity.withModes(activity.modes().stream()
                                .map(mode -> implied.test(mode)
                                        ? mode.withDemands(mode.demands(), OptionalInt.empty())
                                        : mode)
                                .toList()))
                .toList();
    }
}
