package org.psplib.energy.method.linear;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.method.linear.LinearModel.Sense;
import org.psplib.energy.method.linear.LinearModel.Terms;
import org.psplib.energy.method.linear.LinearModel.Variable;
import org.psplib.energy.method.linear.TimeIndexedModel.Start;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Tariff;

/** The rows and costs that depend on the load of a slot: the allowed band, the tariff and the peak. */
final class LoadTerms {
    private final Project project;
    private final LinearModel model;
    private final Map<Long, List<Start>> running;
    private final Rational perCost;
    private final Rational grain;
    private final Rational mostLoad;

    LoadTerms(Project project, LinearModel model, Map<Long, List<Start>> running) {
        this.project = project;
        this.model = model;
        this.running = running;
        perCost = project.objective().weight(Measure.COST);
        Set<Rational> loads = new HashSet<>();
        Rational most = Rational.ZERO;
        for (Activity activity : project.activities()) {
            activity.modes().forEach(mode -> loads.add(mode.load()));
            most = most.plus(activity.modes().stream().map(Mode::load).reduce(Rational.ZERO, Rational::max));
        }
        LoadShape.Band agreed = ObjectiveTerms.agreed(project);
        Stream.concat(agreed.min().stream(), agreed.max().stream())
                .forEach(limit -> limit.steps().forEach(step -> loads.add(step.value())));
        grain = LinearModel.grainOf(loads);
        mostLoad = most;
    }

    void add() {
        if (project.objective().weighs(Measure.PEAK)) {
            Variable peak = model.continuous("peak_load", mostLoad, grain);
            model.objective().add(peak, project.objective().weight(Measure.PEAK).dividedBy(project.hoursPerSlot()));
            running.keySet()
                    .forEach(slot ->
                            model.require("peak_t" + slot, load(slot).add(peak, -1), Sense.AT_MOST, Rational.ZERO));
        }
        if (project.tariff().isPresent() || project.loadShape().isPresent()) {
            LongStream.range(0, project.horizon().orElseThrow()).forEach(this::addSlot);
        }
    }

    private void addSlot(long slot) {
        Terms load = load(slot);
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        allowed.min().ifPresent(limit -> model.require("allowed_min_t" + slot, load, Sense.AT_LEAST, limit.at(slot)));
        allowed.max().ifPresent(limit -> model.require("allowed_max_t" + slot, load, Sense.AT_MOST, limit.at(slot)));
        project.tariff().filter(tariff -> perCost.signum() > 0).ifPresent(tariff -> {
            model.objective().add(load, tariff.price().at(slot).times(perCost));
            ObjectiveTerms.agreed(project)
                    .min()
                    .ifPresent(limit -> addPenalty(
                            "below",
                            slot,
                            tariff.below(),
                            new Terms().add(load, Rational.of(-1)),
                            limit.at(slot).negate()));
            ObjectiveTerms.agreed(project)
                    .max()
                    .ifPresent(limit -> addPenalty("above", slot, tariff.above(), load, limit.at(slot)));
        });
    }

    /** The slot is outside the band by as much as {@code level} exceeds {@code limit}. */
    private void addPenalty(String side, long slot, Tariff.Penalty penalty, Terms level, Rational limit) {
        Rational surcharge = penalty.surcharge().at(slot);
        Rational fine = penalty.fine().at(slot);
        if (surcharge.signum() == 0 && fine.signum() == 0) {
            return;
        }
        String name = side + "_t" + slot;
        Rational large = mostLoad.plus(limit.max(limit.negate())).plus(grain);
        Variable amount = model.continuous(name, large, grain);
        Variable outside = model.binary("is_" + name);
        model.objective().add(amount, surcharge.times(perCost)).add(outside, fine.times(perCost));
        model.require("measure_" + name, new Terms().add(level, Rational.ONE).add(amount, -1), Sense.AT_MOST, limit);
        model.require(
                "flag_" + name, new Terms().add(amount, 1).add(outside, large.negate()), Sense.AT_MOST, Rational.ZERO);
        if (surcharge.signum() < 0 || fine.signum() < 0) {
            // A reward must be earned: the flag needs a real excess, and the amount may not overstate it.
            Terms earned = new Terms().add(level, Rational.ONE).add(amount, -1).add(outside, large.negate());
            model.require("earn_" + name, earned, Sense.AT_LEAST, limit.minus(large));
            model.require(
                    "real_" + name,
                    new Terms().add(amount, 1).add(outside, grain.negate()),
                    Sense.AT_LEAST,
                    Rational.ZERO);
        }
    }

    private Terms load(long slot) {
        return TimeIndexedModel.sum(
                running.getOrDefault(slot, List.of()), start -> start.mode().load());
    }
}
