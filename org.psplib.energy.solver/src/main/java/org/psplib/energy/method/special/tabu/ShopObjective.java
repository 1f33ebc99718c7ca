package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.special.tabu.Shop.Option;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** A shop's objective, split into what the makespan decides, overhead included, and what each activity adds. */
final class ShopObjective {
    /** Where the makespan decides less of the least value than this, cheap machines and hours matter more. */
    private static final Rational TIME_DRIVEN_SHARE = Rational.of(1, 3);

    /** So they do where the choice of modes can change the cost by more than this share of what the makespan decides. */
    private static final Rational MODE_DRIVEN_SHARE = Rational.of(1, 10);

    private final Shop shop;
    private final Rational costWeight;
    private final Rational perSlot;
    private final Rational overhead;
    private final BillTable bill;

    ShopObjective(Shop shop) {
        this.shop = shop;
        Project project = shop.project;
        costWeight = project.objective().weight(Measure.COST);
        perSlot = project.objective().weight(Measure.MAKESPAN).times(project.hoursPerSlot());
        overhead = project.site().overhead();
        bill = BillTable.of(project).times(costWeight);
    }

    boolean favoursShortSchedules(long leastMakespan) {
        if (costWeight.signum() == 0) {
            return true;
        }
        Rational ofTime = leastOfMakespan(leastMakespan);
        Rational cheapest = ofActivities(Rational::min);
        return ofTime.signum() > 0
                && ofTime.compareTo(ofTime.plus(cheapest).times(TIME_DRIVEN_SHARE)) >= 0
                && ofActivities(Rational::max).minus(cheapest).compareTo(ofTime.times(MODE_DRIVEN_SHARE)) <= 0;
    }

    /** No schedule is better, given that none is shorter than this. */
    Rational bound(long leastMakespan) {
        return leastOfMakespan(leastMakespan).plus(ofActivities(Rational::min));
    }

    /** At the lowest price, with each activity in the mode whose cost is picked. */
    private Rational ofActivities(BinaryOperator<Rational> pick) {
        Rational sum = Rational.ZERO;
        Rational lowestPrice = bill.lowestPrice();
        for (int activity = 0; activity < shop.size && costWeight.signum() > 0; activity++) {
            sum = sum.plus(Arrays.stream(shop.options[activity])
                    .map(Option::mode)
                    .map(shop.project.activity(activity).modes()::get)
                    .map(mode ->
                            mode.energy().times(lowestPrice).plus(mode.cost().times(costWeight)))
                    .reduce(pick)
                    .orElseThrow());
        }
        return sum;
    }

    /** Under negative prices, a later end may cost less. */
    private Rational leastOfMakespan(long leastMakespan) {
        Rational least = exactlyOfMakespan(leastMakespan);
        for (BillTable.Stretch stretch : bill.stretches()) {
            if (stretch.slots().to() > leastMakespan && stretch.bill().price().signum() < 0) {
                least = least.min(exactlyOfMakespan(stretch.slots().to()));
            }
        }
        return least;
    }

    private Rational exactlyOfMakespan(long makespan) {
        return perSlot.times(makespan).plus(overhead.times(bill.prices(0, makespan)));
    }
}
