package org.psplib.energy.method.compile;

import java.math.BigInteger;
import java.util.Collection;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Rational;

/** Turns fractions into whole numbers: exactly where that fits, otherwise rounded to the side that the caller names. */
@Internal
public record IntegerScale(Rational perOne, boolean isExact) {
    /**
     * The coarsest units in which all values are whole.
     *
     * @param largest the largest total that will be counted
     * @param bits the total may take up this many; where it would take more, the units are not exact
     */
    public static IntegerScale of(Collection<Rational> values, Rational largest, int bits) {
        Rational room = Rational.of(1L << bits).dividedBy(largest.signum() > 0 ? largest : Rational.ONE);
        BigInteger multiple = BigInteger.ONE;
        BigInteger divisor = BigInteger.ZERO;
        for (Rational value : values) {
            multiple = multiple.divide(multiple.gcd(value.denominator())).multiply(value.denominator());
            divisor = divisor.gcd(value.numerator());
            if (divisor.signum() > 0 && new Rational(multiple, divisor).compareTo(room) > 0) {
                return new IntegerScale(room, false);
            }
        }
        return new IntegerScale(divisor.signum() == 0 ? Rational.ONE : new Rational(multiple, divisor), true);
    }

    public long floor(Rational value) {
        return clamp(value.times(perOne).floor());
    }

    public long ceiling(Rational value) {
        return clamp(value.times(perOne).ceiling());
    }

    public Rational valueOf(long count) {
        return Rational.of(count).dividedBy(perOne);
    }

    /** A limit far beyond every total stays beyond it. */
    private static long clamp(BigInteger count) {
        return count.bitLength() > 60 ? (long) count.signum() << 60 : count.longValue();
    }
}
