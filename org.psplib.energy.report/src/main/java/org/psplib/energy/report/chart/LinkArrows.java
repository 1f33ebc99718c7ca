package org.psplib.energy.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Order;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** Paints the links of a Gantt chart. */
final class LinkArrows {
    /** With more links than this, those that only cross the view, or hold nothing back, would bury the bars. */
    private static final int FEW_LINKS = 40;

    private final ScheduleCharts charts;
    private final GanttChart.Look look;
    private final IntFunction<Box> barOf;

    LinkArrows(ScheduleCharts charts, GanttChart.Look look, IntFunction<Box> barOf) {
        this.charts = charts;
        this.look = look;
        this.barOf = barOf;
    }

    /** Those that go under the bars. */
    void paintPlain(ChartCanvas canvas, Box view) {
        List<Link> links = charts.project().links();
        boolean byActivity = look.grouping() == GanttRows.Grouping.ACTIVITY;
        boolean few = links.size() <= FEW_LINKS;
        // Packed rows leave no space between the bars for a crowd of lines.
        if (!few && !byActivity) {
            return;
        }
        for (Link link : links) {
            Box from = barOf.apply(link.from());
            Box to = barOf.apply(link.to());
            boolean tight = lagOf(link) == link.minLag();
            boolean inView =
                    tight ? view.overlaps(from) || view.overlaps(to) : view.overlaps(from) && view.overlaps(to);
            if ((few || inView) && !isSelected(link) && (byActivity || !isWithinOrder(link))) {
                paint(canvas, link, few || tight ? Ink.LINK : Ink.FAINT_LINK);
            }
        }
    }

    /** Those that go over the bars: the links of the selected activity, and the broken ones. */
    void paintProminent(ChartCanvas canvas) {
        for (Link link : charts.project().links()) {
            long lag = lagOf(link);
            if (lag < link.minLag() || lag > link.maxLag().orElse(lag)) {
                paint(canvas, link, Ink.ALERT);
            } else if (isSelected(link)) {
                paint(canvas, link, Ink.TEXT);
            }
        }
    }

    private boolean isSelected(Link link) {
        int selected = look.selected().orElse(-1);
        return link.from() == selected || link.to() == selected;
    }

    private boolean isWithinOrder(Link link) {
        Optional<Order> order = charts.times().orderOf(link.from());
        return order.isPresent() && order.equals(charts.times().orderOf(link.to()));
    }

    /** Leaves the first bar sideways and comes down on, or up to, the end of the second that it holds. */
    private void paint(ChartCanvas canvas, Link link, Ink ink) {
        Box from = barOf.apply(link.from());
        Box to = barOf.apply(link.to());
        double x = link.fromAnchor() == Anchor.START ? from.x() : from.right();
        double y = from.middleY();
        double inset = Math.min(5, to.width() / 2);
        double target = link.toAnchor() == Anchor.START ? to.x() + inset : to.right() - inset;
        if (from.y() == to.y()) {
            canvas.line(ink, Pen.THIN, x, y, x, from.bottom() + 1, target, from.bottom() + 1, target, to.bottom() - 1);
            return;
        }
        double way = Math.signum(to.y() - from.y());
        double tip = way > 0 ? to.y() : to.bottom();
        if (link.fromAnchor() == Anchor.START) {
            double lane = way > 0 ? from.bottom() + 1 : from.y() - 1;
            canvas.line(ink, Pen.THIN, x, y, x - 4, y, x - 4, lane, target, lane, target, tip);
        } else {
            canvas.line(ink, Pen.THIN, x, y, target, y, target, tip);
        }
        canvas.polygon(ink, target, tip, target - 3, tip - 5 * way, target + 3, tip - 5 * way);
    }

    private long lagOf(Link link) {
        return timeOf(link.to(), link.toAnchor()) - timeOf(link.from(), link.fromAnchor());
    }

    private long timeOf(int activity, Anchor anchor) {
        return anchor == Anchor.START
                ? charts.times().start(activity)
                : charts.times().finish(activity);
    }
}
