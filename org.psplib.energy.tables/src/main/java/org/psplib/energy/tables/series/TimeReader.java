package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;
import org.psplib.energy.tables.cells.Zones;

/** Reads the time of every row of data, and leaves out footers and repeated headers. */
final class TimeReader {
    private static final Pattern COMPACT_DATE = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|t|1|x|b|\\*|ja|j");
    /** Stands for the year of a table that has none, until the project gives one. */
    static final String LEAP_YEAR = "2000";

    private static final Moment MIDNIGHT = new Moment(null, 0, null);

    /** The rows of data: those whose time could be read, and the others. */
    record Rows(List<WrittenTime> times, List<Fault> unreadable) {}

    private final TimeColumns columns;
    private final Optional<Integer> value;
    private final boolean tightRanges;
    private final Predicate<Row> hasExtraCells;
    private final Map<String, Optional<TimeCell>> parsed = new HashMap<>();
    private final Rows rows = new Rows(new ArrayList<>(), new ArrayList<>());
    private @Nullable WrittenDate date;

    private TimeReader(Layout layout, TimeColumns columns) {
        this.columns = columns;
        value = layout.named(SeriesRole.VALUE);
        tightRanges = layout.table.rows().stream()
                .map(row -> row.cell(columns.key()))
                .filter(cell -> cell.contains(":"))
                .allMatch(cell -> TimeCell.parseAsTightRange(cell).isPresent());
        hasExtraCells = layout.extraCellsAmong(
                layout.table.rows().stream().filter(row -> !isRemark(row)).toList());
    }

    static Rows read(Layout layout, TimeColumns columns) throws InputException {
        TimeReader reader = new TimeReader(layout, columns);
        layout.table.rows().stream().filter(row -> !reader.isRemark(row)).forEach(reader::add);
        Rows rows = reader.rows;
        if (rows.unreadable().size() > rows.times().size()) {
            throw rows.unreadable().get(0).asError(layout.table.source());
        }
        if (rows.times().isEmpty()) {
            throw layout.table.source().error(TableCodes.TIME, "No row has a time. Write times like 2026-03-02 06:00.");
        }
        return rows;
    }

    /** Leaving out a row of data by mistake is safe: its time then shows as a gap. */
    private boolean isRemark(Row row) {
        String key = row.cell(columns.key());
        if (PeriodColumns.number(key).isEmpty() && time(key).isEmpty() && TotalRows.isLabelled(row)) {
            return true;
        }
        if (key.isEmpty()) {
            return value.filter(column -> row.cell(column).isEmpty()).isPresent()
                    || row.cells().stream()
                            .noneMatch(cell -> TimeCell.parse(cell).isPresent());
        }
        boolean isPeriod =
                columns.period().isPresent() && PeriodColumns.number(key).isPresent();
        return !Character.isDigit(key.charAt(0)) && !isPeriod && time(key).isEmpty() && !key.startsWith("-");
    }

    private void add(Row row) {
        // A spreadsheet with merged cells gives the date only on a day's first row.
        if (columns.date() >= 0 && (!row.cell(columns.date()).isEmpty() || columns.key() == columns.date())) {
            date = date(row).orElse(null);
        }
        if (columns.date() >= 0 && date == null) {
            notATime(row, columns.date());
        } else if (hasExtraCells.test(row)) {
            rows.unreadable().add(Layout.extraCells(row));
        } else if (columns.period().isPresent()) {
            addPeriod(row, columns.period().get());
        } else {
            addTime(row);
        }
    }

    private void addPeriod(Row row, PeriodColumns period) {
        OptionalInt number = period.numberOf(row);
        if (number.isEmpty()) {
            notATime(row, period.unreadableIn(row));
            return;
        }
        boolean flagged = isFlagged(row) || period.isFlagged(row);
        rows.times().add(new WrittenTime(row, date, MIDNIGHT, null, number.getAsInt(), period.seconds(), flagged));
    }

    private void addTime(Row row) {
        Optional<TimeCell> time = time(row.cell(columns.key()));
        boolean hasEnd = columns.end() >= 0 && !Cells.isMissing(row.cell(columns.end()));
        Optional<TimeCell> end = hasEnd ? time(row.cell(columns.end())) : Optional.empty();
        if (time.isEmpty() || (hasEnd && end.isEmpty())) {
            notATime(row, time.isEmpty() ? columns.key() : columns.end());
            return;
        }
        Moment from = time.get().from();
        if (from.offset() == null && columns.offset() >= 0) {
            from = new Moment(
                    from.date(),
                    from.second(),
                    Zones.offset(row.cell(columns.offset())).orElse(null));
        }
        Moment to = end.isPresent() ? end.get().from() : time.get().to();
        rows.times().add(new WrittenTime(row, date, from, to, -1, 0, time.get().flagged() || isFlagged(row)));
    }

    private boolean isFlagged(Row row) {
        return YES.matcher(row.cell(columns.flag())).matches();
    }

    private Optional<WrittenDate> date(Row row) {
        String cell = row.cell(columns.date());
        if (columns.month() >= 0) {
            return date(columns.isYearly() ? LEAP_YEAR : cell, row.cell(columns.month()), row.cell(columns.day()));
        }
        Matcher compact = COMPACT_DATE.matcher(cell);
        return compact.matches()
                ? date(compact.group(1), compact.group(2), compact.group(3))
                : time(cell).map(time -> time.from().date());
    }

    private static Optional<WrittenDate> date(String year, String month, String day) {
        // Data frames write whole numbers as 15.0 once a column has a gap.
        int[] parts = Stream.of(year, month, day)
                .filter(part -> part.matches("\\d{1,4}(\\.0)?"))
                .mapToInt(part -> Integer.parseInt(part.replace(".0", "")))
                .toArray();
        return parts.length == 3 ? Optional.of(new WrittenDate(parts[0], parts[1], parts[2], true)) : Optional.empty();
    }

    private Optional<TimeCell> time(String text) {
        return parsed.computeIfAbsent(
                text,
                cell -> (tightRanges ? TimeCell.parseAsTightRange(cell) : Optional.<TimeCell>empty())
                        .or(() -> TimeCell.parse(cell))
                        .or(() -> TimeCell.parseSerial(cell)));
    }

    private void notATime(Row row, int column) {
        rows.unreadable()
                .add(Fault.unplaced(
                        row,
                        TableCodes.TIME,
                        TableSource.quote(row.cell(column)) + " is not a date or time.",
                        "Write it like 2026-03-02 06:00."));
    }
}
