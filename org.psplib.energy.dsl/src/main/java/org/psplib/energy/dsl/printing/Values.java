package org.psplib.energy.dsl.printing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Spells the numbers of one project exactly, with units where it has a clock. */
final class Values {
    private static final int VALUES_PER_LINE = 12;
    private static final int FEW_STEPS = 3;

    private final Project project;
    private final boolean hasUnits;

    Values(Project project) {
        this.project = project;
        hasUnits = project.clock().isPresent();
    }

    /** A decimal where one is exact and not too long to read back; otherwise a fraction. */
    static String number(Rational value) {
        return value.exactDecimal()
                .filter(decimal -> Math.max(decimal.precision(), decimal.scale()) <= Limits.DIGITS)
                .map(BigDecimal::toPlainString)
                .orElseGet(() -> value.numerator() + "/" + value.denominator());
    }

    String time(long slots) {
        return hasUnits && slots != 0 ? Wording.time(project, slots) : Long.toString(slots);
    }

    String energy(Rational energy) {
        return number(energy) + (hasUnits ? " kWh" : "");
    }

    String power(Rational power) {
        return number(power) + (hasUnits ? " kW" : "");
    }

    /** Energy per slot, as power. */
    String load(Rational load) {
        return power(load.dividedBy(project.hoursPerSlot()));
    }

    /** The powers of a mode's slots, which also give its duration. */
    String profile(Series loads, long duration) {
        long each = BigInteger.valueOf(commonStep(loads))
                .gcd(BigInteger.valueOf(duration))
                .longValueExact();
        return list(loads.map(load -> load.dividedBy(project.hoursPerSlot())), each, duration)
                + (hasUnits ? " kW" : "")
                + (each == 1 ? "" : " every " + time(each));
    }

    /** The ranges in which a series of 0 and 1 is 1; nothing where it always is. */
    String window(Series open) {
        long horizon = project.horizon().orElseThrow();
        String ranges = open.steps().stream()
                .filter(step -> step.value().signum() > 0 && step.from() < horizon)
                .map(step -> range(step.from(), open.changeAfter(step.from()).orElse(horizon)))
                .collect(Collectors.joining());
        return open.equals(DemandCharge.ALWAYS) ? "" : ranges.isEmpty() ? range(horizon + 1, horizon + 2) : ranges;
    }

    String due(DueDate due) {
        return "due " + time(due.time()) + (due.weight().equals(Rational.ONE) ? "" : " weight " + number(due.weight()));
    }

    private String range(long from, long to) {
        return " from " + time(from) + " to " + time(to);
    }

    private static long commonStep(Series series) {
        return series.steps().stream()
                .map(step -> BigInteger.valueOf(step.from()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
    }

    /** A series of plain numbers. */
    String series(Series series) {
        return series(series, "");
    }

    /** A series of energy per slot, as power. */
    String load(Series series) {
        return series(series.map(load -> load.dividedBy(project.hoursPerSlot())), hasUnits ? " kW" : "");
    }

    private String series(Series series, String unit) {
        List<Series.Step> steps = series.steps();
        long horizon = project.horizon().orElse(0);
        long each = commonStep(series);

        if (steps.size() > FEW_STEPS && series.lastChange() < horizon && horizon / each <= 8L * steps.size()) {
            return list(series, each, horizon) + unit + (each == 1 ? "" : " every " + time(each));
        }
        // The last value holds for ever, so the others are the exceptions.
        Rational last = steps.get(steps.size() - 1).value();
        StringBuilder text = new StringBuilder(number(last)).append(unit);
        for (int i = 0; i + 1 < steps.size(); i++) {
            if (!steps.get(i).value().equals(last)) {
                text.append("\n    except ")
                        .append(number(steps.get(i).value()))
                        .append(unit)
                        .append(range(steps.get(i).from(), steps.get(i + 1).from()));
            }
        }
        return text.toString();
    }

    private static String list(Series series, long each, long horizon) {
        StringBuilder text = new StringBuilder("[");
        for (long index = 0; index * each < horizon; index++) {
            if (index > 0) {
                text.append(index % VALUES_PER_LINE == 0 ? ",\n    " : ", ");
            }
            text.append(number(series.at(index * each)));
        }
        return text.append(']').toString();
    }
}
