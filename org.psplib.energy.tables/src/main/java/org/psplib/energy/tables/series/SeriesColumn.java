package org.psplib.energy.tables.series;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** One series of a table: a plain list of values, or values with times. Immutable. */
public final class SeriesColumn {
    private static final long LONGEST_SLOT = 366L * TimeCell.DAY;

    private final SeriesName names;
    private final Layout layout;
    private final TableSource source;
    private final TableNumbers numbers;
    private final int column;
    private final List<Row> rows;
    private final Optional<SeriesTimes> times;

    SeriesColumn(
            SeriesName names,
            Layout layout,
            TableNumbers numbers,
            int column,
            List<Row> rows,
            Optional<SeriesTimes> times) {
        this.names = names;
        this.layout = layout;
        this.source = layout.table.source();
        this.numbers = numbers;
        this.column = column;
        this.rows = rows;
        this.times = times;
    }

    public String name() {
        return names.shown();
    }

    SeriesName names() {
        return names;
    }

    public boolean isTimed() {
        return times.isPresent();
    }

    /** Two homes in one price area are the same series twice, and so need no choice. */
    boolean hasSameRowsAs(SeriesColumn other) {
        return column == other.column && content().equals(other.content());
    }

    private List<List<Object>> content() {
        return times.stream()
                .flatMap(own -> own.rows().times().stream())
                .map(time -> List.<Object>of(time.key(), time.row().cell(column)))
                .toList();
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

    /** The unit that its name, a column of units or a title gives a load, where the header gives none. */
    public Optional<String> nearbyQuantityUnit() {
        String words = Cells.words(name());
        if (words.matches("watts?|watt hours( period)?")) {
            return Optional.of(words.contains("hours") ? "Wh" : "W");
        }
        Set<String> units = Stream.concat(
                        layout.unitColumns().stream()
                                .flatMap(other -> rows.stream()
                                        .map(row -> row.cell(other))
                                        .distinct()),
                        layout.table.preamble().stream()
                                .flatMap(row -> row.cells().stream())
                                .filter(StatedUnit::isOnlyAUnit))
                .flatMap(cell -> StatedUnit.quantityIn("(" + cell + ")").stream())
                .collect(Collectors.toSet());
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    /**
     * Settles the unit of a price.
     *
     * @param money as the series states it: EUR, ct, p
     * @param per as the series states it: Wh, kWh or MWh
     */
    public PriceScale scale(Optional<String> money, Optional<String> per, Optional<String> projectCurrency)
            throws InputException {
        StatedUnit file = priceUnit();
        StatedUnit user = PriceUnits.written(source, money, per);
        Optional<TableProblem> warning = Optional.empty();
        if (isTimed() && file.per().isEmpty() && user.per().isEmpty()) {
            List<Remedy> remedies = PriceUnits.remedies(file.or(user), projectCurrency);
            String advice = " State the unit after the file's name, like " + Remedy.listed(remedies) + ".";
            // Only a file as plain as a written list falls under the language's rule that prices are per kWh.
            if (!isPlain() || file.money().isPresent()) {
                throw source.error(
                        TableCodes.UNIT, "The file does not say what its prices are per." + advice, remedies);
            }
            warning = Optional.of(source.warning(
                    TableCodes.UNIT,
                    "The file states no unit, so its prices count per kWh, like all prices without one." + advice,
                    remedies));
        }
        if (!isTimed() && layout.numberColumnNamed("hours?|hora|stunde|heure").isPresent()) {
            warning = Optional.of(source.warning(
                    TableCodes.TIME,
                    "The file's hours are read as row numbers: the first row holds at the project's start. For times of"
                            + " day write them like 06:00.",
                    List.of()));
        }
        return PriceUnits.scale(source, file, user, projectCurrency, warning);
    }

    StatedUnit priceUnit() throws InputException {
        return PriceUnits.stated(layout, column, rows);
    }

    private boolean isPlain() {
        return !source.hasRecords()
                && layout.valueColumns().size() == 1
                && layout.columns(ColumnKind.TEXT).isEmpty()
                && quantityUnit().isEmpty();
    }

    /** A value for each slot. An activity draws evenly within a slot, so a bill from the slots' means is exact. */
    public SlotValues perSlot(Optional<Clock> clock, long horizon, TableOptions options, Sampling sampling)
            throws InputException {
        SeriesTimes own = times.orElseThrow(() -> new IllegalStateException("The column has no times."));
        ZonedDateTime start = clock.flatMap(Clock::start)
                .orElseThrow(() -> source.error(
                        TableCodes.START,
                        "The file gives its values by time, but the project has no start. Add a slot and a start, like"
                                + " slot 1 h start \"2026-03-02 06:00\" in \"Europe/Madrid\"."));
        long slot = clock.orElseThrow().slot().toSeconds();
        if (horizon > Limits.PRICED_SLOTS || slot > LONGEST_SLOT) {
            throw source.error(
                    TableCodes.TOO_LARGE,
                    "A series from a file covers at most " + Limits.PRICED_SLOTS
                            + " slots of up to a year. Shorten the horizon.");
        }
        Optional<DateOrder> known = own.dateOrder(options);
        DateOrder order = known.isPresent() ? known.get() : own.orderFitting(start.toLocalDate());
        SlotValues values = new Alignment(own.timing(order, options), numbers, column, start)
                .perSlot(slot, Math.max(1, horizon), sampling);
        return known.isPresent()
                ? values
                : new SlotValues(
                        values.series(),
                        Stream.concat(Stream.of(own.assumed(order)), values.warnings().stream())
                                .toList());
    }

    public TableSource source() {
        return source;
    }

    /** How many rows have a value. */
    public long count() {
        return rows.stream().filter(row -> !Cells.isMissing(row.cell(column))).count();
    }

    /** As the file states it, of a price or of a load; empty where it states none, or several. */
    public String unit() {
        try {
            StatedUnit price = priceUnit();
            return price.isEmpty() ? quantityUnit().or(this::nearbyQuantityUnit).orElse("") : price.show();
        } catch (InputException e) {
            // The summary tells where the unit changes.
            return "";
        }
    }

    /** A guess by unit and name, only to choose which series to show first. */
    public boolean looksLikeAPrice() {
        return unit().contains("per ")
                || Cells.words(name()).matches("(.* )?(price|preis|prix|precio|pris|lmp|rrp)( .*)?");
    }

    /** What was read. A fault is described, not thrown. */
    public SeriesSummary summary(TableOptions options) {
        return new Summaries(this, rows, column, times, numbers).of(options);
    }
}
