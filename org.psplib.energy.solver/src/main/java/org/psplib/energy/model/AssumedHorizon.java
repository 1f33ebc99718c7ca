package org.psplib.energy.model;

/**
 * Marks a horizon that the user did not state, and that may cut schedules off. A proof must also cover those.
 *
 * @param coveredSpan a schedule with at most this span has a copy within the horizon that is no worse
 */
public record AssumedHorizon(long coveredSpan) {
    public AssumedHorizon {
        Limits.requireWhole("The span that an assumed horizon covers", coveredSpan);
    }
}
