package org.psplib.energy.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;

/** What each activity can still do within a box: the modes worth trying, and when it can run. */
public final class ModeWindows {
    private final Project project;
    private final ProjectWindow box;
    private final TemporalNetwork network;
    private final TemporalNetwork.Latest latest;
    private final List<List<Integer>> modes = new ArrayList<>();

    private ModeWindows(Project project, ProjectWindow box, TemporalNetwork network) {
        this.project = project;
        this.box = box;
        this.network = network;
        latest = network.latest(box.endTo());
        boolean[] tied = tiedToDuration(project);
        for (int activity = 0; activity < project.size(); activity++) {
            modes.add(usefulModes(activity, tied[activity]));
        }
    }

    /** Empty where time alone leaves no schedule in the box. */
    public static Optional<ModeWindows> of(Project project, ProjectWindow box) {
        Project delayed = box.firstFrom() == 0
                ? project
                : project.toBuilder()
                        .activities(project.activities().stream()
                                .map(one -> one.withWindow(Math.max(one.release(), box.firstFrom()), one.deadline()))
                                .toList())
                        .build();
        TemporalNetwork network = TemporalNetwork.of(delayed);
        if (box.isEmpty() || network.firstConflict().isPresent() || network.earliestEnd() > box.endTo()) {
            return Optional.empty();
        }
        return Optional.of(new ModeWindows(project, box, network))
                .filter(choices -> choices.modes.stream().noneMatch(List::isEmpty));
    }

    public Project project() {
        return project;
    }

    public ProjectWindow box() {
        return box;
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

    public long earliestStart(int activity, Mode mode) {
        return Math.max(earliestStart(activity), earliestFinish(activity) - mode.duration());
    }

    public long latestStart(int activity, Mode mode) {
        return Math.min(latestStart(activity), latestFinish(activity) - mode.duration());
    }

    public long earliestEnd() {
        return Math.max(box.endFrom(), network.earliestEnd());
    }

    private List<Integer> usefulModes(int index, boolean tied) {
        Activity activity = project.activity(index);
        List<Integer> kept = new ArrayList<>();
        for (int number = 0; number < activity.modes().size(); number++) {
            Mode mode = activity.modes().get(number);
            if (activity.allows(number)
                    && earliestStart(index, mode) <= latestStart(index, mode)
                    && kept.stream()
                            .noneMatch(other -> replaces(activity.modes().get(other), mode, tied))) {
                kept.removeIf(other -> replaces(mode, activity.modes().get(other), tied));
                kept.add(number);
            }
        }
        return kept;
    }

    /** True where taking the first mode for the second, at the same start, can never do harm. */
    private boolean replaces(Mode first, Mode second, boolean tied) {
        boolean loadCounts = project.tariff().isPresent()
                || project.loadShape().isPresent()
                || project.objective().weighs(Measure.PEAK);
        int energy = first.energy().compareTo(second.energy());
        return ((tied || loadCounts) ? first.duration() == second.duration() : first.duration() <= second.duration())
                && (loadCounts ? energy == 0 : (energy <= 0 || !energyCounts()))
                && first.cost().compareTo(second.cost()) <= 0
                && first.demands().stream().allMatch(use -> use.amount() <= second.demandOn(use.resource()));
    }

    private boolean energyCounts() {
        return project.objective().isMaximized()
                || project.objective().weighs(Measure.ENERGY)
                || project.energyBudget().isPresent();
    }

    /** The activities that a link could forbid to finish sooner. */
    public static boolean[] tiedToDuration(Project project) {
        boolean[] tied = new boolean[project.size()];
        for (Link link : project.links()) {
            tied[link.to()] |= link.toAnchor() == Anchor.FINISH;
            tied[link.from()] |=
                    link.fromAnchor() == Anchor.FINISH && link.maxLag().isPresent();
        }
        return tied;
    }
}
