package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.method.ProjectWindow;
import org.psplib.energy.method.ScaledLoads;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;

/** The formulation for every project: an interval for each activity, and a grid of slots only where one is needed. */
final class IntervalFormulation implements Formulation {
    private final CpModel model = new CpModel();
    private final ModeWindows choices;
    private final Project project;
    private final ScaledLoads loads;
    private final Runnable checkpoint;
    private final List<ActivityVariables> tasks = new ArrayList<>();
    private final IntVar makespan;
    private final IntVar firstStart;
    private final long latestFirstStart;
    private final CumulativeConstraints capacities;
    private final WeightedSum.Whole objective;

    /** {@code checkpoint} is called often, and throws to abandon the work. */
    IntervalFormulation(ModeWindows choices, ScaledLoads loads, Runnable checkpoint) {
        this.choices = choices;
        this.loads = loads;
        this.checkpoint = checkpoint;
        project = choices.project();
        ProjectWindow box = choices.box();
        for (int activity = 0; activity < project.size(); activity++) {
            checkpoint.run();
            tasks.add(new ActivityVariables(model, choices, activity));
        }
        makespan = model.newIntVar(choices.earliestEnd(), box.endTo(), "");
        latestFirstStart = project.objective().weighs(Measure.SPAN)
                ? IntStream.range(0, project.size())
                        .mapToLong(choices::latestStart)
                        .reduce(box.firstTo(), Math::min)
                : box.firstFrom();
        firstStart = model.newIntVar(box.firstFrom(), latestFirstStart, "");
        capacities = new CumulativeConstraints(
                model,
                box.endTo(),
                LinearExpr.newBuilder().add(makespan).addTerm(firstStart, -1).build());
        addTimes();
        addResources();
        DisjunctiveCliques.add(model, choices, tasks, makespan);
        WeightedSum sum = new WeightedSum();
        addMeasures(sum);
        Optional<IntVar> peak = project.objective().weighs(Measure.PEAK) ? Optional.of(addPeak(sum)) : Optional.empty();
        if (ObjectiveTerms.needsSlots(project)) {
            addGrid(sum, peak);
        }
        objective = sum.inWholeNumbers();
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public WeightedSum.Whole objective() {
        return objective;
    }

    @Override
    public void tune(SatParameters.Builder parameters) {
        if (ObjectiveTerms.needsSlots(project)) {
            parameters.setLinearizationLevel(2).setCpModelProbingLevel(0).setMaxPresolveIterations(1);
            parameters.addAllSubsolvers(
                    List.of("max_lp", "core", "default_lp", "quick_restart", "reduced_costs", "no_lp"));
        } else if (Set.of(Measure.MAKESPAN, Measure.SPAN)
                        .containsAll(project.objective().weights().keySet())
                && !project.objective().isMaximized()) {
            parameters.setLinearizationLevel(0);
        }
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> value) {
        List<Schedule.Assignment> assignments = new ArrayList<>();
        for (ActivityVariables task : tasks) {
            int choice = 0;
            while (value.applyAsLong(task.chosen(choice)) == 0) {
                choice++;
            }
            assignments.add(new Schedule.Assignment(task.modeIndex(choice), value.applyAsLong(task.start())));
        }
        return new Schedule(assignments);
    }

    private void addTimes() {
        boolean[] followed = new boolean[tasks.size()];
        for (Link link : project.links()) {
            checkpoint.run();
            LinearExprBuilder lag = LinearExpr.newBuilder()
                    .add(tasks.get(link.to()).time(link.toAnchor()))
                    .addTerm(tasks.get(link.from()).time(link.fromAnchor()), -1);
            model.addGreaterOrEqual(lag, link.minLag());
            link.maxLag().ifPresent(most -> model.addLessOrEqual(lag, most));
            followed[link.from()] |= link.isPlain() && link.from() < link.to();
        }
        for (int activity = 0; activity < tasks.size(); activity++) {
            if (!followed[activity]) {
                model.addLessOrEqual(tasks.get(activity).finish(), makespan);
            }
            if (latestFirstStart > choices.earliestStart(activity)) {
                model.addLessOrEqual(firstStart, tasks.get(activity).start());
            }
        }
    }

    private void addResources() {
        Map<Integer, Set<ActivityVariables>> users = new TreeMap<>();
        for (ActivityVariables task : tasks) {
            task.modes().stream()
                    .flatMap(mode -> mode.demands().stream())
                    .forEach(use -> users.computeIfAbsent(use.resource(), key -> new LinkedHashSet<>())
                            .add(task));
        }
        users.forEach((index, using) -> {
            checkpoint.run();
            Resource resource = project.resources().get(index);
            ToLongFunction<Mode> demand = mode -> mode.demandOn(index);
            resource.capacity()
                    .ifPresent(limit -> capacities.limit(List.copyOf(using), demand, limit, Rational::longValueExact));
            resource.budget().ifPresent(budget -> {
                LinearExprBuilder total = LinearExpr.newBuilder();
                using.forEach(task -> total.add(task.sumOf(demand)));
                model.addLessOrEqual(total, budget);
            });
        });
        project.energyBudget().ifPresent(budget -> {
            WeightedSum energy = new WeightedSum();
            tasks.forEach(task -> task.addTo(energy, Mode::energy));
            WeightedSum.Whole whole = energy.inWholeNumbers();
            model.addLessOrEqual(whole.terms(), whole.atMost(budget));
        });
        project.loadShape().flatMap(shape -> shape.allowed().max()).ifPresent(limit -> {
            capacities.limit(tasks, loads::low, limit, loads.units()::floor);
            long horizon = project.horizon().orElseThrow();
            if (limit.steps().stream()
                    .anyMatch(step -> step.from() < horizon && step.value().signum() < 0)) {
                model.addBoolOr(List.of());
            }
        });
    }

    private void addMeasures(WeightedSum sum) {
        tasks.forEach(task -> task.addTo(sum, mode -> ObjectiveTerms.valueOf(project, mode)));
        long end = choices.box().endTo();
        Rational perSpan = ObjectiveTerms.perSlot(project, Measure.SPAN);
        sum.add(makespan, end, ObjectiveTerms.perSlot(project, Measure.MAKESPAN).plus(perSpan));
        sum.add(firstStart, latestFirstStart, perSpan.negate());
    }

    private IntVar addPeak(WeightedSum sum) {
        long most = tasks.stream().mapToLong(task -> task.most(loads::low)).sum();
        IntVar peak = capacities.peak(tasks, loads::low, most);
        tasks.forEach(task -> model.addLessOrEqual(task.sumOf(loads::low), peak));
        Rational perUnit = loads.units().valueOf(1).dividedBy(project.hoursPerSlot());
        sum.add(peak, most, project.objective().weight(Measure.PEAK).times(perUnit));
        return peak;
    }

    private void addGrid(WeightedSum sum, Optional<IntVar> peak) {
        StartVariables grid = new StartVariables(model, choices, tasks, checkpoint);
        grid.tighten(checkpoint);
        for (long slot = 0; peak.isPresent() && slot < choices.box().endTo(); slot++) {
            checkpoint.run();
            LinearExprBuilder load = LinearExpr.newBuilder();
            grid.runningIn(slot).forEach(one -> load.addTerm(one.taken(), loads.low(one.mode())));
            model.addLessOrEqual(load, peak.get());
        }
        if (project.objective().weighs(Measure.SPAN) || project.objective().weighs(Measure.MAKESPAN)) {
            grid.tightenMakespan(makespan);
            grid.tightenFirstStart(firstStart, latestFirstStart);
        }
        ObjectiveTerms.leastLoad(project).ifPresent(limit -> {
            for (long slot = 0; slot < project.horizon().orElseThrow(); slot++) {
                checkpoint.run();
                if (limit.at(slot).signum() > 0) {
                    LinearExprBuilder load = LinearExpr.newBuilder();
                    grid.runningIn(slot).forEach(one -> load.addTerm(one.taken(), loads.high(one.mode())));
                    model.addGreaterOrEqual(load, loads.units().ceiling(limit.at(slot)));
                }
            }
        });
        if (ObjectiveTerms.dependsOnSlots(project)) {
            new BillTerms(model, project, grid, loads, sum).add(checkpoint);
        }
    }
}
