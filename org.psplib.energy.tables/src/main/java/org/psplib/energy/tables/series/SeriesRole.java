package org.psplib.energy.tables.series;

import java.util.Locale;

/** What {@code with} can say about a column of a series' table. */
public enum SeriesRole {
    /** A date with a time, or a time of day. */
    TIME,
    /** A time at which its row begins. */
    START,
    END,
    DATE,
    /** Numbers the hours or the shorter periods of a day. */
    HOUR,
    YEAR,
    MONTH,
    DAY,
    VALUE,
    UNIT;

    /** As the language spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
