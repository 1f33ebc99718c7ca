package org.psplib.energy.dsl.printing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.psplib.energy.analysis.Wording;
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
        long each = steps.stream()
                .map(step -> BigInteger.valueOf(step.from()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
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
                        .append(" from ")
                        .append(time(steps.get(i).from()))
                        .append(" to ")
                        .append(time(steps.get(i + 1).from()));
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
