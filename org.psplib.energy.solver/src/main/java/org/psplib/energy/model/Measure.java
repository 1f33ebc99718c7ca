package org.psplib.energy.model;

import java.util.Locale;

/** What a weighted objective can minimise. */
public enum Measure {
    MAKESPAN,
    SPAN,
    ENERGY,
    COST,
    PEAK,
    /** The sum of weight times lateness over the due dates. */
    TARDINESS;

    /** The word in the language, on the command line and in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** True for the measures that count slots, and count hours in an objective. */
    public boolean isTime() {
        return this == MAKESPAN || this == SPAN || this == TARDINESS;
    }
}
