package org.psplib.energy.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.Violation;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.BillChart;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.FrontChart;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.chart.TableText;
import org.psplib.energy.report.chart.Tooltips;
import org.psplib.energy.report.whatif.DraftCheck;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Front;

/** The column beside a schedule: its measures, bill, orders and machines, and how the run went or what the edits change. */
final class SummaryPanel {
    private static final double ROW = 17;
    private static final double MARGIN = 10;
    private static final int MOST_VIOLATIONS = 20;

    private final ChartCanvas canvas;
    private final Box area;
    private double y = 3;

    private SummaryPanel(ChartCanvas canvas, Box area) {
        this.canvas = canvas;
        this.area = area;
    }

    /** Returns the height it took. */
    static double paint(
            ChartCanvas canvas,
            Box area,
            StoredRun run,
            Result result,
            int point,
            Optional<DraftCheck> edits,
            Optional<ScheduleCharts> charts) {
        SummaryPanel summary = new SummaryPanel(canvas, area);
        edits.ifPresentOrElse(summary::paintEdits, () -> summary.paintMeasures(run, result, point));
        charts.ifPresent(summary::orders);
        if (edits.isEmpty()) {
            summary.paintRun(result);
        }
        charts.ifPresent(summary::equipment);
        return summary.y;
    }

    private void paintEdits(DraftCheck edits) {
        List<Violation> violations = edits.violations();
        heading(
                "EDITED",
                violations.isEmpty() ? "breaks no rule" : QuantityText.count(violations.size(), "violation"),
                violations.isEmpty() ? Ink.GOOD : Ink.ALERT);
        edits.measureChanges().forEach(this::change);
        for (int index = 0; index < Math.min(MOST_VIOLATIONS, violations.size()); index++) {
            String message = violations.get(index).message();
            y += 4;
            double top = y;
            for (String words : ChartWidget.wrap(canvas, message, area.width() - 3 * MARGIN)) {
                canvas.text(words, 2 * MARGIN, y + ROW / 2, Align.START, Ink.ALERT);
                y += ROW - 2;
            }
            canvas.fill(new Box(MARGIN, top + 2, 3, y - top - 2), Ink.ALERT);
            canvas.hit(
                    new Box(0, top, area.width(), y - top),
                    new Hit(Hit.Kind.CONFLICT, index, () -> "Go to the statement"));
        }
        if (!edits.billChanges().isEmpty()) {
            heading("Bill", "", Ink.TEXT);
            edits.billChanges().forEach(this::change);
        }
    }

    /** Where the line is too short for all three, the difference does without its unit. */
    private void change(DraftCheck.Change change) {
        double right = area.right() - MARGIN - canvas.widthOf(change.value()) - 6;
        double room = right - MARGIN - canvas.widthOf(change.label()) - 4;
        String difference = canvas.widthOf(change.difference()) <= room
                ? change.difference()
                : change.difference().replaceFirst(" .*", "");
        canvas.text(difference, right, y + ROW / 2, Align.END, change.better() ? Ink.GOOD : Ink.ALERT);
        String label = canvas.shorten(change.label(), right - MARGIN - canvas.widthOf(difference));
        line(label, Ink.MUTED, change.value(), Ink.TEXT);
    }

    private void paintMeasures(StoredRun run, Result result, int point) {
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
                    result.solver().equals(DraftCheck.BY_HAND)
                            ? DraftCheck.BY_HAND
                            : (run.isRunning() ? "found at " : "") + QuantityText.seconds(result.seconds()),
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
    }

    private void paintRun(Result result) {
        Project project = result.project();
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
                    canvas.hit(new Box(0, y, area.width(), 2 * ROW), Tooltips.hitOf(charts.project(), order, index));
                    line(
                            order.order().name(),
                            Ink.TEXT,
                            Tooltips.punctuality(units, order).orElse(""),
                            order.lateness() > 0 ? Ink.ALERT : Ink.GOOD);
                    line(units.time(order.finish()), Ink.MUTED, units.energy(order.energy()), Ink.MUTED);
                    y += 3;
                });
    }

    /** A table is too wide for the column, so a row's cells stand below its first. */
    private void equipment(ScheduleCharts charts) {
        for (ResultTable table : charts.tables().equipment()) {
            TableText words = TableText.of(charts.project(), table);
            heading(words.title(), "", Ink.TEXT);
            for (List<String> row : words.texts()) {
                line(row.get(0), Ink.TEXT, "", Ink.TEXT);
                IntStream.range(1, row.size())
                        .filter(column -> !row.get(column).isEmpty())
                        .forEach(column -> line(words.header().get(column), Ink.MUTED, row.get(column), Ink.TEXT));
                y += 3;
            }
        }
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
