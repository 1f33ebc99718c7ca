package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableCodes;

/** Turns the stamps of a series into instants, across changes of the clocks. */
final class Placement {
    private final Timing timing;
    private final ZoneId zone;
    private final int column;
    private final Optional<ZoneId> projectZone;
    private final List<Interval> placed = new ArrayList<>();
    private final List<Fault> faults;
    private final Set<LocalDateTime> mentioned = new HashSet<>();
    private final Set<LocalDateTime> repeatedEnds = new HashSet<>();
    private final Set<LocalDate> flaggedDays = new HashSet<>();
    private boolean flagMeansSummer;

    /** What is wrong with single rows goes to {@code faults}. */
    Placement(Timing timing, ZoneId zone, int column, Optional<ZoneId> projectZone, List<Fault> faults) {
        this.timing = timing;
        this.zone = zone;
        this.column = column;
        this.projectZone = projectZone;
        this.faults = faults;
    }

    /** In order of time, and no two for the same time. */
    List<Interval> intervals() throws InputException {
        List<Stamp> stamps = new NumberedPeriods(timing, zone, column, faults).onTheClock(ascending(timing.stamps()));
        if (timing.options().untilNextRow()) {
            stamps = stamps.stream()
                    .filter(stamp -> !Cells.isMissing(stamp.row().cell(column)))
                    .toList();
        }
        survey(stamps);
        for (Stamp stamp : stamps) {
            instant(stamp).ifPresent(from -> add(stamp, from));
        }
        placed.sort(Comparator.comparingLong(Interval::from));
        return withoutRepeats();
    }

    /** By most of the steps, since some files list the days backwards and the hours of each day forwards. */
    private static List<Stamp> ascending(List<Stamp> written) {
        Comparator<Stamp> order = Comparator.comparing(Stamp::wall).thenComparingInt(Stamp::period);
        List<Stamp> stamps = new ArrayList<>(written);
        int trend = IntStream.range(1, stamps.size())
                .map(i -> Integer.signum(order.compare(stamps.get(i), stamps.get(i - 1))))
                .sum();
        if (trend < 0) {
            Collections.reverse(stamps);
        }
        return stamps;
    }

    private void survey(List<Stamp> stamps) {
        Set<LocalDateTime> ends = new HashSet<>();
        for (Stamp stamp : stamps) {
            if (marksEnd(stamp) && overlapEndingAt(stamp.wall()).isPresent() && !ends.add(stamp.wall())) {
                repeatedEnds.add(stamp.wall());
            }
        }
        for (Stamp stamp : stamps) {
            if (stamp.flagged() && offsetsOf(stamp).size() > 1) {
                flaggedDays.add(stamp.wall().toLocalDate());
            } else if (stamp.flagged()) {
                flagMeansSummer |= zone.getRules()
                        .isDaylightSavings(stamp.wall().atZone(zone).toInstant());
            }
        }
    }

    private boolean marksEnd(Stamp stamp) {
        return timing.marksEnds() && stamp.end() == null && stamp.periodSeconds() == 0;
    }

    private Optional<ZoneOffsetTransition> overlapEndingAt(LocalDateTime time) {
        return Optional.ofNullable(zone.getRules().getTransition(time.minusSeconds(1)))
                .filter(change ->
                        change.isOverlap() && change.getDateTimeBefore().equals(time));
    }

    /** Two hours end at 03:00 in autumn, where a file names each by the clock that ran during it. */
    private List<ZoneOffset> offsetsOf(Stamp stamp) {
        if (stamp.time().offset() != null) {
            return List.of(stamp.time().offset());
        }
        return zone.getRules()
                .getValidOffsets(
                        repeatedEnds.contains(stamp.wall()) ? stamp.wall().minusSeconds(1) : stamp.wall());
    }

