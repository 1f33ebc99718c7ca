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
 * @param date holds the date, and perhaps the time; with {@code month} and {@code day} it holds the year, or is
 *     {@code day} where the table has no years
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
        Optional<Integer> said = Stream.of(SeriesRole.START, SeriesRole.TIME, SeriesRole.HOUR, SeriesRole.END)
                .flatMap(role -> layout.named(role).stream())
                .findFirst();
        return said.isPresent() ? Optional.of(around(layout, said.get())) : guessed(layout);
    }

    /** The project names the column of times; its date may still have to be found. */
    private static TimeColumns around(Layout layout, int time) {
        int end = layout.named(SeriesRole.END).filter(column -> column != time).orElse(-1);
        boolean numbered = layout.has(time, SeriesRole.HOUR) || PeriodColumns.holdsNumbers(layout, time);
        boolean ofDay = numbered
                || layout.kind(time) == ColumnKind.CLOCK
                || layout.named(SeriesRole.DATE).isPresent();
        if (!ofDay) {
            return new TimeColumns(time, -1, -1, -1, Optional.empty(), end, flagColumn(layout), offsetColumn(layout));
        }
        Days days = Days.find(layout, usable(layout, ColumnKind.STAMP), numbered);
        return days.with(
                layout,
                numbered ? -1 : time,
                numbered ? Optional.of(PeriodColumns.at(layout, days.daily(), time)) : Optional.empty(),
                end);
    }

    private static Optional<TimeColumns> guessed(Layout layout) {
        List<Integer> stamps = usable(layout, ColumnKind.STAMP).stream()
                .filter(column -> !layout.namesTimes() || layout.has(column, SeriesRole.DATE))
                .toList();
        List<Integer> clocks = usable(layout, ColumnKind.CLOCK);
        if (!stamps.isEmpty() && !isAlwaysMidnight(layout, stamps.get(0))) {
            return Optional.of(stamped(layout, stamps));
        }
        Days days = Days.find(layout, stamps, clocks.isEmpty());
        int daily = days.daily();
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
        return Optional.of(days.with(layout, clock, period, clock < 0 ? -1 : endAmong(layout, clocks, clock)));
    }

    /** The columns that give the day, as in {@link TimeColumns}. */
    private record Days(int date, int month, int day) {
        /** Times of day under one month and day describe every day, so that needs {@code oneDayWillDo}. */
        static Days find(Layout layout, List<Integer> stamps, boolean oneDayWillDo) {
            Optional<Integer> date = layout.named(SeriesRole.DATE)
                    .or(() -> Stream.concat(usable(layout, ColumnKind.DATE).stream(), stamps.stream())
                            .findFirst())
                    .or(() -> layout.numberColumnNamed("date|datum|data|fecha|timestamp|datetime"))
                    .or(() -> serialDates(layout));
            Optional<Integer> year = layout.named(SeriesRole.YEAR).or(() -> layout.numberColumnNamed("year|año|jahr"));
            Optional<Integer> month =
                    layout.named(SeriesRole.MONTH).or(() -> layout.numberColumnNamed("month|mes|monat"));
            Optional<Integer> day = layout.named(SeriesRole.DAY).or(() -> layout.numberColumnNamed("day|día|dia|tag"));
            boolean inParts = month.isPresent()
                    && day.isPresent()
                    && (date.isEmpty() || layout.named(SeriesRole.DAY).isPresent())
                    && (year.isPresent() || oneDayWillDo || variety(layout, day.get()) > 1);
            return inParts
                    ? new Days(year.orElse(day.get()), month.get(), day.get())
                    : new Days(date.orElse(-1), -1, -1);
        }

        /** The column that changes from day to day. */
        int daily() {
            return day >= 0 ? day : date;
        }

        TimeColumns with(Layout layout, int clock, Optional<PeriodColumns> period, int end) {
            return new TimeColumns(date, month, day, clock, period, end, flagColumn(layout), offsetColumn(layout));
        }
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

    /** Whether the rows have a month and a day but no year, and so describe every year. */
    boolean isYearly() {
        return day >= 0 && date == day;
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
        if (layout.has(key(), SeriesRole.START)
                || START.matcher(Cells.words(layout.name(key()))).matches()
                || namesAChange(layout, key())) {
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
        if (layout.has(column, SeriesRole.START) || layout.has(column, SeriesRole.END)) {
            return layout.has(column, SeriesRole.END);
        }
        String words = Cells.words(layout.name(column));
        return END.matcher(words).matches() && !START.matcher(words).matches() && !isRange(layout, column);
    }

    private static boolean namesAChange(Layout layout, int column) {
        return CHANGE.matcher(Cells.words(layout.name(column))).matches();
    }

    /** Without the times at which the file or a row was made. */
    static List<Integer> usable(Layout layout, ColumnKind kind) {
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
