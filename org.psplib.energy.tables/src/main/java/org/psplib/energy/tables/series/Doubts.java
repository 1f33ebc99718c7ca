package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.Zones;

/** What a file gives away that speaks against the way it is read. */
final class Doubts {
    private static final int RISING_ROWS = 12;

    private Doubts() {}

    /** A day on which the clocks change has as many rows as any other. */
    static Fault ofSummerTime(Timing timing, ZoneId zone, Row row, long from, long to, String cause) {
        if (timing.namedZone()
                .filter(named -> !named.getId().matches("[CEW]ET"))
                .isPresent()) {
            return new Fault(row, from, to, TableCodes.ZONE, cause, "Download the file again.", List.of());
        }
        List<Remedy> remedies = List.of(Remedy.zone(Zones.withoutSummerTime(zone, from)));
        String advice = "If the file keeps winter time all year, write " + Remedy.listed(remedies) + ".";
        return new Fault(row, from, to, TableCodes.ZONE, cause, advice, remedies);
    }

    /** The first autumn day that lacks just the repeated hour. */
    static Optional<Fault> ofMissingHour(Timing timing, IntervalIndex index, ZoneId zone) {
        if (timing.hasOffsets() || timing.table().isDaily()) {
            return Optional.empty();
        }
        Interval previous = null;
        for (Interval next : index.intervals()) {
            if (previous != null && next.from() - previous.to() == TimeCell.HOUR) {
                ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.ofEpochSecond(previous.to() - 1));
                if (change != null && change.isOverlap() && change.toEpochSecond() <= next.from()) {
                    String cause = "The clocks of " + zone + " go back on "
                            + change.getDateTimeAfter().toLocalDate()
                            + ", yet the file has only 24 hours for that day.";
                    return Optional.of(ofSummerTime(timing, zone, previous.row(), previous.to(), next.from(), cause));
                }
            }
            previous = next;
        }
        return Optional.empty();
    }

    /** Times that begin one step after midnight are most often the ends of their intervals. */
    static Optional<TableProblem> ofStampSide(Timing timing, IntervalIndex index) {
        Stamp first = Collections.min(timing.stamps(), Comparator.comparing(Stamp::wall));
        long step = index.first().length();
        if (timing.side().isPresent()
                || timing.holds()
                || first.period() >= 0
                || step > TimeCell.HOUR
                || first.wall().toLocalTime().toSecondOfDay() != step) {
            return Optional.empty();
        }
        List<Remedy> remedies = List.of(StampSide.END.remedy(), StampSide.START.remedy());
        return Optional.of(timing.source()
                .warning(
                        TableCodes.TIME,
                        "The file's times begin at " + first.wall().toLocalTime() + ", one step after midnight, so each"
                                + " may be the end of its interval. They are read as starts. After the file's name, write "
                                + Remedy.listed(remedies) + ".",
                        remedies));
    }

    static Optional<TableProblem> ofSuggestedZone(Timing timing) {
        return timing.suggestedZone()
                .filter(zone -> !timing.hasOffsets() && timing.namedZone().isEmpty() && timing.contradicts(zone))
                .map(zone -> timing.source()
                        .warning(
                                TableCodes.ZONE,
                                "The file names the zone " + Zones.spelling(zone) + ", but is read in "
                                        + timing.options().zone().orElseThrow() + ". If the file is right, write '"
                                        + Remedy.zone(zone).words() + "'.",
                                List.of(Remedy.zone(zone))));
    }

    /** A typical year knows no summer time, but a table without years may also follow the clocks. */
    static Optional<TableProblem> ofTypicalYear(TableSource source, ZonedDateTime start, ZonedDateTime end) {
        ZoneId zone = start.getZone();
        ZoneOffsetTransition change = zone.getRules().nextTransition(start.toInstant());
        if (!zone.getRules().isDaylightSavings(start.toInstant())
                && (change == null || change.toEpochSecond() >= end.toEpochSecond())) {
            return Optional.empty();
        }
        List<Remedy> remedies =
                List.of(Remedy.zone(Zones.withoutSummerTime(zone, start.toEpochSecond())), Remedy.zone(zone));
        return Optional.of(source.warning(
                TableCodes.ZONE,
                "The file has no years and no zone, so it is read in the project's winter time, as PVWatts writes it."
                        + " After the file's name, write " + Remedy.listed(remedies) + ".",
                remedies));
    }

    static Optional<TableProblem> ofLastRow(Timing timing, IntervalIndex index, long end, ZoneId shownIn) {
        long longest =
                index.intervals().stream().mapToLong(Interval::length).max().orElse(0);
        return timing.options().untilNextRow()
                        && !timing.table().isDaily()
                        && end > index.last().from() + longest
                ? Optional.of(timing.source()
                        .warning(
                                index.last().row(),
                                TableCodes.GAP,
                                "This last value, of "
                                        + IntervalIndex.show(index.last().from(), shownIn)
                                        + ", is taken to hold until the end of the horizon. Check that the file is up to date.",
                                List.of()))
                : Optional.empty();
    }

    static Optional<TableProblem> ofJoinedAuctions(Layout layout, List<Row> rows) {
        List<String> auctions = layout.apartColumn().stream()
                .flatMap(column -> rows.stream().map(row -> row.cell(column)))
                .distinct()
                .sorted()
                .toList();
        if (auctions.size() < 2) {
            return Optional.empty();
        }
        List<Remedy> remedies = auctions.stream().map(Remedy::column).toList();
        return Optional.of(layout.table
                .source()
                .warning(
                        TableCodes.COLUMN,
                        "These prices come from different auctions, each for a part of the time. To read one alone,"
                                + " write " + Remedy.listed(remedies) + ".",
                        remedies));
    }

    /** Energy that only ever rises is a meter's running total. */
    static Optional<TableProblem> ofRunningTotal(TableSource source, List<Rational> energies) {
        boolean rises = energies.size() >= RISING_ROWS
                && IntStream.range(1, energies.size())
                        .allMatch(i -> energies.get(i).compareTo(energies.get(i - 1)) >= 0)
                && energies.stream().distinct().count() >= RISING_ROWS;
        return rises
                ? Optional.of(source.warning(
                        TableCodes.UNIT,
                        "The values only ever rise, like a meter's running total, but each is read as the energy of its"
                                + " own interval. If they are totals, download the load profile instead.",
                        List.of()))
                : Optional.empty();
    }
}
