package org.psplib.energy.check;

import org.psplib.energy.model.Rational;

/** The cost of a schedule, by cause. Surcharges and fines count both sides of the agreed band. */
public record Bill(Rational modes, Rational energy, Rational surcharges, Rational fines) {
    public static final Bill ZERO = new Bill(Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO);

    public Rational total() {
        return modes.plus(energy).plus(surcharges).plus(fines);
    }

    Bill plus(Bill other) {
        return new Bill(
                modes.plus(other.modes),
                energy.plus(other.energy),
                surcharges.plus(other.surcharges),
                fines.plus(other.fines));
    }
}
