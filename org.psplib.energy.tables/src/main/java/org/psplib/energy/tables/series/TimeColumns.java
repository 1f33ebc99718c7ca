package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.Zones;

/**
 * Which columns say when a row holds. A column that is not there is -1.
 *
 * @param date holds the date, and perhaps the time; with {@code month} and {@code day} it holds the year
 * @param clock holds the time of day
 * @param end holds the end, where another column holds the start
 * @param flag tells the two rows of the hour that autumn repeats apart
 * @param offset gives each row's zone, such as EST or EDT
 */
record TimeColumns(
        int date, int month, int day, int clock, Optional<PeriodColumns> period, int end, int flag, int offset) {
    // Australia's market stamps each interval with its end, under the header SETTLEMENTDATE.
    private static final Pattern END =
            Pattern.compile("(.* )?(end|ending|ends|ende|to|until|till|bis|fin|fine|hasta|tot"
                    + "|slut|koniec|he|(interval|hour|period)?end(ing|time|date)?|settlementdate)( .*)?");
    private static final Pattern START = Pattern.compile(
            "(.* )?(starts?|from|begin|beginning|von|desde|van|d[eé]but|(interval)?start(time|date))( .*)?");
    private static final Pattern BOOKKEEPING = Pattern.compile(".*(updat|creat|publi|modif|retriev|export).*");
    private static final Pattern CHANGE = Pattern.compile("last ?(changed|updated)|changed( at)?");
    private static final Pattern FLAG = Pattern.compile(".*(dst|repeat|duplicate|daylight|summer ?time|extra hour).*");

    /** Empty for a plain list of values. */
    static Optional<TimeColumns> find(Layout layout) {
        List<Integer> stamps = usable(layout, ColumnKind.STAMP);
        List<Integer> clocks = usable(layout, ColumnKind.CLOCK);
        List<Integer> dates = usable(layout, ColumnKind.DATE);
        Optional<Integer> date = Stream.concat(dates.stream(), stamps.stream())
                .findFirst()
                .or(() -> layout.numberColumnNamed("date|datum|data|fecha|timestamp|datetime"))
                .or(() -> serialDates(layout));
        if (!stamps.isEmpty() && !isAlwaysMidnight(layout, stamps.get(0))) {
            return Optional.of(stamped(layout, stamps));
        }
        Optional<Integer> year = layout.numberColumnNamed("year|año|jahr");
        Optional<Integer> month = layout.numberColumnNamed("month|mes|monat");
        Optional<Integer> day = layout.numberColumnNamed("day|día|dia|tag");
        boolean inParts = date.isEmpty() && year.isPresent() && month.isPresent() && day.isPresent();
        int daily = inParts ? day.get() : date.orElse(-1);
        int clock = clocks.isEmpty() ? -1 : startAmong(layout, clocks);
        Optional<PeriodColumns> period = clock < 0 && daily >= 0 ? PeriodColumns.find(layout, daily) : Optional.empty();
        if (clock < 0 && period.isEmpty() && !stamps.isEmpty()) {
            return Optional.of(stamped(layout, stamps));
        }
        if (clock < 0 && daily < 0) {
            return layout.columns(ColumnKind.STAMP).stream()
                    .filter(column -> namesAChange(layout, column))
                    .findFirst()
                    .map(column -> stamped(layout, List.of(column)));
        }
        return Optional.of(new TimeColumns(
                inParts ? year.get() : daily,
                inParts ? month.get() : -1,
                inParts ? daily : -1,
                clock,
                period,
                clock < 0 ? -1 : endAmong(layout, clocks, clock),
                flagColumn(layout),
                offsetColumn(layout)));
    }

    private static TimeColumns stamped(Layout layout, List<Integer> stamps) {
        int start = startAmong(layout, stamps);
        int end = endAmong(layout, stamps, start);
        return new TimeColumns(start, -1, -1, -1, Optional.empty(), end, flagColumn(layout), offsetColumn(layout));
    }

    /** The column whose header may name the zone, and whose cell makes a row a row of data. */
    int key() {
        return clock >= 0 ? clock : period.map(PeriodColumns::period).orElse(date);
    }

    boolean includes(int column) {
        return column == key()
                || column == date
                || period.filter(found -> found.part() == column).isPresent();
    }

    /** What the header says, or else a column of periods beside the times, such as {@code 09:15 - 09:30}. */
    Optional<StampSide> side(Layout layout) {
        if (namesAnEnd(layout, key())) {
            return Optional.of(StampSide.END);
        }
        if (START.matcher(Cells.words(layout.name(key()))).matches() || namesAChange(layout, key())) {
            return Optional.of(StampSide.START);
        }
        // A local period beside a time in UTC can match by its other end, so one in the same zone comes first.
        return layout.columns(ColumnKind.CLOCK).stream()
                .filter(column -> Zones.namedIn(layout.header(column)).equals(Zones.namedIn(layout.header(key()))))
                .flatMap(column -> Arrays.stream(StampSide.values()).filter(side -> matches(layout, column, side)))
                .findFirst();
    }

    /** A log of changes has a row only where the value changed. */
    boolean logsChanges(Layout layout) {
        return namesAChange(layout, key());
    }

    private boolean matches(Layout layout, int periods, StampSide side) {
        List<Boolean> agree = new ArrayList<>();
        for (Row row : ColumnKind.sample(layout.table.rows())) {
            Optional<TimeCell> stamp = TimeCell.parse(row.cell(key()));
            TimeCell.parse(row.cell(periods))
                    .filter(range -> range.to() != null && stamp.isPresent())
                    .map(range -> side == StampSide.END ? range.to() : range.from())
                    .ifPresent(moment -> agree.add(
                            (moment.second() - stamp.orElseThrow().from().second()) % TimeCell.DAY == 0));
        }
        // Around a change of clocks the two may be written differently.
        return Collections.frequency(agree, true) > 0.8 * agree.size();
    }

    private static boolean namesAnEnd(Layout layout, int column) {
        String words = Cells.words(layout.name(column));
        return END.matcher(words).matches() && !START.matcher(words).matches() && !isRange(layout, column);
    }

    private static boolean namesAChange(Layout layout, int column) {
        return CHANGE.matcher(Cells.words(layout.name(column))).matches();
    }

    private static List<Integer> usable(Layout layout, ColumnKind kind) {
        return layout.columns(kind).stream()
                .filter(column ->
                        !BOOKKEEPING.matcher(Cells.words(layout.name(column))).matches())
                .filter(column -> !namesAChange(layout, column))
                .toList();
    }

    private static Optional<Integer> serialDates(Layout layout) {
        return layout.numberColumnNamed("(.* )?(time|date|zeit|start|from)( .*)?")
                .filter(column -> TimeCell.parseSerial(
                                layout.table.rows().get(0).cell(column))
                        .isPresent());
    }

    private static int flagColumn(Layout layout) {
        return Stream.concat(layout.columns(ColumnKind.TEXT).stream(), layout.columns(ColumnKind.NUMBER).stream())
                .filter(column -> FLAG.matcher(Cells.words(layout.name(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    /** One name for all rows is the table's zone instead, since many write CET or EST all year. */
    private static int offsetColumn(Layout layout) {
        return layout.zoneColumn()
                .filter(column -> {
                    List<String> names = layout.distinctCells(column);
                    return names.stream()
                                    .flatMap(name -> Zones.offset(name).stream())
                                    .distinct()
                                    .count()
                            > 1;
                })
                .orElse(-1);
    }

    /** A time that differs from row to row, a start before an end, and a time with a zone before one without. */
    private static int startAmong(Layout layout, List<Integer> columns) {
        long most = columns.stream()
                .mapToLong(column -> variety(layout, column))
                .max()
                .orElse(0);
        return Collections.min(
                columns,
                Comparator.comparing((Integer column) -> variety(layout, column) * 2 < most)
                        .thenComparing(column -> namesAnEnd(layout, column))
                        .thenComparing(column -> !hasZone(layout, column))
                        .thenComparing(column -> column));
    }

    private static long variety(Layout layout, int column) {
        return layout.distinctCells(column).size();
    }

    private static int endAmong(Layout layout, List<Integer> columns, int start) {
        return columns.stream()
                .filter(column -> column != start && namesAnEnd(layout, column) && !namesAnEnd(layout, start))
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
                .map(row -> row.cell(column))
                .distinct()
                .flatMap(cell -> TimeCell.parse(cell).stream())
                .allMatch(time -> time.from().second() <= 0);
    }

    private static Stream<TimeCell> sample(Layout layout, int column) {
        return ColumnKind.sample(layout.table.rows()).stream()
                .flatMap(row -> TimeCell.parse(row.cell(column)).stream());
    }
}
