package org.psplib.energy.tables.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.tables.cells.Row;

/**
 * The time of one row on the wall clock.
 *
 * @param time where the row begins, or where it ends if its column says so
 * @param period the number of the row within the day that begins at {@code time}, or -1
 * @param periodSeconds the length of a period where the columns show it, or 0
 */
record Stamp(Row row, Local time, @Nullable Local end, int period, int periodSeconds, boolean flagged) {
    /** The date given to rows that have only a time of day. */
    static final LocalDate ANY_DAY = LocalDate.of(2001, 1, 1);

    /** A wall-clock time, with its offset where the cell gives one. */
    record Local(LocalDateTime time, @Nullable ZoneOffset offset) {}

    LocalDateTime wall() {
        return time.time();
    }
}
