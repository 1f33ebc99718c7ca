package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Turns written times into instants, across changes of the clocks, and gives each row its length. */
final class Intervals {
    /** This many equal distances in a row are the file's resolution there, and not missing rows. */
    private static final int REGULAR_RUN = 12;

    private static final long OPEN = Long.MIN_VALUE;

    private final TableSource source;
    private final Timing timing;
    private final ZoneId zone;
    private final int column;
    private final Set<LocalDateTime> repeated = new HashSet<>();

    private Intervals(TableSource source, Timing timing, ZoneId zone, int column) {
        this.source = source;
        this.timing = timing;
        this.zone = zone;
        this.column = column;
    }

    /** In order of time, without overlaps, and never empty. */
    static List<Interval> of(TableSource source, Timing timing, ZoneId zone, int column) throws InputException {
        Intervals intervals = new Intervals(source, timing, zone, column);
        List<Interval> placed = timing.stamps().get(0).period() >= 0 ? intervals.periods() : intervals.stamped();
        placed.sort(Comparator.comparingLong(Interval::from));
        return intervals.withLengths(intervals.withoutRepeats(placed));
    }

    private List<Interval> stamped() throws InputException {
        List<Stamp> stamps = new ArrayList<>(timing.stamps());
        if (stamps.get(0)
                .time()
                .time()
                .isAfter(stamps.get(stamps.size() - 1).time().time())) {
            Collections.reverse(stamps);
        }
        List<Interval> placed = new ArrayList<>();
        for (Stamp stamp : stamps) {
            OptionalLong from = instant(stamp.row(), stamp.time());
            if (from.isPresent()) {
                placed.add(new Interval(from.getAsLong(), end(stamp, from.getAsLong()), stamp.row()));
            }
        }
        return placed;
    }

