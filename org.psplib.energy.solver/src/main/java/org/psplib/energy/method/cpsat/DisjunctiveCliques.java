package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/**
 * Finds groups of activities of which no two can work at once, for whatever reason: any resource, or a chain of links. No
 * single constraint shows such a group, and its durations add up to a bound.
 */
final class DisjunctiveCliques {
    private static final Support SUPPORT = Support.PLANTS;
    private static final int MOST_ACTIVITIES = 150;

    private final ModeWindows windows;

    private final int size;
    private final BitSet[] ordered;
    private final BitSet[] apart;

    private DisjunctiveCliques(ModeWindows windows) {
        this.windows = windows;
        size = windows.project().size();
        ordered = successors(windows.project());
        apart = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
        for (int resource = 0; resource < windows.project().resources().size(); resource++) {
            markPairs(resource);
        }
    }

    static void add(ScheduleVariables variables) {
        if (variables.activities().size() <= MOST_ACTIVITIES && SUPPORT.covers(variables.project())) {
            new DisjunctiveCliques(variables.windows())
                    .addTo(variables.model(), variables.activities(), variables.makespan());
        }
    }

    /** For each activity, those that no link orders it with, but that a resource keeps from overlapping it. */
    static BitSet[] pairs(ModeWindows windows) {
        return new DisjunctiveCliques(windows).apart;
    }

    /** For each activity, those that start only once it has finished. */
    private static BitSet[] successors(Project project) {
        BitSet[] after = Stream.generate(BitSet::new).limit(project.size()).toArray(BitSet[]::new);
        for (Link link : project.links()) {
            if (link.fromAnchor() == Anchor.FINISH && link.toAnchor() == Anchor.START && link.minLag() >= 0) {
                after[link.from()].set(link.to());
            }
        }
        for (int via = 0; via < after.length; via++) {
            for (BitSet reached : after) {
                if (reached.get(via)) {
                    reached.or(after[via]);
                }
            }
        }
        return after;
    }

    private void markPairs(int resource) {
        Optional<Series> capacity = windows.project().resources().get(resource).capacity();
        if (capacity.isEmpty()) {
            return;
        }
        long most = capacity.get().max().longValueExact();
        long[] least = IntStream.range(0, size)
                .mapToLong(activity -> windows.modes(activity).stream()
                        .mapToLong(mode -> mode.duration() == 0 ? 0 : mode.demandOn(resource))
                        .min()
                        .orElseThrow())
                .toArray();
        for (int one = 0; one < size; one++) {
            for (int other = 0; other < size && least[one] > 0; other++) {
                if (one != other && least[other] > 0 && least[one] + least[other] > most && !isOrdered(one, other)) {
                    apart[one].set(other);
                }
            }
        }
    }

    private boolean isOrdered(int one, int other) {
        return ordered[one].get(other) || ordered[other].get(one);
    }

    private void addTo(CpModel model, List<ActivityVariables> activities, IntVar makespan) {
        long[] duration = activities.stream()
                .mapToLong(activity -> activity.least(Mode::duration))
                .toArray();
        List<Integer> longestFirst = IntStream.range(0, size)
                .filter(activity -> duration[activity] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(activity -> -duration[activity]))
                .toList();
        Set<Set<Integer>> groups = new LinkedHashSet<>();
        for (int seed : longestFirst) {
            Set<Integer> group = new TreeSet<>(List.of(seed));
            for (int next : longestFirst) {
                if (!group.contains(next)
                        && group.stream().allMatch(member -> apart[member].get(next) || isOrdered(member, next))) {
                    group.add(next);
                }
            }
            if (group.stream().anyMatch(member -> group.stream().anyMatch(apart[member]::get))) {
                groups.add(group);
            }
        }
        for (Set<Integer> group : groups) {
            LinearExprBuilder work = LinearExpr.newBuilder();
            group.forEach(member -> work.add(activities.get(member).duration()));
            work.add(group.stream().mapToLong(windows::earliestStart).min().orElseThrow());
            model.addLessOrEqual(work, makespan);
        }
    }
}
