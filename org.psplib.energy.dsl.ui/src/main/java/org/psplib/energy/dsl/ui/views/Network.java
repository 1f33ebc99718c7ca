package org.psplib.energy.dsl.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.analysis.Cycles;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.Tooltips;

/** A project's precedence graph with what the view marks in it: what has no slack, and what lies on a cycle. */
final class Network {
    /** How an activity or a link stands out. */
    enum Mark {
        NONE,
        CRITICAL,
        CYCLE
    }

    private final LoadedProject loaded;
    private final Project project;
    private final QuantityText units;
    private final TemporalNetwork times;
    private final Optional<TemporalNetwork.Latest> latest;
    private final Set<Integer> cycleLinks = new HashSet<>();
    private final Set<Integer> cycleActivities = new HashSet<>();
    private final Optional<String> cycle;

    /** Parts of the text cannot be read, so a critical path would mislead. */
    private final boolean isPartial;

    Network(LoadedProject loaded) {
        this.loaded = loaded;
        project = loaded.project();
        units = QuantityText.of(project);
        times = TemporalNetwork.of(project);
        List<Cycles.Cycle> cycles = Cycles.of(project);
        cycles.forEach(found -> cycleLinks.addAll(found.links()));
        Optional<TemporalNetwork.Conflict> lags = times.firstConflict().filter(TemporalNetwork.Conflict::isCycle);
        lags.stream()
                .flatMap(conflict -> conflict.parts().stream())
                .filter(part -> part.kind() == Part.Kind.LINK || part.kind() == Part.Kind.MAX_LAG)
                .forEach(part -> cycleLinks.add(part.index()));
        cycleLinks.stream()
                .map(project.links()::get)
                .forEach(link -> cycleActivities.addAll(List.of(link.from(), link.to())));
        cycle = cycles.stream()
                .findFirst()
                .map(found -> "Cycle: " + found.pathIn(project))
                .or(() -> lags.map(conflict -> "Lags contradict each other"));
        isPartial = loaded.warnings().stream().anyMatch(Diagnostic::isError);
        latest = cycle.isPresent() || isPartial ? Optional.empty() : Optional.of(times.latest(times.earliestEnd()));
    }

    LoadedProject loaded() {
        return loaded;
    }

    Project project() {
        return project;
    }

    boolean hasCycle() {
        return cycle.isPresent();
    }

    String summary() {
        return cycle.orElseGet(() ->
                isPartial ? "parts with errors are left out" : "critical path " + units.duration(times.earliestEnd()));
    }

    Mark ofActivity(int activity) {
        if (cycleActivities.contains(activity)) {
            return Mark.CYCLE;
        }
        return latest.isPresent() && slack(activity) <= 0 ? Mark.CRITICAL : Mark.NONE;
    }

    Mark ofLink(int index) {
        Link link = project.links().get(index);
        if (cycleLinks.contains(index)) {
            return Mark.CYCLE;
        }
        return ofActivity(link.from()) == Mark.CRITICAL
                        && ofActivity(link.to()) == Mark.CRITICAL
                        && earliest(link.to(), link.toAnchor()) - earliest(link.from(), link.fromAnchor())
                                == link.minLag()
                ? Mark.CRITICAL
                : Mark.NONE;
    }

    /** From the shortest mode to the longest. */
    String duration(int activity) {
        var durations = project.activity(activity).modes().stream()
                .mapToLong(Mode::duration)
                .summaryStatistics();
        return units.duration(durations.getMin())
                + (durations.getMax() > durations.getMin() ? "–" + units.duration(durations.getMax()) : "");
    }

    String tooltip(int activity) {
        int modes = project.activity(activity).modes().size();
        return Tooltips.heading(project.activity(activity)) + "\nDuration " + duration(activity)
                + (modes > 1 ? ", " + modes + " modes" : "")
                + latest.map(last -> "\nEarliest start " + units.time(times.earliestStart(activity)) + "\nLatest start "
                                + units.time(Math.max(0, last.start(activity))) + "\nSlack "
                                + units.duration(slack(activity)) + ", ignoring resources")
                        .orElse("")
                + (cycleActivities.contains(activity) ? "\nOn a cycle" : "");
    }

    private long slack(int activity) {
        return latest.orElseThrow().start(activity) - times.earliestStart(activity);
    }

    private long earliest(int activity, Anchor anchor) {
        return anchor == Anchor.START ? times.earliestStart(activity) : times.earliestFinish(activity);
    }
}
