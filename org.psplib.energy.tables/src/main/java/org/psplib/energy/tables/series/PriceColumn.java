package org.psplib.energy.tables.series;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** One series of a file: a plain list of values, or values with times. Immutable. */
public final class PriceColumn {
    private static final int MOST_PIECES = 10 * Limits.PRICED_SLOTS;

    private final String name;
    private final Layout layout;
    private final TableSource source;
    private final TableNumbers numbers;
    private final int column;
    private final List<Row> rows;
    private final Optional<Timing> timing;

    PriceColumn(String name, Layout layout, TableNumbers numbers, int column, List<Row> rows, Optional<Timing> timing) {
        this.name = name;
        this.layout = layout;
        this.source = layout.table.source();
        this.numbers = numbers;
        this.column = column;
        this.rows = rows;
        this.timing = timing;
    }

    public String name() {
        return name;
    }

    String header() {
        return layout.name(column);
    }

    public boolean isTimed() {
        return timing.isPresent();
    }

    /** The values as written, in the file's order. */
    public List<Rational> values() throws InputException {
        List<Rational> values = new ArrayList<>();
        for (Row row : rows) {
            if (Cells.isMissing(row.cell(column))) {
                throw source.error(row, TableCodes.GAP, "This row has no value. Fill it in.");
            }
            values.add(numbers.read(row, column));
        }
        return values;
    }

    /** W, kW, MW, Wh, kWh or MWh, where the header says so. */
    public Optional<String> quantityUnit() {
        return StatedUnit.quantityIn(layout.header(column));
    }

    /**
     * Settles the unit of a price.
     *
     * @param money as the series states it: EUR, ct, p
     * @param per as the series states it: Wh, kWh or MWh
     */
    public PriceScale scale(Optional<String> money, Optional<String> per, Optional<String> projectCurrency)
            throws InputException {
        StatedUnit file = PriceUnits.stated(layout, column, rows);
        StatedUnit user = PriceUnits.written(source, money, per);
        Optional<String> warning = Optional.empty();
        if (file.per().isEmpty() && user.per().isEmpty()) {
            // Only a file as plain as a written list falls under the language's rule that prices are per kWh.
            if (isTimed() && (!isPlain() || file.money().isPresent())) {
                throw source.error(
                        TableCodes.UNIT,
                        "The file does not say what its prices are per. State the unit after the file's name, like "
                                + file.money().map(Money::spelling).orElse("EUR") + " per MWh or "
                                + file.money().map(Money::spelling).orElse("p") + " per kWh.");
            }
            if (isTimed()) {
                warning = Optional.of("The file states no unit, so its prices count per kWh, like all prices without"
                        + " one. Add per kWh or per MWh to be sure.");
            }
        }
        if (!isTimed() && layout.numberColumnNamed("hours?|hora|stunde|heure").isPresent()) {
            warning = Optional.of("The file's hours are read as row numbers: the first row holds at the project's"
                    + " start. For times of day write them like 06:00.");
        }
        return PriceUnits.scale(source, file, user, projectCurrency, warning);
    }

    private boolean isPlain() {
        return !source.isJson()
                && layout.valueColumns().size() == 1
                && layout.columns(ColumnKind.TEXT).isEmpty()
                && quantityUnit().isEmpty();
    }

    /** Each slot's mean over time. An activity draws evenly within a slot, so a bill from this is exact. */
    public Series meanPerSlot(Optional<Clock> clock, long horizon, Optional<ZoneId> zone) throws InputException {
        return perSlot(clock, horizon, zone, true);
    }

    /** Each slot's one value. A change inside a slot is an error, since the mean of two limits is no limit. */
    public Series valuePerSlot(Optional<Clock> clock, long horizon, Optional<ZoneId> zone) throws InputException {
        return perSlot(clock, horizon, zone, false);
    }