    /** Of the hour that autumn repeats, a flag tells summer time, or else the first mention is summer time. */
    private OptionalLong instant(Stamp stamp) {
        LocalDateTime time = stamp.wall();
        List<ZoneOffset> offsets = offsetsOf(stamp);
        if (!offsets.isEmpty()) {
            boolean winter = offsets.size() > 1
                    && (flaggedDays.contains(time.toLocalDate())
                            ? stamp.flagged() != flagMeansSummer
                            : !mentioned.add(time));
            return OptionalLong.of(time.toEpochSecond(offsets.get(winter ? 1 : 0)));
        }
        if (Cells.isMissing(stamp.row().cell(column))) {
            return OptionalLong.empty();
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        long second = change.toEpochSecond();
        if (marksEnd(stamp) && change.getDateTimeBefore().equals(time)) {
            return OptionalLong.of(second);
        }
        faults.add(Doubts.ofSummerTime(
                timing,
                zone,
                stamp.row(),
                second - 1,
                second + 1,
                "The clocks of " + zone + " skip " + time.toString().replace('T', ' ')
                        + ", yet this row has a value."));
        return OptionalLong.empty();
    }

    /** A row ends at the earliest reading of its written end that lies after its start. */
    private void add(Stamp stamp, long from) {
        Stamp.Local end = stamp.end();
        if (end == null) {
            placed.add(new Interval(
                    from, stamp.periodSeconds() > 0 ? from + stamp.periodSeconds() : Interval.OPEN, stamp.row()));
            return;
        }
        endOffsets(stamp, end, from).stream()
                .mapToLong(end.time()::toEpochSecond)
                .filter(to -> to > from)
                .min()
                .ifPresentOrElse(
                        to -> placed.add(new Interval(from, to, stamp.row())),
                        () -> faults.add(new Fault(
                                stamp.row(),
                                from,
                                from + 1,
                                TableCodes.TIME,
                                "This row does not end after it begins.",
                                "Correct its times.",
                                List.of())));
    }

    private List<ZoneOffset> endOffsets(Stamp stamp, Stamp.Local end, long from) {
        if (end.offset() != null) {
            return List.of(end.offset());
        }
        if (stamp.time().offset() != null
                && (timing.table().zone().isEmpty() || timing.table().columns().offset() >= 0)) {
            return List.of(stamp.time().offset());
        }
        List<ZoneOffset> offsets = new ArrayList<>(zone.getRules().getValidOffsets(end.time()));
        ZoneOffsetTransition next = zone.getRules().nextTransition(Instant.ofEpochSecond(from));
        if (next != null && next.getDateTimeBefore().equals(end.time())) {
            offsets.add(next.getOffsetBefore());
        }
        return offsets;
    }

    private List<Interval> withoutRepeats() {
        List<Interval> kept = new ArrayList<>();
        for (Interval next : TotalRows.withoutSpanning(placed)) {
            Interval last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || (last.from() < next.from() && last.to() <= next.from())) {
                kept.add(next);
            } else if (last.to() != next.to()
                    || !last.row().cell(column).equals(next.row().cell(column))) {
                faults.add(conflict(last, next));
            }
        }
        return kept;
    }

    private Fault conflict(Interval last, Interval next) {
        LocalDateTime wall = LocalDateTime.ofInstant(Instant.ofEpochSecond(next.from()), zone);
        List<Remedy> remedies = projectZone
                .filter(local -> timing.namedZone().isEmpty() && next.row().number() > 0 && !local.equals(zone))
                .filter(local -> local.getRules().getValidOffsets(wall).size() > 1 && !timing.hasOffsets())
                .map(Remedy::zone)
                .stream()
                .toList();
        return new Fault(
                next.row(),
                next.from(),
                next.to() == Interval.OPEN ? Interval.OPEN : Math.max(last.to(), next.to()),
                TableCodes.TIME,
                "This row and " + timing.source().placeOf(last.row()) + " give different values for the same time.",
                remedies.isEmpty()
                        ? "Remove one, or state the zone that the file really uses."
                        : "If the file follows the clocks, write " + Remedy.listed(remedies) + ".",
                remedies);
    }
}
