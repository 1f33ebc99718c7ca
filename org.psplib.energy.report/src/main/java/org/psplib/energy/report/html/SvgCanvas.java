package org.psplib.energy.report.html;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ChartCanvas.Pen;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.Legend;

/** Writes a chart as SVG. Colours are classes, so the page's style sheet picks light or dark. */
final class SvgCanvas implements ChartCanvas {
    private final StringBuilder shapes = new StringBuilder();
    private final StringBuilder hits = new StringBuilder();
    private final Map<String, Integer> tooltips;

    private SvgCanvas(Map<String, Integer> tooltips) {
        this.tooltips = tooltips;
    }

    static String svg(double width, double height, String description, Consumer<ChartCanvas> painter) {
        return svg(width, height, description, new HashMap<>(), painter);
    }

    /** @param tooltips those written so far in the enclosing timeline, with their numbers; each is written once */
    static String svg(
            double width,
            double height,
            String description,
            Map<String, Integer> tooltips,
            Consumer<ChartCanvas> painter) {
        SvgCanvas canvas = new SvgCanvas(tooltips);
        painter.accept(canvas);
        return "<svg role=\"img\" aria-label=\"" + Html.escape(description) + "\" width=\"" + number(width)
                + "\" height=\"" + number(height) + "\" viewBox=\"0 0 " + number(width) + " " + number(height) + "\">\n"
                + canvas.shapes + canvas.hits + "</svg>";
    }

    static String svg(Chart chart, double width, double height, String description) {
        return svg(width, height, description, canvas -> chart.paint(canvas, new Box(0, 0, width, height)));
    }

    /** As high as its lines need. */
    static String svg(Legend legend, double width, Map<String, Integer> tooltips) {
        double height = legend.heightAt(width, new SvgCanvas(tooltips));
        return svg(width, height, "Legend", tooltips, canvas -> legend.paint(canvas, new Box(0, 0, width, height)));
    }

    static String nameOf(Ink ink) {
        return ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public void fill(Box box, Ink ink) {
        shape("rect", nameOf(ink), placeOf(box));
    }

    @Override
    public void bar(Box box, Ink ink) {
        shape("rect", nameOf(ink), placeOf(box) + (box.width() < 6 ? "" : " rx=\"3\""));
    }

    @Override
    public void dot(double x, double y, double radius, Ink ink) {
        shape("circle", nameOf(ink), "cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\"");
    }

    @Override
    public void line(Ink ink, Pen pen, double... points) {
        shape("polyline", nameOf(ink) + " " + pen.name().toLowerCase(Locale.ROOT), pointsOf(points));
    }

    @Override
    public void polygon(Ink ink, double... points) {
        shape("polygon", nameOf(ink), pointsOf(points));
    }

    @Override
    public void text(String text, double x, double y, Align align, Ink ink) {
        if (!text.isEmpty()) {
            shapes.append("<text class=\"" + nameOf(ink) + " " + align.name().toLowerCase(Locale.ROOT) + "\" x=\""
                    + number(x) + "\" y=\"" + number(y + 4) + "\">" + Html.escape(text) + "</text>\n");
        }
    }

    /** An estimate on the wide side, since the reader's browser picks the font. */
    @Override
    public double widthOf(String text) {
        return text.codePoints()
                .mapToDouble(letter -> {
                    if (letter >= 0x2e80 || "mwMW%…".indexOf(letter) >= 0) {
                        return 11.5;
                    }
                    return "iljtfr .,:I".indexOf(letter) >= 0 ? 4.2 : Character.isUpperCase(letter) ? 8.4 : 7;
                })
                .sum();
    }

    @Override
    public void hit(Box box, Hit hit) {
        String tooltip = hit.tooltip().get();
        Integer earlier = tooltips.putIfAbsent(tooltip, tooltips.size());
        hits.append("<rect class=\"hit\" " + placeOf(box)
                + (earlier == null ? " data-tip=\"" + Html.escape(tooltip) + "\"" : " data-same=\"" + earlier + "\"")
                + (hit.kind() == Hit.Kind.POINT ? " data-point=\"" + hit.index() + "\"" : "") + "/>\n");
    }

    private void shape(String tag, String classes, String attributes) {
        shapes.append("<" + tag + " class=\"" + classes + "\" " + attributes + "/>\n");
    }

    private static String placeOf(Box box) {
        return "x=\"" + number(box.x()) + "\" y=\"" + number(box.y()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }

    private static String pointsOf(double[] points) {
        return Arrays.stream(points).mapToObj(SvgCanvas::number).collect(Collectors.joining(" ", "points=\"", "\""));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
