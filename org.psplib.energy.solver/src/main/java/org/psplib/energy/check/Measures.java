package org.psplib.energy.check;

import java.util.Optional;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Rational;

/**
 * What a schedule achieves.
 *
 * @param makespan the last finish, in slots
 * @param span the last finish minus the first start, in slots
 * @param peak the largest mean load of a metering interval, as power, and at least 0
 * @param efficiency absent where LB0min or emin is zero
 * @param objective the value of the project's objective
 * @param tardiness the sum of weight times slots late
 */
public record Measures(
        long makespan,
        long span,
        Rational energy,
        Bill bill,
        Rational peak,
        Optional<Rational> efficiency,
        Rational objective,
        Rational tardiness) {
    public Measures(
            long makespan,
            long span,
            Rational energy,
            Bill bill,
            Rational peak,
            Optional<Rational> efficiency,
            Rational objective) {
        this(makespan, span, energy, bill, peak, efficiency, objective, Rational.ZERO);
    }

    public Rational cost() {
        return bill.total();
    }

    /** A measure by name, with time in slots. */
    public Rational of(Measure measure) {
        return switch (measure) {
            case MAKESPAN -> Rational.of(makespan);
            case SPAN -> Rational.of(span);
            case ENERGY -> energy;
            case COST -> cost();
            case PEAK -> peak;
            case TARDINESS -> tardiness;
        };
    }
}
