package org.psplib.energy.tables.series;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.tables.cells.Row;

/**
 * The time of one row, as written.
 *
 * @param time where the row begins, or where it ends if its column says so
 * @param period the number of the row within the day that begins at {@code time}, or -1
 */
record Stamp(Row row, Local time, @Nullable Local end, int period) {
    /** A wall-clock time, with its offset where the cell gives one. */
    record Local(LocalDateTime time, @Nullable ZoneOffset offset) {}
}
