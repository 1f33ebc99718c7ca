package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Profiles;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;

/** The charts of one schedule that share a time axis. Making them is the costly part; painting is quick. */
public final class ScheduleCharts {
    private final Project project;
    private final Solution solution;
    private final TimeAxis axis;
    private final ModeColours colours;
    private final Optional<Curve> price;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Legend.Entry> legend = new ArrayList<>();

    private ScheduleCharts(Project project, Solution solution, long end) {
        this.project = project;
        this.solution = solution;
        axis = new TimeAxis(project, end);
        colours = new ModeColours(project);
        price = project.tariff().map(tariff -> Curve.of(tariff.price(), end));
    }

    public static ScheduleCharts of(Project project, Solution solution) {
        return of(project, solution, 0);
    }

    /** With an axis that runs at least to the given slot, so that several schedules can share it. */
    public static ScheduleCharts of(Project project, Solution solution, long leastEnd) {
        long end = project.tariff().isPresent() || project.loadShape().isPresent()
                ? project.horizon().orElseThrow()
                : solution.measures().makespan();
        ScheduleCharts charts = new ScheduleCharts(project, solution, Math.max(1, Math.max(end, leastEnd)));
        charts.addTracks();
        return charts;
    }

    private void addTracks() {
        colours.legend(schedule()).forEach((ink, name) -> legend.add(new Legend.Entry(name, ink, Legend.Mark.BOX)));
        if (project.hasEnergy() || project.loadShape().isPresent()) {
            LoadTrack load = new LoadTrack(this);
            tracks.add(load);
            load.addTo(legend);
        }
        price.ifPresent(curve -> {
            tracks.add(new PriceTrack(
                    QuantityText.of(project), project.tariff().orElseThrow().price(), curve));
            if (curve.max() > curve.min()) {
                legend.add(new Legend.Entry("high price", Ink.PRICE_WASH, Legend.Mark.BOX));
            }
        });
        List<Steps> use = Profiles.use(project, schedule());
        for (int index = 0; index < use.size(); index++) {
            if (project.resources().get(index).capacity().isPresent()) {
                tracks.add(new ResourceTrack(this, index, use.get(index)));
            }
        }
        if (project.resources().stream()
                .anyMatch(resource -> resource.capacity().isPresent())) {
            legend.add(new Legend.Entry("capacity", Ink.MUTED, Legend.Mark.DASHES));
        }
    }

    public Project project() {
        return project;
    }

    public Schedule schedule() {
        return solution.schedule();
    }

    public TimeAxis axis() {
        return axis;
    }

    public GanttChart gantt(GanttChart.Look look) {
        return new GanttChart(this, look);
    }

    /** Load, price and the use of each renewable resource. */
    public TimeChart profiles() {
        return new TrackChart(axis, tracks);
    }

    public Legend legend() {
        return new Legend(List.copyOf(legend));
    }

    /** A width for the labels at which most names fit. */
    public int labelWidth() {
        int longest = Stream.concat(
                        project.activities().stream().map(Activity::name),
                        project.resources().stream().map(Resource::name))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.max(116, Math.min(220, 24 + 7 * longest));
    }

    long makespan() {
        return solution.measures().makespan();
    }

    ModeColours colours() {
        return colours;
    }

    /** Shades the slots whose price is in the upper half of its range. */
    void shadeDearSlots(ChartCanvas canvas, TimeScale scale, Box rows) {
        price.ifPresent(
                curve -> curve.shadeAbove((curve.min() + curve.max()) / 2, canvas, scale, rows, Ink.PRICE_WASH));
    }

    /** A tooltip's line that names what runs in a slot; empty where nothing does. */
    String runningAt(long slot, Predicate<Mode> counts) {
        Schedule schedule = schedule();
        String names = Tooltips.some(IntStream.range(0, project.size())
                .filter(activity -> schedule.start(activity) <= slot
                        && slot < schedule.finishIn(project, activity)
                        && counts.test(schedule.modeIn(project, activity)))
                .mapToObj(activity -> project.activity(activity).name()));
        return names.isEmpty() ? "" : "\nRunning: " + names;
    }
}
