package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.compile.SlotBill.Kind;
import org.psplib.energy.model.Rational;

/** A {@link BillTable} for inner loops: draws are whole numbers of some unit, and money is in floating point. */
public final class DoubleBill {
    private final double[] constant;
    private final double[] price;
    private final Charges below;
    private final Charges above;
    private final Charges export;
    private final boolean exports;

    /** One kind of charge, by slot. Where a slot has none, no draw passes its limit. */
    private static final class Charges {
        final long[] limit;
        final double[] rate;
        final double[] fine;

        Charges(int slots, long neverPassed) {
            limit = new long[slots];
            rate = new double[slots];
            fine = new double[slots];
            Arrays.fill(limit, neverPassed);
        }

        double under(int slot, long draw, double factor) {
            return draw < limit[slot] ? fine[slot] + rate[slot] * ((double) (limit[slot] - draw) * factor) : 0;
        }

        double over(int slot, long draw, double factor) {
            return draw > limit[slot] ? fine[slot] + rate[slot] * ((double) (draw - limit[slot]) * factor) : 0;
        }
    }

    /**
     * @param slots those after the table's horizon are free
     * @param unitsPerEnergy how many units of draw make one of energy
     * @param lowerLimit turns a limit below which a charge is paid into units, rounded as the caller needs
     * @param upperLimit the same for a limit above which one is paid
     */
    public DoubleBill(
            BillTable table,
            int slots,
            Rational unitsPerEnergy,
            ToLongFunction<Rational> lowerLimit,
            ToLongFunction<Rational> upperLimit) {
        constant = new double[slots];
        price = new double[slots];
        exports = table.charges().anyMatch(charge -> charge.kind() == Kind.EXPORT);
        below = new Charges(slots, Long.MIN_VALUE);
        above = new Charges(slots, Long.MAX_VALUE);
        export = new Charges(exports ? slots : 0, Long.MIN_VALUE);
        double units = unitsPerEnergy.doubleValue();
        for (BillTable.Stretch stretch : table.stretches()) {
            int from = (int) Math.min(slots, stretch.slots().from());
            int to = (int) Math.min(slots, stretch.slots().to());
            Arrays.fill(constant, from, to, stretch.bill().constant().doubleValue());
            Arrays.fill(price, from, to, stretch.bill().price().doubleValue() / units);
            for (SlotBill.Charge charge : stretch.bill().charges()) {
                Charges ofKind =
                        switch (charge.kind()) {
                            case BELOW_AGREED -> below;
                            case ABOVE_AGREED -> above;
                            case EXPORT -> export;
                        };
                ToLongFunction<Rational> inUnits = charge.kind().side() < 0 ? lowerLimit : upperLimit;
                Arrays.fill(ofKind.limit, from, to, inUnits.applyAsLong(charge.limit()));
                Arrays.fill(ofKind.rate, from, to, charge.rate().doubleValue() / units);
                Arrays.fill(ofKind.fine, from, to, charge.fine().doubleValue());
            }
        }
    }

    /** The whole bill of a slot. */
    public double at(int slot, long draw) {
        double bill =
                constant[slot] + price[slot] * (double) draw + below.under(slot, draw, 1) + above.over(slot, draw, 1);
        return exports ? bill + export.under(slot, draw, 1) : bill;
    }

    /** Of one unit of draw. */
    public double price(int slot) {
        return price[slot];
    }

    /** The charge below the agreed band alone, with the rate paid on {@code factor} times the missing units. */
    public double belowAgreed(int slot, long draw, double factor) {
        return below.under(slot, draw, factor);
    }

    /** The same above the band. */
    public double aboveAgreed(int slot, long draw, double factor) {
        return above.over(slot, draw, factor);
    }
}
