package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.psplib.energy.dsl.energy.CostFigure;
import org.psplib.energy.dsl.energy.DurationFigure;
import org.psplib.energy.dsl.energy.Figure;
import org.psplib.energy.dsl.energy.PowerFigure;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.SumFigure;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Works out the numbers of a mode: its duration, energy, profile and cost. */
final class FigureLowering {
    /** What a mode draws in each of its slots, and for how many. */
    record Profile(Series loads, long duration) {}

    private final TimeBase time;
    private final UnitConversion units;

    FigureLowering(TimeBase time, UnitConversion units) {
        this.time = time;
        this.units = units;
    }

    /** In slots, before it is rounded up. Only a duration that grows with the quantity may be no whole number. */
    Rational exactDuration(DurationFigure figure, Optional<Rational> quantity) {
        boolean grows = figure.getTerms().stream().anyMatch(Quantity::isEach);
        return sum(
                figure,
                quantity,
                term -> grows
                        ? time.exactSlots(Amount.of(term, Unit.Dimension.TIME).notNegative())
                        : Rational.of(time.length(term)));
    }

    Rational energy(Figure figure, long duration, Optional<Rational> quantity) {
        return figure instanceof PowerFigure power
                ? units.load(Amount.of(power.getAmount(), Unit.Dimension.POWER)).times(duration)
                : sum((SumFigure) figure, quantity, term -> units.energy(Amount.of(term, Unit.Dimension.ENERGY)));
    }

    Rational cost(CostFigure figure, Optional<Rational> quantity) {
        // A currency may be called "each". Outside an order, the word can mean nothing else.
        Optional<Rational> pieces =
                quantity.or(() -> units.currency().filter("each"::equals).map(code -> Rational.ONE));
        return sum(figure, pieces, term -> units.money(Amount.of(term, Unit.Dimension.MONEY)));
    }

    Profile profile(PowerFigure figure, Optional<DurationFigure> stated, long statedSlots) {
        long each =
                figure.getEvery() == null ? 1 : time.length(figure.getEvery().getStep());
        if (each == 0) {
            throw Rejection.at(
                    figure.getEvery(),
                    IssueCodes.BAD_NUMBER,
                    "Each value must hold for some time. Write a length above zero.");
        }
        List<Quantity> values = figure.getList().getValues();
        long duration = Numbers.bounded(Rational.of(each).times(values.size()), figure);
        if (values.isEmpty()) {
            throw Rejection.silent();
        }
        if (stated.isPresent() && statedSlots != duration) {
            throw Rejection.at(
                    stated.get(),
                    IssueCodes.BAD_PROFILE,
                    "The list of powers lasts " + time.spell(duration) + ", not " + time.spell(statedSlots)
                            + ". Remove this duration, or say how long each power holds with 'every'.");
        }
        List<Series.Step> steps = new ArrayList<>();
        UnitOption unit = figure.getUnit();
        for (Quantity value : values) {
            Amount power = Amount.of(value, Unit.Dimension.POWER);
            if (unit != null && !power.hasUnit()) {
                power = power.in(unit.getUnit(), Unit.Dimension.POWER, () -> Place.of(unit));
            }
            steps.add(new Series.Step(steps.size() * each, units.load(power)));
        }
        return new Profile(new Series(steps), duration);
    }

    /** With a slot length a bare energy is in kWh, but levels round it as if it were abstract. */
    Optional<Problem> roundedByLevels(Figure consumption, Rational exact, Rational rounded) {
        if (time.clock().isEmpty() || exact.equals(rounded)) {
            return Optional.empty();
        }
        String unit = consumption instanceof PowerFigure ? "kW" : "kWh";
        return Sources.first(consumption.eContents(), Quantity.class)
                .map(amount -> Problem.warning(
                                Place.of(amount),
                                IssueCodes.MISSING_UNIT,
                                "This has no unit, so each level's energy is rounded to a whole number. Write "
                                        + amount.getValue() + " " + unit + " to keep it exact.")
                        .withData(List.of(amount.getValue() + " " + unit + (amount.isEach() ? " each" : ""))));
    }

    /** True where the energy or power is a plain number. */
    static boolean lacksUnit(Figure consumption) {
        return consumption.eContents().stream()
                .noneMatch(part -> part instanceof Quantity amount && amount.getUnit() != null);
    }

    private static Rational sum(SumFigure figure, Optional<Rational> quantity, Function<Quantity, Rational> value) {
        if (figure.getTerms().isEmpty()) {
            throw Rejection.silent();
        }
        Rational sum = Rational.ZERO;
        for (Quantity term : figure.getTerms()) {
            if (term.isEach() && quantity.isEmpty()) {
                throw Rejection.at(
                        term,
                        IssueCodes.MISPLACED_OPTION,
                        "'each' counts the quantity of an order, and this activity belongs to none. Move it into a routing, or write the whole amount.");
            }
            sum = sum.plus(value.apply(term).times(term.isEach() ? quantity.orElseThrow() : Rational.ONE));
        }
        return sum;
    }
}
