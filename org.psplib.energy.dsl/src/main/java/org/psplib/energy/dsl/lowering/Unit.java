package org.psplib.energy.dsl.lowering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Rational;

/** The units that a number can carry. */
public enum Unit {
    MINUTE("min", Dimension.TIME, Rational.of(1, 60)),
    HOUR("h", Dimension.TIME, Rational.ONE),
    DAY("d", Dimension.TIME, Rational.of(24)),
    WATT("W", Dimension.POWER, Rational.of(1, 1000)),
    KILOWATT("kW", Dimension.POWER, Rational.ONE),
    MEGAWATT("MW", Dimension.POWER, Rational.of(1000)),
    WATT_HOUR("Wh", Dimension.ENERGY, Rational.of(1, 1000)),
    KILOWATT_HOUR("kWh", Dimension.ENERGY, Rational.ONE),
    MEGAWATT_HOUR("MWh", Dimension.ENERGY, Rational.of(1000));

    /** What a number measures. */
    public enum Dimension {
        TIME,
        POWER,
        ENERGY,
        /** Its unit, if any, is the project's currency. */
        MONEY,
        /** Takes no unit. */
        COUNT;

        public List<String> symbols() {
            return Arrays.stream(Unit.values())
                    .filter(unit -> unit.dimension == this)
                    .map(Unit::symbol)
                    .toList();
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final List<Unit> ALL = List.of(values());

    private final String symbol;
    private final Dimension dimension;
    private final long numerator;
    private final long denominator;

    Unit(String symbol, Dimension dimension, Rational size) {
        this.symbol = symbol;
        this.dimension = dimension;
        numerator = size.numerator().longValueExact();
        denominator = size.denominator().longValueExact();
    }

    public static Optional<Unit> of(String symbol) {
        return ALL.stream().filter(unit -> unit.symbol.equals(symbol)).findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** In hours, kW or kWh. */
    public Rational size() {
        return Rational.of(numerator, denominator);
    }

    /** The unit that the user wrote at a place where this dimension is needed. */
    static Unit required(String symbol, Dimension dimension, Supplier<Place> place) {
        Optional<Unit> unit = of(symbol);
        if (unit.isPresent() && unit.get().dimension == dimension) {
            return unit.get();
        }
        List<String> fitting = dimension.symbols();
        if (fitting.isEmpty()) {
            throw Rejection.of(Problem.error(
                            place.get(),
                            IssueCodes.WRONG_UNIT,
                            "This is a count and takes no unit. Remove '" + symbol + "'.")
                    .withData(List.of("")));
        }
        String cause = unit.map(other -> "'" + symbol + "' is a unit of " + other.dimension.label() + ", but this is "
                        + dimension.label())
                .orElse("'" + symbol + "' is no unit of " + dimension.label());
        String lower = symbol.toLowerCase(Locale.ROOT);
        Comparator<String> likeliestFirst = Comparator.comparing(other -> !other.regionMatches(true, 0, lower, 0, 1));
        throw Rejection.of(Problem.error(
                        place.get(),
                        IssueCodes.WRONG_UNIT,
                        cause + ". Use " + fitting.get(0) + ", " + fitting.get(1) + " or " + fitting.get(2) + ".")
                .withData(fitting.stream().sorted(likeliestFirst).toList()));
    }
}
