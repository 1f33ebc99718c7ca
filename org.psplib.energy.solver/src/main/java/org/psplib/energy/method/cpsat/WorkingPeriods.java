package org.psplib.energy.method.cpsat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Breaks;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** The periods between breaks, worked out once for each set of calendars that a mode uses. */
final class WorkingPeriods {
    private final ModeWindows windows;
    private final Project project;
    private final Map<List<Integer>, List<Period>> byResources = new HashMap<>();

    WorkingPeriods(ModeWindows windows) {
        this.windows = windows;
        project = windows.project();
    }

    List<Period> of(Mode mode) {
        return of(mode.demands().stream().map(Demand::resource));
    }

    List<Period> ofResource(int resource) {
        return of(Stream.of(resource));
    }

    /** The ways in which an activity can lie in its window in this mode. */
    List<WorkPattern> patterns(int activity, Mode mode) {
        boolean mayPause = project.activity(activity).pauses();
        return WorkPattern.all(
                        of(mode),
                        mode.duration(),
                        windows.earliestStart(activity, mode),
                        windows.latestStart(activity, mode))
                .stream()
                .filter(pattern -> mayPause || !pattern.pauses())
                .toList();
    }

    private List<Period> of(Stream<Integer> resources) {
        List<Integer> changing = resources
                .filter(resource -> !capacity(resource).map(Series::isConstant).orElse(true))
                .toList();
        long end = windows.window().endTo();
        return byResources.computeIfAbsent(
                changing,
                key -> new Breaks(key.stream()
                                .flatMap(resource -> capacity(resource).stream())
                                .toList())
                        .work(0, end).stream()
                                .filter(period -> period.from() < end)
                                .map(period -> new Period(period.from(), Math.min(end, period.to())))
                                .toList());
    }

    private Optional<Series> capacity(int resource) {
        return project.resources().get(resource).capacity();
    }
}
