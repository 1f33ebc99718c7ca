package org.psplib.energy.report.chart;

import java.util.function.Supplier;

/** What a region of a chart stands for. The tooltip's first line is its heading; it is made only when asked for. */
public record Hit(Kind kind, int index, Supplier<String> tooltip) {
    /** What the index counts. A note has none; for a conflict it counts its statements. */
    public enum Kind {
        NOTE,
        ACTIVITY,
        RESOURCE,
        ORDER,
        LINK,
        POINT,
        CONFLICT
    }

    public static Hit note(Supplier<String> tooltip) {
        return new Hit(Kind.NOTE, 0, tooltip);
    }
}
