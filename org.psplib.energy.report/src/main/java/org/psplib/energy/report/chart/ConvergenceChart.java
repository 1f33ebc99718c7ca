package org.psplib.energy.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;

/** The best objective value over solving time, for one result or several, each with its bound as a dashed line. */
public record ConvergenceChart(List<Result> results) implements Chart {
    private static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.ORANGE, Ink.TEAL, Ink.PURPLE, Ink.PINK, Ink.OLIVE);
    private static final int MOST_DOTS = 200;

    /** The colour of the result at this position. */
    public static Ink inkOf(int position) {
        return INKS.get(position % INKS.size());
    }

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        if (results.stream().allMatch(result -> result.history().isEmpty())) {
            return;
        }
        Plane.Range values = Plane.Range.around(
                results.stream()
                        .flatMap(result -> Stream.concat(
                                result.bound().stream(),
                                result.history().stream().map(Result.Improvement::value)))
                        .mapToDouble(Rational::doubleValue),
                0);
        double first = results.stream()
                .flatMap(result -> result.history().stream())
                .mapToDouble(found -> decades(found.seconds()))
                .min()
                .orElse(0);
        double last = results.stream()
                .mapToDouble(result -> decades(result.seconds()))
                .reduce(first, Math::max);
        Plane plane = Plane.paint(
                canvas,
                area,
                new Plane.Range(Math.min(first, Math.floor(last) - 1) - 0.15, last + 0.15, 1),
                values,
                tick -> BigDecimal.ONE.scaleByPowerOfTen((int) tick.value()).toPlainString() + " s");
        for (int position = 0; position < results.size(); position++) {
            paintCurve(canvas, plane, results.get(position), inkOf(position));
        }
    }

    /** Time is on a logarithmic scale, since most progress comes in the first moments. */
    private static double decades(double seconds) {
        return Math.log10(Math.max(0.001, seconds));
    }

    private void paintCurve(ChartCanvas canvas, Plane plane, Result result, Ink ink) {
        result.bound().ifPresent(bound -> {
            double y = plane.y(bound.doubleValue());
            canvas.line(
                    results.size() == 1 ? Ink.GOOD : ink,
                    ChartCanvas.Pen.DASHED,
                    plane.box().x(),
                    y,
                    plane.box().right(),
                    y);
            canvas.hit(
                    new Box(plane.box().x(), y - 3, plane.box().width(), 6),
                    Hit.note(() -> "Bound " + QuantityText.number(bound) + "\nNo schedule is better."));
        });
        List<Result.Improvement> history = result.history();
        DoubleStream.Builder points = DoubleStream.builder();
        for (int step = 0; step < history.size(); step++) {
            Result.Improvement found = history.get(step);
            double x = plane.x(decades(found.seconds()));
            double y = plane.y(found.value().doubleValue());
            points.add(x)
                    .add(y)
                    .add(plane.x(decades(
                            step + 1 < history.size() ? history.get(step + 1).seconds() : result.seconds())))
                    .add(y);
            if (history.size() <= MOST_DOTS || step == history.size() - 1) {
                canvas.dot(x, y, 2.5, ink);
                canvas.hit(
                        new Box(x, y, 0, 0).grown(5),
                        Hit.note(() -> "Objective " + QuantityText.number(found.value()) + "\nafter "
                                + QuantityText.seconds(found.seconds())
                                + (found.schedules() > 0
                                        ? " and " + QuantityText.count(found.schedules(), "schedule")
                                        : "")));
            }
        }
        canvas.line(ink, ChartCanvas.Pen.THICK, points.build().toArray());
    }
}