    private Series perSlot(Optional<Clock> clock, long horizon, Optional<ZoneId> zone, boolean blend)
            throws InputException {
        Timing times = timing.orElseThrow(() -> new IllegalStateException("The column has no times."));
        ZonedDateTime start = clock.flatMap(Clock::start)
                .orElseThrow(() -> source.error(
                        TableCodes.START,
                        "The file gives its values by time, but the project has no start. Add a slot and a start, like"
                                + " slot 1 h start \"2026-03-02 06:00\" in \"Europe/Madrid\"."));
        long slot = clock.orElseThrow().slot().toSeconds();
        if (horizon > Limits.PRICED_SLOTS || slot > 366L * TimeCell.DAY) {
            throw source.error(
                    "too-large",
                    "A series from a file covers at most " + Limits.PRICED_SLOTS
                            + " slots of up to a year. Shorten the horizon.");
        }
        Optional<ZoneId> known = zoneOf(times, zone);
        if (known.isEmpty() && !times.daily()) {
            throw source.error(
                    TableCodes.ZONE,
                    "The file does not say which time zone its times are in. State it after the file's name, like in \""
                            + start.getZone() + "\".");
        }
        IntervalIndex table = new IntervalIndex(source, times, known.orElse(start.getZone()), column);
        List<Rational> values = new ArrayList<>();
        int pieces = 0;
        for (long index = 0; index < Math.max(1, horizon); index++) {
            long from = start.toEpochSecond() + index * slot;
            Rational sum = Rational.ZERO;
            for (long now = from; now < from + slot; ) {
                Interval piece = pieceAt(table, now, start.getZone());
                Rational value = numbers.read(piece.row(), column);
                if (!blend && !value.times(now - from).equals(sum)) {
                    throw source.error(
                            piece.row(),
                            TableCodes.TIME,
                            "The value changes at " + IntervalIndex.show(now, start.getZone())
                                    + ", inside a slot. Use a shorter slot.");
                }
                if (++pieces > MOST_PIECES) {
                    throw source.tooLarge(MOST_PIECES, "changes within the horizon");
                }
                long until = Math.min(piece.to(), from + slot);
                sum = sum.plus(value.times(until - now));
                now = until;
            }
            values.add(sum.dividedBy(slot));
        }
        return Series.perSlot(values);
    }

    private Interval pieceAt(IntervalIndex table, long second, ZoneId zone) throws InputException {
        Optional<Interval> piece = table.at(second);
        if (piece.isPresent() && !Cells.isMissing(piece.get().row().cell(column))) {
            return piece.get();
        }
        String lack = "The file has no value for " + IntervalIndex.show(second, zone) + " (" + zone
                + "), which is inside the horizon. ";
        Optional<Row> near = piece.map(Interval::row).or(() -> table.rowBeforeHole(second));
        if (near.isPresent()) {
            throw source.error(near.get(), TableCodes.GAP, lack + "Fill the gap, or move the start or the horizon.");
        }
        throw source.error(
                TableCodes.GAP,
                lack + "It runs " + table.range(zone) + ". Move the start, shorten the horizon or use a longer file.");
    }

    private Optional<ZoneId> zoneOf(Timing times, Optional<ZoneId> user) throws InputException {
        if (times.hasOffsets()) {
            ZoneOffset first =
                    Objects.requireNonNull(times.stamps().get(0).time().offset());
            return times.zone().or(() -> user).or(() -> Optional.of(ZoneId.ofOffset("UTC", first)));
        }
        if (times.zone().isPresent() && user.isPresent() && !times.daily()) {
            for (Stamp stamp : times.stamps()) {
                LocalDateTime time = stamp.time().time();
                if (!time.atZone(times.zone().get()).isEqual(time.atZone(user.get()))) {
                    throw source.error(
                            TableCodes.ZONE,
                            "The file says that its times are in "
                                    + times.zone().get() + ", but the series says " + user.get()
                                    + ". Remove the zone from the series.");
                }
            }
        }
        return times.zone().or(() -> user);
    }

    /** What was read, in a line of plain text: range, resolution and unit. A fault is described, not thrown. */
    public String summary(Optional<ZoneId> zone) {
        long count =
                rows.stream().filter(row -> !Cells.isMissing(row.cell(column))).count();
        String head = name + ": " + count + (count == 1 ? " value" : " values");
        try {
            StatedUnit unit = PriceUnits.stated(layout, column, rows);
            String tail = "; " + (unit.isEmpty() ? quantityUnit().orElse("no unit stated") : unit.show());
            if (timing.isEmpty()) {
                return head + " without times" + tail;
            }
            Optional<ZoneId> known = zoneOf(timing.get(), zone);
            if (known.isEmpty() && !timing.get().daily()) {
                return head + " " + writtenRange(timing.get()) + " (no time zone stated)" + tail;
            }
            ZoneId shown = known.orElse(ZoneOffset.UTC);
            IntervalIndex table = new IntervalIndex(source, timing.get(), shown, column);
            return head + " " + table.range(shown)
                    + known.map(id -> " (" + id + ")").orElse("") + ", every " + table.resolution() + tail;
        } catch (InputException e) {
            return head + ". " + e.diagnostics().get(0).message();
        }
    }

    /** Without a zone the repeated autumn hour cannot be placed, so only its first mention counts. */
    private String writtenRange(Timing times) throws InputException {
        Set<List<Object>> seen = new HashSet<>();
        List<Stamp> distinct = times.stamps().stream()
                .filter(stamp -> stamp.end() == null
                        || stamp.end().time().isAfter(stamp.time().time()))
                .filter(stamp -> seen.add(List.of(stamp.time().time(), stamp.period())))
                .toList();
        Timing wall =
                new Timing(distinct.isEmpty() ? times.stamps() : distinct, times.zone(), times.marksEnds(), false);
        IntervalIndex table = new IntervalIndex(source, wall, ZoneOffset.UTC, column);
        return table.range(ZoneOffset.UTC) + ", every " + table.resolution();
    }
}
