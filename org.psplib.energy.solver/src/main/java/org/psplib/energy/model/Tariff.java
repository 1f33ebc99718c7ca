package org.psplib.energy.model;

import java.util.List;

/** Γ. Prices and surcharges are per unit of energy, fines per slot. Any of them may be negative. */
public record Tariff(String name, Series price, Penalty below, Penalty above) {
    /** What a slot pays when its load is strictly outside the agreed band on one side. */
    public record Penalty(Series surcharge, Series fine) {
        public static final Penalty NONE = new Penalty(Series.constant(0), Series.constant(0));
    }

    public static Tariff of(String name, Series price) {
        return new Tariff(name, price, Penalty.NONE, Penalty.NONE);
    }

    public List<Series> series() {
        return List.of(price, below.surcharge(), below.fine(), above.surcharge(), above.fine());
    }
}
