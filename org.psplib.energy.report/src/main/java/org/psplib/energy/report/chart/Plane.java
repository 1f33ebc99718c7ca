package org.psplib.energy.report.chart;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.psplib.energy.report.chart.ChartCanvas.Align;

/** Two numeric axes with their grid. */
record Plane(Box box, Range across, Range up) {
    /** The values that an axis spans, and the least distance of its ticks. */
    record Range(double low, double high, double leastStep) {
        /** The given values with some room around them, even where they are all the same. */
        static Range around(DoubleStream values, double leastStep) {
            var seen = values.summaryStatistics();
            double spread = seen.getMax() - seen.getMin();
            double size = Math.abs(seen.getMax());
            double room = spread > size * 1e-12 ? spread * 0.08 : Math.max(leastStep, size == 0 ? 1 : size * 0.05);
            return new Range(seen.getMin() - room, seen.getMax() + room, leastStep);
        }

        List<Ticks.Tick> ticks(double pixels, double spacing) {
            return Ticks.between(low, high, Math.max(leastStep, (high - low) * spacing / Math.max(spacing, pixels)));
        }
    }

    /** Paints the axes inside an area, leaving room for their labels. */
    static Plane paint(ChartCanvas canvas, Box area, Range across, Range up, Function<Ticks.Tick, String> acrossLabel) {
        double height = Math.max(10, area.height() - 22);
        List<Ticks.Tick> levels = up.ticks(height, height < 120 ? 18 : 32);
        double gutter = 6
                + levels.stream()
                        .mapToDouble(tick -> canvas.widthOf(tick.label()))
                        .max()
                        .orElse(0);
        Box box = new Box(area.x() + gutter, area.y() + 4, Math.max(10, area.width() - gutter - 8), height);
        Plane plane = new Plane(box, across, up);
        for (Ticks.Tick tick : levels) {
            double y = plane.y(tick.value());
            canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, box.x(), y, box.right(), y);
            canvas.text(tick.label(), box.x() - 5, y, Align.END, Ink.MUTED);
        }
        for (Ticks.Tick tick : across.ticks(box.width(), 44)) {
            double x = plane.x(tick.value());
            String label = acrossLabel.apply(tick);
            canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, x, box.y(), x, box.bottom());
            canvas.text(
                    label,
                    Math.min(x, area.right() - canvas.widthOf(label) / 2),
                    box.bottom() + 10,
                    Align.MIDDLE,
                    Ink.MUTED);
        }
        canvas.line(Ink.LINK, ChartCanvas.Pen.THIN, box.x(), box.y(), box.x(), box.bottom(), box.right(), box.bottom());
        return plane;
    }

    double x(double value) {
        return box.x() + (value - across.low()) / (across.high() - across.low()) * box.width();
    }

    double y(double value) {
        return box.bottom() - (value - up.low()) / (up.high() - up.low()) * box.height();
    }
}
