package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.Profiles;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.check.Steps;
import org.psplib.energy.formats.result.PlanFacts;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Solution;

/** The charts of one schedule that share a time axis. Making them is the costly part; painting is quick. */
public final class ScheduleCharts {
    /**
     * How a schedule that was edited by hand came about.
     *
     * @param brokenRules for an activity, the statements that it breaks, in words
     */
    public record Edits(Schedule original, Map<Integer, List<String>> brokenRules) {}

    private final Project project;
    private final Schedule schedule;
    private final ActivityTimes times;
    private final ActivityTimes timesBeforeEdits;
    private final Map<Integer, List<String>> brokenRules;
    private final long makespan;
    private final PlanFacts facts;
    private final TimeAxis axis;
    private final BarColours colours;
    private final MachineMarks machineMarks;
    private final Optional<PriceTrack> price;
    private final Map<Integer, ResourceTrack> use = new HashMap<>();
    private final List<Track> tracks = new ArrayList<>();

    private ScheduleCharts(Project project, Schedule schedule, Edits edits, long leastEnd) {
        this.project = project;
        this.schedule = schedule;
        times = new ActivityTimes(project, schedule);
        timesBeforeEdits = edits.original().equals(schedule) ? times : new ActivityTimes(project, edits.original());
        brokenRules = edits.brokenRules();
        makespan = times.makespan();
        facts = new PlanFacts(project, schedule);
        boolean everySlotCounts = project.tariff().isPresent()
                || project.loadShape().isPresent()
                || project.site().needsHorizon();
        long end = LongStream.of(
                        1,
                        leastEnd,
                        makespan,
                        timesBeforeEdits.makespan(),
                        everySlotCounts ? project.horizon().orElseThrow() : 0)
                .max()
                .orElseThrow();
        axis = new TimeAxis(project, end);
        colours = new BarColours(project);
        machineMarks = new MachineMarks(project, site().machines(), end);
        price = project.tariff().map(tariff -> new PriceTrack(QuantityText.of(project), tariff, end));
    }

    public static ScheduleCharts of(Project project, Solution solution) {
        return of(project, solution, 0);
    }

    /** With an axis that runs at least to the given slot, so that several schedules can share it. */
    public static ScheduleCharts of(Project project, Solution solution, long leastEnd) {
        Schedule schedule = solution.schedule();
        return new ScheduleCharts(project, schedule, new Edits(schedule, Map.of()), leastEnd).withTracks();
    }

    /** Of a schedule that may break rules. */
    public static ScheduleCharts edited(Project project, Schedule schedule, Edits edits) {
        return new ScheduleCharts(project, schedule, edits, 0).withTracks();
    }

    private ScheduleCharts withTracks() {
        if (project.hasEnergy()
                || project.loadShape().isPresent()
                || !site().net().changes().isEmpty()) {
            tracks.add(new LoadTrack(this));
        }
        price.ifPresent(tracks::add);
        List<Steps> steps = Profiles.use(project, schedule);
        for (int index = 0; index < steps.size(); index++) {
            Resource resource = project.resources().get(index);
            if (resource.capacity().isPresent()) {
                use.put(index, new ResourceTrack(this, index, steps.get(index)));
                if (!resource.isSingle()) {
                    tracks.add(useOf(index));
                }
            }
        }
        return this;
    }

    public Project project() {
        return project;
    }

    public Schedule schedule() {
        return schedule;
    }

    public SiteLoad site() {
        return facts.load();
    }

    public List<OrderOutcome> orders() {
        return facts.orders();
    }

    /** The figures behind the charts. */
    public ResultTables tables() {
        return new ResultTables(facts);
    }

    public TimeAxis axis() {
        return axis;
    }

    public GanttChart gantt(GanttChart.Look look) {
        return new GanttChart(this, look);
    }

    /** Load, price and the use of each renewable resource that is not single. */
    public TimeChart profiles() {
        return new TrackChart(axis, tracks);
    }

    /** The marks of the Gantt chart, then those of the profiles. Only what occurs is listed. */
    public Legend legend() {
        List<Legend.Entry> gantt = new ArrayList<>(colours.legend(schedule));
        gantt.addAll(machineMarks.legend());
        gantt.addAll(ActivityBars.legend(this));
        if (Feature.DUE_DATES.isUsedBy(project)) {
            gantt.add(DateMarks.DUE);
        }
        return new Legend(List.of(
                gantt,
                tracks.stream()
                        .flatMap(track -> track.legend().stream())
                        .distinct()
                        .toList()));
    }

    /** A width for the labels at which most names fit. */
    public int labelWidth() {
        int shareOfUse = "100% ".length();
        int longest = IntStream.concat(
                        project.activities().stream()
                                .mapToInt(activity -> activity.name().length()),
                        project.resources().stream()
                                .mapToInt(resource -> resource.name().length() + shareOfUse))
                .max()
                .orElse(0);
        return Math.max(116, Math.min(220, 24 + 7 * longest));
    }

    long makespan() {
        return makespan;
    }

    ActivityTimes times() {
        return times;
    }

    ActivityTimes timesBeforeEdits() {
        return timesBeforeEdits;
    }

    List<String> rulesBrokenBy(int activity) {
        return brokenRules.getOrDefault(activity, List.of());
    }

    BarColours colours() {
        return colours;
    }

    MachineMarks machineMarks() {
        return machineMarks;
    }

    /** Of a resource with a capacity. */
    ResourceTrack useOf(int resource) {
        return Objects.requireNonNull(use.get(resource));
    }

    void shadeDearSlots(ChartCanvas canvas, TimeScale scale, Box rows) {
        price.ifPresent(track -> track.shadeDearSlots(canvas, scale, rows));
    }

    /** A tooltip's line that names what works in a slot; empty where nothing does. */
    String runningAt(long slot, Predicate<Mode> counts) {
        String names = Tooltips.some(IntStream.range(0, project.size())
                .filter(activity -> times.worksAt(activity, slot) && counts.test(schedule.modeIn(project, activity)))
                .mapToObj(activity -> project.activity(activity).name()));
        return names.isEmpty() ? "" : "\nRunning: " + names;
    }
}
