package org.psplib.energy.report.chart;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.model.Period;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** The work of a schedule in rows, with links, dates and downtime. Only the rows and the time in view are painted. */
public final class GanttChart implements TimeChart {
    /** Which rows there are, whether links are drawn, and the activity that stands out with its links. */
    public record Look(GanttRows.Grouping grouping, boolean links, OptionalInt selected) {
        public static final Look DEFAULT = new Look(GanttRows.Grouping.ACTIVITY, true, OptionalInt.empty());
    }

    private static final double LEAST_ROW = 16;
    /** Rows without a label of their own can be thin, so that a large schedule shows whole. */
    private static final double LEAST_PACKED_ROW = 5;

    private static final double MOST_ROW = 28;

    private final ScheduleCharts charts;
    private final Look look;
    private final GanttRows layout;
    private final ActivityBars bars;
    private final DateMarks dates;

    GanttChart(ScheduleCharts charts, Look look) {
        this.charts = charts;
        this.look = look;
        layout = new GanttRows(charts, look.grouping());
        bars = new ActivityBars(charts, look.selected());
        dates = new DateMarks(charts);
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

    /** Where an activity's first bar is, whether in view or not. */
    public Box barOf(int activity, TimeScale scale, double height) {
        double row = height / layout.size();
        Period period =
                new Period(charts.times().start(activity), charts.times().finish(activity));
        return RowArea.barOf(period, scale, layout.rowOf(activity) * row, row);
    }

    /** The resource whose row lies at y, in a chart of this height. */
    public OptionalInt resourceAt(double y, double height) {
        int index = (int) Math.floor(y * layout.size() / height);
        return index >= 0 && index < layout.size() && layout.row(index).kind() == Hit.Kind.RESOURCE
                ? OptionalInt.of(layout.row(index).index())
                : OptionalInt.empty();
    }

    /** The activity some bars further on, row by row, for moving by keyboard. */
    public OptionalInt neighbour(int steps) {
        List<Integer> order = IntStream.range(0, layout.size())
                .boxed()
                .flatMap(row -> layout.row(row).activities().stream().filter(activity -> layout.rowOf(activity) == row))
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
            paintBackground(canvas, index, box);
            String remark =
                    row.kind() == Hit.Kind.RESOURCE ? charts.useOf(row.index()).share() : "";
            double y = Math.max(8, box.middleY());
            canvas.text(remark, width - 4, y, Align.END, Ink.MUTED);
            canvas.text(
                    canvas.shorten(row.label(), width - 14 - canvas.widthOf(remark)), 8, y, Align.START, inkOf(row));
            switch (row.kind()) {
                case ACTIVITY -> canvas.hit(box, bars.hitOf(row.index()));
                case RESOURCE -> canvas.hit(box, charts.useOf(row.index()).hit());
                case ORDER -> canvas.hit(box, Tooltips.hitOf(charts.project(), orderOf(row), row.index()));
                default -> {}
            }
        }
    }

    @Override
    public void paintPlot(ChartCanvas canvas, TimeScale scale, Rows rows) {
        double height = rows.height() / layout.size();
        double bottom = Math.min(rows.bottom(), rows.height());
        Box view = new Box(0, rows.top(), scale.width(), bottom - rows.top());
        charts.shadeDearSlots(canvas, scale, view);
        charts.axis().paintGrid(canvas, scale, rows.top(), bottom);
        int[] visible = inView(rows);
        for (int row : visible) {
            paintBackground(canvas, row, new Box(0, row * height, scale.width(), height));
        }
        double finish = scale.x(charts.makespan());
        canvas.line(Ink.LINK, Pen.DASHED, finish, rows.top(), finish, bottom);
        LinkArrows links = new LinkArrows(charts, look, activity -> barOf(activity, scale, rows.height()));
        if (look.links()) {
            links.paintPlain(canvas, view);
        }
        for (int row : visible) {
            paintRow(new RowArea(canvas, scale, row * height, height), layout.row(row));
        }
        links.paintProminent(canvas);
    }

    private void paintRow(RowArea area, GanttRows.Row row) {
        if (row.kind() == Hit.Kind.RESOURCE) {
            charts.machineMarks().paintRow(area, row.index());
            charts.useOf(row.index()).shadeExcess(area.canvas(), area.scale(), area.whole());
        }
        bars.paintRow(area, row);
        if (row.kind() == Hit.Kind.ACTIVITY) {
            dates.paintActivity(area, row.index());
        } else if (row.kind() == Hit.Kind.ORDER && !row.label().isEmpty()) {
            dates.paintOrder(area, orderOf(row));
        }
    }

    private OrderOutcome orderOf(GanttRows.Row row) {
        return charts.orders().get(row.index());
    }

    private Ink inkOf(GanttRows.Row row) {
        return switch (row.kind()) {
            case ACTIVITY -> charts.times().lateness(row.index()) > 0 ? Ink.ALERT : Ink.TEXT;
            case ORDER -> orderOf(row).lateness() > 0 ? Ink.ALERT : Ink.TEXT;
            case RESOURCE -> Ink.TEXT;
            default -> Ink.MUTED;
        };
    }

    /** The selected activity's row is tinted, and a line sets the machines' rows apart from the others. */
    private void paintBackground(ChartCanvas canvas, int row, Box box) {
        if (look.selected().isPresent() && layout.rowOf(look.selected().getAsInt()) == row) {
            canvas.fill(box, Ink.ACCENT_WASH);
        }
        if (row > 0 && isMachine(row) != isMachine(row - 1)) {
            canvas.line(Ink.LINK, Pen.THIN, 0, box.y(), box.right(), box.y());
        } else if (row > 0 && isMachine(row)) {
            canvas.line(Ink.GRID, Pen.THIN, 0, box.y(), box.right(), box.y());
        }
    }

    private boolean isMachine(int row) {
        return layout.row(row).kind() == Hit.Kind.RESOURCE;
    }

    private int[] inView(Rows rows) {
        double height = rows.height() / layout.size();
        return IntStream.range(Math.max(0, (int) (rows.top() / height)), Math.min(layout.size(), (int)
                        Math.ceil(rows.bottom() / height)))
                .toArray();
    }
}
