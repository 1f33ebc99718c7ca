package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** The bill of Torrent-Fontbona and López (their equation 7), over every slot of the horizon, idle ones too. */
public final class Billing {
    private Billing() {}

    /** What one slot costs at a given load. */
    public static Bill ofSlot(Project project, long slot, Rational load) {
        return ofSlots(project, slot, 1, load);
    }

    static Bill ofHorizon(Project project, Steps load) {
        if (project.tariff().isEmpty()) {
            return Bill.ZERO;
        }
        List<Series> series = new ArrayList<>(project.tariff().get().series());
        project.loadShape().ifPresent(shape -> series.addAll(shape.series()));
        Bill bill = Bill.ZERO;
        for (Profiles.Stretch stretch :
                Profiles.stretches(load, series, project.horizon().orElseThrow())) {
            bill = bill.plus(ofSlots(project, stretch.from(), stretch.to() - stretch.from(), load.at(stretch.from())));
        }
        return bill;
    }

    private static Bill ofSlots(Project project, long slot, long count, Rational load) {
        if (project.tariff().isEmpty()) {
            return Bill.ZERO;
        }
        Tariff tariff = project.tariff().get();
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        Rational shortfall = agreed.min().map(min -> min.at(slot).minus(load)).orElse(Rational.ZERO);
        Rational excess = agreed.max().map(max -> load.minus(max.at(slot))).orElse(Rational.ZERO);
        return new Bill(Rational.ZERO, load.times(tariff.price().at(slot)).times(count), Rational.ZERO, Rational.ZERO)
                .plus(penalty(tariff.below(), slot, count, shortfall))
                .plus(penalty(tariff.above(), slot, count, excess));
    }

    private static Bill penalty(Tariff.Penalty penalty, long slot, long count, Rational outside) {
        return outside.signum() <= 0
                ? Bill.ZERO
                : new Bill(
                        Rational.ZERO,
                        Rational.ZERO,
                        outside.times(penalty.surcharge().at(slot)).times(count),
                        penalty.fine().at(slot).times(count));
    }
}
