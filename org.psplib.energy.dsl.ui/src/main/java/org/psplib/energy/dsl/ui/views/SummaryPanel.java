package org.psplib.energy.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.BillChart;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.FrontChart;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.PlantFigures;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Front;

/** The column beside a schedule: status, measures, gap, bill, and the convergence curve or the front it is a point of. */
final class SummaryPanel {
    private static final double ROW = 17;
    private static final double MARGIN = 10;

    private final ChartCanvas canvas;
    private final Box area;
    private double y = 3;

    private SummaryPanel(ChartCanvas canvas, Box area) {
        this.canvas = canvas;
        this.area = area;
    }

    /** Returns the height it took. */
    static double paint(
            ChartCanvas canvas, Box area, StoredRun run, Result result, int point, Optional<ScheduleCharts> charts) {
        SummaryPanel summary = new SummaryPanel(canvas, area);
        summary.paintAll(run, result, point);
        charts.ifPresent(summary::orders);
        return summary.y;
    }

    private void paintAll(StoredRun run, Result result, int point) {
        Project project = result.project();
        if (run.front().isPresent()) {
            Front front = run.front().get();
            heading(
                    "Point " + (point + 1) + " of " + front.points().size(),
                    front.points().get(point).proved() ? "proved" : "best found",
                    Ink.TEXT);
            facts(ResultFigures.measures(result));
            chart(new FrontChart(front, OptionalInt.of(point)), 170);
        } else {
            String state = run.isRunning() ? "solving…" : result.status().label();
            heading(
                    state.toUpperCase(Locale.ROOT),
                    (run.isRunning() ? "found at " : "") + QuantityText.seconds(result.seconds()),
                    result.status() == Status.OPTIMAL
                            ? Ink.GOOD
                            : result.solution().isPresent() ? Ink.PRICE : Ink.ALERT);
            facts(ResultFigures.measures(result));
            facts(ResultFigures.quality(result));
        }
        result.solution()
                .map(found -> new BillChart(project, found.measures().bill()))
                .filter(bill -> bill.height() > 0)
                .ifPresent(bill -> {
                    heading("Bill", "", Ink.TEXT);
                    chart(bill, bill.height());
                });
        if (!result.history().isEmpty()) {
            heading(
                    "Convergence",
                    result.schedules() > 0 ? QuantityText.count(result.schedules(), "schedule") : "",
                    Ink.TEXT);
            chart(new ConvergenceChart(List.of(result)), Math.max(76, Math.min(160, area.height() - y)));
        }
        result.solution()
                .map(found -> ResultFigures.budgets(project, found))
                .filter(budgets -> !budgets.isEmpty())
                .ifPresent(budgets -> {
                    heading("Budgets", "", Ink.TEXT);
                    facts(budgets);
                });
    }

    /** Two lines for each order, the latest first. */
    private void orders(ScheduleCharts charts) {
        List<OrderOutcome> orders = charts.orders();
        if (orders.isEmpty()) {
            return;
        }
        QuantityText units = QuantityText.of(charts.project());
        long late = orders.stream().filter(order -> order.lateness() > 0).count();
        heading("Orders", late + " of " + orders.size() + " late", Ink.TEXT);
        IntStream.range(0, orders.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -orders.get(index).lateness()))
                .forEach(index -> {
                    OrderOutcome order = orders.get(index);
                    canvas.hit(
                            new Box(0, y, area.width(), 2 * ROW), PlantFigures.hitOf(charts.project(), order, index));
                    line(
                            order.order().name(),
                            Ink.TEXT,
                            PlantFigures.punctuality(units, order).orElse(""),
                            order.lateness() > 0 ? Ink.ALERT : Ink.GOOD);
                    line(units.time(order.finish()), Ink.MUTED, units.energy(order.energy()), Ink.MUTED);
                    y += 3;
                });
    }

    private void heading(String text, String remark, Ink ink) {
        y += 4;
        canvas.text(text, MARGIN, y + ROW / 2, Align.HEADING, ink);
        canvas.text(
                canvas.shorten(remark, area.width() - 2 * MARGIN - 1.2 * canvas.widthOf(text)),
                area.right() - MARGIN,
                y + ROW / 2,
                Align.END,
                Ink.MUTED);
        y += ROW + 1;
    }

    private void facts(List<ResultFigures.Fact> facts) {
        facts.forEach(fact -> line(fact.label(), Ink.MUTED, fact.value(), Ink.TEXT));
    }

    private void line(String label, Ink labelInk, String value, Ink valueInk) {
        double room = area.width() - 3 * MARGIN - canvas.widthOf(value);
        canvas.text(canvas.shorten(label, room), MARGIN, y + ROW / 2, Align.START, labelInk);
        canvas.text(value, area.right() - MARGIN, y + ROW / 2, Align.END, valueInk);
        y += ROW;
    }

    private void chart(Chart chart, double height) {
        chart.paint(canvas, new Box(MARGIN, y, area.width() - 2 * MARGIN, height));
        y += height;
    }
}
