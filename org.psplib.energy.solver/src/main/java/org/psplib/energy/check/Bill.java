package org.psplib.energy.check;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;

/**
 * The cost of a schedule, by cause. Surcharges and fines count both sides of the agreed band.
 *
 * @param energy the price of what is drawn from the grid
 * @param feedIn negative where feeding in earns money
 */
public record Bill(
        Rational modes,
        Rational energy,
        Rational surcharges,
        Rational fines,
        Rational fees,
        Rational feedIn,
        Rational demandCharges,
        Rational changeovers) {
    public static final Bill ZERO = new Bill(Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO);

    /** The parts of a bill. */
    public enum Cause {
        MODES,
        ENERGY,
        SURCHARGES,
        FINES,
        FEES,
        FEED_IN,
        DEMAND_CHARGES,
        CHANGEOVERS;

        /** The words for people, such as "demand charges". */
        public String label() {
            return this == FEED_IN ? "feed-in" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Bill(Rational modes, Rational energy, Rational surcharges, Rational fines) {
        this(modes, energy, surcharges, fines, Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO);
    }

    public Rational of(Cause cause) {
        return switch (cause) {
            case MODES -> modes;
            case ENERGY -> energy;
            case SURCHARGES -> surcharges;
            case FINES -> fines;
            case FEES -> fees;
            case FEED_IN -> feedIn;
            case DEMAND_CHARGES -> demandCharges;
            case CHANGEOVERS -> changeovers;
        };
    }

    public Rational total() {
        return Stream.of(Cause.values()).map(this::of).reduce(Rational.ZERO, Rational::plus);
    }

    static Bill from(Map<Cause, Rational> amounts) {
        Function<Cause, Rational> amount = cause -> amounts.getOrDefault(cause, Rational.ZERO);
        return new Bill(
                amount.apply(Cause.MODES),
                amount.apply(Cause.ENERGY),
                amount.apply(Cause.SURCHARGES),
                amount.apply(Cause.FINES),
                amount.apply(Cause.FEES),
                amount.apply(Cause.FEED_IN),
                amount.apply(Cause.DEMAND_CHARGES),
                amount.apply(Cause.CHANGEOVERS));
    }
}
