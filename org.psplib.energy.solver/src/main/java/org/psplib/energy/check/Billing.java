package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/**
 * The bill of Torrent-Fontbona and López (their equation 7), over every slot of the horizon, idle ones too, with a
 * plant's fees, feed-in, demand charges and changeovers.
 */
public final class Billing {
    private final Project project;
    private final Map<Bill.Cause, Rational> amounts = new EnumMap<>(Bill.Cause.class);

    private Billing(Project project) {
        this.project = project;
    }

    /** What one slot costs at a given load. */
    public static Bill ofSlot(Project project, long slot, Rational load) {
        Billing billing = new Billing(project);
        project.tariff().ifPresent(tariff -> billing.addSlots(tariff, new Period(slot, slot + 1), load));
        return Bill.from(billing.amounts);
    }

    static Bill of(Project project, Schedule schedule, SiteLoad load) {
        Billing billing = new Billing(project);
        for (int activity = 0; activity < project.size(); activity++) {
            billing.add(Bill.Cause.MODES, schedule.modeIn(project, activity).cost());
        }
        load.machines()
                .forEach(machine -> machine.changeovers()
                        .forEach(one ->
                                billing.add(Bill.Cause.CHANGEOVERS, one.rule().cost())));
        load.chargedPeaks().forEach(peak -> billing.add(Bill.Cause.DEMAND_CHARGES, peak.amount()));
        project.tariff().ifPresent(tariff -> billing.addHorizon(tariff, load.net()));
        return Bill.from(billing.amounts);
    }

    private void addHorizon(Tariff tariff, Steps load) {
        List<Series> series = new ArrayList<>(tariff.series());
        project.loadShape().ifPresent(shape -> series.addAll(shape.series()));
        for (Period stretch : load.stretches(series, project.horizon().orElseThrow())) {
            addSlots(tariff, stretch, load.at(stretch.from()));
        }
    }

    /** Nothing changes within the period. */
    private void addSlots(Tariff tariff, Period slots, Rational load) {
        long slot = slots.from();
        Rational energy = load.times(slots.length());
        if (load.signum() > 0) {
            add(Bill.Cause.ENERGY, energy.times(tariff.price().at(slot)));
            add(Bill.Cause.FEES, energy.times(tariff.fee().at(slot)));
        } else {
            add(Bill.Cause.FEED_IN, energy.times(tariff.feedIn().at(slot)));
        }
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        agreed.min()
                .ifPresent(min -> addPenalty(tariff.below(), slots, min.at(slot).minus(load)));
        agreed.max().ifPresent(max -> addPenalty(tariff.above(), slots, load.minus(max.at(slot))));
    }

    private void addPenalty(Tariff.Penalty penalty, Period slots, Rational outside) {
        if (outside.signum() > 0) {
            add(
                    Bill.Cause.SURCHARGES,
                    outside.times(penalty.surcharge().at(slots.from())).times(slots.length()));
            add(Bill.Cause.FINES, penalty.fine().at(slots.from()).times(slots.length()));
        }
    }

    private void add(Bill.Cause cause, Rational amount) {
        if (amount.signum() != 0) {
            amounts.merge(cause, amount, Rational::plus);
        }
    }
}
