package org.psplib.energy.report.chart;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** Bars coloured by mode, with links, releases and deadlines. Only the rows and the time in view are painted. */
public final class GanttChart implements TimeChart {
    /** Whether links are drawn, and the activity that stands out with its links. */
    public record Look(GanttRows.Grouping grouping, boolean links, OptionalInt selected) {
        public static final Look DEFAULT = new Look(GanttRows.Grouping.ACTIVITY, true, OptionalInt.empty());
    }

    private static final double LEAST_ROW = 16;
    /** Rows without a label of their own can be thin, so that a large schedule shows whole. */
    private static final double LEAST_PACKED_ROW = 5;

    private static final double MOST_ROW = 28;
    /** With more links than this, those that only cross the view, or hold nothing back, would bury the bars. */
    private static final int FEW_LINKS = 40;

    private final ScheduleCharts charts;
    private final Project project;
    private final Schedule schedule;
    private final Look look;
    private final GanttRows layout;

    GanttChart(ScheduleCharts charts, Look look) {
        this.charts = charts;
        this.look = look;
        project = charts.project();
        schedule = charts.schedule();
        layout = new GanttRows(project, schedule, look.grouping());
    }

    @Override
    public double heightWithin(double offered) {
        double least = layout.isPacked() ? LEAST_PACKED_ROW : LEAST_ROW;
        return layout.size() * Math.max(least, Math.min(MOST_ROW, Math.floor(offered / Math.max(1, layout.size()))));
    }

    /** The height from which every row has room for its text. */
    public double roomyHeight() {
        return layout.size() * LEAST_ROW;
    }

    /** Where an activity's bar is, whether in view or not. */
    public Box barOf(int activity, TimeScale scale, double height) {
        double row = height / layout.size();
        double left = scale.x(schedule.start(activity));
        double inset = row < 14 ? 0.5 : row < 20 ? 1.5 : 3.5;
        return new Box(
                left,
                layout.rowOf(activity) * row + inset,
                Math.max(2, scale.x(schedule.finishIn(project, activity)) - left - 1),
                row - 2 * inset);
    }

    /** The activity some rows further on, for moving by keyboard. */
    public OptionalInt neighbour(int steps) {
        List<Integer> order = IntStream.range(0, layout.size())
                .mapToObj(layout::row)
                .flatMap(row -> row.activities().stream())
                .toList();
        int at = look.selected().isPresent() ? order.indexOf(look.selected().getAsInt()) + steps : 0;
        return order.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(order.get(Math.max(0, Math.min(order.size() - 1, at))));
    }

