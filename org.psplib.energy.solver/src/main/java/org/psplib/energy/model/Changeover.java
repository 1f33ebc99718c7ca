package org.psplib.energy.model;

import java.util.Optional;

/**
 * The least time, and the cost, between an activity on a single resource and the next one of another family.
 *
 * @param between absent where it holds for all families that no other changeover names
 */
public record Changeover(Optional<Families> between, long duration, Rational cost) {
    /** The families of the earlier and the later activity. */
    public record Families(String from, String to) {}

    public Changeover {
        Limits.requireWhole("The duration of a changeover", duration);
        Limits.requireNotNegative("The cost of a changeover", cost);
    }
}
