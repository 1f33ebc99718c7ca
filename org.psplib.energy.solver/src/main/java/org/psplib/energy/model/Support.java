package org.psplib.energy.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The features that a solver, shortcut, bound, dominance rule, explanation or writer handles. It is not used for a
 * project with any other. The named sets never grow, so a new feature is handled only where someone lists it.
 */
@Internal
public record Support(Set<Feature> features) {
    public static final Support NONE = new Support(Set.of());

    /** The model of the papers, with lags, dates and calendars. */
    public static final Support PROJECTS = NONE.and(
            Feature.MODES,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.BUDGETS,
            Feature.CALENDARS,
            Feature.SKILLS,
            Feature.LAGS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.FIXED_STARTS,
            Feature.FIXED_MODES,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.ENERGY_BUDGET,
            Feature.TARIFF,
            Feature.PENALTIES,
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.AGREED_BAND,
            Feature.CLOCK,
            Feature.MAKESPAN_OBJECTIVE,
            Feature.SPAN_OBJECTIVE,
            Feature.ENERGY_OBJECTIVE,
            Feature.COST_OBJECTIVE,
            Feature.PEAK_OBJECTIVE,
            Feature.EFFICIENCY_OBJECTIVE);

    /** The same, with a plant's site, machines, breaks and orders. */
    public static final Support PLANTS = PROJECTS.and(
            Feature.BASE_LOAD,
            Feature.GENERATION,
            Feature.OVERHEAD,
            Feature.METERING,
            Feature.COST_CAP,
            Feature.FEE,
            Feature.FEED_IN,
            Feature.DEMAND_CHARGES,
            Feature.METERED_MAX,
            Feature.IDLE,
            Feature.WARMUP,
            Feature.CHANGEOVERS,
            Feature.FAMILIES,
            Feature.PROFILES,
            Feature.PAUSES,
            Feature.DUE_DATES,
            Feature.SAME_MACHINE,
            Feature.NAMED_MACHINE,
            Feature.ORDERS,
            Feature.TARDINESS_OBJECTIVE);

    public Support {
        features = Set.copyOf(features);
    }

    public Support and(Feature... more) {
        return new Support(Stream.concat(features.stream(), Stream.of(more)).collect(Collectors.toSet()));
    }

    public Support except(Feature... fewer) {
        return new Support(features.stream()
                .filter(feature -> !List.of(fewer).contains(feature))
                .collect(Collectors.toSet()));
    }

    public boolean covers(Project project) {
        return unhandled(project).isEmpty();
    }

    /** What the project uses beyond this, in the order of {@link Feature}. */
    public List<Feature> unhandled(Project project) {
        return Stream.of(Feature.values())
                .filter(feature -> !features.contains(feature) && feature.isUsedBy(project))
                .toList();
    }
}
