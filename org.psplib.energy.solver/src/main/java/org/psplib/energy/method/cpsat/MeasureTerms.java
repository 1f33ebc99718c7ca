package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Tariff;

/** The measures of a schedule as sums over the general model's variables, for its objective and its caps. */
final class MeasureTerms {
    private final ScheduleVariables variables;
    private final Project project;
    private final Optional<SlotVariables> slots;
    private final ScaledLoads loads;
    private final WeightedSum gapEnergy;

    /** The price of all energy where it never changes; otherwise zero, and {@link #otherCosts} has the prices. */
    private final Rational flatPrice;

    private final WeightedSum otherCosts = new WeightedSum();

    MeasureTerms(
            ScheduleVariables variables,
            Optional<SlotVariables> slots,
            SlotNeeds needs,
            ScaledLoads loads,
            WeightedSum changeoverCosts,
            WeightedSum gapEnergy) {
        this.gapEnergy = gapEnergy;
        this.variables = variables;
        this.slots = slots;
        this.loads = loads;
        project = variables.project();
        BillTable bill = BillTable.of(project);
        flatPrice = needs.prices() ? Rational.ZERO : bill.lowestPrice();
        if (SlotNeeds.countsCost(project)) {
            otherCosts.add(changeoverCosts, Rational.ONE);
            otherCosts.add(bill.constant());
            slots.filter(present -> needs.prices()).ifPresent(present -> addPrices(present, bill));
            slots.flatMap(SlotVariables::draws).ifPresent(draws -> addCharges(draws, bill));
        }
    }

    WeightedSum energy() {
        return energyAndCost(Rational.ONE, Rational.ZERO);
    }

    WeightedSum cost() {
        return energyAndCost(Rational.ZERO, Rational.ONE);
    }

    /** The weighted sum or, for efficiency, the energy. */
    WeightedSum objective() {
        Objective goal = project.objective();
        if (goal.isMaximized()) {
            return energy();
        }
        WeightedSum sum = energyAndCost(goal.weight(Measure.ENERGY), goal.weight(Measure.COST));
        addMakespanAndSpan(sum);
        if (goal.weighs(Measure.TARDINESS)) {
            addTardiness(sum);
        }
        if (goal.weighs(Measure.PEAK)) {
            addPeak(sum);
        }
        return sum;
    }

    private WeightedSum energyAndCost(Rational energyWeight, Rational costWeight) {
        WeightedSum sum = new WeightedSum();
        Rational perDrawn = energyWeight.plus(costWeight.times(flatPrice));
        // The energy of a mode that takes no time never crosses the meter.
        variables
                .activities()
                .forEach(activity -> activity.addTo(
                        sum,
                        mode -> mode.energy()
                                .times(mode.duration() > 0 ? perDrawn : energyWeight)
                                .plus(mode.cost().times(costWeight))));
        sum.add(variables.makespan(), variables.end(), project.site().overhead().times(perDrawn));
        for (Draw draw : slots.map(SlotVariables::downtime).orElse(List.of())) {
            sum.add(draw.holds(), draw.load().times(draw.slots().length()).times(perDrawn));
        }
        sum.add(gapEnergy, perDrawn);
        sum.add(otherCosts, costWeight);
        return sum;
    }

    private void addPrices(SlotVariables slotVariables, BillTable bill) {
        for (int activity = 0; activity < project.size(); activity++) {
            variables.checkpoint();
            List<StartVariables.Placement> placements = slotVariables.grid().placements(activity);
            List<Rational> prices = placements.stream()
                    .map(placement -> bill.energyCost(placement.mode(), placement.work()))
                    .toList();
            Rational least = prices.stream().reduce(Rational::min).orElse(Rational.ZERO);
            otherCosts.add(least);
            for (int place = 0; place < prices.size(); place++) {
                otherCosts.add(placements.get(place).taken(), prices.get(place).minus(least));
            }
        }
        for (Draw draw : slotVariables.outsideWork()) {
            Rational price = bill.prices(draw.slots().from(), draw.slots().to());
            otherCosts.add(draw.holds(), draw.load().times(price));
        }
    }

    private void addCharges(SlotDraws draws, BillTable bill) {
        new ChargeTerms(variables, draws, otherCosts).add(bill);
        for (DemandCharge charge : project.tariff().map(Tariff::demandCharges).orElse(List.of())) {
            new LoadConstraints(variables, draws).addExcess(charge, otherCosts);
        }
    }

    private void addMakespanAndSpan(WeightedSum sum) {
        Rational perSpan = ObjectiveTerms.perSlot(project, Measure.SPAN);
        sum.add(
                variables.makespan(),
                variables.end(),
                ObjectiveTerms.perSlot(project, Measure.MAKESPAN).plus(perSpan));
        sum.add(variables.firstStart(), variables.latestFirstStart(), perSpan.negate());
    }

    private void addTardiness(WeightedSum sum) {
        for (int index = 0; index < project.size(); index++) {
            List<Integer> alone = List.of(index);
            project.activity(index).due().ifPresent(due -> addLateness(sum, due, alone));
        }
        for (Order order : project.orders()) {
            order.due().ifPresent(due -> addLateness(sum, due, order.activities()));
        }
    }

    private void addLateness(WeightedSum sum, DueDate due, List<Integer> activities) {
        CpModel model = variables.model();
        long most = due.lateness(activities.stream()
                .mapToLong(variables.windows()::latestFinish)
                .max()
                .orElseThrow());
        IntVar lateness = model.newIntVar(0, most, "");
        for (int activity : activities) {
            model.addLessOrEqual(
                    variables.activities().get(activity).finish(), LinearExpr.affine(lateness, 1, due.time()));
            // Redundant: in the relaxation, an early placement then makes up for no late one.
            slots.ifPresent(present -> {
                LinearExprBuilder placed = LinearExpr.newBuilder();
                present.grid()
                        .placements(activity)
                        .forEach(one -> placed.addTerm(one.taken(), due.lateness(one.finish())));
                model.addLessOrEqual(placed, lateness);
            });
        }
        sum.add(
                lateness,
                most,
                ObjectiveTerms.perSlot(project, Measure.TARDINESS).times(due.weight()));
    }

    private void addPeak(WeightedSum sum) {
        Rational weight = project.objective().weight(Measure.PEAK);
        Optional<LoadConstraints> bySlot =
                slots.flatMap(SlotVariables::draws).map(draws -> new LoadConstraints(variables, draws));
        if (!SlotNeeds.hasEvenLoads(project)) {
            bySlot.orElseThrow().addExcess(new DemandCharge(weight, Rational.ZERO, DemandCharge.ALWAYS), sum);
            return;
        }
        List<ActivityVariables> activities = variables.activities();
        long most = activities.stream()
                .mapToLong(activity -> activity.most(loads::low))
                .sum();
        IntVar peak = new CumulativeConstraints(variables).peak(activities, loads::low, most);
        activities.forEach(activity -> variables.model().addLessOrEqual(activity.sumOf(loads::low), peak));
        bySlot.ifPresent(rules -> rules.keepEachSlotWithin(peak));
        sum.add(peak, most, weight.times(loads.units().valueOf(1)).dividedBy(project.hoursPerSlot()));
    }
}
