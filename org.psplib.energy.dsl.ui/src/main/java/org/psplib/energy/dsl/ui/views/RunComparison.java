package org.psplib.energy.dsl.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.ChartCanvas.Align;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.LoadOverlay;
import org.psplib.energy.report.chart.MeasureColumns;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.solve.Result;

/** Runs side by side: a column of measures for each, then their loads on one time scale, then their convergence. */
final class RunComparison implements Chart {
    private static final int MOST_RUNS = 6;
    private static final double ROW = 18;
    private static final double LABELS = 140;
    private static final double LEAST_CHART = 110;

    private final List<StoredRun> runs;
    private final List<Result> results;
    private final List<MeasureColumns.Row> rows;
    private final LoadOverlay loads;

    RunComparison(List<StoredRun> chosen) {
        runs = chosen.subList(Math.max(0, chosen.size() - MOST_RUNS), chosen.size());
        results = runs.stream().map(run -> run.result().orElseThrow()).toList();
        rows = MeasureColumns.of(results);
        loads = new LoadOverlay(results);
    }

    static String titleOf(StoredRun run) {
        return run.projectName() + " " + run.when();
    }

    List<MeasureColumns.Row> rows() {
        return rows;
    }

    double heightWithin(double offered) {
        return Math.max(offered, tableHeight() + LEAST_CHART + 2 * ROW);
    }

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        double column = Math.min(220, (area.width() - LABELS - 10) / runs.size());
        for (int index = 0; index < runs.size(); index++) {
            paintColumn(canvas, index, LABELS + index * column, column - 10);
        }
        for (int row = 0; row < rows.size(); row++) {
            double top = 6 + (row + 2) * ROW;
            canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, 10, top, area.width() - 10, top);
            canvas.text(
                    rows.get(row).label(), rows.get(row).isCause() ? 20 : 10, top + ROW / 2, Align.START, Ink.MUTED);
        }
        Map<String, Chart> charts = new LinkedHashMap<>();
        loads.title().ifPresent(title -> charts.put(title, loads));
        if (results.stream().anyMatch(result -> !result.history().isEmpty())
                && results.stream()
                                .map(result -> result.project().objective())
                                .distinct()
                                .count()
                        == 1) {
            charts.put("Objective over solving time", new ConvergenceChart(results));
        }
        double width = (area.width() - 10) / Math.max(1, charts.size());
        double top = tableHeight() + ROW;
        double left = 10;
        for (Map.Entry<String, Chart> chart : charts.entrySet()) {
            canvas.text(canvas.shorten(chart.getKey(), width / 1.2), left, top, Align.HEADING, Ink.TEXT);
            chart.getValue().paint(canvas, new Box(left, top + 10, width - 10, heightWithin(area.height()) - top - 14));
            left += width;
        }
    }

    private double tableHeight() {
        return 6 + (rows.size() + 2) * ROW;
    }

    private void paintColumn(ChartCanvas canvas, int index, double left, double width) {
        Result result = results.get(index);
        canvas.bar(new Box(left, 10, 10, 10), ConvergenceChart.inkOf(index));
        canvas.text(
                canvas.shorten(titleOf(runs.get(index)), (width - 14) / 1.15),
                left + 14,
                6 + ROW / 2,
                Align.HEADING,
                Ink.TEXT);
        canvas.text(
                canvas.shorten(result.solver() + ", " + runs.get(index).state(), width),
                left,
                6 + 1.5 * ROW,
                Align.START,
                Ink.MUTED);
        canvas.hit(
                new Box(left, 0, width, 2 * ROW),
                Hit.note(() -> titleOf(runs.get(index)) + "\n"
                        + QuantityText.of(result.project()).objective()
                        + ResultFigures.run(result).stream()
                                .map(fact -> "\n" + fact.label() + " " + fact.value())
                                .collect(Collectors.joining())));
        for (int row = 0; row < rows.size(); row++) {
            MeasureColumns.Cell cell = rows.get(row).cells().get(index);
            double y = 6 + (row + 2.5) * ROW;
            double used = canvas.widthOf(cell.value()) + 6;
            canvas.text(canvas.shorten(cell.value(), width), left, y, Align.START, Ink.TEXT);
            if (used + canvas.widthOf(cell.change()) <= width) {
                canvas.text(cell.change(), left + used, y, Align.START, cell.better() ? Ink.GOOD : Ink.ALERT);
            }
        }
    }
}
