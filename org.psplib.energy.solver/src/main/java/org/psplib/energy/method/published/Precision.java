package org.psplib.energy.method.published;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/**
 * How far a {@link PartialSchedule}'s value can be trusted, so that a proof holds for the exact numbers.
 *
 * @param margin no two values that are exactly equal differ by more in floating point
 * @param decidesTies whether values that are not equal always differ by much more than the margin
 */
record Precision(double margin, boolean decidesTies) {
    /** Some ten times the relative error of one operation. */
    private static final double ROUNDING = 1e-15;

    /** Per slot for times, and per unit of load for the peak. */
    static Rational weight(Project project, Measure measure) {
        Rational weight = project.objective().weight(measure);
        return switch (measure) {
            case MAKESPAN, SPAN, TARDINESS -> weight.times(project.hoursPerSlot());
            case PEAK -> weight.dividedBy(project.hoursPerSlot());
            case ENERGY, COST -> weight;
        };
    }

    static Precision of(SlotTables tables) {
        Project project = tables.instance.project;
        List<Mode> modes = project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        List<Rational> weights = Arrays.stream(Measure.values())
                .map(measure -> weight(project, measure))
                .toList();
        List<Rational> amounts = modes.stream()
                .flatMap(mode -> Stream.of(mode.energy(), mode.cost()))
                .toList();
        List<Rational> prices = values(project.tariff().stream().flatMap(tariff -> tariff.series().stream()));
        List<Rational> bounds = values(project.loadShape().stream()
                .flatMap(shape -> Stream.concat(shape.agreed().min().stream(), shape.agreed().max().stream())));
        double slots = tables.horizon + 1.0;
        double energy = project.size() * largest(amounts) + largest(bounds) + 1;
        double size = (largest(weights) + 1) * slots * energy * (largest(prices) + 1);
        double operations = slots
                + 10.0
                        * project.size()
                        * (1
                                + (double) Arrays.stream(tables.instance.duration)
                                        .max()
                                        .orElseThrow());
        double margin = size * operations * ROUNDING;
        double step = tables.unit / denominator(weights) / denominator(amounts) / denominator(prices);
        return new Precision(margin, step > 4 * margin);
    }

    private static List<Rational> values(Stream<Series> series) {
        return series.flatMap(one -> one.steps().stream())
                .map(Series.Step::value)
                .toList();
    }

    private static double largest(List<Rational> values) {
        return values.stream()
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .max()
                .orElse(0);
    }

    private static double denominator(List<Rational> values) {
        return values.stream()
                .map(Rational::denominator)
                .distinct()
                .reduce(
                        BigInteger.ONE,
                        (common, next) -> common.bitLength() > Long.SIZE
                                ? common
                                : common.multiply(next.divide(common.gcd(next))))
                .doubleValue();
    }
}
