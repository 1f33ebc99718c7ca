package org.psplib.energy.model;

/**
 * What a single resource draws just before its first work, and before work that follows a gap in which it was off.
 *
 * @param load energy per slot
 */
public record Warmup(long duration, Rational load) {
    public Warmup {
        Limits.requireWhole("The duration of a warm-up", duration);
        Limits.requireNotNegative("The load of a warm-up", load);
    }

    public Rational energy() {
        return load.times(duration);
    }
}
