package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** The model for every project: an interval for each activity, and variables for slots only where they are needed. */
final class GeneralModel implements WindowModel {
    static final Support SUPPORT = Support.PLANTS;

    /** The linear relaxation slows the proof of a makespan, but in a larger project only it sees what budgets force. */
    private static final int MOST_WITHOUT_RELAXATION = 40;

    /** The bound on a plant's cost comes from the first linear relaxation, which CP-SAT would leave far from solved. */
    private static final int ROOT_ITERATIONS_OF_PLANTS = 100_000;

    private final ScheduleVariables variables;
    private final Project project;
    private final SlotNeeds needs;
    private final WeightedSum.Whole objective;
    private boolean exact;

    GeneralModel(ScheduleVariables variables, SlotNeeds needs, ScaledLoads loads) {
        this.variables = variables;
        this.needs = needs;
        project = variables.project();
        exact = loads.units().isExact();
        addTimeRules();
        addResourceRules();
        WeightedSum gapEnergy = new WeightedSum();
        WeightedSum changeoverCosts = addMachineRules(gapEnergy);
        Optional<SlotVariables> slots =
                needs.any() ? Optional.of(new SlotVariables(variables, needs, loads)) : Optional.empty();
        addLoadRules(slots.flatMap(SlotVariables::draws), loads);
        MeasureTerms measures = new MeasureTerms(variables, slots, needs, loads, changeoverCosts, gapEnergy);
        project.energyBudget().ifPresent(budget -> cap(measures.energy(), budget));
        project.costCap().ifPresent(cap -> cap(measures.cost(), cap));
        objective = inWholeNumbers(measures.objective());
    }

    @Override
    public CpModel model() {
        return variables.model();
    }

    @Override
    public WeightedSum.Whole objective() {
        return objective;
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public void exclude(Schedule schedule) {
        List<Literal> differences = new ArrayList<>();
        for (ActivityVariables activity : variables.activities()) {
            BoolVar moves = model().newBoolVar("");
            model().addDifferent(activity.start(), schedule.start(activity.index()))
                    .onlyEnforceIf(moves);
            differences.add(moves);
            differences.add(activity.inMode(schedule.mode(activity.index())).not());
        }
        model().addBoolOr(differences);
    }

    @Override
    public void tune(SatParameters.Builder parameters) {

        if (needs.any()) {
            parameters.setLinearizationLevel(2).setCpModelProbingLevel(0).setMaxPresolveIterations(1);
            if (project.objective().weighs(Measure.COST) && !SlotNeeds.hasEvenLoads(project)) {
                parameters.setRootLpIterations(ROOT_ITERATIONS_OF_PLANTS);
            }
            parameters.addAllSubsolvers(List.of("max_lp", "default_lp", "quick_restart", "reduced_costs", "no_lp"));
        } else if (Set.of(Measure.MAKESPAN, Measure.SPAN)
                        .containsAll(project.objective().weights().keySet())
                && !project.objective().isMaximized()
                && (project.size() <= MOST_WITHOUT_RELAXATION || !Feature.BUDGETS.isUsedBy(project))) {
            parameters.setLinearizationLevel(0);
        }
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> value) {
        return variables.schedule(value);
    }

    private void addTimeRules() {
        TimeConstraints times = new TimeConstraints(variables);
        times.keepLinks();
        times.finishByMakespan();
        times.startFromFirstStart();
    }

    private void addResourceRules() {
        ResourceConstraints resources = new ResourceConstraints(variables);
        resources.keepCapacities();
        resources.keepBudgets();
        resources.shareMachines();
        DisjunctiveCliques.add(variables);
    }

    /** Returns what the changeovers cost. */
    private WeightedSum addMachineRules(WeightedSum gapEnergy) {
        WeightedSum costs = new WeightedSum();
        for (int resource : variables.users().keySet()) {
            if (!project.resources().get(resource).downtime().equals(Downtime.NONE)) {
                MachineConstraints machine = new MachineConstraints(variables, resource);
                machine.warmUpFirst();
                machine.orderWork(needs, costs, gapEnergy);
            }
        }
        return costs;
    }

    private void addLoadRules(Optional<SlotDraws> draws, ScaledLoads loads) {
        Optional<LoadConstraints> bySlot = draws.map(present -> new LoadConstraints(variables, present));
        bySlot.ifPresent(LoadConstraints::keepAllowedMin);
        bySlot.ifPresent(LoadConstraints::keepMeteredMax);
        project.loadShape().flatMap(shape -> shape.allowed().max()).ifPresent(limit -> {
            if (SlotNeeds.hasEvenLoads(project)) {
                keepEvenLoadsWithin(limit, loads);
            } else {
                bySlot.orElseThrow().keepAllowedMax();
            }
        });
    }

    private void keepEvenLoadsWithin(Series limit, ScaledLoads loads) {
        new CumulativeConstraints(variables).limit(variables.activities(), loads::low, limit, loads.units()::floor);
        long horizon = project.horizon().orElseThrow();
        if (limit.steps().stream()
                .anyMatch(step -> step.from() < horizon && step.value().signum() < 0)) {
            model().addBoolOr(List.of());
        }
    }

    private void cap(WeightedSum measure, Rational most) {
        WeightedSum.Whole whole = inWholeNumbers(measure);
        model().addLessOrEqual(whole.terms(), whole.atMost(most));
    }

    private WeightedSum.Whole inWholeNumbers(WeightedSum sum) {
        WeightedSum.Whole whole = sum.inWholeNumbers();
        exact &= whole.units().isExact();
        return whole;
    }
}
