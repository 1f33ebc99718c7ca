package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.analysis.ModeDominance;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/**
 * The modes worth trying for each activity, and when it can run, if the project is to lie in a window. For each
 * schedule in the window, one that keeps to these is as good, starts at the same times and ends no later.
 */
public final class ModeWindows {
    public static final Support SUPPORT = Support.PLANTS;

    private final Project project;
    private final ProjectWindow window;
    private final TemporalNetwork network;
    private final TemporalNetwork.Latest latest;
    private final List<List<Integer>> modes = new ArrayList<>();

    private ModeWindows(Project project, ProjectWindow window, TemporalNetwork network) {
        this.project = project;
        this.window = window;
        this.network = network;
        latest = network.latest(window.endTo());
        ModeDominance dominance = new ModeDominance(project);
        for (int activity = 0; activity < project.size(); activity++) {
            modes.add(usefulModes(activity, dominance));
        }
    }

    /** Empty where time alone leaves no schedule in the window. */
    public static Optional<ModeWindows> of(Project project, ProjectWindow window) {
        SUPPORT.require(project, ModeWindows.class);
        Project delayed = window.firstFrom() == 0
                ? project
                : project.toBuilder()
                        .activities(project.activities().stream()
                                .map(one -> one.withWindow(Math.max(one.release(), window.firstFrom()), one.deadline()))
                                .toList())
                        .build();
        TemporalNetwork network = TemporalNetwork.of(delayed);
        if (window.isEmpty() || network.firstConflict().isPresent() || network.earliestEnd() > window.endTo()) {
            return Optional.empty();
        }
        return Optional.of(new ModeWindows(project, window, network))
                .filter(found -> found.modes.stream().noneMatch(List::isEmpty));
    }

    public Project project() {
        return project;
    }

    public ProjectWindow window() {
        return window;
    }

    /** Indices into the activity's modes. */
    public List<Integer> modeIndices(int activity) {
        return modes.get(activity);
    }

    public List<Mode> modes(int activity) {
        return modes.get(activity).stream()
                .map(project.activity(activity).modes()::get)
                .toList();
    }

    public long earliestStart(int activity) {
        return network.earliestStart(activity);
    }

    public long earliestFinish(int activity) {
        return network.earliestFinish(activity);
    }

    public long latestStart(int activity) {
        return latest.start(activity);
    }

    public long latestFinish(int activity) {
        return latest.finish(activity);
    }

    /** Pauses stretch the work, so an activity with them may start sooner than its finish less its duration. */
    public long earliestStart(int activity, Mode mode) {
        return project.activity(activity).pauses()
                ? earliestStart(activity)
                : Math.max(earliestStart(activity), earliestFinish(activity) - mode.duration());
    }

    public long latestStart(int activity, Mode mode) {
        return Math.min(latestStart(activity), latestFinish(activity) - mode.duration());
    }

    public long earliestEnd() {
        return Math.max(window.endFrom(), network.earliestEnd());
    }

    private List<Integer> usefulModes(int index, ModeDominance dominance) {
        Activity activity = project.activity(index);
        List<Integer> kept = new ArrayList<>();
        for (int number = 0; number < activity.modes().size(); number++) {
            Mode mode = activity.modes().get(number);
            if (activity.allows(number)
                    && earliestStart(index, mode) <= latestStart(index, mode)
                    && kept.stream()
                            .noneMatch(other ->
                                    dominance.replaces(index, activity.modes().get(other), mode))) {
                kept.removeIf(other ->
                        dominance.replaces(index, mode, activity.modes().get(other)));
                kept.add(number);
            }
        }
        return kept;
    }
}
