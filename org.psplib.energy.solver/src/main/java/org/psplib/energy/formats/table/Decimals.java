package org.psplib.energy.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.psplib.energy.model.Rational;

/** How exact numbers are stored. */
public final class Decimals {
    private static final MathContext DOUBLE_PRECISION = new MathContext(17, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** Exact where the decimal ends, otherwise to 17 significant digits. */
    public static BigDecimal of(Rational value) {
        return value.exactDecimal()
                .orElseGet(() -> new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()), DOUBLE_PRECISION));
    }
}
