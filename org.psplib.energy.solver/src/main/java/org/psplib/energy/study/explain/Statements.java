package org.psplib.energy.study.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** The statements of a project that can rule a schedule out, and the project that only some of them make. */
final class Statements {
    private Statements() {}

    /** In the order in which to try without them: what makes the rest simpler comes first. */
    static List<Part> of(Project project) {
        List<Part> parts = new ArrayList<>();
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        addIf(parts, allowed.min().isPresent(), Part.Kind.ALLOWED_MIN, 0);
        addIf(parts, allowed.max().isPresent(), Part.Kind.ALLOWED_MAX, 0);
        addIf(parts, project.energyBudget().isPresent(), Part.Kind.ENERGY_BUDGET, 0);
        for (int index = 0; index < project.resources().size(); index++) {
            addIf(parts, project.resources().get(index).capacity().isPresent(), Part.Kind.CAPACITY, index);
            addIf(parts, project.resources().get(index).budget().isPresent(), Part.Kind.BUDGET, index);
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
        }
        for (int index = 0; index < project.links().size(); index++) {
            parts.add(Part.of(Part.Kind.LINK, index));
            addIf(parts, project.links().get(index).maxLag().isPresent(), Part.Kind.MAX_LAG, index);
        }
        addIf(parts, project.horizon().isPresent(), Part.Kind.HORIZON, 0);
        return parts;
    }

    /**
     * False where leaving the statement out could make a project harder: a least load needs every activity to meet it,
     * and the horizon to end it.
     */
    static boolean canDrop(Part part, Collection<Part> kept) {
        return (part.kind() != Part.Kind.ACTIVITY && part.kind() != Part.Kind.HORIZON)
                || !kept.contains(Part.of(Part.Kind.ALLOWED_MIN));
    }

    /** Without the statements about activities that are themselves left out. */
    static Set<Part> inForce(Project project, Set<Part> kept) {
        IntPredicate has = activity -> kept.contains(Part.of(Part.Kind.ACTIVITY, activity));
        return kept.stream()
                .filter(part -> switch (part.kind()) {
                    case RELEASE, DEADLINE, FIXED -> has.test(part.index());
                    case LINK, MAX_LAG ->
                        has.test(project.links().get(part.index()).from())
                                && has.test(project.links().get(part.index()).to());
                    default -> true;
                })
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The project that makes only these statements, which must be in force, and that any schedule suits. */
    static Project only(Project project, Set<Part> kept) {
        ProjectBuilder builder = Project.builder(project.name()).objective(Objective.minimize(Map.of()));
        for (int index = 0; index < project.resources().size(); index++) {
            builder.add(resource(project, index, kept));
        }
        Map<Integer, Integer> newIndex = new HashMap<>();
        for (int index = 0; index < project.size(); index++) {
            if (kept.contains(Part.of(Part.Kind.ACTIVITY, index))) {
                newIndex.put(index, newIndex.size());
                builder.add(activity(project, index, kept));
            }
        }
        for (int index = 0; index < project.links().size(); index++) {
            Link link = project.links().get(index);
            int from = newIndex.getOrDefault(link.from(), -1);
            int to = newIndex.getOrDefault(link.to(), -1);
            if (kept.contains(Part.of(Part.Kind.LINK, index))) {
                builder.add(
                        new Link(from, link.fromAnchor(), to, link.toAnchor(), link.minLag(), OptionalLong.empty()));
            }
            if (kept.contains(Part.of(Part.Kind.MAX_LAG, index))) {
                builder.add(new Link(
                        to,
                        link.toAnchor(),
                        from,
                        link.fromAnchor(),
                        -link.maxLag().orElseThrow(),
                        OptionalLong.empty()));
            }
        }
        builder.energyBudget(project.energyBudget().filter(budget -> kept.contains(Part.of(Part.Kind.ENERGY_BUDGET))));
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        LoadShape.Band band = new LoadShape.Band(
                allowed.min().filter(limit -> kept.contains(Part.of(Part.Kind.ALLOWED_MIN))),
                allowed.max().filter(limit -> kept.contains(Part.of(Part.Kind.ALLOWED_MAX))));
        if (kept.contains(Part.of(Part.Kind.HORIZON))) {
            builder.horizon(project.horizon());
        } else if (band.max().isPresent()) {
            // A load shape needs some horizon, so it gets one that cannot bind.
            long enough =
                    Horizons.sufficient(builder.build()) + band.max().get().lastChange();
            builder.horizon(OptionalLong.of(Math.min(
                    Limits.PRICED_SLOTS, Math.max(enough, project.horizon().orElseThrow()))));
        }
        if (!band.equals(LoadShape.Band.OPEN)) {
            builder.loadShape(Optional.of(new LoadShape("allowed", band, LoadShape.Band.OPEN)));
        }
        return builder.build();
    }

    private static Resource resource(Project project, int index, Set<Part> kept) {
        Resource resource = project.resources().get(index);
        Optional<Series> capacity =
                resource.capacity().filter(limit -> kept.contains(Part.of(Part.Kind.CAPACITY, index)));
        OptionalLong budget =
                kept.contains(Part.of(Part.Kind.BUDGET, index)) ? resource.budget() : OptionalLong.empty();
        return capacity.isEmpty() && budget.isEmpty()
                ? Resource.renewable(resource.name(), Limits.WHOLE_NUMBER)
                : new Resource(resource.name(), resource.title(), capacity, budget, List.of());
    }

    private static Activity activity(Project project, int index, Set<Part> kept) {
        Activity activity = project.activity(index);
        Activity timed = activity.withWindow(
                kept.contains(Part.of(Part.Kind.RELEASE, index)) ? activity.release() : 0,
                kept.contains(Part.of(Part.Kind.DEADLINE, index)) ? activity.deadline() : OptionalLong.empty());
        return kept.contains(Part.of(Part.Kind.FIXED, index))
                ? timed
                : timed.withFixed(OptionalLong.empty(), OptionalInt.empty());
    }

    private static void addIf(List<Part> parts, boolean stated, Part.Kind kind, int index) {
        if (stated) {
            parts.add(Part.of(kind, index));
        }
    }
}
