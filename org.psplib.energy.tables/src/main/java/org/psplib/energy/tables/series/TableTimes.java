package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;
import org.psplib.energy.tables.cells.Zones;

/**
 * What a table as a whole says about its times.
 *
 * @param provenOrder of day and month, where the dates or their header leave no doubt
 * @param likelyOrder the one to take where the project states none; empty where either would be a guess
 * @param zone the one that a header, a column or a title names
 * @param suggestedZone one that is named by an abbreviation that is often used loosely
 */
record TableTimes(
        Layout layout,
        TimeColumns columns,
        Optional<DateOrder> provenOrder,
        Optional<DateOrder> likelyOrder,
        Optional<StampSide> side,
        Optional<ZoneId> zone,
        Optional<ZoneId> suggestedZone) {
    static TableTimes of(Layout layout, TimeColumns columns, List<WrittenTime> times) {
        List<WrittenDate> open = times.stream()
                .map(WrittenTime::date)
                .flatMap(Stream::ofNullable)
                .filter(date -> !date.ordered())
                .toList();
        Set<WrittenDate> dates = new HashSet<>(open);
        Optional<DateOrder> proven =
                dates.isEmpty() ? Optional.empty() : DateOrder.shownBy(dates, layout.header(columns.date()));
        // A title with a time of day tells when the file was made, and its zone is that of the download.
        String titles = layout.titles().stream()
                .filter(title -> !title.matches(".*(?<![-+\\d])\\d\\d?:\\d\\d.*"))
                .collect(Collectors.joining(" "));
        List<String> naming = List.of(layout.header(columns.key()), layout.header(columns.date()), titles);
        return new TableTimes(
                layout,
                columns,
                proven,
                proven.or(() -> likelyOrder(dates, open.size())),
                columns.side(layout),
                naming.stream().flatMap(text -> Zones.namedIn(text).stream()).findFirst(),
                naming.stream()
                        .flatMap(text -> Zones.suggestedIn(text).stream())
                        .findFirst());
    }

    private static Optional<DateOrder> likelyOrder(Set<WrittenDate> dates, int rows) {
        if (dates.stream().noneMatch(DateOrder::mattersFor)) {
            return Optional.of(DateOrder.DAY_FIRST);
        }
        // Rows of hours run from one day into the next, never from one month into the next.
        boolean sameMonth = dates.stream().map(WrittenDate::month).distinct().count() == 1;
        boolean sameDay = dates.stream().map(WrittenDate::day).distinct().count() == 1;
        return sameMonth != sameDay && rows > dates.size()
                ? Optional.of(sameDay ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST)
                : Optional.empty();
    }

    TableSource source() {
        return layout.table.source();
    }

    /** Whether the rows have no dates, and so describe every day. */
    boolean isDaily() {
        return columns.date() < 0;
    }

    /** The zones that a column names for these rows, as one text. */
    String zonesBeside(List<Stamp> stamps) {
        return layout.zoneColumn()
                .map(column -> stamps.stream()
                        .map(stamp -> stamp.row().cell(column))
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .orElse("");
    }
}
