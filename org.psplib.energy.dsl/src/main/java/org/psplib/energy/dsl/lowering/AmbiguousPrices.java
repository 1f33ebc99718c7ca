package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Rational;

/** Each series of a tariff has its own unit. This warns where one that states none seems to count on another's. */
final class AmbiguousPrices {
    /** No real charge is this many times the dearest price beside it. */
    private static final int IMPLAUSIBLE = 10;

    /** @param largest the size of its values, per kWh */
    private record Noted(WrittenSeries written, Rational largest) {}

    private final List<Noted> noted = new ArrayList<>();

    void note(WrittenSeries written, org.psplib.energy.model.Series perKilowattHour) {
        if (written.kind() == SeriesKind.PRICE) {
            noted.add(new Noted(
                    written, perKilowattHour.max().max(perKilowattHour.min().negate())));
        }
    }

    List<Problem> problems(Optional<String> currency) {
        return noted.stream()
                .filter(series -> statesUnit(series.written(), currency)
                        && series.largest().signum() > 0)
                .max(Comparator.comparing(Noted::largest))
                .stream()
                .flatMap(stated -> noted.stream()
                        .filter(series -> !statesUnit(series.written(), currency)
                                && series.largest().compareTo(stated.largest().times(IMPLAUSIBLE)) > 0)
                        .map(series -> problem(series, stated, currency)))
                .toList();
    }

    private static boolean statesUnit(WrittenSeries written, Optional<String> currency) {
        return written.per().isPresent()
                || written.source().getFile() != null
                || fraction(written, currency).isPresent();
    }

    /** A unit of money other than the currency, such as "ct". */
    private static Optional<String> fraction(WrittenSeries written, Optional<String> currency) {
        return written.option(UnitOption.class)
                .map(UnitOption::getUnit)
                .filter(unit -> !currency.equals(Optional.of(unit)));
    }

    private static Problem problem(Noted bare, Noted stated, Optional<String> currency) {
        Series series = bare.written().source();
        Place place = WrittenSeries.placeOfValues(series);
        Optional<UnitOption> unit = bare.written().option(UnitOption.class);
        String meant = fraction(stated.written(), currency)
                        .filter(other ->
                                unit.isEmpty() && stated.written().source().getFile() == null)
                        .map(other -> other + " ")
                        .orElse("")
                + "per "
                + stated.written()
                        .per()
                        .orElse(
                                fraction(stated.written(), currency).isPresent()
                                        ? Unit.KILOWATT_HOUR
                                        : Unit.MEGAWATT_HOUR)
                        .symbol();
        Place marked = unit.map(Place::of).orElse(place);
        return Problem.warning(
                        marked,
                        IssueCodes.AMBIGUOUS_PRICE,
                        "This states no unit, so it counts per kWh, and is "
                                + bare.largest().dividedBy(stated.largest()).toDecimalString(0)
                                + " times the dearest value on line "
                                + Place.of(stated.written().source()).line() + ". Each series has its own unit: add '"
                                + meant + "', or 'per kWh' if that is meant.")
                .withData(Stream.of(meant, "per kWh")
                        .distinct()
                        .map(per -> marked.text() + " " + per)
                        .toList());
    }
}
