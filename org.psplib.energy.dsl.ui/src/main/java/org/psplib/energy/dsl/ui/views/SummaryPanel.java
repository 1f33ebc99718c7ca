package org.psplib.energy.dsl.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.BillChart;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.FrontChart;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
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
    static double paint(ChartCanvas canvas, Box area, StoredRun run, Result result, int point) {
        SummaryPanel summary = new SummaryPanel(canvas, area);
        summary.paintAll(run, result, point);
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
        for (ResultFigures.Fact fact : facts) {
            canvas.text(
                    canvas.shorten(fact.label(), area.width() - 3 * MARGIN - canvas.widthOf(fact.value())),
                    MARGIN,
                    y + ROW / 2,
                    Align.START,
                    Ink.MUTED);
            canvas.text(fact.value(), area.right() - MARGIN, y + ROW / 2, Align.END, Ink.TEXT);
            y += ROW;
        }
    }

    private void chart(Chart chart, double height) {
        chart.paint(canvas, new Box(MARGIN, y, area.width() - 2 * MARGIN, height));
        y += height;
    }
}
