package org.psplib.energy.report.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.BillChart;
import org.psplib.energy.report.chart.ConvergenceChart;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.chart.TableText;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/** The page of one result. */
public final class HtmlReport {
    private static final double PAGE_WIDTH = 1220;
    private static final double CARD_FRAME = 46;

    private HtmlReport() {}

    public static String of(Result result) {
        Project project = result.project();
        String body = result.solution()
                .map(solution -> found(result, solution))
                .orElseGet(() -> Html.card(
                                "No schedule",
                                ResultFigures.whyNoSchedule(result).stream()
                                        .map(line -> Html.text("p", line))
                                        .collect(Collectors.joining()))
                        + Html.card("Run", Html.facts("list", ResultFigures.run(result))));
        return Html.page(
                project,
                result.status().label(),
                result.status() == Status.OPTIMAL,
                QuantityText.of(project).objective(),
                Html.notices(result.notices()) + body);
    }

    private static String found(Result result, Solution solution) {
        Project project = result.project();
        BillChart bill = new BillChart(project, solution.measures().bill());
        List<ResultFigures.Fact> budgets = ResultFigures.budgets(project, solution);
        ScheduleCharts charts = ScheduleCharts.of(project, solution);
        List<ResultFigures.Fact> energy =
                TableText.of(project, charts.tables().energy()).facts();
        long cards = 1
                + Stream.of(bill.height() > 0, !result.history().isEmpty(), !budgets.isEmpty(), !energy.isEmpty())
                        .filter(present -> present)
                        .count();
        double width = Math.floor(PAGE_WIDTH / (double) cards) - CARD_FRAME;
        return Html.facts("tiles", ResultFigures.measures(result))
                + Html.card("Schedule", TimelineSection.of(charts, true))
                + "<div class=\"cards\">"
                + (bill.height() == 0 ? "" : Html.card("Bill", SvgCanvas.svg(bill, width, bill.height(), "Bill")))
                + (energy.isEmpty() ? "" : Html.card("Energy", Html.facts("list", energy)))
                + Html.card("Run", Html.facts("list", ResultFigures.run(result)))
                + (result.history().isEmpty()
                        ? ""
                        : Html.card(
                                "Convergence",
                                SvgCanvas.svg(
                                        new ConvergenceChart(List.of(result)),
                                        width,
                                        150,
                                        "Objective over solving time")))
                + (budgets.isEmpty() ? "" : Html.card("Budgets", Html.facts("list", budgets)))
                + "</div>" + plantCards(charts) + card(project, charts.tables().activities(true));
    }

    static String plantCards(ScheduleCharts charts) {
        return charts.tables().plant().stream()
                .map(table -> card(charts.project(), table))
                .collect(Collectors.joining());
    }

    private static String card(Project project, ResultTable table) {
        return Html.card(table.title(), Html.table(project, table));
    }
}
