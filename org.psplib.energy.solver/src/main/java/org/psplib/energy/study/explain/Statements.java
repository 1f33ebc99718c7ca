package org.psplib.energy.study.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Support;

/** The statements of a project that can rule a schedule out, and which of them hold others in place. */
final class Statements {
    static final Support SUPPORT = Support.PLANTS;

    /** Limits that less work can break: a least load, and a cost where drawing energy earns money or avoids a fine. */
    static final List<Part> NEEDING_WORK = List.of(Part.of(Part.Kind.ALLOWED_MIN), Part.of(Part.Kind.COST_CAP));

    private Statements() {}

    /** In the order in which to try without them: what makes the rest simpler comes first. */
    static List<Part> of(Project project) {
        List<Part> parts = new ArrayList<>();
        addIf(parts, Feature.ALLOWED_MIN.isUsedBy(project), Part.Kind.ALLOWED_MIN, 0);
        addIf(parts, Feature.COST_CAP.isUsedBy(project), Part.Kind.COST_CAP, 0);
        addIf(parts, Feature.ALLOWED_MAX.isUsedBy(project), Part.Kind.ALLOWED_MAX, 0);
        addIf(parts, Feature.METERED_MAX.isUsedBy(project), Part.Kind.METERED_MAX, 0);
        addIf(parts, Feature.ENERGY_BUDGET.isUsedBy(project), Part.Kind.ENERGY_BUDGET, 0);
        addIf(parts, Feature.BASE_LOAD.isUsedBy(project), Part.Kind.BASE_LOAD, 0);
        addIf(parts, Feature.OVERHEAD.isUsedBy(project), Part.Kind.OVERHEAD, 0);
        for (int index = 0; index < project.resources().size(); index++) {
            Resource resource = project.resources().get(index);
            addIf(parts, resource.downtime().idleLoad().signum() > 0, Part.Kind.IDLE, index);
            addIf(parts, resource.downtime().warmup().isPresent(), Part.Kind.WARMUP, index);
            addIf(parts, !resource.downtime().changeovers().isEmpty(), Part.Kind.CHANGEOVER, index);
            addIf(parts, resource.capacity().isPresent(), Part.Kind.CAPACITY, index);
            addIf(parts, resource.budget().isPresent(), Part.Kind.BUDGET, index);
        }
        for (int index = 0; index < project.size(); index++) {
            parts.add(Part.of(Part.Kind.ACTIVITY, index));
        }
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            addIf(parts, activity.release() > 0, Part.Kind.RELEASE, index);
            addIf(parts, activity.deadline().isPresent(), Part.Kind.DEADLINE, index);
            addIf(
                    parts,
                    activity.fixedStart().isPresent() || activity.fixedMode().isPresent(),
                    Part.Kind.FIXED,
                    index);
            addIf(parts, activity.sameMachineAs().isPresent(), Part.Kind.SAME_MACHINE, index);
        }
        for (int index = 0; index < project.links().size(); index++) {
            parts.add(Part.of(Part.Kind.LINK, index));
            addIf(parts, project.links().get(index).maxLag().isPresent(), Part.Kind.MAX_LAG, index);
        }
        addIf(parts, project.horizon().isPresent(), Part.Kind.HORIZON, 0);
        return parts;
    }

    /** False where leaving the statement out could make the project of the kept ones harder, or change their meaning. */
    static boolean canDrop(Project project, Part part, Set<Part> kept) {
        boolean needsWork = NEEDING_WORK.stream().anyMatch(kept::contains);
        int index = part.index();
        return switch (part.kind()) {
            case BASE_LOAD, OVERHEAD, IDLE -> !needsWork;
            // Without a warm-up the resource is never off, so it idles for longer.
            case WARMUP -> !needsWork && !kept.contains(Part.of(Part.Kind.IDLE, index));
            case CAPACITY -> !hasDowntime(index, kept) && !causesPauses(project, index, kept);
            case ACTIVITY -> !needsWork && !fillsGaps(project, index, kept);
            case HORIZON ->
                !needsWork
                        && !kept.contains(Part.of(Part.Kind.METERED_MAX))
                        && !(project.site().needsHorizon() && kept.contains(Part.of(Part.Kind.ALLOWED_MAX)));
            default -> true;
        };
    }

    /** Without the statements about activities that are themselves left out. */
    static Set<Part> inForce(Project project, Set<Part> kept) {
        IntPredicate has = activity -> kept.contains(Part.of(Part.Kind.ACTIVITY, activity));
        return kept.stream()
                .filter(part -> switch (part.kind()) {
                    case RELEASE, DEADLINE, FIXED -> has.test(part.index());
                    case SAME_MACHINE ->
                        has.test(part.index())
                                && has.test(project.activity(part.index())
                                        .sameMachineAs()
                                        .orElseThrow());
                    case LINK, MAX_LAG ->
                        has.test(project.links().get(part.index()).from())
                                && has.test(project.links().get(part.index()).to());
                    default -> true;
                })
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean hasDowntime(int resource, Set<Part> kept) {
        return Stream.of(Part.Kind.IDLE, Part.Kind.WARMUP, Part.Kind.CHANGEOVER)
                .anyMatch(kind -> kept.contains(Part.of(kind, resource)));
    }

    /** The breaks of a calendar decide when an activity that pauses works and finishes. */
    private static boolean causesPauses(Project project, int resource, Set<Part> kept) {
        return project.resources().get(resource).capacity().orElseThrow().min().signum() == 0
                && IntStream.range(0, project.size())
                        .filter(index ->
                                project.activity(index).pauses() && kept.contains(Part.of(Part.Kind.ACTIVITY, index)))
                        .anyMatch(index -> resourcesOf(project.activity(index)).anyMatch(used -> used == resource));
    }

    /** Work between two other activities can save idle power, or spare them a longer changeover. */
    private static boolean fillsGaps(Project project, int activity, Set<Part> kept) {
        return resourcesOf(project.activity(activity))
                .anyMatch(resource -> kept.contains(Part.of(Part.Kind.IDLE, resource))
                        || (kept.contains(Part.of(Part.Kind.WARMUP, resource)) && limitsLoad(kept))
                        || (kept.contains(Part.of(Part.Kind.CHANGEOVER, resource))
                                && project.resources().get(resource).downtime().changeovers().stream()
                                        .anyMatch(rule -> rule.between().isPresent())));
    }

    static boolean limitsLoad(Set<Part> kept) {
        return Stream.of(Part.Kind.ALLOWED_MIN, Part.Kind.ALLOWED_MAX, Part.Kind.METERED_MAX, Part.Kind.COST_CAP)
                .anyMatch(kind -> kept.contains(Part.of(kind)));
    }

    private static IntStream resourcesOf(Activity activity) {
        return activity.modes().stream()
                .flatMap(mode -> mode.demands().stream())
                .mapToInt(Demand::resource);
    }

    private static void addIf(List<Part> parts, boolean stated, Part.Kind kind, int index) {
        if (stated) {
            parts.add(Part.of(kind, index));
        }
    }
}
