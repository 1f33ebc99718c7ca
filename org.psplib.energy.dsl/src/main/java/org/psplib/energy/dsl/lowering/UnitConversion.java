package org.psplib.energy.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.PowerFigure;
import org.psplib.energy.dsl.energy.ValueList;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.statements.Statements;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.series.Money;

/** Turns energy, power and money into the model's numbers, and sees that one project does not mix units with none. */
final class UnitConversion {
    private final TimeBase time;
    private Optional<String> currency;
    private final Map<EObject, Unit.Dimension> bare = new LinkedHashMap<>();
    private boolean anyHasUnit;

    UnitConversion(TimeBase time, Optional<String> currency) {
        this.time = time;
        this.currency = currency;
    }

    Optional<String> currency() {
        return currency;
    }

    /** A project that names no currency takes that of its price file. */
    void adoptCurrency(String code) {
        currency = Optional.of(currency.orElse(code));
    }

    Rational inSeries(SeriesKind kind, Amount amount) {
        return switch (kind) {
            case CAPACITY -> Rational.of(Numbers.count(amount.value(), amount.source()));
            case LOAD, FLOW -> noted(amount, Unit.Dimension.POWER).times(time.hoursPerSlot());
            case PRICE, FINE -> money(amount);
        };
    }

    Rational energy(Amount energy) {
        return noted(energy.notNegative(), Unit.Dimension.ENERGY);
    }

    Rational power(Amount power) {
        return noted(power.notNegative(), Unit.Dimension.POWER);
    }

    /** The energy that this power draws in one slot. */
    Rational load(Amount power) {
        return power(power).times(time.hoursPerSlot());
    }

    /** A rate for each kW. In a project without a slot length, "per kW" stands for its own unit of power. */
    Rational perPower(Rational rate, Unit per, EObject at) {
        if (per != Unit.KILOWATT) {
            time.clockFor(at);
        }
        return rate.dividedBy(per.size());
    }

    Rational money(Amount money) {
        if (money.hasUnit() && !currency.equals(Optional.of(money.unit()))) {
            Optional<Money> spelt = Money.parse(money.unit())
                    .filter(unit -> currency.filter(unit::canBe).isPresent());
            if (spelt.isPresent()) {
                return spelt.get().hundredth() ? money.value().dividedBy(100) : money.value();
            }
            if (Statements.isKeyword(money.unit())) {
                throw Rejection.at(
                        money.source(),
                        IssueCodes.WRONG_UNIT,
                        "'" + money.unit()
                                + "' is read as a currency here, and the project does not count in it. Complete the statement that it begins, or remove it.");
            }
            throw Rejection.at(
                    money.source(),
                    IssueCodes.WRONG_UNIT,
                    currency.map(own -> "This amount is in " + money.unit() + ", but the project counts in " + own
                                    + ". Convert it.")
                            .orElse("This amount is in " + money.unit()
                                    + ", but the project names no currency. Add: currency "
                                    + Money.codeFor(money.unit()) + "."));
        }
        return money.value();
    }

    /** To be called when all amounts have been read. */
    void reportMissing(LoweringProblems report) {
        if (!anyHasUnit) {
            return;
        }
        bare.forEach((source, dimension) -> {
            // One unit after a list or a file serves all its values.
            Place place = source instanceof org.psplib.energy.dsl.energy.Series series
                    ? WrittenSeries.placeOfValues(series)
                    : Place.of(source instanceof PowerFigure profile ? profile.getList() : source);
            List<String> symbols = dimension.symbols();
            report.add(Problem.error(
                            place,
                            IssueCodes.MISSING_UNIT,
                            "This " + dimension.label() + " has no unit, though others in the project have. Add "
                                    + symbols.get(0) + ", " + symbols.get(1) + " or " + symbols.get(2) + ".")
                    .withData(Stream.of(1, 2, 0)
                            .map(index -> place.text() + " " + symbols.get(index))
                            .toList()));
        });
    }

    private Rational noted(Amount amount, Unit.Dimension dimension) {
        if (amount.hasUnit()) {
            time.clockFor(amount.source());
            anyHasUnit = true;
        } else if (amount.value().signum() != 0) {
            bare.put(
                    amount.source().eContainer() instanceof ValueList list ? list.eContainer() : amount.source(),
                    dimension);
        }
        return amount.value();
    }
}
