package org.psplib.energy.tables.series;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/**
 * The time of one row as its cells give it, before it is known whether the day or the month comes first.
 *
 * @param period the row's number within its day, or -1
 * @param periodSeconds the length of a period where the columns show it, or 0
 * @param flagged whether a mark or a column singles the row out, as files do for the hour that autumn repeats
 */
record WrittenTime(
        Row row,
        @Nullable WrittenDate date,
        Moment from,
        @Nullable Moment to,
        int period,
        int periodSeconds,
        boolean flagged) {
    private static final int NIGHT_PERIODS = 48;

    /** Equal for rows that are written for the same time. */
    record Key(
            @Nullable WrittenDate date,
            int second,
            @Nullable ZoneOffset offset,
            int period) {
        /** Whether a change of clocks could be the reason that this time is written twice. */
        boolean mayRepeat() {
            return offset == null && second <= TimeCell.LATEST_CHANGE && period <= NIGHT_PERIODS;
        }
    }

    /** Empty for 29 February of a year that has none. */
    Optional<WrittenTime> inYear(int year) {
        return Optional.ofNullable(date)
                .filter(day -> Year.isLeap(year) || day.month() != 2 || day.day() != 29)
                .map(day -> new WrittenDate(year, day.month(), day.day(), true))
                .map(day -> new WrittenTime(row, day, from, to, period, periodSeconds, flagged));
    }

    Key key() {
        return new Key(date, Math.max(0, from.second()), from.offset(), period);
    }
}
