package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/**
 * Resources that can stand in for each other: they have the same capacity, idling and warm-up, no budget, and each activity uses one exactly
 * as it may use another. A pool has the sum of their capacities, so it allows at least what they do.
 */
public final class ResourcePools {
    private static final int NO_POOL = -1;

    private final Project project;
    private final int[] poolOf;
    private final List<List<Integer>> members;

    /** An activity's mode with one resource taken out, and the demand that it had on it. */
    private record ModeUse(int activity, long amount, List<Object> figures, List<Demand> others) {}

    private record Signature(Series capacity, Set<ModeUse> uses, OptionalInt budgeted, Downtime downtime) {}

    public ResourcePools(ModeWindows windows) {
        project = windows.project();
        List<Set<ModeUse>> uses = Stream.<Set<ModeUse>>generate(HashSet::new)
                .limit(project.resources().size())
                .toList();
        for (int activity = 0; activity < project.size(); activity++) {
            for (Mode mode : windows.modes(activity)) {
                for (Demand demand : mode.demands()) {
                    List<Demand> others = new ArrayList<>(mode.demands());
                    others.remove(demand);
                    uses.get(demand.resource())
                            .add(new ModeUse(
                                    activity,
                                    demand.amount(),
                                    List.of(mode.duration(), mode.energy(), mode.cost(), mode.profile()),
                                    others));
                }
            }
        }
        Map<Signature, List<Integer>> alike = new LinkedHashMap<>();
        for (int index = 0; index < uses.size(); index++) {
            Resource resource = project.resources().get(index);
            if (resource.capacity().isPresent() && !uses.get(index).isEmpty()) {
                OptionalInt budgeted = resource.budget().isPresent() ? OptionalInt.of(index) : OptionalInt.empty();
                alike.computeIfAbsent(
                                new Signature(
                                        resource.capacity().get(),
                                        uses.get(index),
                                        budgeted,
                                        new Downtime(
                                                resource.downtime().idleLoad(),
                                                resource.downtime().warmup(),
                                                List.of())),
                                key -> new ArrayList<>())
                        .add(index);
            }
        }
        members = List.copyOf(alike.values());
        poolOf = new int[uses.size()];
        Arrays.fill(poolOf, NO_POOL);
        for (int pool = 0; pool < members.size(); pool++) {
            for (int resource : members.get(pool)) {
                poolOf[resource] = pool;
            }
        }
    }

    public int count() {
        return members.size();
    }

    /** Empty for a resource that has only a budget. */
    public OptionalInt poolOf(int resource) {
        return poolOf[resource] == NO_POOL ? OptionalInt.empty() : OptionalInt.of(poolOf[resource]);
    }

    public List<Resource> members(int pool) {
        return members.get(pool).stream().map(project.resources()::get).toList();
    }

    /** The capacity of all members together. */
    public Series capacity(int pool) {
        List<Integer> resources = members.get(pool);
        return project.resources()
                .get(resources.get(0))
                .capacity()
                .orElseThrow()
                .map(each -> each.times(resources.size()));
    }

    /** The mode without its name, with each demand on the first member of its pool. Modes that can swap become equal. */
    public Mode pooled(Mode mode) {
        Map<Integer, Long> amounts = new TreeMap<>();
        for (Demand demand : mode.demands()) {
            int pool = poolOf[demand.resource()];
            amounts.merge(
                    pool == NO_POOL ? demand.resource() : members.get(pool).get(0), demand.amount(), Long::sum);
        }
        List<Demand> demands = new ArrayList<>();
        amounts.forEach((resource, amount) -> demands.add(new Demand(resource, Math.min(amount, Limits.WHOLE_NUMBER))));
        return new Mode("", mode.duration(), mode.energy(), mode.cost(), demands, mode.profile(), OptionalInt.empty());
    }
}
