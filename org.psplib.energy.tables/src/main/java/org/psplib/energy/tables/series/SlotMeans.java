package org.psplib.energy.tables.series;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Gives each slot the mean of a series, or of the sum of several. */
final class SlotMeans {
    private static final int MOST_PIECES = 10 * Limits.PRICED_SLOTS;

    /**
     * One of the series that are added up.
     *
     * @param alternates the others that never have a value when this one has, as a meter's night and day registers
     * @param used its values within the horizon
     */
    private record Part(Alignment rows, List<Alignment> alternates, List<Rational> used) {
        boolean restsAt(long second) {
            return alternates.stream().anyMatch(other -> other.hasValueAt(second));
        }
    }

    private final List<Part> parts;
    private final TableSource source;
    private final ZonedDateTime start;
    private final Sampling sampling;

    SlotMeans(List<Alignment> added, TableSource source, ZonedDateTime start, Sampling sampling) {
        this.source = source;
        this.start = start;
        this.sampling = sampling;
        parts = added.stream()
                .map(rows -> new Part(
                        rows,
                        added.stream()
                                .filter(other -> !other.equals(rows) && !other.overlaps(rows))
                                .toList(),
                        new ArrayList<>()))
                .toList();
    }

    SlotValues perSlot(long slot, long slots) throws InputException {
        long begin = start.toEpochSecond();
        long end = begin + slots * slot;
        for (Part part : parts) {
            part.rows().requireNoFault(begin, end);
        }
        List<Rational> values = new ArrayList<>();
        for (long from = begin; from < end; from += slot) {
            values.add(mean(from, from + slot));
        }
        Set<TableProblem> warnings = new LinkedHashSet<>();
        for (Part part : parts) {
            warnings.addAll(part.rows().warnings(end));
            Doubts.ofRunningTotal(source, sampling.perHour() ? part.used() : List.of())
                    .ifPresent(warnings::add);
        }
        return new SlotValues(Series.perSlot(values), List.copyOf(warnings));
    }

    private Rational mean(long from, long to) throws InputException {
        Rational sum = Rational.ZERO;
        for (long now = from; now < to; ) {
            Rational value = Rational.ZERO;
            long until = to;
            Row last = new Row(0, List.of());
            for (Part part : parts) {
                if (!part.restsAt(now)) {
                    IntervalIndex.Piece piece = part.rows().pieceAt(now);
                    value = value.plus(valueIn(part, piece.interval()));
                    until = Math.min(until, piece.until());
                    last = piece.interval().row();
                }
            }
            if (!sampling.blends() && !value.times(now - from).equals(sum)) {
                throw source.error(
                        last,
                        TableCodes.TIME,
                        "The value changes at " + IntervalIndex.show(now, start.getZone())
                                + ", inside a slot. Use a shorter slot.");
            }
            sum = sum.plus(value.times(until - now));
            now = until;
        }
        return sum.dividedBy(to - from);
    }

    private Rational valueIn(Part part, Interval row) throws InputException {
        Rational value = part.rows().valueOf(row);
        part.used().add(value);
        if (part.used().size() > MOST_PIECES / parts.size()) {
            throw source.tooLarge(MOST_PIECES, "changes within the horizon");
        }
        return sampling.perHour() ? value.times(TimeCell.HOUR).dividedBy(Math.max(1, row.length())) : value;
    }
}
