package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TimeCell;

/** Finds the row of a series that holds at an instant. */
final class IntervalIndex {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A row that holds at some second, and until when it does. */
    record Piece(Interval interval, long until) {}

    private final NavigableMap<Long, Interval> byStart = new TreeMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Timing timing;
    private final ZoneId zone;
    private final boolean daily;

    /** The zone is that of the file's times; a daily table follows its clocks. */
    IntervalIndex(Timing timing, ZoneId zone, int column, Optional<ZoneId> projectZone) throws InputException {
        this.timing = timing;
        this.zone = zone;
        daily = timing.table().isDaily();
        List<Fault> found = new ArrayList<>();
        List<Interval> rows =
                new Placement(timing, daily ? ZoneOffset.UTC : zone, column, projectZone, found).intervals();
        boolean lone = rows.size() == 1 && rows.get(0).to() == Interval.OPEN;
        if (!found.isEmpty() && (daily || lone || rows.isEmpty())) {
            throw found.get(0).asError(timing.source());
        }
        if (!timing.unreadable().isEmpty() && (daily || lone)) {
            throw timing.unreadable().get(0).asError(timing.source());
        }
        if (rows.isEmpty() || (lone && !timing.options().untilNextRow())) {
            throw timing.source()
                    .error(
                            TableCodes.TIME,
                            "One time alone does not show how long a value holds. Add rows, or an end time.");
        }
        List<Interval> lasting = RowLengths.of(rows, timing.marksEnds());
        (timing.holds() ? RowLengths.held(lasting) : lasting)
                .forEach(interval -> byStart.put(interval.from(), interval));
        found.forEach(fault -> faults.add(withLength(fault)));
    }

    static String show(long second, ZoneId zone) {
        ZonedDateTime time = Instant.ofEpochSecond(second).atZone(zone);
        boolean twice = zone.getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
        return SHOWN.format(time) + (twice ? time.getOffset().toString() : "");
    }

    /** A fault at a row without an end lasts as long as the row that took its place. */
    private Fault withLength(Fault fault) {
        if (fault.to() != Interval.OPEN) {
            return fault;
        }
        Interval row = covering(fault.from() - (timing.marksEnds() ? 1 : 0))
                .orElse(new Interval(fault.from(), fault.from() + 1, fault.row()));
        return new Fault(
                fault.row(), row.from(), row.to(), fault.code(), fault.cause(), fault.advice(), fault.remedies());
    }

    /** Those of rows that have a time. */
    List<Fault> faults() {
        return faults;
    }

    /** In order of time. */
    Collection<Interval> intervals() {
        return byStart.values();
    }

    Interval first() {
        return byStart.firstEntry().getValue();
    }

    Interval last() {
        return byStart.lastEntry().getValue();
    }

    Optional<Piece> at(long second) {
        if (!daily) {
            return covering(second)
                    .map(found -> new Piece(found, found.to()))
                    .or(() -> timing.options().untilNextRow() && second >= last().from()
                            ? Optional.of(new Piece(last(), Long.MAX_VALUE))
                            : Optional.empty());
        }
        Instant instant = Instant.ofEpochSecond(second);
        long wall = Stamp.ANY_DAY.toEpochDay() * TimeCell.DAY
                + instant.atZone(zone).toLocalTime().toSecondOfDay();
        ZoneOffsetTransition change = zone.getRules().nextTransition(instant);
        long limit = change == null ? Long.MAX_VALUE : change.toEpochSecond();
        Interval overnight = new Interval(last().from(), first().from() + TimeCell.DAY, last().row());
        return LongStream.of(wall, wall + TimeCell.DAY, wall - TimeCell.DAY)
                .boxed()
                .flatMap(time -> covering(time)
                        .or(() -> Optional.of(overnight)
                                .filter(row -> timing.holds() && row.from() <= time && time < row.to()))
                        .map(found -> new Piece(found, Math.min(limit, second + found.to() - time)))
                        .stream())
                .findFirst();
    }

    private Optional<Interval> covering(long second) {
        return before(second).filter(interval -> second < interval.to());
    }

    /** The last row that begins at this second or earlier. */
    Optional<Interval> before(long second) {
        return Optional.ofNullable(byStart.floorEntry(second)).map(Map.Entry::getValue);
    }

    /** The first row that begins later. */
    Optional<Interval> after(long second) {
        return Optional.ofNullable(byStart.higherEntry(second)).map(Map.Entry::getValue);
    }

    String range(ZoneId shownIn) {
        return range(List.of(this), shownIn);
    }

    /** From the earliest start to the latest end of series of one table. */
    static String range(List<IntervalIndex> all, ZoneId shownIn) {
        long from = all.stream().mapToLong(index -> index.first().from()).min().orElseThrow();
        long to = all.stream().mapToLong(index -> index.last().to()).max().orElseThrow();
        return all.get(0).daily
                ? "every day from " + LocalTime.ofSecondOfDay(Math.floorMod(from, TimeCell.DAY)) + " to "
                        + LocalTime.ofSecondOfDay(Math.floorMod(to, TimeCell.DAY))
                : "from " + show(from, shownIn) + " to " + show(to, shownIn);
    }

    String resolution() {
        return byStart.values().stream()
                .map(Interval::length)
                .distinct()
                .sorted()
                .limit(4)
                .map(seconds -> seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s")
                .collect(Collectors.joining(" or "));
    }
}
