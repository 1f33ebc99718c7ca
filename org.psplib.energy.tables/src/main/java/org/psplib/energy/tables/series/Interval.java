package org.psplib.energy.tables.series;

import org.psplib.energy.tables.cells.Row;

/**
 * The seconds in which a row holds: from {@code from}, up to but not including {@code to}.
 *
 * @param to {@link #OPEN} while only the rows around it can tell
 */
record Interval(long from, long to, Row row) {
    static final long OPEN = Long.MIN_VALUE;

    long length() {
        return to - from;
    }
}
