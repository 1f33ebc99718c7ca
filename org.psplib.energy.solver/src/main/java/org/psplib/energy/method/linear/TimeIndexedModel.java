package org.psplib.energy.method.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.linear.LinearModel.Sense;
import org.psplib.energy.method.linear.LinearModel.Terms;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.RefusalException;

/**
 * The formulation of Pritsker, Watters and Wolfe, with Talbot's modes: one binary variable for each activity, mode and
 * start within the critical-path window. {@link LoadTerms} adds the load shape and the tariff.
 */
final class TimeIndexedModel {
    static final Support SUPPORT = Support.PROJECTS;

    private static final double MOST_TERMS = 2_000_000;

    /** 1 where the activity runs in this mode from this start. */
    record Start(int activity, int modeIndex, Mode mode, long slot, Variable variable) {}

    private final Project project;
    private final LinearModel model;
    private final long end;
    private final List<List<Start>> starts = new ArrayList<>();
    private final Map<Long, List<Start>> running = new TreeMap<>();
    private final Variable makespan;

    /**
     * Builds the model.
     *
     * @throws RefusalException where it would be too large
     */
    TimeIndexedModel(Project project, Runnable checkpoint) {
        this.project = project;
        model = new LinearModel(checkpoint);
        end = Horizons.sufficient(project);
        makespan = model.continuous("makespan", Rational.of(end), Rational.ONE);
        addStarts();
        addLinks();
        addResources();
        addObjective();
        new LoadTerms(project, model, running).add();
    }

    LinearModel model() {
        return model;
    }

    Variable makespan() {
        return makespan;
    }

    Schedule schedule(Predicate<Variable> isOne) {
        return new Schedule(starts.stream()
                .map(options -> options.stream()
                        .filter(start -> isOne.test(start.variable()))
                        .findFirst()
                        .orElseThrow())
                .map(start -> new Schedule.Assignment(start.modeIndex(), start.slot()))
                .toList());
    }

    static Terms sum(List<Start> starts, Function<Start, Rational> factor) {
        Terms terms = new Terms();
        starts.forEach(start -> terms.add(start.variable(), factor.apply(start)));
        return terms;
    }

    private void addStarts() {
        TemporalNetwork network = TemporalNetwork.of(project);
        if (network.hasContradictingLags()) {
            throw RefusalException.ofProject(
                    "The lags of " + project.name() + " contradict each other. Validate the project.");
        }
        TemporalNetwork.Latest latest = network.latest(end);
        requireSmall(network, latest);
        for (int activity = 0; activity < project.size(); activity++) {
            List<Start> options = new ArrayList<>();
            for (int index = 0; index < project.activity(activity).modes().size(); index++) {
                Mode mode = project.activity(activity).modes().get(index);
                long last = Math.min(latest.start(activity), latest.finish(activity) - mode.duration());
                for (long slot = network.earliestStart(activity);
                        slot <= last && project.activity(activity).allows(index);
                        slot++) {
                    String name = "x_" + nameOf(activity) + "_m" + (index + 1) + "_t" + slot;
                    Start start = new Start(activity, index, mode, slot, model.binary(name));
                    options.add(start);
                    LongStream.range(slot, slot + mode.duration())
                            .forEach(busy -> running.computeIfAbsent(busy, key -> new ArrayList<>())
                                    .add(start));
                }
            }
            starts.add(options);
            model.require("once_" + nameOf(activity), sum(options, start -> Rational.ONE), Sense.EQUAL, Rational.ONE);
            model.require(
                    "finish_" + nameOf(activity),
                    time(activity, Anchor.FINISH).add(makespan, -1),
                    Sense.AT_MOST,
                    Rational.ZERO);
        }
    }

    private void requireSmall(TemporalNetwork network, TemporalNetwork.Latest latest) {
        double perStart = 4 + 2.0 * project.links().size() / Math.max(1, project.size());
        double terms = project.objective().isMaximized() ? 8.0 * (double) end : 0;
        for (int activity = 0; activity < project.size(); activity++) {
            double window = (double) (latest.start(activity) - network.earliestStart(activity) + 1);
            for (Mode mode : project.activity(activity).modes()) {
                terms += window
                        * (perStart + (double) mode.duration() * (mode.demands().size() + 1));
            }
        }
        if (terms > MOST_TERMS) {
            throw RefusalException.ofProject("The time-indexed model of " + project.name() + " would have about "
                    + Math.round(terms / 1e6) + " million terms; the most is " + Math.round(MOST_TERMS / 1e6)
                    + " million. State a shorter horizon or longer slots, or use the solver auto.");
        }
    }

