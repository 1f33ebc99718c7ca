package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.syntax.FirstAttempts;
import org.psplib.energy.model.Rational;

/**
 * A number as far as it can be understood without its project.
 *
 * @param value in hours, kW or kWh where it has such a unit
 * @param unit as written: a unit's symbol, a currency, or empty
 */
record Amount(Rational value, String unit, EObject source) {
    static Amount of(@Nullable Quantity written, Unit.Dimension dimension) {
        Quantity quantity = Rejection.unlessMissing(written);
        Amount bare = new Amount(Numbers.read(quantity.getValue(), quantity), "", quantity);
        if (dimension == Unit.Dimension.TIME
                && quantity.getUnit() != null
                && Unit.of(quantity.getUnit()).isEmpty()) {
            List<String> meant = FirstAttempts.asOneLength(quantity.getValue() + quantity.getUnit());
            if (!meant.isEmpty()) {
                throw Rejection.of(Problem.error(
                                Place.of(quantity),
                                IssueCodes.WRONG_UNIT,
                                "A length of time is one number with one unit. Write " + meant.get(0) + ".")
                        .withData(quantity.isEach() ? List.of(meant.get(0) + " each") : meant));
            }
        }
        return quantity.getUnit() == null
                ? bare
                : bare.in(
                        quantity.getUnit(), dimension, () -> Place.of(quantity, EnergyPackage.Literals.QUANTITY__UNIT));
    }

    /** This bare number with a unit. */
    Amount in(String symbol, Unit.Dimension dimension, Supplier<Place> place) {
        if (dimension != Unit.Dimension.MONEY) {
            return new Amount(
                    value.times(Unit.required(symbol, dimension, place).size()), symbol, source);
        }
        if (Unit.of(symbol).isPresent()) {
            throw Rejection.of(Problem.error(
                    place.get(),
                    IssueCodes.WRONG_UNIT,
                    "This is money, so '" + symbol
                            + "' does not fit. Remove it; a price can say 'per kWh' or 'per MWh'."));
        }
        return new Amount(value, symbol, source);
    }

    boolean hasUnit() {
        return !unit.isEmpty();
    }

    Amount notNegative() {
        return new Amount(Numbers.notNegative(value, source), unit, source);
    }
}
