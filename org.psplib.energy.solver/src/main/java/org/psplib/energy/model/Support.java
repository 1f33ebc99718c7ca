package org.psplib.energy.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The features that a solver, shortcut, bound, dominance rule, explanation or writer handles. It is not used for a
 * project with any other. The named sets never grow, so a new feature is handled only where someone lists it.
 *
 * @param undecided what was added after {@link #PLANTS}, and is named in neither {@link #and} nor {@link #except}. It is
 *     not handled, and {@code SupportTest} fails until there is none.
 */
@Internal
public record Support(Set<Feature> features, Set<Feature> undecided) {
    /** The start for a specialist, which steps aside for every new feature. */
    public static final Support NONE = new Support(Set.of(), Set.of());

    /** The model of the papers, with lags, dates and calendars. It too steps aside for every new feature. */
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

    /**
     * The same, with a plant's site, machines, breaks and orders. It is the start for code that users count on for any
     * project, and that must therefore decide about each new feature.
     */
    public static final Support PLANTS = undecidedBeyond(PROJECTS.and(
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
            Feature.TARDINESS_OBJECTIVE));

    public Support {
        features = Set.copyOf(features);
        undecided = Set.copyOf(undecided);
    }

    private static Support undecidedBeyond(Support known) {
        return new Support(known.features, without(Set.of(Feature.values()), known.features));
    }

    public Support and(Feature... more) {
        return new Support(
                Stream.concat(features.stream(), Stream.of(more)).collect(Collectors.toSet()),
                without(undecided, List.of(more)));
    }

    public Support except(Feature... fewer) {
        return new Support(without(features, List.of(fewer)), without(undecided, List.of(fewer)));
    }

    private static Set<Feature> without(Set<Feature> all, Collection<Feature> some) {
        return all.stream().filter(feature -> !some.contains(feature)).collect(Collectors.toSet());
    }

    /**
     * Guards code that has no way to step aside, and whose answer for another project could make a proof false.
     *
     * @throws IllegalArgumentException where the project is not covered: the caller claims more than it can do
     */
    public void require(Project project, Class<?> owner) {
        List<Feature> unhandled = unhandled(project);
        if (!unhandled.isEmpty()) {
            throw new IllegalArgumentException(owner.getSimpleName() + " does not handle "
                    + unhandled.get(0).describeIn(project) + ".");
        }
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
