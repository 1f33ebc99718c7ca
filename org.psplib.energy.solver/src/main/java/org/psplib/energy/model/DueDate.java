package org.psplib.energy.model;

/** A soft deadline. Each slot by which the finish passes it adds the weight to the tardiness. */
public record DueDate(long time, Rational weight) {
    public DueDate {
        Limits.requireWithin("A due date", time, -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
        Limits.requireNotNegative("The weight of a due date", weight);
    }

    public long lateness(long finish) {
        return Math.max(0, finish - time);
    }

    public Rational tardiness(long finish) {
        return weight.times(lateness(finish));
    }
}
