package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;

/** Cycles, lags that contradict each other, and dates that come too soon. */
final class TimingRules {
    private static final int MOST_CONFLICTS = 100;

    private TimingRules() {}

    /** An error on each link. The first one names the whole path, however long it is. */
    static List<Finding> cycles(Project project) {
        Map<Integer, Finding> byLink = new LinkedHashMap<>();
        for (Cycles.Cycle cycle : Cycles.of(project)) {
            List<Integer> path = new ArrayList<>();
            cycle.links().forEach(link -> path.add(project.links().get(link).from()));
            path.add(path.get(0));
            String message = cycle.messageIn(project);
            String shorter = message.replace(cycle.pathIn(project), Wording.chain(project, path));
            for (int link : cycle.links()) {
                if (byLink.putIfAbsent(link, Finding.error(Finding.CYCLE, Part.of(Part.Kind.LINK, link), message))
                        == null) {
                    message = shorter;
                }
            }
        }
        return List.copyOf(byLink.values());
    }

    static List<Finding> conflicts(Project project) {
        List<TemporalNetwork.Conflict> conflicts = TemporalNetwork.of(project).conflicts(MOST_CONFLICTS);
        if (conflicts.isEmpty() || !Cycles.of(project).isEmpty()) {
            return List.of();
        }
        return conflicts.get(0).isCycle()
                ? contradiction(project, conflicts.get(0))
                : conflicts.stream().map(conflict -> tooSoon(project, conflict)).toList();
    }

    private static List<Finding> contradiction(Project project, TemporalNetwork.Conflict conflict) {
        List<Integer> path = new ArrayList<>(conflict.activities());
        path.add(path.get(0));
        List<Integer> links = conflict.parts().stream()
                .filter(part -> part.kind() == Part.Kind.LINK || part.kind() == Part.Kind.MAX_LAG)
                .map(Part::index)
                .distinct()
                .toList();
        Link first = project.links().get(links.get(0));
        String message = links.size() == 1 && first.maxLag().orElse(Long.MAX_VALUE) < first.minLag()
                ? "The maximum lag is below the minimum lag. Write the smaller one first."
                : "These links contradict each other by " + Wording.time(project, conflict.excess()) + ": "
                        + Wording.chain(project, path) + ". Lower a minimum lag, raise a maximum lag or remove a link.";
        return links.stream()
                .map(link -> Finding.error(Finding.CONTRADICTING_LAGS, Part.of(Part.Kind.LINK, link), message))
                .toList();
    }

    private static Finding tooSoon(Project project, TemporalNetwork.Conflict conflict) {
        Part limit = conflict.parts().get(conflict.parts().size() - 1);
        Activity activity = project.activity(limit.index());
        Part first = conflict.parts().get(0);
        boolean dated = !first.equals(limit)
                && (first.kind() == Part.Kind.RELEASE
                        || (first.kind() == Part.Kind.FIXED
                                && project.activity(first.index()).fixedStart().isPresent()));
        String chain =
                Wording.chain(project, conflict.activities()) + (dated ? ", from " + first.describeIn(project) : "");
        return switch (limit.kind()) {
            case HORIZON ->
                tooSoon(
                        project,
                        conflict,
                        Finding.HORIZON_TOO_SHORT,
                        project.horizon(),
                        "The horizon is %s, but the critical path needs %s: %s. Extend the horizon or shorten that chain.",
                        chain);
            case DEADLINE ->
                tooSoon(
                        project,
                        conflict,
                        Finding.DEADLINE_TOO_EARLY,
                        activity.deadline(),
                        "The deadline leaves %s, but finishing takes at least %s: %s. Move the deadline or shorten that chain.",
                        chain);
            default ->
                tooSoon(
                        project,
                        conflict,
                        Finding.FIXED_TOO_EARLY,
                        activity.fixedStart(),
                        "The start is fixed after %s, but cannot come before %s: %s. Fix it later or shorten that chain.",
                        chain);
        };
    }

    private static Finding tooSoon(
            Project project,
            TemporalNetwork.Conflict conflict,
            String code,
            OptionalLong limit,
            String pattern,
            String chain) {
        long enough = limit.orElseThrow() + conflict.excess();
        String message =
                pattern.formatted(Wording.time(project, limit.orElseThrow()), Wording.time(project, enough), chain);
        Part part = conflict.parts().get(conflict.parts().size() - 1);
        boolean assumed = project.horizonIsAssumed() && part.kind() == Part.Kind.HORIZON;
        return new Finding(!assumed, code, message, part, OptionalInt.empty(), OptionalLong.of(enough));
    }
}