    @Override
    public void paintLabels(ChartCanvas canvas, double width, Rows rows) {
        double height = rows.height() / layout.size();
        for (int index : inView(rows)) {
            GanttRows.Row row = layout.row(index);
            Box box = new Box(0, index * height, width, height);
            paintSelection(canvas, index, box);
            canvas.text(
                    canvas.shorten(row.label(), width - 12),
                    8,
                    Math.max(8, box.middleY()),
                    Align.START,
                    row.kind() == Hit.Kind.NOTE ? Ink.MUTED : Ink.TEXT);
            if (row.kind() == Hit.Kind.ACTIVITY) {
                canvas.hit(box, hitOf(row.index()));
            } else if (row.kind() == Hit.Kind.RESOURCE) {
                canvas.hit(
                        box,
                        new Hit(
                                row.kind(),
                                row.index(),
                                () -> row.label() + "\nSkills: "
                                        + String.join(
                                                ", ",
                                                project.resources()
                                                        .get(row.index())
                                                        .skills())));
            }
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Rows rows) {
        double height = rows.height() / layout.size();
        double bottom = Math.min(rows.bottom(), rows.height());
        charts.shadeDearSlots(canvas, scale, new Box(0, rows.top(), scale.width(), bottom - rows.top()));
        charts.axis().paintGrid(canvas, scale, rows.top(), bottom);
        int[] visible = inView(rows);
        for (int row : visible) {
            paintSelection(canvas, row, new Box(0, row * height, scale.width(), height));
        }
        double finish = scale.x(charts.makespan());
        canvas.line(Ink.LINK, Pen.DASHED, finish, rows.top(), finish, bottom);
        if (look.links()) {
            paintLinks(canvas, scale, rows, false);
        }
        for (int row : visible) {
            double painted = Double.NEGATIVE_INFINITY;
            for (int activity : layout.row(row).activities()) {
                Box bar = barOf(activity, scale, rows.height());
                if (look.grouping() == GanttRows.Grouping.ACTIVITY) {
                    paintWindow(canvas, scale, project.activity(activity), bar);
                }
                // Of many bars in one pixel, the first is enough.
                if (bar.right() >= -8
                        && bar.x() <= scale.width()
                        && (bar.right() >= painted + 1 || isInstant(activity))) {
                    paintBar(canvas, activity, bar, scale.width());
                    painted = bar.right();
                }
            }
        }
        if (look.selected().isPresent()) {
            paintLinks(canvas, scale, rows, true);
        }
    }

    private void paintSelection(ChartCanvas canvas, int row, Box box) {
        if (look.selected().isPresent() && layout.rowOf(look.selected().getAsInt()) == row) {
            canvas.fill(box, Ink.ACCENT_WASH);
        }
    }

    private boolean isInstant(int activity) {
        return schedule.modeIn(project, activity).duration() == 0;
    }

    private void paintBar(ChartCanvas canvas, int activity, Box bar, double width) {
        Ink ink = charts.colours().of(activity, schedule.mode(activity));
        if (isInstant(activity)) {
            double x = bar.x();
            double y = bar.middleY();
            canvas.polygon(ink, x - 6, y, x, y - 6, x + 6, y, x, y + 6);
        } else {
            if (look.selected().equals(OptionalInt.of(activity))) {
                canvas.bar(bar.grown(1.5), Ink.TEXT);
            }
            canvas.bar(bar, ink);
            double left = Math.max(0, bar.x()) + 4;
            double room = Math.min(width, bar.right()) - left - 2;
            if (room > 12 && bar.height() >= 11) {
                canvas.text(canvas.shorten(barLabel(activity), room), left, bar.middleY(), Align.START, Ink.ON_BAR);
            }
        }
        double reach = bar.width() < 8 ? 4 : 0;
        canvas.hit(new Box(bar.x() - reach, bar.y(), bar.width() + 2 * reach, bar.height()), hitOf(activity));
    }

    private String barLabel(int activity) {
        if (look.grouping() == GanttRows.Grouping.MACHINE) {
            return project.activity(activity).name();
        }
        return project.activity(activity).modes().size() > 1
                ? schedule.modeIn(project, activity).name()
                : "";
    }

    private void paintWindow(ChartCanvas canvas, TimeScale scale, Activity activity, Box bar) {
        if (activity.release() > 0) {
            double x = scale.x(activity.release());
            canvas.line(Ink.GOOD, Pen.THICK, x + 4, bar.y(), x, bar.y(), x, bar.bottom(), x + 4, bar.bottom());
            canvas.hit(
                    new Box(x - 4, bar.y(), 8, bar.height()),
                    Hit.note(() -> "Release of " + activity.name() + "\n"
                            + QuantityText.of(project).time(activity.release())));
        }
        activity.deadline().ifPresent(deadline -> {
            double x = scale.x(deadline);
            canvas.line(Ink.ALERT, Pen.THICK, x - 4, bar.y(), x, bar.y(), x, bar.bottom(), x - 4, bar.bottom());
            canvas.hit(
                    new Box(x - 4, bar.y(), 8, bar.height()),
                    Hit.note(() -> "Deadline of " + activity.name() + "\n"
                            + QuantityText.of(project).time(deadline)));
        });
    }

    /** Those of the selected activity, which go over the bars, or the others, which go under them. */
    private void paintLinks(ChartCanvas canvas, TimeScale scale, Rows rows, boolean ofSelected) {
        boolean few = project.links().size() <= FEW_LINKS;
        Box view = new Box(0, rows.top(), scale.width(), rows.bottom() - rows.top());
        int selected = look.selected().orElse(-1);
        for (Link link : project.links()) {
            if ((link.from() == selected || link.to() == selected) != ofSelected) {
                continue;
            }
            Box from = barOf(link.from(), scale, rows.height());
            Box to = barOf(link.to(), scale, rows.height());

            boolean tight =
                    timeOf(link.to(), link.toAnchor()) - timeOf(link.from(), link.fromAnchor()) == link.minLag();
            boolean inView =
                    tight ? view.overlaps(from) || view.overlaps(to) : view.overlaps(from) && view.overlaps(to);
            // Packed rows leave no space between the bars for a crowd of lines.
            if (few || ofSelected || (inView && look.grouping() == GanttRows.Grouping.ACTIVITY)) {
                Ink ink = few || tight ? Ink.LINK : Ink.FAINT_LINK;
                paintLink(canvas, link, from, to, ofSelected ? Ink.TEXT : ink);
            }
        }
    }

    /** Leaves the first bar sideways and comes down on, or up to, the end of the second that it holds. */
    private static void paintLink(ChartCanvas canvas, Link link, Box from, Box to, Ink ink) {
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

    private long timeOf(int activity, Anchor anchor) {
        return anchor == Anchor.START ? schedule.start(activity) : schedule.finishIn(project, activity);
    }

    private Hit hitOf(int activity) {
        return new Hit(Hit.Kind.ACTIVITY, activity, () -> Tooltips.activity(project, schedule, activity));
    }

    private int[] inView(Rows rows) {
        double height = rows.height() / layout.size();
        return IntStream.range(Math.max(0, (int) (rows.top() / height)), Math.min(layout.size(), (int)
                        Math.ceil(rows.bottom() / height)))
                .toArray();
    }
}
