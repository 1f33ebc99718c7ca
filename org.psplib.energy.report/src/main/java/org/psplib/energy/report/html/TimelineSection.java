package org.psplib.energy.report.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.GanttChart;
import org.psplib.energy.report.chart.GanttRows;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.chart.TimeChart;
import org.psplib.energy.report.chart.TimeScale;

/** The Gantt chart and the profiles of a schedule on one time axis, with switches for the rows and the zoom. */
final class TimelineSection {
    private static final double WIDTH = 1160;
    private static final double GANTT_HEIGHT = 420;
    private static final double PROFILES_HEIGHT = 340;
    /** Each zoom is a drawing of its own, so large schedules get fewer of them. */
    private static final int MANY_ACTIVITIES = 300;

    private static final int MOST_BARS = 24_000;

    private final ScheduleCharts charts;
    private final Map<String, Integer> tooltips = new HashMap<>();

    private TimelineSection(ScheduleCharts charts) {
        this.charts = charts;
    }

    static String of(ScheduleCharts charts, boolean withSwitches) {
        return new TimelineSection(charts).markup(withSwitches);
    }

    private String markup(boolean withSwitches) {
        Project project = charts.project();
        GanttRows.Grouping usual = GanttRows.Grouping.usualFor(project);
        List<GanttRows.Grouping> groupings = Stream.concat(
                        Stream.of(usual),
                        withSwitches && project.size() > 1 ? Stream.of(GanttRows.Grouping.values()) : Stream.empty())
                .distinct()
                .filter(grouping -> grouping.suits(project))
                .toList();
        List<Integer> zooms = (project.size() > MANY_ACTIVITIES ? Stream.of(1, 12) : Stream.of(1, 4, 16))
                .filter(zoom -> zoom == 1
                        || (withSwitches
                                && charts.axis().end() >= 8L * zoom
                                && (long) project.size() * zoom <= MOST_BARS))
                .toList();
        StringBuilder markup = new StringBuilder("<div class=\"timeline\"><div class=\"switches\">");
        markup.append(buttons("rows", groupings.stream().map(this::nameOf).toList()));
        markup.append(buttons("zoom", zooms.stream().map(zoom -> zoom + "×").toList()));
        markup.append("</div><div class=\"legend\">")
                .append(SvgCanvas.svg(charts.legend(), WIDTH, tooltips))
                .append("</div>");
        for (int zoom : zooms) {
            TimeScale scale = TimeScale.whole(charts.axis().end(), (WIDTH - charts.labelWidth()) * zoom);
            markup.append("<div class=\"drawing\" data-zoom=\"" + zoom + "×\"" + (zoom == 1 ? ">" : " hidden>"));
            markup.append(strip("axis", "Time", charts.axis(), scale, 0));
            for (GanttRows.Grouping grouping : groupings) {
                GanttChart gantt = charts.gantt(new GanttChart.Look(grouping, true, OptionalInt.empty()));
                markup.append("<div data-rows=\"" + nameOf(grouping) + "\"" + (grouping == usual ? ">" : " hidden>"));
                markup.append(strip("gantt", "Gantt chart", gantt, scale, GANTT_HEIGHT))
                        .append("</div>");
            }
            markup.append(strip("profiles", "Load, price and resource use", charts.profiles(), scale, PROFILES_HEIGHT))
                    .append("</div>\n");
        }
        return markup + "</div>";
    }

    private String strip(String style, String description, TimeChart chart, TimeScale scale, double offered) {
        TimeChart.Rows rows = TimeChart.Rows.all(chart.heightWithin(offered));
        return "<div class=\"strip " + style + "\">"
                + SvgCanvas.svg(
                        charts.labelWidth(),
                        rows.height(),
                        description + ": labels",
                        tooltips,
                        canvas -> chart.paintLabels(canvas, charts.labelWidth(), rows))
                + SvgCanvas.svg(
                        scale.width(),
                        rows.height(),
                        description,
                        tooltips,
                        canvas -> chart.paintPlot(canvas, scale, rows))
                + "</div>";
    }

    private String nameOf(GanttRows.Grouping grouping) {
        return grouping.labelIn(charts.project());
    }

    private static String buttons(String setting, List<String> choices) {
        return choices.size() < 2
                ? ""
                : choices.stream()
                        .map(choice -> "<button aria-pressed=\"" + choice.equals(choices.get(0)) + "\">" + choice
                                + "</button>")
                        .collect(Collectors.joining("", "<span data-setting=\"" + setting + "\">", "</span>"));
    }
}
