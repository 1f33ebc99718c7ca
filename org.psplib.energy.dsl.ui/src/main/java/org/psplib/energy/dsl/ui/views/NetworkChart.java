package org.psplib.energy.dsl.ui.views;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ChartCanvas.Pen;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.Tooltips;

/** Paints a laid-out network at a zoom. Text keeps its size, and is left out where it no longer fits. */
record NetworkChart(Network network, NetworkLayout layout) {
    /** The two directions differ where the picture is stretched to fill its view. */
    record Zoom(double across, double down) {
        Box of(Box box) {
            return new Box(box.x() * across, box.y() * down, box.width() * across, box.height() * down);
        }

        double[] of(List<Double> points) {
            return IntStream.range(0, points.size())
                    .mapToDouble(index -> points.get(index) * (index % 2 == 0 ? across : down))
                    .toArray();
        }

        double least() {
            return Math.min(across, down);
        }
    }

    /** The view is the part of the zoomed picture that can be seen. */
    void paint(ChartCanvas canvas, Box view, Zoom zoom, OptionalInt selected) {
        for (Network.Mark mark : Network.Mark.values()) {
            layout.routes().forEach((link, route) -> {
                if (network.ofLink(link) == mark) {
                    paintLink(canvas, view, link, zoom.of(route), zoom.least(), selected.orElse(-1));
                }
            });
        }
        layout.nodes().forEach((activity, place) -> {
            Box zoomed = zoom.of(place);
            // A box that is almost high enough for its name takes some of the space around it.
            Box box = zoomed.height() > 9 && zoomed.height() < 14
                    ? new Box(zoomed.x(), zoomed.middleY() - 7, zoomed.width(), 14)
                    : zoomed;
            if (box.overlaps(view)) {
                paintActivity(canvas, activity, box, selected.equals(OptionalInt.of(activity)));
            }
        });
    }

    static Ink inkOf(Network.Mark mark) {
        return switch (mark) {
            case NONE -> Ink.LINK;
            case CRITICAL -> Ink.ACCENT;
            case CYCLE -> Ink.ALERT;
        };
    }

    private void paintActivity(ChartCanvas canvas, int activity, Box box, boolean selected) {
        Network.Mark mark = network.ofActivity(activity);
        boolean plain = mark == Network.Mark.NONE;
        if (selected) {
            canvas.bar(box.grown(3), Ink.PRICE);
        }
        canvas.bar(box, inkOf(mark));
        if (plain && box.height() >= 6) {
            canvas.bar(box.grown(-1), Ink.PANEL);
        }
        if (box.height() >= 12) {
            boolean twoLines = box.height() >= 30;
            canvas.text(
                    canvas.shorten(network.project().activity(activity).name(), box.width() - 2),
                    box.middleX(),
                    box.middleY() - (twoLines ? 7 : 0),
                    Align.MIDDLE,
                    plain ? Ink.TEXT : Ink.ON_BAR);
            if (twoLines) {
                canvas.text(
                        canvas.shorten(network.duration(activity), box.width() - 2),
                        box.middleX(),
                        box.middleY() + 7,
                        Align.MIDDLE,
                        plain ? Ink.MUTED : Ink.ON_BAR);
            }
        }
        canvas.hit(box, new Hit(Hit.Kind.ACTIVITY, activity, () -> network.tooltip(activity)));
    }

    private void paintLink(ChartCanvas canvas, Box view, int index, double[] points, double zoom, int selected) {
        if (!boundsOf(points).overlaps(view)) {
            return;
        }
        Project project = network.project();
        Link link = project.links().get(index);
        Network.Mark mark = network.ofLink(index);
        Ink ink = mark == Network.Mark.NONE && (link.from() == selected || link.to() == selected)
                ? Ink.PRICE
                : inkOf(mark);
        boolean tiny = zoom < 0.2;
        canvas.line(
                tiny && ink == Ink.LINK ? Ink.FAINT_LINK : ink,
                !link.isPlain() ? Pen.DASHED : ink == Ink.LINK ? Pen.THIN : Pen.THICK,
                points);
        if (tiny) {
            return;
        }
        double x = points[points.length - 2];
        double y = points[points.length - 1];
        double angle = Math.atan2(y - points[points.length - 3], x - points[points.length - 4]);
        double size = 8 * Math.min(1, zoom + 0.2);
        canvas.polygon(
                ink,
                x,
                y,
                x - size * Math.cos(angle - 0.45),
                y - size * Math.sin(angle - 0.45),
                x - size * Math.cos(angle + 0.45),
                y - size * Math.sin(angle + 0.45));
        Hit hit = new Hit(
                Hit.Kind.LINK,
                index,
                () -> project.activity(link.from()).name() + " → "
                        + project.activity(link.to()).name() + "\n"
                        + (link.isPlain() ? "finish to start" : Tooltips.linkTerms(project, link)));
        for (int at = 0; at + 3 < points.length; at += 2) {
            // Small squares along the line, since one box around a slanted line would cover its neighbours.
            int squares = (int) Math.min(
                    12, 1 + Math.hypot(points[at + 2] - points[at], points[at + 3] - points[at + 1]) / 10);
            for (int square = 0; square < squares; square++) {
                double share = (square + 0.5) / squares;
                canvas.hit(
                        new Box(
                                        points[at] + share * (points[at + 2] - points[at]),
                                        points[at + 1] + share * (points[at + 3] - points[at + 1]),
                                        0,
                                        0)
                                .grown(5),
                        hit);
            }
        }
    }

    private static Box boundsOf(double[] points) {
        var xs = IntStream.range(0, points.length / 2)
                .mapToDouble(point -> points[2 * point])
                .summaryStatistics();
        var ys = IntStream.range(0, points.length / 2)
                .mapToDouble(point -> points[2 * point + 1])
                .summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }
}
