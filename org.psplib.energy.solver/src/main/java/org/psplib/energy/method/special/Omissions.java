package org.psplib.energy.method.special;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;

/** Leaves features out of a project. Activities and modes keep their numbers, so a schedule of one fits the other. */
final class Omissions {
    /** Where none of these is left, the load changes neither the value of a schedule nor whether it is one. */
    private static final Set<Feature> READ_THE_LOAD = Set.of(
            Feature.COST_OBJECTIVE,
            Feature.PEAK_OBJECTIVE,
            Feature.COST_CAP,
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.METERED_MAX);

    /** What leaving a feature out does to the project's schedules. */
    private enum Effect {
        /** The feature says nothing by itself. */
        NONE,
        /** Every schedule stays one, and none gets a worse value. */
        RELAXES,
        /** The same, unless the load is read. */
        CHANGES_LOAD,
        /** The same, unless work pauses over breaks. */
        CHANGES_BREAKS
    }

    private Omissions() {}

    /** Empty where a feature beyond the support is of the project's essence, or more than so many rules are beyond it. */
    static Optional<Simplified> beyond(Support support, Project project, int most) {
        List<Feature> unhandled = support.unhandled(project);
        List<Effect> effects = unhandled.stream()
                .flatMap(feature -> effectOf(feature).stream())
                .toList();
        int rules = effects.size() - Collections.frequency(effects, Effect.NONE);
        if (effects.size() < unhandled.size() || rules > most) {
            return Optional.empty();
        }
        Project rest = project;
        for (int index = 0; index < effects.size(); index++) {
            Feature feature = unhandled.get(index);
            rest = (effects.get(index) == Effect.CHANGES_LOAD ? ofTheLoad(feature) : ofTheRules(feature)).apply(rest);
        }
        boolean relaxes =
                !(effects.contains(Effect.CHANGES_LOAD) && !Collections.disjoint(READ_THE_LOAD, rest.features()))
                        && !(effects.contains(Effect.CHANGES_BREAKS)
                                && Feature.PAUSES.isUsedBy(project)
                                && Feature.CALENDARS.isUsedBy(project))
                        && (!project.objective().isMaximized()
                                || EfficiencyBounds.of(project).equals(EfficiencyBounds.of(rest)));
        return support.covers(rest) ? Optional.of(new Simplified(rest, rules, relaxes)) : Optional.empty();
    }

    private static Optional<Effect> effectOf(Feature feature) {
        return switch (feature) {
            case MODES,
                    ENERGY,
                    MODE_COSTS,
                    SKILLS,
                    CLOCK,
                    HORIZON,
                    ASSUMED_HORIZON,
                    MAKESPAN_OBJECTIVE,
                    COST_OBJECTIVE,
                    EFFICIENCY_OBJECTIVE -> Optional.empty();
            case DUE_DATES, ORDERS, FAMILIES, NAMED_MACHINE -> Optional.of(Effect.NONE);
            case CALENDARS, PAUSES -> Optional.of(Effect.CHANGES_BREAKS);
            case BUDGETS,
                    LAGS,
                    RELEASES,
                    DEADLINES,
                    FIXED_STARTS,
                    FIXED_MODES,
                    SAME_MACHINE,
                    ENERGY_BUDGET,
                    COST_CAP,
                    ALLOWED_MIN,
                    ALLOWED_MAX,
                    METERED_MAX,
                    CHANGEOVERS,
                    DEMAND_CHARGES,
                    SPAN_OBJECTIVE,
                    ENERGY_OBJECTIVE,
                    PEAK_OBJECTIVE,
                    TARDINESS_OBJECTIVE -> Optional.of(Effect.RELAXES);
            case TARIFF,
                    FEE,
                    FEED_IN,
                    PENALTIES,
                    AGREED_BAND,
                    BASE_LOAD,
                    GENERATION,
                    OVERHEAD,
                    METERING,
                    IDLE,
                    WARMUP,
                    PROFILES -> Optional.of(Effect.CHANGES_LOAD);
        };
    }

    /** A feature that another one reads, as changeovers read families, stays while that one does. */
    private static UnaryOperator<Project> ofTheRules(Feature feature) {
        return switch (feature) {
            case BUDGETS ->
                resources(one -> one.withLimits(
                        one.capacity().or(() -> Optional.of(Series.constant(Limits.WHOLE_NUMBER))),
                        OptionalLong.empty()));
            case CALENDARS -> Omissions::atFullCapacity;
            case PAUSES -> activities(one -> one.withPauses(false));
            case LAGS -> Omissions::withPlainLinks;
            case RELEASES -> activities(one -> one.withWindow(0, one.deadline()));
            case DEADLINES -> activities(one -> one.withWindow(one.release(), OptionalLong.empty()));
            case FIXED_STARTS -> activities(one -> one.withFixed(OptionalLong.empty(), one.fixedMode()));
            case FIXED_MODES -> activities(one -> one.withFixed(one.fixedStart(), OptionalInt.empty()));
            case SAME_MACHINE -> activities(one -> one.withSameMachineAs(OptionalInt.empty()));
            case ENERGY_BUDGET ->
                all -> all.toBuilder().energyBudget(Optional.empty()).build();
            case COST_CAP -> all -> all.toBuilder().costCap(Optional.empty()).build();
            case ALLOWED_MIN ->
                shape(one -> one.withAllowed(
                        new LoadShape.Band(Optional.empty(), one.allowed().max())));
            case ALLOWED_MAX ->
                shape(one -> one.withAllowed(new LoadShape.Band(one.allowed().min(), Optional.empty())));
            case METERED_MAX -> shape(one -> one.withMeteredMax(Optional.empty()));
            case CHANGEOVERS -> downtime(one -> new Downtime(one.idleLoad(), one.warmup(), List.of()));
            case DEMAND_CHARGES ->
                tariff(one -> new Tariff(
                        one.name(), one.price(), one.below(), one.above(), one.fee(), one.feedIn(), List.of()));
            case SPAN_OBJECTIVE -> without(Measure.SPAN);
            case ENERGY_OBJECTIVE -> without(Measure.ENERGY);
            case PEAK_OBJECTIVE -> without(Measure.PEAK);
            case TARDINESS_OBJECTIVE -> without(Measure.TARDINESS);
            case DUE_DATES -> Omissions::withoutDueDates;
            case ORDERS -> all -> all.toBuilder().orders(List.of()).build();
            case FAMILIES -> unless(Feature.CHANGEOVERS, activities(one -> one.withFamily(Optional.empty())));
            case NAMED_MACHINE ->
                unless(Feature.SAME_MACHINE, modes(one -> one.withDemands(one.demands(), OptionalInt.empty())));
            default -> UnaryOperator.identity();
        };
    }

