package org.psplib.energy.method.cpsat;

import java.util.Optional;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;

/**
 * What a project makes the general model state slot by slot. Without any of it, the model's size does not depend on
 * durations.
 *
 * @param prices the cost counts, and the price changes
 * @param draws a limit or a charge holds for the load of single slots or metering intervals
 * @param downtime the energy of idling or warming up counts. Alone it needs no slots, but each machine's order of work.
 */
record SlotNeeds(boolean prices, boolean draws, boolean downtime) {
    /** Here the load is that of the running activities alone, each drawing evenly: one more cumulative resource. */
    private static final Support EVEN_LOADS = Support.PROJECTS.and(
            Feature.COST_CAP,
            Feature.FEE,
            Feature.FEED_IN,
            Feature.DEMAND_CHARGES,
            Feature.METERED_MAX,
            Feature.CHANGEOVERS,
            Feature.FAMILIES,
            Feature.DUE_DATES,
            Feature.SAME_MACHINE,
            Feature.NAMED_MACHINE,
            Feature.ORDERS,
            Feature.TARDINESS_OBJECTIVE);

    static SlotNeeds of(Project project) {
        BillTable bill = BillTable.of(project);
        boolean billed = countsCost(project) && project.tariff().isPresent();
        boolean prices = billed
                && bill.stretches().stream()
                                .map(one -> one.bill().price())
                                .distinct()
                                .count()
                        > 1;
        boolean charged = billed && (bill.charges().findAny().isPresent() || Feature.DEMAND_CHARGES.isUsedBy(project));
        boolean capped =
                Feature.ALLOWED_MAX.isUsedBy(project) || project.objective().weighs(Measure.PEAK);
        boolean draws = charged
                || hasLeastDraw(project)
                || Feature.METERED_MAX.isUsedBy(project)
                || (capped && !hasEvenLoads(project));
        boolean downtime = (draws || billed || countsEnergy(project))
                && project.resources().stream().anyMatch(MachineStates::drawsOutsideWork);
        return new SlotNeeds(prices, draws, downtime);
    }

    boolean any() {
        return prices || draws;
    }

    /** True where the gaps of machines are valued from their order of work. */
    boolean gaps() {
        return downtime && !any();
    }

    static boolean countsCost(Project project) {
        return project.objective().weighs(Measure.COST) || project.costCap().isPresent();
    }

    static boolean hasEvenLoads(Project project) {
        return EVEN_LOADS.covers(project);
    }

    /** The project less the limits that need slots. It keeps every schedule, and may gain others. */
    static Project withoutSlotLimits(Project project) {
        boolean even = hasEvenLoads(project);
        boolean downtime = project.resources().stream().anyMatch(MachineStates::drawsOutsideWork);
        return project.toBuilder()
                .costCap(Optional.empty())
                .energyBudget(project.energyBudget().filter(budget -> !downtime))
                .loadShape(project.loadShape()
                        .map(shape -> shape.withMeteredMax(Optional.empty())
                                .withAllowed(new LoadShape.Band(
                                        Optional.empty(), shape.allowed().max().filter(limit -> even)))))
                .build();
    }

    private static boolean countsEnergy(Project project) {
        return project.objective().isMaximized()
                || project.objective().weighs(Measure.ENERGY)
                || project.energyBudget().isPresent();
    }

    /** True where a slot in which nothing draws might fall below the least allowed load. */
    private static boolean hasLeastDraw(Project project) {
        Rational lowestSiteLoad = project.site()
                .baseLoad()
                .min()
                .minus(project.site().generation().max());
        return project.loadShape()
                .flatMap(shape -> shape.allowed().min())
                .filter(least -> least.max().compareTo(lowestSiteLoad) > 0)
                .isPresent();
    }
}
