package org.psplib.energy.method.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/**
 * What a draw costs in each slot, such that the sum over all draws, with the constant, is never above the true cost.
 *
 * <p>A charge on the sum of the draws beyond a limit is at least that on each draw alone, and at least its tangent. A
 * multiplier blends the two, so spreading work thinly over sunny slots does not escape it. A peak is at least any mean of
 * its intervals.
 */
final class LoadPrices {
    /** A limit that no schedule passes may carry any rate. This many times the dearest price keeps work out. */
    private static final double RATE_OF_LIMITS = 1000;

    private final Multipliers multipliers;
    private final int slots;
    private final int meteringSlots;
    private final double typicalDraw;

    /** By slot: the part of the price that needs no multiplier, and all of it. */
    private final double[] plain;

    private final double[] price;
    private final double[] drawn;
    private final Hinge[][] hinges;
    private final List<Interval> intervals = new ArrayList<>();
    private double constant;

    /** The sums of the sizes of all terms in {@link #constant}, and in the prices. */
    private double constantSize;

    private double priceSize;

    /** A rate on the draw beyond a limit that is not negative. */
    private record Hinge(int row, double limit, double rate) {}

    /** A limit on the sum of the draws in a metering interval. */
    private record Interval(int row, int firstSlot, double limit) {}

    LoadPrices(Project project, int slots, double typicalDraw, Multipliers multipliers) {
        this.multipliers = multipliers;
        this.slots = slots;
        this.typicalDraw = typicalDraw;
        meteringSlots = (int) project.site().meteringSlots();
        plain = new double[slots];
        price = new double[slots];
        drawn = new double[slots];
        hinges = new Hinge[slots][0];
        Rational perCost = project.objective().weight(Measure.COST);
        double perEnergy = project.objective().weight(Measure.ENERGY).doubleValue();
        IntStream.range(0, slots).forEach(slot -> addPrice(slot, perEnergy));
        for (BillTable.Stretch stretch : BillTable.of(project).times(perCost).stretches()) {
            LongStream.range(stretch.slots().from(), stretch.slots().to())
                    .forEach(slot -> addBill((int) slot, stretch.bill()));
        }
        Series base = project.site().netBaseLoad();
        double rateOfLimits =
                RATE_OF_LIMITS * Arrays.stream(plain).map(Math::abs).max().orElse(0);
        project.loadShape()
                .flatMap(shape -> shape.allowed().max())
                .map(most -> most.combine(base, Rational::minus))
                .ifPresent(room -> IntStream.range(0, slots)
                        .forEach(slot -> addHinge(slot, room.at(slot).doubleValue(), rateOfLimits)));
        project.loadShape()
                .flatMap(LoadShape::meteredMax)
                .ifPresent(most -> addIntervals(most.combine(base, Rational::minus), DemandCharge.ALWAYS));
        for (DemandCharge charge : project.tariff().map(Tariff::demandCharges).orElse(List.of())) {
            addPeak(project, charge.rate().times(perCost), charge.floor(), charge.window());
        }
        addPeak(project, project.objective().weight(Measure.PEAK), Rational.ZERO, DemandCharge.ALWAYS);
    }

    /** Takes up the present multipliers, with nothing drawn yet. Returns the part of the bound that no draw pays. */
    double begin() {
        double[] prices = multipliers.prices;
        double sum = constant;
        Arrays.fill(drawn, 0);
        for (int slot = 0; slot < slots; slot++) {
            price[slot] = plain[slot];
            for (Hinge hinge : hinges[slot]) {
                price[slot] += prices[hinge.row];
                sum -= prices[hinge.row] * hinge.limit;
                multipliers.excess[hinge.row] = -hinge.limit;
            }
        }
        for (Interval interval : intervals) {
            sum -= prices[interval.row] * interval.limit;
            for (int slot = interval.firstSlot; slot < interval.firstSlot + meteringSlots; slot++) {
                price[slot] += prices[interval.row];
            }
        }
        return sum;
    }

    double of(int slot, double draw) {
        double cost = price[slot] * draw;
        for (Hinge hinge : hinges[slot]) {
            cost += (hinge.rate - multipliers.prices[hinge.row]) * Math.max(0, draw - hinge.limit);
        }
        return cost;
    }

    void draw(int slot, double draw) {
        drawn[slot] += draw;
        for (Hinge hinge : hinges[slot]) {
            multipliers.excess[hinge.row] += Math.min(draw, hinge.limit);
        }
    }

    /** Once all is drawn. */
    void end() {
        for (Interval interval : intervals) {
            double excess = -interval.limit;
            for (int slot = interval.firstSlot; slot < interval.firstSlot + meteringSlots; slot++) {
                excess += drawn[slot];
            }
            multipliers.excess[interval.row] = excess;
        }
    }

    /** No less than the sum of the sizes of all terms, if this much is drawn in every slot. */
    double magnitude(double draw) {
        double size = constantSize + priceSize * draw;
        for (Interval interval : intervals) {
            size += multipliers.prices[interval.row] * (Math.abs(interval.limit) + meteringSlots * draw);
        }
        return size;
    }

    private void addBill(int slot, SlotBill bill) {
        addConstant(bill.constant().doubleValue());
        addPrice(slot, bill.price().doubleValue());
        for (SlotBill.Charge charge : bill.charges()) {
            double rate = charge.rate().doubleValue();
            double limit = charge.limit().doubleValue();
            addConstant(Math.min(0, charge.fine().doubleValue()));
            if (charge.kind().side() < 0) {
                // What is missing up to the limit is the limit, less the draw, plus what is beyond it.
                addConstant(rate * limit);
                addPrice(slot, -rate);
            }
            if (limit < 0 || rate < 0) {
                addConstant(-rate * Math.min(0, limit));
                addPrice(slot, rate);
            } else {
                addHinge(slot, limit, rate);
            }
        }
    }

    private void addHinge(int slot, double limit, double rate) {
        if (rate > 0 && limit >= 0) {
            hinges[slot] = Arrays.copyOf(hinges[slot], hinges[slot].length + 1);
            hinges[slot][hinges[slot].length - 1] =
                    new Hinge(multipliers.add(1, new Multipliers.Row(0, rate, typicalDraw)), limit, rate);
            constantSize += rate * limit;
            priceSize += rate;
        }
    }

    private void addPeak(Project project, Rational perPower, Rational floor, Series window) {
        if (perPower.signum() > 0) {
            int first = multipliers.add(0, new Multipliers.Row(0, 0, 1));
            addIntervals(project.site().netBaseLoad().map(floor.times(project.hoursPerSlot())::minus), window);
            multipliers.limitSumFrom(
                    first,
                    perPower.dividedBy(project.hoursPerSlot().times(meteringSlots))
                            .doubleValue());
        }
    }

    private void addIntervals(Series room, Series window) {
        for (int slot = 0; slot < slots; slot += meteringSlots) {
            if (window.at(slot).signum() > 0) {
                int row = multipliers.add(1, new Multipliers.Row(0, Double.MAX_VALUE, typicalDraw * meteringSlots));
                intervals.add(new Interval(
                        row,
                        slot,
                        room.sum(new Period(slot, (long) slot + meteringSlots)).doubleValue()));
            }
        }
    }

    private void addConstant(double amount) {
        constant += amount;
        constantSize += Math.abs(amount);
    }

    private void addPrice(int slot, double amount) {
        plain[slot] += amount;
        priceSize += Math.abs(amount);
    }
}
