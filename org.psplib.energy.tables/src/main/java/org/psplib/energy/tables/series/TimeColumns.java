package org.psplib.energy.tables.series;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.Zones;

/**
 * Which columns say when a row holds. A column that is not there is -1.
 *
 * @param date holds the date, and perhaps the time; with {@code month} and {@code day} it holds the year
 * @param clock holds the time of day
 * @param period numbers the hours or periods of the day
 * @param end holds the end, where another column holds the start
 */
record TimeColumns(int date, int month, int day, int clock, int period, int end) {
    // Australia's market stamps each interval with its end, under the header SETTLEMENTDATE.
    private static final Pattern END = Pattern.compile(
            "(.* )?(end|ending|ende|to|until|till|bis|fin|fine|hasta|tot|slut|koniec|endtime|enddate|settlementdate)( .*)?");
    private static final Pattern START = Pattern.compile("(.* )?(start|from|begin|beginning|von|desde|van)( .*)?");
    private static final Pattern BOOKKEEPING = Pattern.compile(".*(updat|creat|publi|modif|retriev|export).*");

    /** Empty for a plain list of values. */
    static Optional<TimeColumns> find(Layout layout) {
        List<Integer> stamps = usable(layout, ColumnKind.STAMP);
        List<Integer> clocks = usable(layout, ColumnKind.CLOCK);
        int period = layout.counters().stream()
                .filter(column -> !Cells.words(layout.name(column)).matches("index|nr|no|id|#|row"))
                .findFirst()
                .orElse(-1);
        if (!stamps.isEmpty() && (!isAlwaysMidnight(layout, stamps.get(0)) || (clocks.isEmpty() && period < 0))) {
            int start = startAmong(layout, stamps);
            return Optional.of(new TimeColumns(start, -1, -1, -1, -1, endAmong(layout, stamps, start)));
        }
        int clock = clocks.isEmpty() ? -1 : startAmong(layout, clocks);
        int end = clocks.isEmpty() ? -1 : endAmong(layout, clocks, clock);
        period = clock < 0 ? period : -1;
        Optional<Integer> date = Stream.concat(usable(layout, ColumnKind.DATE).stream(), stamps.stream())
                .findFirst()
                .or(() -> layout.numberColumnNamed("date|datum|data|fecha|timestamp|datetime"));
        if (date.isPresent()) {
            return Optional.of(new TimeColumns(date.get(), -1, -1, clock, period, end));
        }
        Optional<Integer> year = layout.numberColumnNamed("year|año|jahr");
        Optional<Integer> month = layout.numberColumnNamed("month|mes|monat");
        Optional<Integer> day = layout.numberColumnNamed("day|día|dia|tag");
        if (year.isPresent() && month.isPresent() && day.isPresent()) {
            return Optional.of(new TimeColumns(year.get(), month.get(), day.get(), clock, period, end));
        }
        return clock < 0 ? Optional.empty() : Optional.of(new TimeColumns(-1, -1, -1, clock, -1, end));
    }

    static boolean namesAnEnd(Layout layout, int column) {
        String words = Cells.words(layout.name(column));
        return END.matcher(words).matches() && !START.matcher(words).matches() && !isRange(layout, column);
    }

    /** The column whose header may name the zone, and whose cell makes a row a row of data. */
    int key() {
        return clock >= 0 ? clock : period >= 0 ? period : date;
    }

    private static List<Integer> usable(Layout layout, ColumnKind kind) {
        return layout.columns(kind).stream()
                .filter(column ->
                        !BOOKKEEPING.matcher(Cells.words(layout.name(column))).matches())
                .toList();
    }

    /** A start before an end, and a time with a zone before one without. */
    private static int startAmong(Layout layout, List<Integer> columns) {
        return Collections.min(
                columns,
                Comparator.comparing((Integer column) -> namesAnEnd(layout, column))
                        .thenComparing(column -> !hasZone(layout, column))
                        .thenComparing(column -> column));
    }

    private static int endAmong(Layout layout, List<Integer> columns, int start) {
        return columns.stream()
                .filter(column -> column != start && namesAnEnd(layout, column))
                .filter(column -> Zones.namedIn(layout.header(column)).equals(Zones.namedIn(layout.header(start))))
                .filter(column -> hasZone(layout, column) == hasZone(layout, start))
                .findFirst()
                .orElse(-1);
    }

    private static boolean hasZone(Layout layout, int column) {
        return Zones.namedIn(layout.header(column)).isPresent()
                || sample(layout, column).allMatch(time -> time.from().offset() != null);
    }

    private static boolean isRange(Layout layout, int column) {
        return sample(layout, column).anyMatch(time -> time.to() != null);
    }

    private static boolean isAlwaysMidnight(Layout layout, int column) {
        return layout.table.rows().stream()
                .flatMap(row -> TimeCell.parse(row.cell(column)).stream())
                .allMatch(time -> time.from().second() <= 0);
    }

    private static Stream<TimeCell> sample(Layout layout, int column) {
        return ColumnKind.sample(layout.table.rows()).stream()
                .flatMap(row -> TimeCell.parse(row.cell(column)).stream());
    }
}
