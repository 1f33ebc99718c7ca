package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/**
 * What links, releases, deadlines and the horizon imply when resources are ignored. Each activity may last anything
 * from its shortest to its longest mode, or longer if it pauses, so every window and every conflict found here holds for every schedule.
 */
public final class TemporalNetwork {
    /** With these, every activity runs, every link holds, and only a pause stretches a mode's duration. */
    static final Support SUPPORT = Support.PLANTS;

    /**
     * Statements that cannot hold together.
     *
     * @param parts in the order of the cycle or chain; a chain ends with the deadline, fixed start or horizon it breaks
     * @param activities those on the way, in order; a cycle does not repeat its first one
     * @param excess by how many slots they miss
     */
    public record Conflict(boolean isCycle, List<Part> parts, List<Integer> activities, long excess) {}

    private record Arc(int tail, int head, long length, Part part) {}

    private final Project project;
    private final List<Arc> arcs = new ArrayList<>();
    private final LongestPaths earliest;

    private TemporalNetwork(Project project, boolean obeyFixedModes) {
        this.project = project;
        long[] initial = new long[2 * project.size()];
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            long shortest = Long.MAX_VALUE;
            long longest = 0;
            for (int mode = 0; mode < activity.modes().size(); mode++) {
                if (!obeyFixedModes || activity.allows(mode)) {
                    shortest = Math.min(shortest, activity.modes().get(mode).duration());
                    longest = Math.max(longest, activity.modes().get(mode).duration());
                }
            }
            Part part = Part.of(
                    obeyFixedModes && activity.fixedMode().isPresent() ? Part.Kind.FIXED : Part.Kind.ACTIVITY, index);
            arcs.add(new Arc(start(index), finish(index), shortest, part));
            if (!activity.pauses()) {
                arcs.add(new Arc(finish(index), start(index), -longest, part));
            }
            initial[start(index)] =
                    Math.max(activity.release(), activity.fixedStart().orElse(0));
        }
        for (int index = 0; index < project.links().size(); index++) {
            Link link = project.links().get(index);
            int tail = node(link.from(), link.fromAnchor());
            int head = node(link.to(), link.toAnchor());
            arcs.add(new Arc(tail, head, link.minLag(), Part.of(Part.Kind.LINK, index)));
            if (link.maxLag().isPresent()) {
                arcs.add(new Arc(head, tail, -link.maxLag().getAsLong(), Part.of(Part.Kind.MAX_LAG, index)));
            }
        }
        earliest = new LongestPaths(tails(), heads(), lengths(), initial);
    }

    public static TemporalNetwork of(Project project) {
        return new TemporalNetwork(project, true);
    }

    /** As if no mode were fixed, which is how LB0min is defined. */
    static TemporalNetwork withAllModes(Project project) {
        return new TemporalNetwork(project, false);
    }

    /** Where lags contradict each other, no time that this network gives has a meaning. */
    public boolean hasContradictingLags() {
        return !earliest.positiveCycle().isEmpty();
    }

    /**
     * One cycle of contradicting lags, or else each deadline, fixed start and horizon that is too early. None where
     * the project has a feature that could lift the conflict.
     */
    public List<Conflict> conflicts() {
        return conflicts(Integer.MAX_VALUE);
    }

    /** The first few; each one costs the length of its chain. */
    public List<Conflict> conflicts(int most) {
        return conflictStream().limit(most).toList();
    }

    public Optional<Conflict> firstConflict() {
        return conflictStream().findFirst();
    }

    public long earliestStart(int activity) {
        return earliest.distance(start(activity));
    }

    public long earliestFinish(int activity) {
        return earliest.distance(finish(activity));
    }

    /** The length of the critical path: no schedule finishes earlier. */
    public long earliestEnd() {
        return IntStream.range(0, project.size())
                .mapToLong(this::earliestFinish)
                .max()
                .orElse(0);
    }

    /** The activities of one critical path, in order. */
    public List<Integer> criticalPath() {
        return project.size() == 0 || hasContradictingLags()
                ? List.of()
                : activitiesOn(earliest.pathTo(finish(last())), last());
    }

    /** The latest times at which the project still meets its deadlines and finishes by {@code end}. */
    public Latest latest(long end) {
        long[] initial = new long[2 * project.size()];
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            initial[finish(index)] = -Math.min(end, activity.deadline().orElse(end));
            initial[start(index)] = -Math.min(end, activity.fixedStart().orElse(end));
        }
        return new Latest(new LongestPaths(/* tails= */ heads(), /* heads= */ tails(), lengths(), initial));
    }

    /** Latest starts and finishes for one end of the project. */
    public static final class Latest {
        private final LongestPaths backward;

        private Latest(LongestPaths backward) {
            this.backward = backward;
        }

        public long start(int activity) {
            return -backward.distance(TemporalNetwork.start(activity));
        }

        public long finish(int activity) {
            return -backward.distance(TemporalNetwork.finish(activity));
        }
    }

    private Stream<Conflict> conflictStream() {
        if (!SUPPORT.covers(project)) {
            return Stream.empty();
        }
        if (hasContradictingLags()) {
            List<Arc> cycle = earliest.positiveCycle().stream().map(arcs::get).toList();
            return Stream.of(new Conflict(
                    true,
                    cycle.stream().map(Arc::part).distinct().toList(),
                    cycle.stream().map(arc -> arc.tail() / 2).distinct().toList(),
                    cycle.stream().mapToLong(Arc::length).sum()));
        }
        Stream<Conflict> ofActivities = IntStream.range(0, project.size())
                .boxed()
                .flatMap(index -> Stream.concat(
                        chainPast(
                                finish(index), project.activity(index).deadline(), Part.of(Part.Kind.DEADLINE, index)),
                        chainPast(
                                start(index), project.activity(index).fixedStart(), Part.of(Part.Kind.FIXED, index))));
        return project.size() == 0
                ? ofActivities
                : Stream.concat(ofActivities, chainPast(finish(last()), project.horizon(), Part.of(Part.Kind.HORIZON)));
    }

    private Stream<Conflict> chainPast(int node, OptionalLong limit, Part limiting) {
        if (limit.isEmpty() || earliest.distance(node) <= limit.getAsLong()) {
            return Stream.empty();
        }
        List<Integer> path = earliest.pathTo(node);
        List<Integer> activities = activitiesOn(path, node / 2);
        Activity first = project.activity(activities.get(0));
        Set<Part> parts = new LinkedHashSet<>();
        if (first.fixedStart().orElse(0) > first.release()) {
            parts.add(Part.of(Part.Kind.FIXED, activities.get(0)));
        } else if (first.release() > 0) {
            parts.add(Part.of(Part.Kind.RELEASE, activities.get(0)));
        }
        path.forEach(arc -> parts.add(arcs.get(arc).part()));
        parts.remove(limiting);
        parts.add(limiting);
        return Stream.of(
                new Conflict(false, List.copyOf(parts), activities, earliest.distance(node) - limit.getAsLong()));
    }

    private List<Integer> activitiesOn(List<Integer> path, int end) {
        return Stream.concat(path.stream().map(arc -> arcs.get(arc).tail() / 2), Stream.of(end))
                .distinct()
                .toList();
    }

    private int last() {
        return IntStream.range(0, project.size())
                .boxed()
                .max(Comparator.comparingLong(this::earliestFinish))
                .orElseThrow();
    }

    private int[] tails() {
        return arcs.stream().mapToInt(Arc::tail).toArray();
    }

    private int[] heads() {
        return arcs.stream().mapToInt(Arc::head).toArray();
    }

    private long[] lengths() {
        return arcs.stream().mapToLong(Arc::length).toArray();
    }

    private static int node(int activity, Anchor anchor) {
        return anchor == Anchor.START ? start(activity) : finish(activity);
    }

    private static int start(int activity) {
        return 2 * activity;
    }

    private static int finish(int activity) {
        return 2 * activity + 1;
    }
}
