package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.Zones;

/**
 * The times of one series, as the table and the project together explain them, before a zone turns them into instants.
 *
 * @param stamps never empty
 * @param side empty where nothing says whether a time is a start or an end; it then counts as a start
 */
record Timing(
        TableTimes table, List<Stamp> stamps, List<Fault> unreadable, Optional<StampSide> side, TableOptions options) {
    static Timing of(TableTimes table, TimeReader.Rows rows, DateOrder order, TableOptions options)
            throws InputException {
        List<Fault> unreadable = new ArrayList<>(rows.unreadable());
        List<Stamp> stamps = Stamps.of(rows.times(), order, unreadable);
        if (stamps.isEmpty()) {
            throw unreadable.get(0).asError(table.source());
        }
        if (stamps.stream().anyMatch(stamp -> stamp.end() != null)) {
            if (options.stamps().equals(Optional.of(StampSide.END))) {
                throw table.source()
                        .error(
                                TableCodes.TIME,
                                "The file gives the start and the end of each row. Remove 'stamps at end'.",
                                List.of(Remedy.removing(Remedy.Topic.STAMPS)));
            }
            return new Timing(table, stamps, unreadable, Optional.of(StampSide.START), options);
        }
        Set<Integer> seconds =
                rows.times().stream().map(time -> time.from().second()).collect(Collectors.toSet());
        Optional<StampSide> side = options.stamps()
                .or(() -> seconds.contains(TimeCell.DAY) && !seconds.contains(0)
                        ? Optional.of(StampSide.END)
                        : table.side());
        return new Timing(table, stamps, unreadable, side, options);
    }

    TableSource source() {
        return table.source();
    }

    boolean marksEnds() {
        return side.equals(Optional.of(StampSide.END));
    }

    boolean hasOffsets() {
        return stamps.stream().allMatch(stamp -> stamp.time().offset() != null);
    }

    /** Whether a value holds until the next row, however far off that is. */
    boolean holds() {
        return options.untilNextRow() || table.columns().logsChanges(table.layout());
    }

    /** The zone that the file names beyond doubt. */
    Optional<ZoneId> namedZone() {
        Layout layout = table.layout();
        return Zones.namedIn(layout.header(table.columns().key()))
                .or(() -> Zones.namedIn(layout.header(table.columns().date())))
                .or(() -> Zones.namedIn(table.zonesBeside(stamps)))
                .or(table::zone);
    }

    Optional<ZoneId> suggestedZone() {
        return Zones.suggestedIn(table.zonesBeside(stamps)).or(table::suggestedZone);
    }

    /** The zone of the times, by the file or else by the project. */
    Optional<ZoneId> zone() throws InputException {
        Optional<ZoneId> named = namedZone();
        if (hasOffsets()) {
            ZoneOffset first = Objects.requireNonNull(stamps.get(0).time().offset());
            return named.or(options::zone).or(() -> Optional.of(ZoneId.ofOffset("UTC", first)));
        }
        if (named.isPresent() && contradicts(named.get())) {
            throw source().error(
                            TableCodes.ZONE,
                            "The file says that its times are in " + named.get() + ", but the series says "
                                    + options.zone().orElseThrow() + ". Remove the zone from the series.",
                            List.of(Remedy.removing(Remedy.Topic.ZONE)));
        }
        return named.or(options::zone).or(() -> table.isDaily() ? Optional.empty() : suggestedZone());
    }

    /** Whether the project states a zone that puts any row at another instant than this one does. */
    boolean contradicts(ZoneId zone) {
        return !table.isDaily()
                && options.zone()
                        .filter(stated -> stamps.stream()
                                .anyMatch(stamp -> !stamp.wall()
                                        .atZone(zone)
                                        .isEqual(stamp.wall().atZone(stated))))
                        .isPresent();
    }
}
