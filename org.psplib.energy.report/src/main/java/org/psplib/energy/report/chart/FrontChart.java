package org.psplib.energy.report.chart;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Rational;
import org.psplib.energy.study.tradeoff.Front;

/** A Pareto front as a staircase. A filled point is proved to be on the true front; a hollow one is the best found. */
public record FrontChart(Front front, OptionalInt selected) implements Chart {
    @Override
    public void paint(ChartCanvas canvas, Box area) {
        if (front.points().isEmpty()) {
            return;
        }
        canvas.text(title(front.second()), area.x(), area.y() + 8, ChartCanvas.Align.START, Ink.TEXT);
        canvas.text(title(front.first()), area.right() - 8, area.bottom() - 8, ChartCanvas.Align.END, Ink.TEXT);
        Legend.of(front.points().stream()
                        .map(Front.Point::proved)
                        .distinct()
                        .sorted()
                        .map(proved -> new Legend.Entry(
                                proved ? "proved" : "best found", proved ? Ink.ACCENT : Ink.PRICE, Mark.BOX))
                        .toList())
                .paint(
                        canvas,
                        new Box(
                                area.x(),
                                area.bottom() - 16,
                                area.width() - canvas.widthOf(title(front.first())) - 16,
                                16));
        Plane plane = Plane.paint(
                canvas,
                new Box(area.x(), area.y() + 18, area.width(), area.height() - 34),
                range(front.first()),
                range(front.second()),
                Ticks.Tick::label);
        DoubleStream.Builder steps = DoubleStream.builder();
        double level = plane.box().y();
        for (Front.Point point : front.points()) {
            double x = plane.x(valueOf(point, front.first()));
            steps.add(x).add(level);
            level = plane.y(valueOf(point, front.second()));
            steps.add(x).add(level);
        }
        double[] staircase = steps.add(plane.box().right()).add(level).build().toArray();
        Curve.fill(canvas, staircase, plane.box().y(), Ink.ACCENT_WASH);
        canvas.line(Ink.ACCENT, ChartCanvas.Pen.THIN, staircase);
        for (int index = 0; index < front.points().size(); index++) {
            paintPoint(canvas, plane, index);
        }
    }

    private void paintPoint(ChartCanvas canvas, Plane plane, int index) {
        Front.Point point = front.points().get(index);
        double x = plane.x(valueOf(point, front.first()));
        double y = plane.y(valueOf(point, front.second()));
        if (selected.equals(OptionalInt.of(index))) {
            canvas.dot(x, y, 10, Ink.USE);
        }
        canvas.dot(x, y, 5, point.proved() ? Ink.ACCENT : Ink.PRICE);
        if (!point.proved()) {
            canvas.dot(x, y, 2.5, Ink.PAPER);
        }
        canvas.hit(
                new Box(x, y, 0, 0).grown(8),
                new Hit(
                        Hit.Kind.POINT,
                        index,
                        () -> "Point " + (index + 1) + (point.proved() ? ", proved" : ", best found")
                                + ResultFigures.measures(front.result(index)).stream()
                                        .map(fact -> "\n" + fact.label() + " " + fact.value())
                                        .collect(Collectors.joining())));
    }

    private String title(Measure measure) {
        String unit = QuantityText.of(front.project()).unitOf(measure);
        return ResultFigures.nameOf(measure) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private Plane.Range range(Measure measure) {
        return Plane.Range.around(
                front.points().stream().mapToDouble(point -> valueOf(point, measure)),
                measure == Measure.MAKESPAN ? front.project().hoursPerSlot().doubleValue() : 0);
    }

    private double valueOf(Front.Point point, Measure measure) {
        Rational value = point.solution().measures().of(measure);
        return (measure == Measure.MAKESPAN ? value.times(front.project().hoursPerSlot()) : value).doubleValue();
    }
}
