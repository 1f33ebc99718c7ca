package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Zones;

/**
 * The times of one column's rows, before a zone turns them into instants.
 *
 * @param zone the one that the file's header or title names
 * @param marksEnds whether each time is the end of its row, not the start
 * @param daily whether the rows have no dates, and so describe every day
 */
record Timing(List<Stamp> stamps, Optional<ZoneId> zone, boolean marksEnds, boolean daily) {
    static Timing of(Layout layout, TimeColumns columns, List<Stamp> stamps) {
        // A title with a time of day tells when the file was made, and its zone is that of the download.
        String titles = layout.titles().stream()
                .filter(title -> !title.matches(".*(?<![-+\\d])\\d\\d?:\\d\\d.*"))
                .collect(Collectors.joining(" "));
        Optional<ZoneId> zone = Zones.namedIn(layout.header(columns.key()))
                .or(() -> Zones.namedIn(layout.header(columns.date())))
                .or(() -> zoneColumn(layout, stamps))
                .or(() -> Zones.namedIn(titles));
        boolean hasEnds = stamps.stream().anyMatch(stamp -> stamp.end() != null);
        boolean runsToTwentyFour = stamps.stream()
                .anyMatch(stamp -> stamp.row().cell(columns.key()).matches("(.*[ T])?24:00(:00)?"));
        boolean startsAtZero = stamps.stream()
                .anyMatch(stamp -> stamp.row().cell(columns.key()).matches("(.*[ T])?0?0:00(:00)?"));
        boolean marksEnds =
                !hasEnds && (TimeColumns.namesAnEnd(layout, columns.key()) || (runsToTwentyFour && !startsAtZero));
        return new Timing(stamps, zone, marksEnds, columns.date() < 0);
    }

    private static Optional<ZoneId> zoneColumn(Layout layout, List<Stamp> stamps) {
        return layout.columns(ColumnKind.TEXT).stream()
                .filter(column -> Cells.words(layout.name(column)).matches("time ?zone|tz"))
                .findFirst()
                .flatMap(column -> Zones.namedIn(stamps.stream()
                        .map(stamp -> stamp.row().cell(column))
                        .distinct()
                        .collect(Collectors.joining(" "))));
    }

    boolean hasOffsets() {
        return stamps.stream().allMatch(stamp -> stamp.time().offset() != null);
    }
}
