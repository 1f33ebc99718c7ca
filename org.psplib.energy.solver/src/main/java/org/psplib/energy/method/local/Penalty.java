package org.psplib.energy.method.local;

/** What an annealing pays for a unit of violation. It adapts so that a steady share of the walk is feasible. */
final class Penalty {
    private static final double FEASIBLE_SHARE = 0.3;

    /** It changes by this factor, within these multiples of a typical change in the loss. */
    private static final double STEP = 1.05;

    private static final double LEAST = 0.01;
    private static final double MOST = 100;

    private final double typicalChange;
    private double perViolation;

    Penalty(double typicalChange) {
        this.typicalChange = typicalChange;
        perViolation = typicalChange;
    }

    double perViolation() {
        return perViolation;
    }

    /** After some moves, of which so many ended feasible. It stays as it began until there is any feasible schedule. */
    void adapt(int feasible, int moves, boolean repairing) {
        perViolation *= feasible < FEASIBLE_SHARE * moves ? STEP : 1 / STEP;
        perViolation = repairing
                ? typicalChange
                : Math.max(LEAST * typicalChange, Math.min(perViolation, MOST * typicalChange));
    }
}
