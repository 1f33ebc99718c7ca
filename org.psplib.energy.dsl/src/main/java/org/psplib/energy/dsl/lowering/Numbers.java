package org.psplib.energy.dsl.lowering;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;

/** Reads numbers exactly, within the limits. */
final class Numbers {
    private static final int SHORT = 15;
    private static final Rational LARGEST = Rational.of(Limits.WHOLE_NUMBER);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e[+-]?\\d+)?");

    private Numbers() {}

    static Rational read(@Nullable String written, EObject at) {
        String text = Rejection.unlessMissing(written);
        if (!text.isEmpty() && text.length() <= SHORT && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Rational.of(Long.parseLong(text));
        }
        String tight = text.replace(" ", "");
        int slash = tight.indexOf('/');
        if (slash < 0) {
            return decimal(tight, at);
        }
        Rational divisor = decimal(tight.substring(slash + 1), at);
        if (divisor.signum() == 0) {
            throw Rejection.at(at, IssueCodes.BAD_NUMBER, "This fraction divides by zero. Correct it.");
        }
        return decimal(tight.substring(0, slash), at).dividedBy(divisor);
    }

    /** A demand, capacity or budget. */
    static long count(Rational value, EObject at) {
        if (!value.isWhole()) {
            throw Rejection.at(
                    at,
                    IssueCodes.BAD_NUMBER,
                    "Resources count in whole numbers, and " + value
                            + " is none. Count this resource in a smaller unit.");
        }
        return bounded(notNegative(value, at), at);
    }

    static Rational notNegative(Rational value, EObject at) {
        if (value.signum() < 0) {
            throw Rejection.at(at, IssueCodes.BAD_NUMBER, "This value cannot be negative. Write 0 or more.");
        }
        return value;
    }

    static long bounded(Rational whole, EObject at) {
        if (whole.compareTo(LARGEST) > 0 || whole.negate().compareTo(LARGEST) > 0) {
            throw Rejection.at(
                    at,
                    IssueCodes.TOO_LARGE,
                    "This comes to " + whole + ", past the limit of " + LARGEST + ". Count in a larger unit.");
        }
        return whole.longValueExact();
    }

    private static Rational decimal(String text, EObject at) {
        if (!NUMBER.matcher(text).matches()) {
            throw Rejection.silent();
        }
        int exponent = text.indexOf('e');
        boolean tooLong =
                text.length() > 2 * Limits.DIGITS || (exponent >= 0 && text.length() - exponent > "e+100".length());
        if (!tooLong) {
            BigDecimal value = new BigDecimal(text);
            if (Math.max(value.precision() - Math.min(0, value.scale()), value.scale()) <= Limits.DIGITS) {
                return Rational.of(value);
            }
        }
        throw Rejection.at(
                at,
                IssueCodes.TOO_LARGE,
                "This number has more than the limit of " + Limits.DIGITS + " digits. Shorten it.");
    }
}
