package org.psplib.energy.model;

import java.util.Locale;

/** What a weighted objective can minimise. */
public enum Measure {
    MAKESPAN,
    SPAN,
    ENERGY,
    COST,
    PEAK;

    /** The word in the language, on the command line and in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
