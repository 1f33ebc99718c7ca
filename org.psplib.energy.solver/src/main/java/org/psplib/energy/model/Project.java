package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * One scheduling problem. Make it with {@link #builder}. A project is well formed, but need not have a schedule.
 *
 * @param horizon no activity finishes later; a tariff or load shape needs one
 */
public record Project(
        String name,
        Optional<String> title,
        List<Resource> resources,
        List<Activity> activities,
        List<Link> links,
        OptionalLong horizon,
        Optional<Tariff> tariff,
        Optional<LoadShape> loadShape,
        Optional<Rational> energyBudget,
        Objective objective,
        Optional<Clock> clock,
        Optional<String> currency,
        Origin origin) {
    public Project {
        resources = List.copyOf(resources);
        activities = List.copyOf(activities);
        links = List.copyOf(links);
        Limits.requireWithin("The number of activities", activities.size(), 0, Limits.ACTIVITIES);
        Limits.requireWithin("The number of resources", resources.size(), 0, Limits.RESOURCES);
        Limits.requireWithin("The number of links", links.size(), 0, Limits.LINKS);
        Limits.requireWhole("The horizon", horizon.orElse(0));
        if (tariff.isPresent() || loadShape.isPresent()) {
            if (horizon.isEmpty()) {
                throw new IllegalArgumentException("A project with a tariff or load shape needs a horizon.");
            }
            Limits.requireWithin(
                    "The horizon under a tariff or load shape", horizon.getAsLong(), 0, Limits.PRICED_SLOTS);
        }
        for (Link link : links) {
            Limits.requireWithin("The first activity of a link", link.from(), 0, activities.size() - 1);
            Limits.requireWithin("The second activity of a link", link.to(), 0, activities.size() - 1);
        }
        for (Activity activity : activities) {
            for (Mode mode : activity.modes()) {
                for (Demand demand : mode.demands()) {
                    Limits.requireWithin("The resource of a demand", demand.resource(), 0, resources.size() - 1);
                }
            }
        }
    }

    public static ProjectBuilder builder(String name) {
        return new ProjectBuilder(name);
    }

    public ProjectBuilder toBuilder() {
        return new ProjectBuilder(this);
    }

    public int size() {
        return activities.size();
    }

    public Activity activity(int index) {
        return activities.get(index);
    }

    /** The job number in a benchmark file, otherwise the 1-based position. */
    public int numberOf(int activity) {
        return origin.firstNumber() + activity;
    }

    /** 1 for a project without a clock, whose time counts in slots. */
    public Rational hoursPerSlot() {
        return clock.map(Clock::hoursPerSlot).orElse(Rational.ONE);
    }

    public boolean hasEnergy() {
        return activities.stream()
                .flatMap(activity -> activity.modes().stream())
                .anyMatch(mode -> mode.energy().signum() > 0);
    }

    /** The index of the first machine that a mode occupies. */
    public OptionalInt machineOf(Mode mode) {
        return mode.demands().stream()
                .mapToInt(Demand::resource)
                .filter(resource -> resources.get(resource).isMachine())
                .findFirst();
    }
}