    private void addLinks() {
        for (int index = 0; index < project.links().size(); index++) {
            Link link = project.links().get(index);
            Terms lag = time(link.to(), link.toAnchor()).add(time(link.from(), link.fromAnchor()), Rational.of(-1));
            model.require("link_" + (index + 1), lag, Sense.AT_LEAST, Rational.of(link.minLag()));
            if (link.maxLag().isPresent()) {
                model.require(
                        "maxlag_" + (index + 1),
                        lag,
                        Sense.AT_MOST,
                        Rational.of(link.maxLag().getAsLong()));
            }
        }
    }

    private void addResources() {
        for (int index = 0; index < project.resources().size(); index++) {
            int number = index;
            Resource resource = project.resources().get(index);
            String name = (index + 1) + "_" + LinearModel.safe(resource.name());
            Function<Start, Rational> demand = start -> Rational.of(start.mode().demandOn(number));
            resource.capacity()
                    .ifPresent(capacity -> running.forEach((slot, those) -> {
                        Terms use = sum(those, demand);
                        if (!use.factors().isEmpty()) {
                            model.require("capacity_" + name + "_t" + slot, use, Sense.AT_MOST, capacity.at(slot));
                        }
                    }));
            resource.budget()
                    .ifPresent(budget ->
                            model.require("budget_" + name, total(demand), Sense.AT_MOST, Rational.of(budget)));
        }
        project.energyBudget()
                .ifPresent(budget -> model.require(
                        "budget_energy", total(start -> start.mode().energy()), Sense.AT_MOST, budget));
    }

    private void addObjective() {
        Objective goal = project.objective();
        if (goal.isMaximized()) {
            addProduct();
            return;
        }
        model.objective()
                .add(makespan, ObjectiveTerms.perSlot(project, Measure.MAKESPAN))
                .add(total(start -> start.mode().energy()), goal.weight(Measure.ENERGY))
                .add(total(start -> start.mode().cost()), goal.weight(Measure.COST));
        if (goal.weighs(Measure.SPAN)) {
            Variable span = model.continuous("span", Rational.of(end), Rational.ONE);
            model.objective().add(span, ObjectiveTerms.perSlot(project, Measure.SPAN));
            for (int activity = 0; activity < project.size(); activity++) {
                Terms reach = time(activity, Anchor.START).add(span, 1).add(makespan, -1);
                model.require("span_" + nameOf(activity), reach, Sense.AT_LEAST, Rational.ZERO);
            }
        }
    }

    /** Makespan times energy, made linear: all the energy is booked on the one slot at which the project ends. */
    private void addProduct() {
        EfficiencyBounds bounds = EfficiencyBounds.of(project);
        List<Rational> energies = new ArrayList<>();
        Rational most = Rational.ZERO;
        for (Activity activity : project.activities()) {
            activity.modes().forEach(mode -> energies.add(mode.energy()));
            most = most.plus(activity.modes().stream().map(Mode::energy).reduce(Rational.ZERO, Rational::max));
        }
        Terms once = new Terms();
        Terms when = new Terms().add(makespan, -1);
        Terms booked = total(start -> start.mode().energy());
        Rational grain = LinearModel.grainOf(energies);
        for (long slot = bounds.lb0min(); slot <= end; slot++) {
            Variable ends = model.binary("ends_t" + slot);
            Variable energy = model.continuous("used_t" + slot, most, grain);
            once.add(ends, 1);
            when.add(ends, slot);
            booked.add(energy, -1);
            model.require(
                    "most_t" + slot, new Terms().add(energy, 1).add(ends, most.negate()), Sense.AT_MOST, Rational.ZERO);
            model.require(
                    "least_t" + slot,
                    new Terms().add(energy, 1).add(ends, bounds.emin().negate()),
                    Sense.AT_LEAST,
                    Rational.ZERO);
            model.objective().add(energy, slot);
        }
        model.require("ends_once", once, Sense.EQUAL, Rational.ONE);
        model.require("ends_at_makespan", when, Sense.EQUAL, Rational.ZERO);
        model.require("all_booked", booked, Sense.EQUAL, Rational.ZERO);
    }

    private Terms total(Function<Start, Rational> factor) {
        return sum(starts.stream().flatMap(List::stream).toList(), factor);
    }

    private Terms time(int activity, Anchor anchor) {
        return sum(
                starts.get(activity),
                start -> Rational.of(start.slot()
                        + (anchor == Anchor.START ? 0 : start.mode().duration())));
    }

    private String nameOf(int activity) {
        return project.numberOf(activity) + "_"
                + LinearModel.safe(project.activity(activity).name());
    }
}