    private static UnaryOperator<Project> ofTheLoad(Feature feature) {
        return switch (feature) {
            case TARIFF -> all -> all.toBuilder().tariff(Optional.empty()).build();
            case FEE ->
                tariff(one -> new Tariff(
                        one.name(),
                        one.price().combine(one.fee(), Rational::plus),
                        one.below(),
                        one.above(),
                        Series.ZERO,
                        one.feedIn(),
                        one.demandCharges()));
            case FEED_IN ->
                tariff(one -> new Tariff(
                        one.name(),
                        one.price(),
                        one.below(),
                        one.above(),
                        one.fee(),
                        Series.ZERO,
                        one.demandCharges()));
            case PENALTIES ->
                tariff(one -> new Tariff(
                        one.name(),
                        one.price(),
                        Tariff.Penalty.NONE,
                        Tariff.Penalty.NONE,
                        one.fee(),
                        one.feedIn(),
                        one.demandCharges()));
            case AGREED_BAND ->
                shape(one -> new LoadShape(one.name(), one.allowed(), LoadShape.Band.OPEN, one.meteredMax()));
            case BASE_LOAD -> site(one -> new Site(Series.ZERO, one.generation(), one.overhead(), one.meteringSlots()));
            case GENERATION -> site(one -> new Site(one.baseLoad(), Series.ZERO, one.overhead(), one.meteringSlots()));
            case OVERHEAD ->
                site(one -> new Site(one.baseLoad(), one.generation(), Rational.ZERO, one.meteringSlots()));
            case METERING -> site(one -> new Site(one.baseLoad(), one.generation(), one.overhead(), 1));
            case IDLE -> downtime(one -> new Downtime(Rational.ZERO, one.warmup(), one.changeovers()));
            case WARMUP ->
                unless(
                        Feature.IDLE,
                        downtime(one -> new Downtime(one.idleLoad(), Optional.empty(), one.changeovers())));
            case PROFILES -> modes(one -> one.withLoads(Series.constant(one.load())));
            default -> UnaryOperator.identity();
        };
    }

    private static Project withoutDueDates(Project project) {
        return activities(one -> one.withDue(Optional.empty())).apply(project).toBuilder()
                .orders(project.orders().stream()
                        .map(order -> order.withDue(Optional.empty()))
                        .toList())
                .build();
    }

    private static UnaryOperator<Project> unless(Feature reader, UnaryOperator<Project> change) {
        return project -> reader.isUsedBy(project) ? project : change.apply(project);
    }

    static Project atFullCapacity(Project project) {
        return resources(one -> one.withLimits(one.capacity().map(Series::max).map(Series::constant), one.budget()))
                .apply(project);
    }

    /** A link stays, as a plain one, where it implies that. */
    private static Project withPlainLinks(Project project) {
        return project.toBuilder()
                .links(project.links().stream()
                        .filter(link -> link.fromAnchor() == Anchor.FINISH
                                && link.toAnchor() == Anchor.START
                                && link.minLag() >= 0)
                        .map(link -> Link.finishToStart(link.from(), link.to()))
                        .toList())
                .build();
    }

    private static UnaryOperator<Project> without(Measure measure) {
        return project -> {
            Map<Measure, Rational> weights = new HashMap<>(project.objective().weights());
            weights.remove(measure);
            return project.toBuilder().objective(Objective.minimize(weights)).build();
        };
    }

    private static UnaryOperator<Project> activities(UnaryOperator<Activity> change) {
        return project -> project.toBuilder()
                .activities(project.activities().stream().map(change).toList())
                .build();
    }

    static UnaryOperator<Project> modes(UnaryOperator<Mode> change) {
        return activities(activity ->
                activity.withModes(activity.modes().stream().map(change).toList()));
    }

    private static UnaryOperator<Project> resources(UnaryOperator<Resource> change) {
        return project -> project.toBuilder()
                .resources(project.resources().stream().map(change).toList())
                .build();
    }

    private static UnaryOperator<Project> downtime(UnaryOperator<Downtime> change) {
        return resources(resource -> resource.withDowntime(change.apply(resource.downtime())));
    }

    private static UnaryOperator<Project> tariff(UnaryOperator<Tariff> change) {
        return project ->
                project.toBuilder().tariff(project.tariff().map(change)).build();
    }

    private static UnaryOperator<Project> shape(UnaryOperator<LoadShape> change) {
        return project ->
                project.toBuilder().loadShape(project.loadShape().map(change)).build();
    }

    private static UnaryOperator<Project> site(UnaryOperator<Site> change) {
        return project -> project.toBuilder().site(change.apply(project.site())).build();
    }
}
