package org.psplib.energy.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Renewable with a capacity, non-renewable with a budget, doubly constrained with both. A mode's demand counts against
 * the capacity in each of its slots, and against the budget once. A machine is a resource with skills.
 *
 * @param downtime only a {@linkplain #isSingle() single} resource has any
 */
public record Resource(
        String name,
        Optional<String> title,
        Optional<Series> capacity,
        OptionalLong budget,
        List<String> skills,
        Downtime downtime) {
    public Resource {
        skills = List.copyOf(skills);
        if (capacity.isEmpty() && budget.isEmpty()) {
            throw new IllegalArgumentException("Resource " + name + " needs a capacity or a budget.");
        }
        for (Series.Step step : capacity.map(Series::steps).orElse(List.of())) {
            Rational value = step.value();
            if (!value.isWhole() || value.signum() < 0 || value.compareTo(Rational.of(Limits.WHOLE_NUMBER)) > 0) {
                throw new IllegalArgumentException("The capacity of " + name + " is " + value
                        + "; it must be a whole number from 0 to " + Limits.WHOLE_NUMBER + ".");
            }
        }
        Limits.requireWhole("The budget of " + name, budget.orElse(0));
        if (!downtime.equals(Downtime.NONE) && !isSingle(capacity)) {
            throw new IllegalArgumentException("Resource " + name
                    + " has idle power, a warm-up or a changeover, so it needs a capacity that is never above 1.");
        }
    }

    public Resource(
            String name, Optional<String> title, Optional<Series> capacity, OptionalLong budget, List<String> skills) {
        this(name, title, capacity, budget, skills, Downtime.NONE);
    }

    public static Resource renewable(String name, long capacity) {
        return renewable(name, Series.constant(capacity));
    }

    public static Resource renewable(String name, Series capacity) {
        return new Resource(name, Optional.empty(), Optional.of(capacity), OptionalLong.empty(), List.of());
    }

    public static Resource nonRenewable(String name, long budget) {
        return new Resource(name, Optional.empty(), Optional.empty(), OptionalLong.of(budget), List.of());
    }

    public static Resource machine(String name, List<String> skills) {
        return new Resource(name, Optional.empty(), Optional.of(Series.constant(1)), OptionalLong.empty(), skills);
    }

    public boolean isMachine() {
        return !skills.isEmpty();
    }

    /** True where the capacity is never above 1. */
    public boolean isSingle() {
        return isSingle(capacity);
    }

    public Resource withLimits(Optional<Series> otherCapacity, OptionalLong otherBudget) {
        return new Resource(name, title, otherCapacity, otherBudget, skills, downtime);
    }

    public Resource withDowntime(Downtime other) {
        return new Resource(name, title, capacity, budget, skills, other);
    }

    private static boolean isSingle(Optional<Series> capacity) {
        return capacity.filter(series -> series.max().compareTo(Rational.ONE) <= 0)
                .isPresent();
    }
}
