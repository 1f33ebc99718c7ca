package org.psplib.energy.model;

/**
 * Paid once, on the power by which the largest mean of a metering interval passes the floor.
 *
 * @param rate for each unit of power
 * @param floor as power
 * @param window 1 in the slots in which an interval must begin to count, and 0 in the others
 */
public record DemandCharge(Rational rate, Rational floor, Series window) {
    public static final Series ALWAYS = Series.constant(1);

    public DemandCharge {
        Limits.requireNotNegative("The rate of a demand charge", rate);
        Limits.requireNotNegative("The floor of a demand charge", floor);
        if (window.steps().stream()
                .anyMatch(step -> step.value().signum() != 0 && !step.value().equals(Rational.ONE))) {
            throw new IllegalArgumentException("The window of a demand charge holds a value other than 0 and 1.");
        }
    }

    public boolean countsIntervalAt(long slot) {
        return window.at(slot).signum() > 0;
    }
}
