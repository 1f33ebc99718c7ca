package org.psplib.energy.tables.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** Reads the time of every row of data, and leaves out footers and repeated headers. */
final class StampReader {
    /** The date given to rows that have only a time of day. */
    static final LocalDate ANY_DAY = LocalDate.of(2001, 1, 1);

    private static final Pattern COMPACT_DATE = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");

    private record Written(
            Row row,
            @Nullable WrittenDate date,
            Moment from,
            @Nullable Moment to,
            int period) {}

    private final Layout layout;
    private final TableSource source;
    private final TimeColumns columns;
    private final boolean tightRanges;

    private StampReader(Layout layout, TimeColumns columns) {
        this.layout = layout;
        this.source = layout.table.source();
        this.columns = columns;
        tightRanges = layout.table.rows().stream()
                .map(row -> row.cell(columns.key()))
                .filter(cell -> cell.contains(":"))
                .allMatch(cell -> TimeCell.parseAsTightRange(cell).isPresent());
    }

    static List<Stamp> read(Layout layout, TimeColumns columns) throws InputException {
        StampReader reader = new StampReader(layout, columns);
        List<Written> written = reader.written();
        boolean monthFirst = reader.monthComesFirst(written);
        List<Stamp> stamps = new ArrayList<>();
        for (Written row : written) {
            stamps.add(reader.stamp(row, monthFirst));
        }
        return stamps;
    }

    private List<Written> written() throws InputException {
        List<Written> written = new ArrayList<>();
        WrittenDate date = null;
        for (Row row : layout.table.rows()) {
            String key = row.cell(columns.key());
            if (isRemark(row, key)) {
                continue;
            }
            // A spreadsheet with merged cells gives the date only on a day's first row.
            if (columns.date() >= 0
                    && (date == null || !row.cell(columns.date()).isEmpty() || columns.key() == columns.date())) {
                date = date(row);
            }
            if (columns.period() >= 0) {
                written.add(new Written(row, date, new Moment(null, 0, null), null, whole(row, columns.period())));
            } else {
                TimeCell time = time(row, columns.key());
                Moment to = columns.end() < 0 || Cells.isMissing(row.cell(columns.end()))
                        ? time.to()
                        : time(row, columns.end()).from();
                written.add(new Written(row, date, time.from(), to, -1));
            }
        }
        return written;
    }

    /** Leaving out a row of data by mistake is safe: its time then shows as a gap. */
    private boolean isRemark(Row row, String key) {
        if (key.isEmpty()) {
            return row.cells().stream().noneMatch(cell -> TimeCell.parse(cell).isPresent());
        }
        return !Character.isDigit(key.charAt(0)) && TimeCell.parse(key).isEmpty() && !key.startsWith("-");
    }

    private WrittenDate date(Row row) throws InputException {
        if (columns.month() >= 0) {
            return new WrittenDate(
                    whole(row, columns.date()), whole(row, columns.month()), whole(row, columns.day()), true);
        }
        Matcher compact = COMPACT_DATE.matcher(row.cell(columns.date()));
        if (compact.matches()) {
            return new WrittenDate(
                    Integer.parseInt(compact.group(1)),
                    Integer.parseInt(compact.group(2)),
                    Integer.parseInt(compact.group(3)),
                    true);
        }
        WrittenDate date = time(row, columns.date()).from().date();
        if (date == null) {
            throw notATime(row, columns.date());
        }
        return date;
    }

    private TimeCell time(Row row, int column) throws InputException {
        String cell = row.cell(column);
        return (tightRanges ? TimeCell.parseAsTightRange(cell) : Optional.<TimeCell>empty())
                .or(() -> TimeCell.parse(cell))
                .orElseThrow(() -> notATime(row, column));
    }

    private int whole(Row row, int column) throws InputException {
        if (!row.cell(column).matches("\\d{1,4}")) {
            throw notATime(row, column);
        }
        return Integer.parseInt(row.cell(column));
    }

    private InputException notATime(Row row, int column) {
        return source.error(
                row,
                TableCodes.TIME,
                TableSource.quote(row.cell(column)) + " is not a date or time. Write it like 2026-03-02 06:00.");
    }

    private boolean monthComesFirst(List<Written> rows) throws InputException {
        List<Written> open = rows.stream()
                .filter(row -> row.date() != null && !row.date().ordered())
                .toList();
        List<WrittenDate> dates = open.stream()
                .map(row -> Objects.requireNonNull(row.date()))
                .distinct()
                .toList();
        String header = layout.header(columns.date()).toLowerCase(Locale.ROOT);
        // ENTSO-E, whose time column is MTU, always writes the day first.
        if (dates.stream().anyMatch(date -> date.day() > 12) || header.matches("mtu.*|.*dd.mm.*")) {
            return false;
        }
        if (dates.stream().anyMatch(date -> date.month() > 12) || header.matches(".*mm.dd.*")) {
            return true;
        }
        if (dates.stream().allMatch(date -> date.day() == date.month())) {
            return false;
        }
        // Rows of hours run from one day into the next, never from one month into the next.
        boolean sameMonth = dates.stream().map(WrittenDate::month).distinct().count() == 1;
        boolean sameDay = dates.stream().map(WrittenDate::day).distinct().count() == 1;
        if (sameMonth != sameDay && open.size() > dates.size()) {
            return sameDay;
        }
        Row row = open.get(0).row();
        throw source.error(
                row,
                TableCodes.TIME,
                "In " + TableSource.quote(row.cell(columns.date()))
                        + " the day or the month may come first. Write dates"
                        + " like 2026-03-02, or add dd/mm or mm/dd to the column's header.");
    }

    private Stamp stamp(Written written, boolean monthFirst) throws InputException {
        LocalDate day = day(written.row(), written.date(), monthFirst);
        Moment from = written.from();
        LocalDateTime start = day.atStartOfDay().plusSeconds(Math.max(0, from.second()));
        Moment to = written.to();
        Stamp.Local end = null;
        if (to != null) {
            LocalDate endDay = to.date() == null ? day : day(written.row(), to.date(), monthFirst);
            LocalDateTime time = endDay.atStartOfDay().plusSeconds(to.second() < 0 ? TimeCell.DAY : to.second());
            // An hour back is the autumn change of clocks; more than that, or midnight, is the next day.
            boolean wraps = to.date() == null && (to.second() == 0 || time.isBefore(start.minusHours(1)));
            time = wraps ? time.plusDays(1) : time;
            end = new Stamp.Local(withLastMinute(start, time), to.offset());
        } else if (from.second() < 0) {
            end = new Stamp.Local(start.plusDays(1), null);
        }
        return new Stamp(written.row(), new Stamp.Local(start, from.offset()), end, written.period());
    }

    /** Some files end an hour at 00:59 or 00:59:59. */
    private static LocalDateTime withLastMinute(LocalDateTime start, LocalDateTime end) {
        boolean inclusive = end.getMinute() % 15 == 14 && ChronoUnit.MINUTES.between(start, end) >= 14;
        return inclusive ? end.withSecond(0).plusMinutes(1) : end;
    }

    private LocalDate day(Row row, @Nullable WrittenDate date, boolean monthFirst) throws InputException {
        if (date == null) {
            return ANY_DAY;
        }
        try {
            return monthFirst && !date.ordered()
                    ? LocalDate.of(date.year(), date.day(), date.month())
                    : LocalDate.of(date.year(), date.month(), date.day());
        } catch (DateTimeException e) {
            throw source.error(row, TableCodes.TIME, "This row's date is not in the calendar. Correct it.");
        }
    }
}
