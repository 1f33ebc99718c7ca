package org.psplib.energy.tables.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Matches the rows of one series to the slots of a project, by instant. */
final class Alignment {
    private static final int MOST_PIECES = 10 * Limits.PRICED_SLOTS;

    private final Timing timing;
    private final TableSource source;
    private final TableNumbers numbers;
    private final int column;
    private final ZonedDateTime start;
    private final ZoneId zone;
    private final IntervalIndex index;
    private final List<Rational> used = new ArrayList<>();

    Alignment(Timing timing, TableNumbers numbers, int column, ZonedDateTime start) throws InputException {
        this.timing = timing;
        this.source = timing.source();
        this.numbers = numbers;
        this.column = column;
        this.start = start;
        Optional<ZoneId> known = timing.zone();
        if (known.isEmpty() && !timing.table().isDaily()) {
            List<Remedy> remedies = Stream.of(Remedy.zone(start.getZone()), Remedy.zone(ZoneOffset.UTC))
                    .distinct()
                    .toList();
            throw source.error(
                    TableCodes.ZONE,
                    "The file does not say which time zone its times are in. State it after the file's name, like "
                            + Remedy.listed(remedies) + ".",
                    remedies);
        }
        zone = known.orElse(start.getZone());
        index = new IntervalIndex(timing, zone, column, Optional.of(start.getZone()));
    }

    SlotValues perSlot(long slot, long slots, Sampling sampling) throws InputException {
        long begin = start.toEpochSecond();
        long end = begin + slots * slot;
        List<Fault> faults = new ArrayList<>(index.faults());
        Doubts.ofMissingHour(timing, index, zone).ifPresent(faults::add);
        for (Fault fault : faults) {
            if (fault.touches(begin, end)) {
                throw fault.asError(source);
            }
        }
        List<Rational> values = new ArrayList<>();
        for (long from = begin; from < end; from += slot) {
            values.add(mean(from, from + slot, sampling));
        }
        faults.addAll(timing.unreadable());
        List<TableProblem> warnings = new ArrayList<>();
        faults.stream()
                .collect(Collectors.groupingBy(Fault::advice, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> warnings.add(alike.get(0).asWarning(source, alike.size() - 1)));
        Doubts.ofStampSide(timing, index).ifPresent(warnings::add);
        Doubts.ofSuggestedZone(timing).ifPresent(warnings::add);
        Doubts.ofLastRow(timing, index, end, start.getZone()).ifPresent(warnings::add);
        Doubts.ofRunningTotal(source, sampling.perHour() ? used : List.of()).ifPresent(warnings::add);
        return new SlotValues(Series.perSlot(values), warnings);
    }

    private Rational mean(long from, long to, Sampling sampling) throws InputException {
        Rational sum = Rational.ZERO;
        for (long now = from; now < to; ) {
            IntervalIndex.Piece piece = pieceAt(now);
            Interval row = piece.interval();
            Rational value = numbers.read(row.row(), column);
            used.add(value);
            if (sampling.perHour()) {
                value = value.times(TimeCell.HOUR).dividedBy(Math.max(1, row.length()));
            }
            if (!sampling.blends() && !value.times(now - from).equals(sum)) {
                throw source.error(
                        row.row(),
                        TableCodes.TIME,
                        "The value changes at " + IntervalIndex.show(now, start.getZone())
                                + ", inside a slot. Use a shorter slot.");
            }
            if (used.size() > MOST_PIECES) {
                throw source.tooLarge(MOST_PIECES, "changes within the horizon");
            }
            long until = Math.min(piece.until(), to);
            sum = sum.plus(value.times(until - now));
            now = until;
        }
        return sum.dividedBy(to - from);
    }

    private IntervalIndex.Piece pieceAt(long second) throws InputException {
        Optional<IntervalIndex.Piece> piece = index.at(second);
        if (piece.isEmpty() || timing.holds()) {
            requireReadableAround(second);
        } else if (!timing.unreadable().isEmpty()) {
            // A row that reaches up to its neighbour may do so only because the one between them could not be read.
            Interval row = piece.get().interval();
            if (index.at(timing.marksEnds() ? row.from() - 1 : row.to()).isPresent()) {
                requireReadableAround(timing.marksEnds() ? row.from() - 1 : second);
            }
        }
        if (piece.isPresent() && !Cells.isMissing(piece.get().interval().row().cell(column))) {
            return piece.get();
        }
        ZoneId shown = start.getZone();
        String lack = "The file has no value for " + IntervalIndex.show(second, shown) + " (" + shown
                + "), which is inside the horizon. ";
        String hold = "If a value holds until the next one, write '" + Remedy.UNTIL_NEXT_ROW.words()
                + "' after the file's name. Otherwise ";
        List<Remedy> remedies = List.of(Remedy.UNTIL_NEXT_ROW);
        if (timing.table().isDaily()) {
            throw source.error(
                    TableCodes.GAP, lack + "It runs " + index.range(shown) + ". " + hold + "add rows.", remedies);
        }
        Optional<Interval> before = index.before(second);
        if (before.isPresent() && hasValue(second, true) && hasValue(second, false)) {
            throw source.error(
                    before.get().row(),
                    TableCodes.GAP,
                    lack + hold + "fill the gap, or move the start or the horizon.",
                    remedies);
        }
        if (piece.isPresent()) {
            throw source.error(
                    piece.get().interval().row(),
                    TableCodes.GAP,
                    lack + "Move the start or the horizon, or use a fuller file.");
        }
        throw source.error(
                TableCodes.GAP,
                lack + "It runs " + index.range(shown) + ". Move the start, shorten the horizon or use a longer file.");
    }

    private boolean hasValue(long second, boolean later) {
        return index.intervals().stream()
                .anyMatch(interval -> (interval.from() > second) == later
                        && !Cells.isMissing(interval.row().cell(column)));
    }

    /** A row without a readable time may be the one for this second, if it stands between the rows around it. */
    private void requireReadableAround(long second) throws InputException {
        if (timing.unreadable().isEmpty()) {
            return;
        }
        boolean ascending = index.first().row().number() <= index.last().row().number();
        int before = index.before(second).map(row -> row.row().number()).orElse(ascending ? 0 : Integer.MAX_VALUE);
        int after = index.after(second).map(row -> row.row().number()).orElse(ascending ? Integer.MAX_VALUE : 0);
        for (Fault fault : timing.unreadable()) {
            if (fault.row().number() >= Math.min(before, after) && fault.row().number() <= Math.max(before, after)) {
                throw fault.asError(source);
            }
        }
    }
}
