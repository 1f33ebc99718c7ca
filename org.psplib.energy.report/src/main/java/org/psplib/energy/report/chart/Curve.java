package org.psplib.energy.report.chart;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Steps over time, ready to paint. However many steps share a pixel, they add only their least and greatest value. */
final class Curve {
    /** Receives the pixels and the slots of one step. */
    @FunctionalInterface
    interface StepVisitor {
        void visit(double left, double right, long from, long to);
    }

    private final long[] cuts;
    private final double[] values;

    /** The cuts are ascending, and run from 0 to the end. There is a value between each two. */
    private Curve(long[] cuts, double[] values) {
        this.cuts = cuts;
        this.values = values;
    }

    static Curve of(Stream<Long> changes, long end, LongFunction<Rational> value) {
        long[] cuts = LongStream.concat(
                        LongStream.of(0, end),
                        changes.mapToLong(Long::longValue).filter(slot -> slot > 0 && slot < end))
                .sorted()
                .distinct()
                .toArray();
        return new Curve(
                cuts,
                Arrays.stream(cuts, 0, cuts.length - 1)
                        .mapToDouble(slot -> value.apply(slot).doubleValue())
                        .toArray());
    }

    static Curve of(Series series, long end) {
        return of(changes(series), end, series::at);
    }

    static Stream<Long> changes(Series series) {
        return series.steps().stream().map(Series.Step::from);
    }

    /** Stacked on a curve with the same steps. */
    Curve above(Curve lower) {
        double[] sums = new double[values.length];
        Arrays.setAll(sums, step -> values[step] + lower.values[step]);
        return new Curve(cuts, sums);
    }

    /** 1 in the steps whose first slot passes a test, and 0 in the others. */
    Curve where(LongPredicate test) {
        double[] marks = new double[values.length];
        Arrays.setAll(marks, step -> test.test(cuts[step]) ? 1 : 0);
        return new Curve(cuts, marks);
    }

    double min() {
        return Arrays.stream(values).min().orElse(0);
    }

    double max() {
        return Arrays.stream(values).max().orElse(0);
    }

    double areaUntil(long end) {
        return IntStream.range(0, values.length)
                .mapToDouble(step -> values[step] * (double) Math.max(0, Math.min(end, cuts[step + 1]) - cuts[step]))
                .sum();
    }

    /** The first slot at which the curve has a value. */
    long slotOf(double value) {
        return cuts[
                IntStream.range(0, values.length)
                        .filter(step -> values[step] == value)
                        .findFirst()
                        .orElse(0)];
    }

    double[] outline(TimeScale scale, DoubleUnaryOperator y) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int step = firstIn(scale); step < values.length && (double) cuts[step] <= scale.to(); ) {
            double left = scale.x(cuts[step]);
            double low = values[step];
            double high = low;
            points.add(left).add(y.applyAsDouble(low));
            for (step++;
                    step < values.length && scale.x(cuts[step]) < left + 1 && (double) cuts[step] <= scale.to();
                    step++) {
                low = Math.min(low, values[step]);
                high = Math.max(high, values[step]);
            }
            double last = y.applyAsDouble(values[step - 1]);
            if (low < high) {
                points.add(left)
                        .add(y.applyAsDouble(low))
                        .add(left)
                        .add(y.applyAsDouble(high))
                        .add(left)
                        .add(last);
            }
            points.add(scale.x(cuts[step])).add(last);
        }
        return points.build().toArray();
    }

    /** Fills between an outline and a level. */
    static void fill(ChartCanvas canvas, double[] outline, double level, Ink ink) {
        if (outline.length > 0) {
            fillBetween(canvas, outline, new double[] {outline[0], level, outline[outline.length - 2], level}, ink);
        }
    }

    static void fillBetween(ChartCanvas canvas, double[] upper, double[] lower, Ink ink) {
        double[] points = Arrays.copyOf(upper, upper.length + lower.length);
        for (int i = 0; i < lower.length; i += 2) {
            points[points.length - 2 - i] = lower[i];
            points[points.length - 1 - i] = lower[i + 1];
        }
        canvas.polygon(ink, points);
    }

    /** Paints a band wherever the value is above a level. Bands are at least a pixel wide, and neighbours merge. */
    void shadeAbove(double level, ChartCanvas canvas, TimeScale scale, Box rows, Ink ink) {
        double left = 0;
        double right = Double.NEGATIVE_INFINITY;
        for (int step = firstIn(scale); step < values.length && (double) cuts[step] <= scale.to(); step++) {
            if (values[step] > level) {
                double x = scale.x(cuts[step]);
                if (x > right + 0.5) {
                    shade(canvas, left, right, rows, ink);
                    left = x;
                }
                right = Math.max(left + 1, scale.x(cuts[step + 1]));
            }
        }
        shade(canvas, left, right, rows, ink);
    }

    private static void shade(ChartCanvas canvas, double left, double right, Box rows, Ink ink) {
        if (right > left) {
            canvas.fill(new Box(left, rows.y(), right - left, rows.height()), ink);
        }
    }

    /** Visits the steps in view. Of those too narrow to point at, the highest stands for its neighbours. */
    void forEachStep(TimeScale scale, StepVisitor visitor) {
        for (int step = firstIn(scale); step < values.length && (double) cuts[step] <= scale.to(); ) {
            double left = scale.x(cuts[step]);
            int highest = step;
            for (step++; step < values.length && scale.x(cuts[step + 1]) < left + 4; step++) {
                highest = values[step] > values[highest] ? step : highest;
            }
            visitor.visit(left, scale.x(cuts[step]), cuts[highest], cuts[highest + 1]);
        }
    }

    private int firstIn(TimeScale scale) {
        int found = Arrays.binarySearch(cuts, (long) Math.max(0, scale.from()));
        return found >= 0 ? found : -found - 2;
    }
}
