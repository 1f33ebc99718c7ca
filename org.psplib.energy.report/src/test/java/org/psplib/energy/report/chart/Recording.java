package org.psplib.energy.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** A canvas that keeps what was painted, and refuses coordinates that a toolkit could not take. */
final class Recording implements ChartCanvas {
    record Shape(Box box, Ink ink) {}

    record Region(Box box, Hit hit) {}

    final List<Shape> bars = new ArrayList<>();
    final List<Shape> fills = new ArrayList<>();
    final List<String> texts = new ArrayList<>();
    final List<Double> textPlaces = new ArrayList<>();
    final List<Region> regions = new ArrayList<>();
    int coordinates;

    static Recording of(TimeChart chart, TimeScale scale) {
        Recording canvas = new Recording();
        TimeChart.Rows rows = TimeChart.Rows.all(chart.heightWithin(400));
        chart.paintLabels(canvas, 120, rows);
        canvas.regions.clear();
        chart.paintPlot(canvas, scale, rows);
        return canvas;
    }

    List<String> tooltips() {
        return regions.stream().map(region -> region.hit().tooltip().get()).toList();
    }

    @Override
    public void fill(Box box, Ink ink) {
        count(box.x(), box.y(), box.width(), box.height());
        fills.add(new Shape(box, ink));
    }

    @Override
    public void bar(Box box, Ink ink) {
        count(box.x(), box.y(), box.width(), box.height());
        bars.add(new Shape(box, ink));
    }

    @Override
    public void dot(double x, double y, double radius, Ink ink) {
        count(x, y);
    }

    @Override
    public void line(Ink ink, Pen pen, double... points) {
        count(points);
    }

    @Override
    public void polygon(Ink ink, double... points) {
        count(points);
    }

    @Override
    public void text(String text, double x, double y, Align align, Ink ink) {
        count(x, y);
        texts.add(text);
        textPlaces.add(x);
    }

    @Override
    public double widthOf(String text) {
        return 6.0 * text.length();
    }

    @Override
    public void hit(Box box, Hit hit) {
        regions.add(new Region(box, hit));
    }

    private void count(double... values) {
        assertThat(Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e6))
                .as("coordinates in reach")
                .isTrue();
        coordinates += values.length;
    }
}
