package org.psplib.energy.tables.series;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TimeCell;

/**
 * The columns that number the rows within a day.
 *
 * @param period numbers the hours or the periods
 * @param part numbers the parts of an hour from 1, or gives its minute; -1 if there is none
 * @param partsPerHour 1 without such a column
 * @param firstHour 0 or 1, where there are parts
 */
record PeriodColumns(int period, int part, int partsPerHour, boolean partIsMinute, int firstHour) {
    static final List<Integer> PERIODS_PER_HOUR = List.of(1, 2, 4, 6, 12);

    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:he|h|hour|hr)? ?(\\d{1,4})(?:\\.0)? ?(?:([bx*]|dst)|a)?");
    private static final int HOURS_OF_LONG_DAY = 25;
    private static final int HOURS_OF_SHORT_DAY = 23;

    /** By their headers, or else by numbers that run through whole days. */
    static Optional<PeriodColumns> find(Layout layout, int date) {
        List<Integer> named = Stream.concat(
                        layout.counters().stream(),
                        layout.columns(ColumnKind.TEXT).stream()
                                .filter(column -> layout.namesACounter(column)
                                        && !numbers(layout, column).isEmpty()))
                .filter(column ->
                        column != date && !Cells.words(layout.name(column)).matches("index|nr|no|id|#|row"))
                .toList();
        List<Integer> candidates = candidates(layout, named);
        Optional<Integer> period = candidates.stream()
                .filter(column -> runsThroughDays(layout, column, named.contains(column) ? -1 : date))
                .filter(column -> !layout.valueColumns().equals(List.of(column)))
                .findFirst()
                .or(() -> named.stream().findFirst());
        return period.map(column -> withPartsAmong(candidates, layout, date, column));
    }

    /** For a column that the project names. */
    static PeriodColumns at(Layout layout, int date, int column) {
        return withPartsAmong(candidates(layout, List.of()), layout, date, column);
    }

    static boolean holdsNumbers(Layout layout, int column) {
        return !numbers(layout, column).isEmpty();
    }

    private static List<Integer> candidates(Layout layout, List<Integer> first) {
        return Stream.of(first, layout.columns(ColumnKind.NUMBER), layout.columns(ColumnKind.TEXT))
                .flatMap(List::stream)
                .distinct()
                .filter(column -> !layout.dateParts().contains(column))
                .toList();
    }

    private static PeriodColumns withPartsAmong(List<Integer> candidates, Layout layout, int date, int column) {
        return candidates.stream()
                .filter(other -> other != column)
                .flatMap(other -> withParts(layout, date, column, other).stream())
                .findFirst()
                .orElse(new PeriodColumns(column, -1, 1, false, 1));
    }

    static OptionalInt number(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    /** How many periods make an hour, if a day of 23, 24 or 25 hours can have this many. */
    static Optional<Integer> perHourOfDayWith(int count) {
        return PERIODS_PER_HOUR.stream()
                .filter(parts -> count % parts == 0)
                .filter(parts -> count / parts >= HOURS_OF_SHORT_DAY && count / parts <= HOURS_OF_LONG_DAY)
                .findFirst();
    }

    /** With a column of dates, one of them must come in as many rows as a day has periods: else the numbers are values. */
    private static boolean runsThroughDays(Layout layout, int column, int date) {
        TreeSet<Integer> numbers = numbers(layout, column);
        if (numbers.isEmpty() || numbers.first() > 1 || numbers.last() - numbers.first() + 1 != numbers.size()) {
            return false;
        }
        long dates = layout.table.rows().stream()
                .map(row -> row.cell(date))
                .distinct()
                .count();
        return perHourOfDayWith(numbers.size()).isPresent()
                && layout.table.rows().size() >= dates * HOURS_OF_SHORT_DAY / 2;
    }

    private static Optional<PeriodColumns> withParts(Layout layout, int date, int hour, int other) {
        String header = Cells.words(layout.name(other));
        boolean minute = header.matches("min|minutes?|minuto");
        if (!minute && !header.matches(".*(interval|quarter|period|viertel|cuarto|quart|qh|mtu).*")) {
            return Optional.empty();
        }
        TreeSet<Integer> hours = numbers(layout, hour);
        TreeSet<Integer> parts = numbers(layout, other);
        int count = parts.size();
        if (count < 2 || !PERIODS_PER_HOUR.contains(count) || hours.isEmpty() || hours.last() > HOURS_OF_LONG_DAY) {
            return Optional.empty();
        }
        boolean regular = IntStream.range(0, count).allMatch(i -> parts.contains(minute ? i * 60 / count : i + 1));
        // A column of tariff periods has such numbers too, but only one for each hour.
        boolean dividesHours = distinct(layout, date, hour, other) > distinct(layout, date, hour, hour);
        boolean fromZero = hours.first() == 0 || (minute && hours.last() < HOURS_OF_LONG_DAY - 1);
        return regular && dividesHours
                ? Optional.of(new PeriodColumns(hour, other, count, minute, fromZero ? 0 : 1))
                : Optional.empty();
    }

    private static long distinct(Layout layout, int date, int hour, int part) {
        return layout.table.rows().stream()
                .map(row -> List.of(row.cell(date), row.cell(hour), row.cell(part)))
                .distinct()
                .count();
    }

    /** Empty unless nearly all the cells are such numbers. */
    private static TreeSet<Integer> numbers(Layout layout, int column) {
        List<Row> sample = ColumnKind.sample(layout.table.rows());
        if (sample.stream().filter(row -> number(row.cell(column)).isPresent()).count() < 0.8 * sample.size()) {
            return new TreeSet<>();
        }
        return layout.table.rows().stream()
                .map(row -> row.cell(column))
                .distinct()
                .flatMap(cell -> number(cell).stream().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** With parts, the periods of a day count from 1. */
    OptionalInt numberOf(Row row) {
        OptionalInt whole = number(row.cell(period));
        if (part < 0 || whole.isEmpty()) {
            return whole;
        }
        return number(row.cell(part)).stream()
                .map(within -> partIsMinute ? within * partsPerHour / 60 + 1 : within)
                .map(within -> (whole.getAsInt() - firstHour) * partsPerHour + within)
                .findFirst();
    }

    int unreadableIn(Row row) {
        return number(row.cell(period)).isEmpty() ? period : part;
    }

    boolean isFlagged(Row row) {
        Matcher number = NUMBER.matcher(row.cell(period));
        return number.matches() && number.group(2) != null;
    }

    /** The length of a period, or 0 where only the number of periods in a day can tell. */
    int seconds() {
        return part < 0 ? 0 : TimeCell.HOUR / partsPerHour;
    }
}
