package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** A table with one row a day and one column for each hour, turned into one with a row for each hour. */
final class HoursAcross {
    private static final int MOST_TITLE_ROWS = 30;
    private static final int FEWEST_COLUMNS = 23;
    private static final Pattern UNIT = Pattern.compile(" ?[(\\[].*[)\\]]$");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:he|hr?|hour(?:[ _]?ending)?|hora|ora|heure|stunde|period[eo]?|sp|hh|qh?|p)?[ _]?(\\d{1,3}[abx*]?)h?");
    private static final Pattern DATE_IN_TEXT =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\p{L}{3,9} \\d\\d?, \\d{4}|\\d\\d? \\p{L}{3,9} \\d{4}");

    private final Table all;
    private final int headerIndex;
    private final Row header;
    private final List<Integer> hours;

    private HoursAcross(Table all, int headerIndex, List<Integer> hours) {
        this.all = all;
        this.headerIndex = headerIndex;
        this.header = all.rows().get(headerIndex);
        this.hours = hours;
    }

    /** Empty for any other table. */
    static Optional<Table> turned(Table all) throws InputException {
        Optional<HoursAcross> found = find(all);
        return found.isPresent() ? found.get().turn() : Optional.empty();
    }

    static boolean isIn(Table all) {
        return find(all).isPresent();
    }

    private static Optional<HoursAcross> find(Table all) {
        for (int i = 0; i < Math.min(MOST_TITLE_ROWS, all.rows().size() - 1); i++) {
            Row row = all.rows().get(i);
            List<Integer> hours = IntStream.range(0, row.width())
                    .filter(column -> !label(row.cell(column)).isEmpty())
                    .boxed()
                    .toList();
            boolean isData = row.cells().stream().anyMatch(cell -> ColumnKind.of(cell) == ColumnKind.DATE);
            if (hours.size() >= FEWEST_COLUMNS
                    && !isData
                    && runThroughADay(hours.stream()
                            .map(column -> label(row.cell(column)))
                            .toList())) {
                return Optional.of(new HoursAcross(all, i, hours));
            }
        }
        return Optional.empty();
    }

    /** The time of day or the period number that a header gives, or nothing. */
    private static String label(String header) {
        String bare =
                header.length() > Cells.LONGEST ? "" : UNIT.matcher(header).replaceFirst("");
        Matcher numbered = NUMBERED.matcher(bare);
        return numbered.matches() ? numbered.group(1) : ColumnKind.of(bare) == ColumnKind.CLOCK ? bare : "";
    }

    private static boolean runThroughADay(List<String> labels) {
        if (labels.stream().allMatch(label -> ColumnKind.of(label) == ColumnKind.CLOCK)) {
            return true;
        }
        List<Integer> numbers = labels.stream()
                .flatMap(label -> PeriodColumns.number(label).stream().boxed())
                .distinct()
                .sorted()
                .toList();
        return !numbers.isEmpty()
                && numbers.get(0) <= 1
                && numbers.get(numbers.size() - 1) - numbers.get(0) + 1 == numbers.size()
                && PeriodColumns.perHourOfDayWith(numbers.size()).isPresent();
    }

    private Optional<Table> turn() throws InputException {
        List<Row> titles = all.rows().subList(0, headerIndex);
        List<Row> days = all.rows().subList(headerIndex + 1, all.rows().size()).stream()
                .filter(row -> !row.cells().equals(header.cells()))
                .filter(row -> hours.stream().anyMatch(column -> TableNumbers.looksLikeOne(row.cell(column))))
                .toList();
        // Numbers after the hours are the day's sums and means.
        List<Integer> kept = IntStream.range(0, header.width())
                .filter(column -> !hours.contains(column))
                .filter(column -> column < hours.get(0) || ColumnKind.of(days, column) != ColumnKind.NUMBER)
                .boxed()
                .toList();
        boolean dated = kept.stream().anyMatch(column -> holdsDates(days, column));
        Optional<String> titleDate = dated ? Optional.empty() : dateIn(titles);
        if (days.isEmpty()
                || (!dated && titleDate.isEmpty())
                || kept.stream().anyMatch(column -> holdsTimes(days, column))) {
            return Optional.empty();
        }
        if ((long) days.size() * hours.size() > TableSource.MOST_ROWS) {
            throw all.source().tooLarge(TableSource.MOST_ROWS, "values");
        }
        List<String> labels = labels();
        List<Row> rows = new ArrayList<>();
        for (Row day : days) {
            for (int i = 0; i < hours.size(); i++) {
                String value = day.cell(hours.get(i));
                // The column for the repeated hour is empty on all other days.
                if (!value.isEmpty()) {
                    rows.add(row(day, kept, titleDate, labels.get(i), value));
                }
            }
        }
        Matcher unit = UNIT.matcher(header.cell(hours.get(0)));
        List<Row> preamble = new ArrayList<>(titles);
        preamble.add(row(
                header, kept, titleDate.map(date -> "date"), "period", "value" + (unit.find() ? unit.group() : "")));
        return Optional.of(new Table(all.source(), preamble, rows, all.separator()));
    }

    /** A last column headed 00:00 is the midnight that ends the day. */
    private List<String> labels() {
        List<String> labels = new ArrayList<>(
                hours.stream().map(column -> label(header.cell(column))).toList());
        int last = labels.size() - 1;
        labels.set(last, labels.get(last).replaceFirst("^0?0:00(:00)?$", "24:00"));
        return labels;
    }

    private static Row row(Row from, List<Integer> kept, Optional<String> date, String time, String value) {
        List<String> cells = new ArrayList<>(date.stream().toList());
        kept.forEach(column -> cells.add(from.cell(column)));
        cells.add(time);
        cells.add(value);
        return new Row(from.number(), List.copyOf(cells));
    }

    private boolean holdsDates(List<Row> days, int column) {
        ColumnKind kind = ColumnKind.of(days, column);
        return kind == ColumnKind.DATE || kind == ColumnKind.STAMP || Layout.namesADatePart(header.cell(column));
    }

    private static boolean holdsTimes(List<Row> days, int column) {
        return ColumnKind.sample(days).stream()
                .flatMap(row -> TimeCell.parse(row.cell(column)).stream())
                .anyMatch(time -> time.from().second() > 0);
    }

    /** With a time of day, a date tells when the file was made. */
    private static Optional<String> dateIn(List<Row> titles) {
        List<String> dates = titles.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.length() <= Cells.LONGEST && !cell.matches(".*\\d:\\d\\d.*"))
                .flatMap(cell -> DATE_IN_TEXT.matcher(cell).results().map(MatchResult::group))
                .filter(text -> ColumnKind.of(text) == ColumnKind.DATE)
                .distinct()
                .toList();
        return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
    }
}
