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
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** Matches the rows of one series to the slots of a project, by instant. */
final class Alignment {
    private final Timing timing;
    private final TableSource source;
    private final TableNumbers numbers;
    private final int column;
    private final ZonedDateTime start;
    private final ZoneId zone;
    private final IntervalIndex index;
    private final List<Fault> faults;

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
        faults = Stream.concat(index.faults().stream(), Doubts.ofMissingHour(timing, index, zone).stream())
                .toList();
    }

    void requireNoFault(long begin, long end) throws InputException {
        for (Fault fault : faults) {
            if (fault.touches(begin, end)) {
                throw fault.asError(source);
            }
        }
    }

    /** For a horizon that ends at this second. */
    List<TableProblem> warnings(long end) {
        List<TableProblem> warnings = new ArrayList<>();
        Stream.concat(faults.stream(), timing.unreadable().stream())
                .collect(Collectors.groupingBy(Fault::advice, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> warnings.add(alike.get(0).asWarning(source, alike.size() - 1)));
        MeterCounter.showsEnds(timing, index, numbers, column)
                .or(() -> Doubts.ofStampSide(timing, index))
                .ifPresent(warnings::add);
        Doubts.ofSuggestedZone(timing).ifPresent(warnings::add);
        Doubts.ofLastRow(timing, index, end, start.getZone()).ifPresent(warnings::add);
        return warnings;
    }

    Rational valueOf(Interval interval) throws InputException {
        return numbers.read(interval.row(), column);
    }

    boolean hasValueAt(long second) {
        return index.at(second)
                .map(IntervalIndex.Piece::interval)
                .filter(this::isFilled)
                .isPresent();
    }

    /** Whether both have a value at any one time. */
    boolean overlaps(Alignment other) {
        return beginsWithin(other) || other.beginsWithin(this);
    }

    private boolean beginsWithin(Alignment other) {
        return index.intervals().stream()
                .filter(this::isFilled)
                .anyMatch(own -> other.index
                        .before(own.from())
                        .filter(row -> other.isFilled(row) && (own.from() < row.to() || timing.holds()))
                        .isPresent());
    }

    private boolean isFilled(Interval interval) {
        return !Cells.isMissing(interval.row().cell(column));
    }

    /** The row that gives the value at this second. */
    IntervalIndex.Piece pieceAt(long second) throws InputException {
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
        if (piece.isPresent() && isFilled(piece.get().interval())) {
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
                .anyMatch(interval -> (interval.from() > second) == later && isFilled(interval));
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
