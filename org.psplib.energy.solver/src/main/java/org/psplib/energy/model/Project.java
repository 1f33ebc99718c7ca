package org.psplib.energy.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One scheduling problem. Make it with {@link #builder}. A project is well formed, but need not have a schedule.
 *
 * @param horizon no activity finishes later; a tariff, a load shape and most sites need one
 * @param assumedHorizon present where the user stated no horizon, and this one is not proved long enough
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
        Origin origin,
        Site site,
        Optional<Rational> costCap,
        List<Order> orders,
        Optional<AssumedHorizon> assumedHorizon) {
    public Project {
        resources = List.copyOf(resources);
        orders = List.copyOf(orders);
        links = List.copyOf(links);
        Limits.requireWithin("The number of activities", activities.size(), 0, Limits.ACTIVITIES);
        Limits.requireWithin("The number of resources", resources.size(), 0, Limits.RESOURCES);
        Limits.requireWithin("The number of links", links.size(), 0, Limits.LINKS);
        Limits.requireWhole("The horizon", horizon.orElse(0));
        if (horizon.isEmpty() && (site.needsHorizon() || assumedHorizon.isPresent())) {
            throw new IllegalArgumentException(
                    "A project with base load, generation, metering or an assumed horizon needs a horizon.");
        }
        if (horizon.orElse(0) % site.meteringSlots() != 0) {
            throw new IllegalArgumentException("The horizon is no whole number of metering intervals.");
        }
        if (tariff.isPresent() || loadShape.isPresent() || site.needsHorizon()) {
            if (horizon.isEmpty()) {
                throw new IllegalArgumentException("A project with a tariff or load shape needs a horizon.");
            }
            Limits.requireWithin(
                    "The horizon under a tariff or load shape", horizon.getAsLong(), 0, Limits.PRICED_SLOTS);
        }
        Indices.requireValid(resources, activities, links, orders);
        activities = Indices.withoutImpliedMachines(activities, resources);
    }

    public Project(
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
        this(
                name,
                title,
                resources,
                activities,
                links,
                horizon,
                tariff,
                loadShape,
                energyBudget,
                objective,
                clock,
                currency,
                origin,
                Site.NONE,
                Optional.empty(),
                List.of(),
                Optional.empty());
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

    public boolean horizonIsAssumed() {
        return assumedHorizon.isPresent();
    }

    public boolean hasEnergy() {
        return activities.stream()
                .flatMap(activity -> activity.modes().stream())
                .anyMatch(mode -> mode.energy().signum() > 0);
    }

    /** The index of the machine that performs a mode: the one that it names, or else the first that it occupies. */
    public OptionalInt machineOf(Mode mode) {
        return mode.machine().isPresent() ? mode.machine() : Indices.firstMachine(mode, resources);
    }

    /** The measures that say something about this project: tardiness only where it has due dates or weighs them. */
    public List<Measure> measures() {
        boolean tardiness = objective.weighs(Measure.TARDINESS) || Feature.DUE_DATES.isUsedBy(this);
        return Stream.of(Measure.values())
                .filter(measure -> tardiness || measure != Measure.TARDINESS)
                .toList();
    }

    /** What this project uses. Each call reads the whole project. */
    @Internal
    public Set<Feature> features() {
        return Stream.of(Feature.values())
                .filter(feature -> feature.isUsedBy(this))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }
}
