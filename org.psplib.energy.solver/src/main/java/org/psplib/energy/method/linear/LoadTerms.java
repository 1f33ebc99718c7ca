package org.psplib.energy.method.linear;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.SlotBill;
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

/** The rows and costs that depend on the load of a slot: the allowed band, the tariff and the peak. */
final class LoadTerms {
    private final Project project;
    private final LinearModel model;
    private final Map<Long, List<Start>> running;
    private final BillTable bill;
    private final Rational grain;
    private final Rational mostLoad;

    LoadTerms(Project project, LinearModel model, Map<Long, List<Start>> running) {
        this.project = project;
        this.model = model;
        this.running = running;
        bill = BillTable.of(project).times(project.objective().weight(Measure.COST));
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
        model.objective().add(load, bill.slot(slot).price());
        if (project.objective().weighs(Measure.COST)) {
            bill.slot(slot).charges().forEach(charge -> addCharge(slot, charge, load));
        }
    }

    private void addCharge(long slot, SlotBill.Charge charge, Terms load) {
        // With both signs turned for a lower limit, the charge is paid on what the level has above the limit.
        Rational side = Rational.of(charge.kind().side());
        Terms level = new Terms().add(load, side);
        Rational limit = charge.limit().times(side);
        String name =
                switch (charge.kind()) {
                            case BELOW_AGREED -> "below_t";
                            case ABOVE_AGREED -> "above_t";
                            case EXPORT -> "export_t";
                        }
                        + slot;
        Rational large = mostLoad.plus(limit.max(limit.negate())).plus(grain);
        Variable amount = model.continuous(name, large, grain);
        Variable outside = model.binary("is_" + name);
        model.objective().add(amount, charge.rate()).add(outside, charge.fine());
        model.require("measure_" + name, new Terms().add(level, Rational.ONE).add(amount, -1), Sense.AT_MOST, limit);
        model.require(
                "flag_" + name, new Terms().add(amount, 1).add(outside, large.negate()), Sense.AT_MOST, Rational.ZERO);
        if (charge.rewards()) {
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
