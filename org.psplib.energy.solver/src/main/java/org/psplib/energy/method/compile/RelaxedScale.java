package org.psplib.energy.method.compile;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;

/**
 * Turns fractions into whole numbers whose sums fit a {@code long}. Where no common denominator is small enough, uses
 * round down and limits round up, so that nothing feasible is lost; the checker has the last word.
 */
public record RelaxedScale(Rational factor, boolean isExact) {
    private static final int BITS = 58;

    /** For values whose sums never pass {@code largestSum}. */
    public static RelaxedScale of(Stream<Rational> values, Rational largestSum) {
        int spare = BITS - largestSum.ceiling().bitLength();
        BigInteger common = BigInteger.ONE;
        for (BigInteger denominator :
                values.map(Rational::denominator).distinct().toList()) {
            common = common.multiply(denominator.divide(common.gcd(denominator)));
            if (common.bitLength() > spare) {
                Rational power = new Rational(BigInteger.ONE.shiftLeft(Math.abs(spare)), BigInteger.ONE);
                return new RelaxedScale(spare < 0 ? Rational.ONE.dividedBy(power) : power, false);
            }
        }
        return new RelaxedScale(new Rational(common, BigInteger.ONE), true);
    }

    public long down(Rational value) {
        return clamp(value.times(factor).floor());
    }

    public long up(Rational value) {
        return clamp(value.times(factor).ceiling());
    }

    /** A limit beyond every possible sum may as well lie just beyond it. */
    private static long clamp(BigInteger value) {
        return value.bitLength() > BITS + 1 ? value.signum() * (1L << (BITS + 1)) : value.longValue();
    }
}
