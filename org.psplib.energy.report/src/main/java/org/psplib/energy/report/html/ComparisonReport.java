package org.psplib.energy.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.BillChart;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.Legend;
import org.psplib.energy.report.chart.LoadOverlay;
import org.psplib.energy.report.chart.Mark;
import org.psplib.energy.report.chart.MeasureColumns;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Comparison;

/** The page of several results side by side, with their schedules on time axes of one length. */
public final class ComparisonReport {
    private ComparisonReport() {}

    public static String of(Comparison comparison) {
        return page(
                QuantityText.of(comparison.project()).objective() + ", against the fastest schedule. "
                        + conclusion(comparison),
                comparison.entries().stream().map(entry -> entry.role().title()).toList(),
                comparison.results(),
                comparison.notices());
    }

    /** What the best schedule saves and what it gives up, in a sentence; empty where there is no schedule. */
    public static String conclusion(Comparison comparison) {
        QuantityText units = QuantityText.of(comparison.project());
        List<String> clauses = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            String amounts = Stream.of(Measure.COST, Measure.ENERGY, Measure.PEAK, Measure.TARDINESS)
                    .flatMap(measure -> comparison
                            .saving(measure)
                            .filter(saved -> saved.signum() == sign)
                            .map(saved -> units.measure(measure, saved.times(sign)) + " of " + measure.label())
                            .stream())
                    .collect(Collectors.joining(", "));
            if (!amounts.isEmpty()) {
                clauses.add((sign > 0 ? "saves " : "adds ") + amounts.replaceFirst(", ([^,]*)$", " and $1") + ", ");
            }
        }
        return comparison
                .saving(Measure.MAKESPAN)
                .map(saved -> -saved.longValueExact())
                .map(delay -> delay == 0
                        ? "as early"
                        : (comparison.project().clock().isPresent()
                                        ? units.duration(delay)
                                        : QuantityText.count(delay, "slot"))
                                + " later")
                .map(finish -> "The best schedule "
                        + (clauses.isEmpty() ? "saves no cost, energy or peak, " : String.join("", clauses))
                        + "and finishes " + finish + ".")
                .orElse("");
    }

    /** A title goes with each result. */
    public static String of(List<String> titles, List<Result> results) {
        return page("Runs side by side. Changes count from the first.", titles, results, List.of());
    }

    private static String page(String subtitle, List<String> titles, List<Result> results, List<String> notices) {
        StringBuilder body = new StringBuilder(Html.notices(notices))
                .append("<div class=\"cards\">")
                .append(Html.card("Measures", table(titles, results)));
        LoadOverlay loads = new LoadOverlay(results);
        Legend legend = Legend.of(IntStream.range(0, titles.size())
                .mapToObj(index -> new Legend.Entry(titles.get(index), ConvergenceChart.inkOf(index), Mark.LINE))
                .toList());
        loads.title()
                .ifPresent(title -> body.append(Html.card(
                        title, SvgCanvas.svg(legend, 570, new HashMap<>()) + SvgCanvas.svg(loads, 570, 200, title))));
        body.append("</div>");
        long end = results.stream()
                .flatMap(result -> result.solution().stream())
                .mapToLong(found -> found.measures().makespan())
                .max()
                .orElse(0);
        for (int index = 0; index < results.size(); index++) {
            Result result = results.get(index);
            if (index > 0
                    && result.solution().isPresent()
                    && result.solution().equals(results.get(index - 1).solution())
                    && result.project().equals(results.get(index - 1).project())) {
                body.append(Html.card(titles.get(index), Html.text("p", "The same schedule as above.")));
                continue;
            }
            body.append(Html.card(
                    titles.get(index),
                    result.solution()
                            .map(found -> scheduleAndBill(result.project(), found, end))
                            .orElseGet(() -> Html.notices(ResultFigures.whyNoSchedule(result)))));
        }
        return Html.page(
                results.get(0).project(),
                "comparison",
                results.stream().allMatch(result -> result.status() == Status.OPTIMAL),
                subtitle,
                body.toString());
    }

    private static String scheduleAndBill(Project project, Solution solution, long end) {
        BillChart bill = new BillChart(project, solution.measures().bill());
        ScheduleCharts charts = ScheduleCharts.of(project, solution, end);
        return TimelineSection.of(charts, true)
                + (bill.height() == 0 ? "" : "<br>" + SvgCanvas.svg(bill, 350, bill.height(), "Bill"))
                + charts.tables().plant().stream()
                        .map(table -> "<br>" + Html.table(project, table))
                        .collect(Collectors.joining());
    }

    private static String table(List<String> titles, List<Result> results) {
        StringBuilder table = new StringBuilder("<div class=\"scroll\"><table><thead>"
                + Html.row("th", Stream.concat(Stream.of(""), titles.stream()).toList()) + "</thead><tbody>");
        for (MeasureColumns.Row row : MeasureColumns.of(results)) {
            table.append(row.isCause() ? "<tr class=\"cause\">" : "<tr>").append(Html.text("td", row.label()));
            row.cells()
                    .forEach(cell -> table.append("<td>" + Html.escape(cell.value()) + " <small class=\""
                            + SvgCanvas.nameOf(cell.better() ? Ink.GOOD : Ink.ALERT) + "\">"
                            + Html.escape(cell.change()) + "</small></td>"));
            table.append("</tr>\n");
        }
        return table
                + Html.row(
                        "td",
                        Stream.concat(
                                        Stream.of("Status"),
                                        results.stream()
                                                .map(result -> result.status().label()))
                                .toList())
                + "</tbody></table></div>";
    }
}
