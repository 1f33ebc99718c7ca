package org.psplib.energy.dsl.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.DailyOption;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.EveryOption;
import org.psplib.energy.dsl.energy.FileOption;
import org.psplib.energy.dsl.energy.FilterOption;
import org.psplib.energy.dsl.energy.PerOption;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.RepeatingOption;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.SeriesOption;
import org.psplib.energy.dsl.energy.Timing;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;

/** A series as far as it can be understood without a project. */
final class WrittenSeries {
    private final Series source;
    private final SeriesKind kind;
    private final List<SeriesOption> options;
    private final List<Amount> values;
    private final List<SeriesOverride> exceptions;
    private final Optional<Amount> every;
    private final Optional<Unit> per;

    WrittenSeries(@Nullable Series written) {
        this(written, List.of());
    }

    /** @param currencies those that the series may count in */
    WrittenSeries(@Nullable Series written, List<String> currencies) {
        source = Rejection.unlessMissing(written);
        kind = SeriesKind.in(source.eContainer());
        options = source.getOptions().stream()
                .filter(option -> !isCurrency(option, currencies))
                .toList();
        checkOptions();
        every = option(EveryOption.class).map(option -> Amount.of(option.getStep(), Unit.Dimension.TIME));
        if (every.isPresent() && every.get().value().signum() <= 0) {
            throw Rejection.at(
                    every.get().source(),
                    IssueCodes.BAD_NUMBER,
                    "Each value must hold for some time. Write a length above zero.");
        }
        per = option(PerOption.class).map(option -> perUnit(option, kind));
        values = readValues();
        exceptions = source.getExceptions().stream()
                .map(exception -> SeriesOverride.of(exception, kind))
                .toList();
    }

    /** The constant, the list or the file's name. */
    static Place placeOfValues(Series series) {
        if (series.getList() != null) {
            return Place.of(series.getList());
        }
        return Place.of(
                series,
                series.getFile() == null
                        ? EnergyPackage.Literals.SERIES__CONSTANT
                        : EnergyPackage.Literals.SERIES__FILE);
    }

    static Unit perUnit(PerOption option, SeriesKind kind) {
        if (kind != SeriesKind.PRICE) {
            throw Rejection.at(
                    option,
                    IssueCodes.MISPLACED_OPTION,
                    "Only prices, fees and surcharges count per unit of energy. Remove this.");
        }
        return Unit.required(
                Rejection.unlessMissing(option.getUnit()),
                Unit.Dimension.ENERGY,
                () -> Place.of(option, EnergyPackage.Literals.PER_OPTION__UNIT));
    }

    Series source() {
        return source;
    }

    SeriesKind kind() {
        return kind;
    }

    /** One for a constant, none for a file. */
    List<Amount> values() {
        return values;
    }

    List<SeriesOverride> exceptions() {
        return exceptions;
    }

    Optional<Amount> every() {
        return every;
    }

    Optional<Unit> per() {
        return per;
    }

    boolean isConstant() {
        return source.getConstant() != null;
    }

    boolean repeats() {
        return option(RepeatingOption.class).isPresent() || isDaily();
    }

    /** True where the values divide each day by the wall clock. */
    boolean isDaily() {
        return option(DailyOption.class).isPresent();
    }

    <T extends SeriesOption> Optional<T> option(Class<T> type) {
        return options.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** A value of the series, with the unit that follows them all unless it has its own. */
    Amount withUnit(Amount value) {
        return option(UnitOption.class)
                .filter(option -> !value.hasUnit())
                .map(option -> value.in(option.getUnit(), kind.dimension(), () -> Place.of(option)))
                .orElse(value);
    }

    /** A currency may be called "daily". The parser takes that for the option, even where the option has no meaning. */
    private boolean isCurrency(SeriesOption option, List<String> currencies) {
        return option instanceof DailyOption
                && currencies.contains("daily")
                && kind.dimension() == Unit.Dimension.MONEY
                && (isConstant()
                        || source.getOptions().stream()
                                .anyMatch(other -> other instanceof Timing && !(other instanceof DailyOption)));
    }

    private List<Amount> readValues() {
        if (source.getFile() != null) {
            return List.of();
        }
        if (isConstant()) {
            return List.of(withUnit(new Amount(Numbers.read(source.getConstant(), source), "", source)));
        }
        List<Quantity> listed = Rejection.unlessMissing(source.getList()).getValues();
        if (listed.isEmpty()) {
            throw Rejection.silent();
        }
        return listed.stream()
                .map(value -> withUnit(Amount.of(value, kind.dimension())))
                .toList();
    }

    private void checkOptions() {
        Set<EClass> seen = new HashSet<>();
        for (SeriesOption option : options) {
            if (!seen.add(option.eClass()) && !(option instanceof FilterOption)) {
                throw Rejection.at(
                        option, IssueCodes.REPEATED_STATEMENT, "The series has such an option already. Remove one.");
            }
            if (option instanceof Timing && !(option instanceof DailyOption) && isDaily()) {
                throw Rejection.of(Problem.error(
                                Place.of(option),
                                IssueCodes.MISPLACED_OPTION,
                                "A daily list shares each day evenly among its values, and repeats by itself. Remove this.")
                        .withData(List.of("")));
            }
            if (option instanceof Timing && isConstant()) {
                throw Rejection.at(
                        option,
                        IssueCodes.MISPLACED_OPTION,
                        "A constant holds for all time. Remove this, or write a list in [ ].");
            }
            if (option instanceof FileOption && source.getFile() == null) {
                throw Rejection.at(
                        option,
                        IssueCodes.MISPLACED_OPTION,
                        "This says how to read a file, and the series has none. Remove this.");
            }
        }
    }
}
