package org.psplib.energy.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.report.chart.FrontChart;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Front;
import org.psplib.energy.study.tradeoff.Pareto;

/** The page of a Pareto front. A click on a point, or on its row, shows that schedule. */
public final class FrontReport {
    private FrontReport() {}

    public static String of(Front front) {
        String subtitle = "Pareto front of " + front.first().label() + " and "
                + front.second().label() + ". " + front.verdict();
        return Html.page(
                front.project(),
                front.points().isEmpty()
                        ? front.status().label()
                        : front.complete() ? "complete" : "not proved complete",
                front.status() == Status.OPTIMAL,
                subtitle,
                Html.notices(front.notices()) + (front.points().isEmpty() ? "" : points(front)));
    }

    /** A header, then a row for each point. */
    public static List<List<String>> table(Front front) {
        List<Measure> measures = Stream.of(
                        front.first(),
                        front.second(),
                        Measure.MAKESPAN,
                        Measure.ENERGY,
                        Measure.COST,
                        Measure.PEAK,
                        Measure.TARDINESS)
                .distinct()
                .filter(measure -> Pareto.varies(measure, front.project()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Point", measures.stream().map(ResultFigures::nameOf), "Proved"));
        for (Front.Point point : front.points()) {
            rows.add(row(
                    Integer.toString(rows.size()),
                    measures.stream()
                            .map(measure -> QuantityText.of(front.project())
                                    .measure(
                                            measure, point.solution().measures().of(measure))),
                    point.proved() ? "yes" : "no"));
        }
        return rows;
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
                .toList();
    }

    private static String points(Front front) {
        List<List<String>> table = table(front);
        StringBuilder body = new StringBuilder("<div class=\"cards points\">");
        body.append(Html.card(
                "Front", SvgCanvas.svg(new FrontChart(front, OptionalInt.empty()), 570, 320, "Pareto front")));
        body.append(Html.card("Points", Html.table(table.get(0), table.stream().skip(1))))
                .append("</div>");
        long end = front.points().stream()
                .mapToLong(point -> point.solution().measures().makespan())
                .max()
                .orElse(0);
        for (int index = 0; index < front.points().size(); index++) {
            ScheduleCharts charts =
                    ScheduleCharts.of(front.project(), front.points().get(index).solution(), end);
            body.append(index == 0 ? "<div data-schedule>" : "<div data-schedule hidden>")
                    .append(Html.card("Schedule of point " + (index + 1), TimelineSection.of(charts, false)))
                    .append(HtmlReport.plantCards(charts))
                    .append("</div>\n");
        }
        return body.toString();
    }
}
