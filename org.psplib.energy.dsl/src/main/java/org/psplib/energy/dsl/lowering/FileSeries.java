package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.psplib.energy.dsl.energy.SeriesOption;
import org.psplib.energy.dsl.energy.Timing;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.series.LoadUnits;
import org.psplib.energy.tables.series.PriceScale;
import org.psplib.energy.tables.series.Sampling;
import org.psplib.energy.tables.series.SeriesColumn;
import org.psplib.energy.tables.series.SeriesTable;
import org.psplib.energy.tables.series.SlotValues;

/** The values of a series that stands in a file, in the model's units. */
final class FileSeries {
    @FunctionalInterface
    private interface Reading<T> {
        T get() throws InputException;
    }

    private final WrittenSeries written;
    private final TimeBase time;
    private final UnitConversion units;
    private final LoweringProblems report;
    private final SeriesColumn column;

    FileSeries(WrittenSeries written, TimeBase time, UnitConversion units, LoweringProblems report) {
        this.written = written;
        this.time = time;
        this.units = units;
        this.report = report;
        TableWords.problemsOf(written.source().getOptions()).stream()
                .findFirst()
                .ifPresent(problem -> {
                    throw Rejection.of(problem);
                });
        SeriesTable table = read(() -> DataFiles.read(written.source()));
        table.warnings().forEach(warning -> report.add(problem(warning)));
        column = read(() -> table.sum(TableWords.columnsIn(written.source().getOptions())));
    }

    boolean isTimed() {
        return column.isTimed();
    }

    /** For a file without times. */
    List<Rational> values() {
        refuse(TableWords::concernsTimes, "The file has no times, so this does not apply. Remove this.");
        List<Rational> values = read(column::values);
        UnaryOperator<Rational> converter = converter();
        Rational hours = isEnergy() ? hoursPerValue(values.size()) : Rational.ONE;
        return values.stream()
                .map(value -> converter.apply(value.dividedBy(hours)))
                .toList();
    }

    private Rational hoursPerValue(int count) {
        time.clockFor(written.source());
        return written.isDaily()
                ? Unit.DAY.size().dividedBy(count)
                : written.every()
                        .map(time::slots)
                        .map(time.hoursPerSlot()::times)
                        .orElseGet(time::hoursPerSlot);
    }

    /** For a file with times. */
    Series aligned(long horizon) {
        refuse(Timing.class::isInstance, "The file gives a time for each value. Remove this.");
        time.requireZone(written.source());
        UnaryOperator<Rational> converter = converter();
        Sampling sampling =
                new Sampling(written.kind() == SeriesKind.PRICE || written.kind() == SeriesKind.FLOW, isEnergy());
        SlotValues values = read(() -> column.perSlot(
                time.clock(), horizon, TableWords.optionsIn(written.source().getOptions()), sampling));
        values.warnings().forEach(warning -> report.add(problem(warning)));
        return values.series().map(converter);
    }

    private void refuse(Predicate<SeriesOption> misplaced, String message) {
        written.source().getOptions().stream().filter(misplaced).findFirst().ifPresent(option -> {
            throw Rejection.of(Problem.error(Place.of(option), IssueCodes.MISPLACED_OPTION, message)
                    .withData(List.of("")));
        });
    }

    /** The unit of power or energy that the header or the series gives a load. */
    private Optional<Unit> loadUnit() {
        if (written.kind().dimension() != Unit.Dimension.POWER) {
            return Optional.empty();
        }
        Optional<UnitOption> stated = written.option(UnitOption.class);
        Optional<String> inHeader = column.quantityUnit();
        if (stated.isPresent()
                && inHeader.isPresent()
                && !inHeader.get().equals(stated.get().getUnit())) {
            throw Rejection.of(Problem.error(
                            Place.of(stated.get()),
                            IssueCodes.WRONG_UNIT,
                            "The file says that its values are in " + inHeader.get() + ". Remove this unit.")
                    .withData(List.of("")));
        }
        return inHeader.or(() -> stated.map(UnitOption::getUnit))
                .or(() -> written.kind() == SeriesKind.FLOW ? column.nearbyQuantityUnit() : Optional.empty())
                .flatMap(Unit::of)
                .filter(unit -> unit.dimension() != Unit.Dimension.TIME);
    }

    /** A meter gives the energy of each interval, which stands for the mean power in it. */
    private boolean isEnergy() {
        return loadUnit()
                .filter(unit -> unit.dimension() == Unit.Dimension.ENERGY)
                .isPresent();
    }

    private UnaryOperator<Rational> converter() {
        if (written.kind() == SeriesKind.PRICE) {
            Rational factor = priceFactor();
            return value -> value.times(factor);
        }
        Optional<Unit> unit = loadUnit();
        // Without slots a project counts in abstract units.
        if (written.kind().dimension() == Unit.Dimension.POWER && time.clock().isPresent()) {
            LoadUnits.doubt(column, unit.map(Unit::symbol)).ifPresent(warning -> report.add(problem(warning)));
        }
        return value -> units.inSeries(
                written.kind(),
                unit.map(known -> new Amount(value.times(known.size()), known.symbol(), written.source()))
                        .orElseGet(() -> written.withUnit(new Amount(value, "", written.source()))));
    }

    private Rational priceFactor() {
        PriceScale scale = read(() -> column.scale(
                written.option(UnitOption.class).map(UnitOption::getUnit),
                written.per().map(Unit::symbol),
                units.currency()));
        if (!scale.factor().equals(Rational.ONE)) {
            time.clockFor(written.source());
        }
        scale.currency().ifPresent(units::adoptCurrency);
        scale.warning().ifPresent(warning -> report.add(problem(warning)));
        boolean asWritten = scale.factor()
                .times(written.per().map(Unit::size).orElse(Rational.ONE))
                .equals(Rational.ONE);
        for (SeriesOverride exception : written.exceptions()) {
            if (!asWritten
                    && exception.per().isEmpty()
                    && exception.value().value().signum() != 0) {
                throw Rejection.at(
                        exception.value().source(),
                        IssueCodes.MISSING_UNIT,
                        "The file has its own unit, which this price does not share. Write it in whole currency, and add 'per kWh' or 'per MWh'.");
            }
        }
        return scale.factor();
    }

    private Problem problem(TableProblem found) {
        String code = found.diagnostic().isError() ? found.diagnostic().code() : IssueCodes.SERIES_FILE;
        return TableWords.problem(
                WrittenSeries.placeOfValues(written.source()), written.source().getFile(), code, found);
    }

    private <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw Rejection.of(problem(TableProblem.of(e)));
        }
    }
}
