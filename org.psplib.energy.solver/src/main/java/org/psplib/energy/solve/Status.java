package org.psplib.energy.solve;

import java.util.Locale;

/** How a run ended. {@code OPTIMAL} and {@code INFEASIBLE} rest on a proof; {@code UNKNOWN} means that none was found. */
public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
