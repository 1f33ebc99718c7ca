package org.psplib.energy.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * Γ. Prices, fees and surcharges are per unit of energy, fines per slot. Any of them may be negative.
 *
 * @param fee added to the price; both apply only while the load is positive
 * @param feedIn earned for each unit while the load is negative
 */
public record Tariff(
        String name,
        Series price,
        Penalty below,
        Penalty above,
        Series fee,
        Series feedIn,
        List<DemandCharge> demandCharges) {
    /** What a slot pays when its load is strictly outside the agreed band on one side. */
    public record Penalty(Series surcharge, Series fine) {
        public static final Penalty NONE = new Penalty(Series.constant(0), Series.constant(0));
    }

    public Tariff {
        demandCharges = List.copyOf(demandCharges);
    }

    /** A tariff with no fee, feed-in or demand charge. */
    public Tariff(String name, Series price, Penalty below, Penalty above) {
        this(name, price, below, above, Series.ZERO, Series.ZERO, List.of());
    }

    public static Tariff of(String name, Series price) {
        return new Tariff(name, price, Penalty.NONE, Penalty.NONE);
    }

    /** The price, the surcharges and the fines, then the fee and the feed-in where they are not zero. */
    public List<Series> series() {
        return Stream.concat(
                        Stream.of(price, below.surcharge(), below.fine(), above.surcharge(), above.fine()),
                        Stream.of(fee, feedIn).filter(series -> !series.isZero()))
                .toList();
    }
}
