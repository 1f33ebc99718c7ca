package org.psplib.energy.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Round values for an axis. */
final class Ticks {
    /** A labelled place on an axis. */
    record Tick(double value, String label) {}

    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is at least this large. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
    }

    /** The multiples of a round step that lie between two values. */
    static List<Tick> between(double from, double to, double leastStep) {
        BigDecimal step = new BigDecimal(roundStep(Math.max(leastStep, 1e-12)), new MathContext(1));
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.compareTo(BigDecimal.valueOf(to)) <= 0; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), label(value, step)));
        }
        return ticks;
    }

    private static String label(BigDecimal value, BigDecimal step) {
        boolean millions = step.doubleValue() >= 100_000 && value.signum() != 0;
        return value.movePointLeft(millions ? 6 : 0).stripTrailingZeros().toPlainString() + (millions ? "M" : "");
    }
}