    /** Of the hour that autumn repeats, the first mention is summer time. Empty for the blank row of a skipped hour. */
    private OptionalLong instant(Row row, Stamp.Local local) throws InputException {
        List<ZoneOffset> offsets = local.offset() != null
                ? List.of(local.offset())
                : zone.getRules().getValidOffsets(local.time());
        if (!offsets.isEmpty()) {
            int which = offsets.size() > 1 && !repeated.add(local.time()) ? 1 : 0;
            return OptionalLong.of(local.time().toEpochSecond(offsets.get(which)));
        }
        if (Cells.isMissing(row.cell(column))) {
            return OptionalLong.empty();
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(local.time());
        if (timing.marksEnds() && change.getDateTimeBefore().equals(local.time())) {
            return OptionalLong.of(change.toEpochSecond());
        }
        throw source.error(
                row,
                TableCodes.ZONE,
                "The clocks of " + zone + " skip " + local.time().toString().replace('T', ' ')
                        + ", yet this row has a value. State the zone that the file really uses, or remove the row.");
    }

    /** The earliest reading of the written end that lies after the start. */
    private long end(Stamp stamp, long from) throws InputException {
        Stamp.Local end = stamp.end();
        if (end == null) {
            return OPEN;
        }
        List<ZoneOffset> offsets = new ArrayList<>();
        if (end.offset() != null) {
            offsets.add(end.offset());
        } else if (stamp.time().offset() != null && timing.zone().isEmpty() && timing.hasOffsets()) {
            offsets.add(stamp.time().offset());
        } else {
            offsets.addAll(zone.getRules().getValidOffsets(end.time()));
            ZoneOffsetTransition next = zone.getRules().nextTransition(Instant.ofEpochSecond(from));
            if (next != null && next.getDateTimeBefore().equals(end.time())) {
                offsets.add(next.getOffsetBefore());
            }
        }
        return offsets.stream()
                .mapToLong(end.time()::toEpochSecond)
                .filter(to -> to > from)
                .min()
                .orElseThrow(() -> source.error(
                        stamp.row(), TableCodes.TIME, "This row does not end after it begins. Correct its times."));
    }

    /** Numbers from 0 are clock hours. Numbers from 1 count elapsed periods where a day has as many as it is long. */
    private List<Interval> periods() throws InputException {
        Map<LocalDateTime, Integer> lastOfDay = new HashMap<>();
        timing.stamps().forEach(stamp -> lastOfDay.merge(stamp.time().time(), stamp.period(), Math::max));
        int base = timing.stamps().stream().anyMatch(stamp -> stamp.period() == 0) ? 0 : 1;
        long length = periodLength(lastOfDay, base);
        List<Interval> placed = new ArrayList<>();
        for (Stamp stamp : timing.stamps()) {
            LocalDateTime midnight = stamp.time().time();
            long dayStart = midnight.atZone(zone).toEpochSecond();
            long dayLength = midnight.plusDays(1).atZone(zone).toEpochSecond() - dayStart;
            long listed = (lastOfDay.getOrDefault(midnight, 0) + 1L - base) * length;
            long elapsed = (stamp.period() - base) * length;
            if (listed != dayLength && elapsed >= TimeCell.DAY) {
                if (Cells.isMissing(stamp.row().cell(column))) {
                    continue;
                }
                throw source.error(
                        stamp.row(),
                        TableCodes.ZONE,
                        "In " + zone + " this day has no period " + stamp.period()
                                + ". State the zone that the file really uses.");
            }
            OptionalLong from = listed == dayLength
                    ? OptionalLong.of(dayStart + elapsed)
                    : instant(stamp.row(), new Stamp.Local(midnight.plusSeconds(elapsed), null));
            from.ifPresent(second -> placed.add(new Interval(second, second + length, stamp.row())));
        }
        return placed;
    }

    private long periodLength(Map<LocalDateTime, Integer> lastOfDay, int base) throws InputException {
        Set<Integer> perHour = new HashSet<>();
        for (int last : lastOfDay.values()) {
            int count = last + 1 - base;
            IntStream.of(1, 2, 4, 12)
                    .filter(parts -> count == 23 * parts || count == 24 * parts || count == 25 * parts)
                    .forEach(perHour::add);
        }
        if (perHour.size() != 1) {
            throw source.error(
                    TableCodes.TIME,
                    "The rows are numbered within each day, but the days do not show how long a period is. Give whole"
                            + " days of one resolution, or write times like 2026-03-02 06:00.");
        }
        return 3600L / perHour.iterator().next();
    }

    private List<Interval> withoutRepeats(List<Interval> sorted) throws InputException {
        List<Interval> kept = new ArrayList<>();
        for (Interval next : sorted) {
            Interval last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || (last.from() < next.from() && last.to() <= next.from())) {
                kept.add(next);
            } else if (last.to() != next.to()
                    || !last.row().cell(column).equals(next.row().cell(column))) {
                throw source.error(
                        next.row(),
                        TableCodes.TIME,
                        "This row and " + source.placeOf(last.row()) + " give different values for the same time."
                                + " Remove one, or state the zone that the file really uses.");
            }
        }
        if (kept.isEmpty() || (kept.size() == 1 && kept.get(0).to() == OPEN)) {
            throw source.error(
                    TableCodes.TIME, "One time alone does not show how long a value holds. Add rows, or an end time.");
        }
        return kept;
    }

    private List<Interval> withLengths(List<Interval> rows) {
        long[] distances = IntStream.range(1, rows.size())
                .mapToLong(i -> rows.get(i).from() - rows.get(i - 1).from())
                .toArray();
        long[] regular = regularDistances(distances);
        long step = Arrays.stream(distances).min().orElse(0);
        List<Interval> result = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Interval row = rows.get(i);
            int beside = timing.marksEnds() ? i - 1 : i;
            long room = Long.MAX_VALUE;
            if (beside >= 0 && beside < distances.length) {
                step = regular[beside] > 0 ? regular[beside] : step;
                room = distances[beside];
            }
            long length = Math.min(step, room);
            if (row.to() != OPEN) {
                result.add(row);
            } else if (timing.marksEnds()) {
                result.add(new Interval(row.from() - length, row.from(), row.row()));
            } else {
                result.add(new Interval(row.from(), row.from() + length, row.row()));
            }
        }
        return result;
    }

    /** Each distance that is part of a regular run, and 0 for the others. */
    private static long[] regularDistances(long[] distances) {
        long[] regular = new long[distances.length];
        int from = 0;
        for (int to = 1; to <= distances.length; to++) {
            if (to == distances.length || distances[to] != distances[from]) {
                if (to - from >= REGULAR_RUN) {
                    Arrays.fill(regular, from, to, distances[from]);
                }
                from = to;
            }
        }
        return regular;
    }
}
