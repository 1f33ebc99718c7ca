package org.psplib.energy.model;

/**
 * What crosses the meter beside the work, in energy per slot, and how the meter reads.
 *
 * @param baseLoad drawn in each slot of the horizon, whatever the schedule
 * @param generation own power in each slot of the horizon; it is never curtailed
 * @param overhead drawn from slot 0 until the makespan
 * @param meteringSlots the meter averages the load over intervals of this length, from slot 0
 */
public record Site(Series baseLoad, Series generation, Rational overhead, long meteringSlots) {
    public static final Site NONE = new Site(Series.ZERO, Series.ZERO, Rational.ZERO, 1);

    public Site {
        Limits.requireNotNegative("The overhead", overhead);
        Limits.requireWithin("The metering interval", meteringSlots, 1, Limits.PRICED_SLOTS);
    }

    public boolean needsHorizon() {
        return !baseLoad.isZero() || !generation.isZero() || meteringSlots > 1;
    }

    /** The load where nothing works: the base load less the generation. */
    public Series netBaseLoad() {
        return baseLoad.combine(generation, Rational::minus);
    }
}
