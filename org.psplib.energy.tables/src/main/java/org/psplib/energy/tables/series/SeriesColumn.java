package org.psplib.energy.tables.series;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.psplib.energy.tables.cells.Zones;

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
    /** The series that are added to this one. */
    private final List<SeriesColumn> added;

    SeriesColumn(
            SeriesName names,
            Layout layout,
            TableNumbers numbers,
            int column,
            List<Row> rows,
            Optional<SeriesTimes> times,
            List<SeriesColumn> added) {
        this.names = names;
        this.layout = layout;
        this.source = layout.table.source();
        this.numbers = numbers;
        this.column = column;
        this.rows = rows;
        this.times = times;
        this.added = added;
    }

    /** Two or more series of one table, added up. */
    static SeriesColumn sum(List<SeriesColumn> columns) throws InputException {
        List<SeriesColumn> all = columns.stream().flatMap(SeriesColumn::parts).toList();
        SeriesColumn first = all.get(0);
        Set<String> seen = new HashSet<>();
        for (SeriesColumn part : all) {
            String name = TableSource.quote(part.names.shown());
            if (!seen.add(part.names.shown())) {
                throw first.source.error(TableCodes.COLUMN, "The series " + name + " is added twice. Remove one.");
            }
            if (!part.hasUnitOf(first)) {
                throw first.source.error(
                        TableCodes.UNIT,
                        "The file does not give " + TableSource.quote(first.names.shown()) + " and " + name
                                + " the same unit. Add up only series of one unit.");
            }
        }
        return new SeriesColumn(
                first.names,
                first.layout,
                first.numbers,
                first.column,
                first.rows,
                first.times,
                all.subList(1, all.size()));
    }

    private boolean hasUnitOf(SeriesColumn other) throws InputException {
        StatedUnit price = priceUnit();
        return price.agreesWith(other.priceUnit())
                && price.per().equals(other.priceUnit().per())
                && price.money().isPresent() == other.priceUnit().money().isPresent()
                && quantityUnit()
                        .or(this::nearbyQuantityUnit)
                        .equals(other.quantityUnit().or(other::nearbyQuantityUnit));
    }

    /** Whether there are several, and no two have a value for the same time, as with day and night registers. */
    static boolean takeTurns(List<SeriesColumn> columns) {
        Map<WrittenTime.Key, SeriesColumn> owners = new HashMap<>();
        for (SeriesColumn series : columns) {
            for (WrittenTime time : series.times.map(own -> own.rows().times()).orElse(List.of())) {
                if (!Cells.isMissing(time.row().cell(series.column))
                        && !owners.computeIfAbsent(time.key(), key -> series).equals(series)) {
                    return false;
                }
            }
        }
        return columns.size() > 1 && !owners.isEmpty();
    }

    /** This series alone, then each that is added to it. */
    private Stream<SeriesColumn> parts() {
        return Stream.concat(
                Stream.of(new SeriesColumn(names, layout, numbers, column, rows, times, List.of())), added.stream());
    }

    public String name() {
        return parts().map(part -> part.names.shown()).collect(Collectors.joining(" + "));
    }

    TableSource source() {
        return source;
    }

    List<String> titles() {
        return layout.titles();
    }

    boolean onlyRises() {
        return MeterCounter.onlyRises(rows, numbers, column);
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
        for (SeriesColumn other : added) {
            List<Rational> more = other.values();
            for (int i = 0; i < Math.min(values.size(), more.size()); i++) {
                values.set(i, values.get(i).plus(more.get(i)));
            }
        }
        return values;
    }

    /** W, kW, MW, Wh, kWh or MWh, where the header says so. */
    public Optional<String> quantityUnit() {
        return StatedUnit.quantityIn(layout.header(column));
    }

    /** The unit that its name, a column of units or a title gives a load, where the header gives none. */
    public Optional<String> nearbyQuantityUnit() {
        String words = Cells.words(names.shown());
        if (words.matches("watts?|watt hours( period)?")) {
            return Optional.of(words.contains("hours") ? "Wh" : "W");
        }
        return LoadUnits.beside(layout, column, rows);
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
        Optional<String> unknown = StatedUnit.unknownMoneyIn(layout.header(column));
        if (unknown.isPresent() && file.money().isEmpty() && user.money().isEmpty()) {
            List<Remedy> remedies = PriceUnits.remedies(file, projectCurrency).stream()
                    .filter(remedy -> remedy.words().endsWith(" " + file.per().orElse("")))
                    .toList();
            warning = Optional.of(source.warning(
                    TableCodes.CURRENCY,
                    "The prices are in " + TableSource.quote(unknown.get())
                            + ", which is no known currency, and count in the project's. Nothing is converted. If that"
                            + " is right, state the unit after the file's name.",
                    remedies));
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
        long slots = Math.max(1, horizon);
        Set<TableProblem> warnings = new LinkedHashSet<>();
        List<Alignment> parts = new ArrayList<>();
        for (SeriesColumn part : parts().toList()) {
            parts.add(part.aligned(start, start.plusSeconds(slot * slots), options, warnings));
        }
        SlotValues values = new SlotMeans(parts, source, start, sampling).perSlot(slot, slots);
        warnings.addAll(values.warnings());
        return new SlotValues(values.series(), List.copyOf(warnings));
    }

    private Alignment aligned(ZonedDateTime start, ZonedDateTime end, TableOptions stated, Set<TableProblem> warnings)
            throws InputException {
        SeriesTimes own = times.orElseThrow(() -> new IllegalStateException("The column has no times."));
        TableOptions options = stated;
        if (own.table().columns().isYearly()) {
            own = own.inYears(start.minusDays(1).getYear(), end.plusDays(1).getYear());
            if (stated.zone().isEmpty()
                    && own.table().zone().isEmpty()
                    && own.table().suggestedZone().isEmpty()) {
                options = stated.withZone(Zones.withoutSummerTime(start.getZone(), start.toEpochSecond()));
                Doubts.ofTypicalYear(source, start, end).ifPresent(warnings::add);
            }
        }
        if (titles().contains(PvgisDialect.TITLE) && own.lastYear() < start.getYear()) {
            warnings.add(PvgisDialect.standsInFor(source, own.lastYear()));
            own = own.ofYear(own.lastYear())
                    .inYears(start.minusDays(1).getYear(), end.plusDays(1).getYear());
        }
        Optional<DateOrder> known = own.dateOrder(options);
        DateOrder order = known.isPresent() ? known.get() : own.orderFitting(start.toLocalDate());
        if (known.isEmpty()) {
            warnings.add(own.assumed(order));
        }
        Doubts.ofJoinedAuctions(layout, rows).ifPresent(warnings::add);
        return new Alignment(own.timing(order, options), numbers, column, start);
    }

    /** How many rows have a value. */
    public long count() {
        return rows.stream().filter(row -> !Cells.isMissing(row.cell(column))).count()
                + added.stream().mapToLong(SeriesColumn::count).sum();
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

    /** What was read. A fault is described, not thrown. */
    public SeriesSummary summary(TableOptions options) {
        return new Summaries(
                        this,
                        parts().map(part -> new Summaries.Part(part.rows, part.column, part.times, part.numbers))
                                .toList())
                .of(options);
    }
}
