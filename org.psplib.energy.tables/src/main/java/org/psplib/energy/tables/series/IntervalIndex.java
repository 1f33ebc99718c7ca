package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Finds the row that holds at an instant. */
final class IntervalIndex {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final NavigableMap<Long, Interval> byStart = new TreeMap<>();
    private final ZoneId zone;
    private final boolean daily;

    /** @param zone that of the file's times; a daily table follows its clocks */
    IntervalIndex(TableSource source, Timing timing, ZoneId zone, int column) throws InputException {
        this.zone = zone;
        daily = timing.daily();
        for (Interval interval : Intervals.of(source, timing, daily ? ZoneOffset.UTC : zone, column)) {
            byStart.put(interval.from(), interval);
        }
    }

    static String show(long second, ZoneId zone) {
        ZonedDateTime time = Instant.ofEpochSecond(second).atZone(zone);
        boolean twice = zone.getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
        return SHOWN.format(time) + (twice ? time.getOffset().toString() : "");
    }

    /** The row that holds at this second, and until when. */
    Optional<Interval> at(long second) {
        if (!daily) {
            return covering(second);
        }
        Instant instant = Instant.ofEpochSecond(second);
        long wall = StampReader.ANY_DAY.toEpochDay() * TimeCell.DAY
                + instant.atZone(zone).toLocalTime().toSecondOfDay();
        ZoneOffsetTransition change = zone.getRules().nextTransition(instant);
        long limit = change == null ? Long.MAX_VALUE : change.toEpochSecond();
        return LongStream.of(wall, wall + TimeCell.DAY, wall - TimeCell.DAY)
                .boxed()
                .flatMap(time -> covering(time).stream()
                        .map(found -> new Interval(second, Math.min(limit, second + found.to() - time), found.row())))
                .findFirst();
    }

    private Optional<Interval> covering(long second) {
        return Optional.ofNullable(byStart.floorEntry(second))
                .map(Map.Entry::getValue)
                .filter(interval -> second < interval.to());
    }

    /** The row before a hole in the middle of the table. */
    Optional<Row> rowBeforeHole(long second) {
        return daily || byStart.higherKey(second) == null
                ? Optional.empty()
                : Optional.ofNullable(byStart.floorEntry(second))
                        .map(entry -> entry.getValue().row());
    }

    String range(ZoneId shownIn) {
        long from = byStart.firstKey();
        long to = byStart.lastEntry().getValue().to();
        return daily
                ? "every day from " + LocalTime.ofSecondOfDay(Math.floorMod(from, TimeCell.DAY)) + " to "
                        + LocalTime.ofSecondOfDay(Math.floorMod(to, TimeCell.DAY))
                : "from " + show(from, shownIn) + " to " + show(to, shownIn);
    }

    String resolution() {
        return byStart.values().stream()
                .map(interval -> interval.to() - interval.from())
                .distinct()
                .sorted()
                .limit(4)
                .map(seconds -> seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s")
                .collect(Collectors.joining(" or "));
    }
}
