package org.psplib.energy.model;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a project can use beyond single-mode activities, plain precedence and constant capacities. Code that handles
 * only some of these says which in a {@link Support}.
 */
@Internal
public enum Feature {
    MODES("several modes", inActivity(activity -> activity.modes().size() > 1)),
    ENERGY("energy", inMode(mode -> mode.energy().signum() > 0)),
    MODE_COSTS("the cost of a mode", inMode(mode -> mode.cost().signum() != 0)),
    BUDGETS("a budget", inResource(resource -> resource.budget().isPresent())),
    CALENDARS(
            "a changing capacity",
            inResource(resource -> !resource.capacity().map(Series::isConstant).orElse(true))),
    SKILLS("skills", inResource(Resource::isMachine)),
    LAGS("a lag or a link other than finish to start", Feature::firstLag),
    RELEASES("a release", inActivity(activity -> activity.release() > 0)),
    DEADLINES("a deadline", inActivity(activity -> activity.deadline().isPresent())),
    FIXED_STARTS("a fixed start", inActivity(activity -> activity.fixedStart().isPresent())),
    FIXED_MODES("a fixed mode", inActivity(activity -> activity.fixedMode().isPresent())),
    HORIZON("a horizon", inProject(project -> project.horizon().isPresent())),
    ASSUMED_HORIZON("an assumed horizon", inProject(Project::horizonIsAssumed)),
    ENERGY_BUDGET(
            "an energy budget", inProject(project -> project.energyBudget().isPresent())),
    TARIFF("a tariff", inTariff(tariff -> true)),
    PENALTIES(
            "surcharges and fines",
            inTariff(tariff -> !tariff.below().equals(Tariff.Penalty.NONE)
                    || !tariff.above().equals(Tariff.Penalty.NONE))),
    ALLOWED_MIN("a least allowed load", inShape(shape -> shape.allowed().min().isPresent())),
    ALLOWED_MAX("a most allowed load", inShape(shape -> shape.allowed().max().isPresent())),
    AGREED_BAND("an agreed load", inShape(shape -> !shape.agreed().equals(LoadShape.Band.OPEN))),
    CLOCK("a slot length", inProject(project -> project.clock().isPresent())),
    MAKESPAN_OBJECTIVE("the objective makespan", weighs(Measure.MAKESPAN)),
    SPAN_OBJECTIVE("the objective span", weighs(Measure.SPAN)),
    ENERGY_OBJECTIVE("the objective energy", weighs(Measure.ENERGY)),
    COST_OBJECTIVE("the objective cost", weighs(Measure.COST)),
    PEAK_OBJECTIVE("the objective peak", weighs(Measure.PEAK)),
    EFFICIENCY_OBJECTIVE(
            "the objective efficiency", inProject(project -> project.objective().isMaximized())),
    BASE_LOAD("base load", inProject(project -> !project.site().baseLoad().isZero())),
    GENERATION("generation", inProject(project -> !project.site().generation().isZero())),
    OVERHEAD("overhead", inProject(project -> project.site().overhead().signum() > 0)),
    METERING("a metering interval", inProject(project -> project.site().meteringSlots() > 1)),
    COST_CAP("a cap on the cost", inProject(project -> project.costCap().isPresent())),
    FEE("a fee", inTariff(tariff -> !tariff.fee().isZero())),
    FEED_IN("feed-in", inTariff(tariff -> !tariff.feedIn().isZero())),
    DEMAND_CHARGES("a demand charge", inTariff(tariff -> !tariff.demandCharges().isEmpty())),
    METERED_MAX("a most metered load", inShape(shape -> shape.meteredMax().isPresent())),
    IDLE("idle power", inResource(resource -> resource.downtime().idleLoad().signum() > 0)),
    WARMUP("a warm-up", inResource(resource -> resource.downtime().warmup().isPresent())),
    CHANGEOVERS(
            "changeovers",
            inResource(resource -> !resource.downtime().changeovers().isEmpty())),
    FAMILIES("a family", inActivity(activity -> activity.family().isPresent())),
    PROFILES("a power profile", inMode(mode -> mode.profile().isPresent())),
    PAUSES("pauses", inActivity(Activity::pauses)),
    DUE_DATES("a due date", Feature::firstDueDate),
    SAME_MACHINE(
            "a shared machine", inActivity(activity -> activity.sameMachineAs().isPresent())),
    NAMED_MACHINE("a second machine", inMode(mode -> mode.machine().isPresent())),
    ORDERS("orders", inProject(project -> !project.orders().isEmpty())),
    TARDINESS_OBJECTIVE("the objective tardiness", weighs(Measure.TARDINESS));

    /** Finds the first user of a feature: the name of an activity, resource or order, or else the empty text. */
    @FunctionalInterface
    private interface FirstUser {
        Optional<String> in(Project project);
    }

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The finders hold no state.
    private final FirstUser firstUser;

    Feature(String label, FirstUser firstUser) {
        this.label = label;
        this.firstUser = firstUser;
    }

    public boolean isUsedBy(Project project) {
        return firstUser.in(project).isPresent();
    }

    /** A phrase for messages, such as "idle power (furnace)". */
    public String describeIn(Project project) {
        return label
                + firstUser
                        .in(project)
                        .filter(name -> !name.isEmpty())
                        .map(name -> " (" + name + ")")
                        .orElse("");
    }

    private static Optional<String> firstLag(Project project) {
        return project.links().stream()
                .filter(link -> !link.isPlain())
                .findFirst()
                .map(link -> project.activity(link.from()).name() + " → "
                        + project.activity(link.to()).name());
    }

    private static Optional<String> firstDueDate(Project project) {
        return inActivity(activity -> activity.due().isPresent())
                .in(project)
                .or(() -> project.orders().stream()
                        .filter(order -> order.due().isPresent())
                        .findFirst()
                        .map(Order::name));
    }

    private static FirstUser inProject(Predicate<Project> uses) {
        return project -> uses.test(project) ? Optional.of("") : Optional.empty();
    }

    private static FirstUser weighs(Measure measure) {
        return inProject(project -> project.objective().weighs(measure));
    }

    private static FirstUser inTariff(Predicate<Tariff> uses) {
        return inProject(project -> project.tariff().filter(uses).isPresent());
    }

    private static FirstUser inShape(Predicate<LoadShape> uses) {
        return inProject(project -> project.loadShape().filter(uses).isPresent());
    }

    private static FirstUser inResource(Predicate<Resource> uses) {
        return project -> project.resources().stream().filter(uses).findFirst().map(Resource::name);
    }

    private static FirstUser inActivity(Predicate<Activity> uses) {
        return project -> project.activities().stream().filter(uses).findFirst().map(Activity::name);
    }

    private static FirstUser inMode(Predicate<Mode> uses) {
        return inActivity(activity -> activity.modes().stream().anyMatch(uses));
    }
}
