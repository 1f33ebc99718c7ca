package org.psplib.energy.analysis;

import java.math.BigInteger;
import java.util.List;
import org.psplib.energy.model.Rational;

/** The curve of Morillo, Barber and Salido that trades an activity's energy against its duration. */
public final class EnergyLevels {
    /** The shares of the standard energy that PSPLIB-ENERGY's three modes use. */
    public static final List<Rational> LIBRARY = List.of(Rational.of(4, 5), Rational.ONE, Rational.of(6, 5));

    /** An activity's figures at one level. */
    public record Level(long duration, Rational energy) {}

    private EnergyLevels() {}

    /** t(c): the multiple of the standard duration that an activity takes at {@code share} times its energy. */
    public static double timeFactor(double share) {
        return 4.0704 * StrictMath.log(2) / StrictMath.log1p(StrictMath.pow(2.5093 * share, 3));
    }

    /**
     * Below the standard, duration rounds up and energy down; above it, the other way. A level that would round away
     * all of the energy or all of the duration can save nothing: it equals the standard.
     *
     * @param share positive; 4/5 for 80%
     * @param wholeEnergy true for energy without a unit, which is rounded; kWh stay exact
     */
    public static Level at(Rational share, long duration, Rational energy, boolean wholeEnergy) {
        Level standard = new Level(duration, energy);
        int side = share.compareTo(Rational.ONE);
        if (side == 0 || duration == 0) {
            return standard;
        }
        double time = timeFactor(share.doubleValue()) * (double) duration;
        Rational scaled = energy.times(share);
        if (wholeEnergy) {
            scaled = new Rational(side < 0 ? scaled.floor() : scaled.ceiling(), BigInteger.ONE);
        }
        Level level = new Level((long) (side < 0 ? Math.ceil(time) : Math.floor(time)), scaled);
        return level.duration() == 0 || (scaled.signum() == 0 && energy.signum() > 0) ? standard : level;
    }
}
