package org.psplib.energy.dsl.lowering;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.psplib.energy.dsl.energy.ColumnOption;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Timing;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.energy.ZoneOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.tables.series.PriceColumn;
import org.psplib.energy.tables.series.PriceScale;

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
    private final PriceColumn column;

    FileSeries(WrittenSeries written, TimeBase time, UnitConversion units, LoweringProblems report) {
        this.written = written;
        this.time = time;
        this.units = units;
        this.report = report;
        column = read(() -> DataFiles.read(written.source())
                .column(written.option(ColumnOption.class).map(ColumnOption::getColumn)));
    }

    boolean isTimed() {
        return column.isTimed();
    }

    /** For a file without times. */
    List<Rational> values() {
        written.option(ZoneOption.class).ifPresent(option -> {
            throw Rejection.at(
                    option, IssueCodes.MISPLACED_OPTION, "The file has no times, so it has no time zone. Remove this.");
        });
        return read(column::values).stream().map(converter()).toList();
    }

    /** For a file with times. */
    Series aligned(long horizon) {
        written.option(Timing.class).ifPresent(option -> {
            throw Rejection.at(
                    option, IssueCodes.MISPLACED_OPTION, "The file gives a time for each value. Remove this.");
        });
        time.requireZone(written.source());
        Optional<ZoneId> zone = written.option(ZoneOption.class)
                .map(option -> Dates.zone(
                        Rejection.unlessMissing(option.getZone()),
                        Place.of(option, EnergyPackage.Literals.ZONE_OPTION__ZONE)));
        UnaryOperator<Rational> converter = converter();
        return read(() -> written.kind() == SeriesKind.PRICE || written.kind() == SeriesKind.FLOW
                        ? column.meanPerSlot(time.clock(), horizon, zone)
                        : column.valuePerSlot(time.clock(), horizon, zone))
                .map(converter);
    }

    private UnaryOperator<Rational> converter() {
        if (written.kind() == SeriesKind.PRICE) {
            Rational factor = priceFactor();
            return value -> value.times(factor);
        }
        Optional<String> stated = written.option(UnitOption.class).map(UnitOption::getUnit);
        Optional<String> inHeader =
                written.kind().dimension() == Unit.Dimension.POWER ? column.quantityUnit() : Optional.empty();
        if (stated.isPresent() && inHeader.isPresent() && !stated.equals(inHeader)) {
            throw Rejection.at(
                    written.option(UnitOption.class).orElseThrow(),
                    IssueCodes.WRONG_UNIT,
                    "The file says that its values are in " + inHeader.get() + ". Remove this unit.");
        }
        return value -> {
            Amount bare = new Amount(value, "", written.source());
            Amount amount = inHeader.map(unit -> bare.in(unit, Unit.Dimension.POWER, this::place))
                    .orElseGet(() -> written.withUnit(bare));
            return units.inSeries(written.kind(), amount);
        };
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
        scale.warning().ifPresent(text -> report.add(Problem.warning(place(), IssueCodes.SERIES_FILE, text)));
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

    private Place place() {
        return WrittenSeries.placeOfValues(written.source());
    }

    private <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            int line = cause.location().line();
            throw Rejection.of(Problem.error(
                    place(),
                    cause.code(),
                    "In " + written.source().getFile() + (line == 0 ? "" : ":" + line) + ": " + cause.message()));
        }
    }
}
