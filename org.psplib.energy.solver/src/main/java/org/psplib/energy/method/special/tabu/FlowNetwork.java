package org.psplib.energy.method.special.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.Uses;
import org.psplib.energy.method.decode.Draft;

/**
 * A schedule as its links and the arcs along which activities hand units of resources on (Artigues, Michelon and
 * Reusser). Nodes are positions in the list by start, from 1, between a source and a sink. The arcs that cross a cut
 * between two positions carry every unit, so an activity can be inserted there by routing some of them through it.
 */
final class FlowNetwork {
    /** A place for an activity: when it would start, and the longest path through it. */
    record Insertion(long start, long length) {}

    private record Arc(int from, int to, long units) {}

    private final Instance instance;
    private final int sink;
    private final int[] nodeOf;
    private final long[] duration;
    private final long[] finish;
    private final long[] tail;

    /** Links and flows, by their end. */
    private final List<Arc> arcs = new ArrayList<>();

    /** By resource. */
    private final List<List<Arc>> flows = new ArrayList<>();

    private final List<List<Arc>> nearByFinish = new ArrayList<>();
    private final List<List<Arc>> nearByTail = new ArrayList<>();

    /** The draft lists its activities by start. */
    FlowNetwork(Instance instance, Draft draft) {
        this.instance = instance;
        sink = instance.size + 1;
        nodeOf = new int[instance.size];
        duration = new long[sink + 1];
        finish = new long[sink + 1];
        tail = new long[sink + 1];
        List<List<Arc>> held = new ArrayList<>();
        for (int resource = 0; resource < instance.capacities.size(); resource++) {
            held.add(new ArrayList<>(List.of(new Arc(0, sink, instance.capacities.get(resource).max))));
            flows.add(new ArrayList<>());
        }
        for (int node = 1; node < sink; node++) {
            int activity = draft.order[node - 1];
            nodeOf[activity] = node;
            duration[node] = instance.duration[draft.modes[activity]];
            finish[node] = draft.starts[activity] + duration[node];
            for (int predecessor : instance.network.before(draft.direction)[activity]) {
                arcs.add(new Arc(nodeOf[predecessor], node, 0));
            }
            Uses uses = instance.demands[draft.modes[activity]];
            for (int use = 0; use < uses.ids.length; use++) {
                take(held.get(uses.ids[use]), flows.get(uses.ids[use]), node, uses.amounts[use]);
            }
        }
        for (int resource = 0; resource < held.size(); resource++) {
            flows.get(resource).addAll(held.get(resource));
        }
        findLongestPaths();
    }

    /** Takes the units that became free last, which leaves earlier ones to others. {@code held} is in order of finish. */
    private void take(List<Arc> held, List<Arc> flow, int node, long units) {
        long missing = units;
        for (int index = held.size() - 1; missing > 0; index--) {
            Arc holder = held.get(index);
            if (finish[holder.from()] <= finish[node] - duration[node]) {
                Arc arc = new Arc(holder.from(), node, Math.min(missing, holder.units()));
                arcs.add(arc);
                flow.add(arc);
                missing -= arc.units();
                if (arc.units() == holder.units()) {
                    held.remove(index);
                } else {
                    held.set(index, new Arc(holder.from(), sink, holder.units() - arc.units()));
                }
            }
        }
        int index = held.size();
        while (index > 0 && finish[held.get(index - 1).from()] > finish[node]) {
            index--;
        }
        held.add(index, new Arc(node, sink, units));
    }

    private void findLongestPaths() {
        System.arraycopy(duration, 0, finish, 0, duration.length);
        System.arraycopy(duration, 0, tail, 0, duration.length);
        for (Arc arc : arcs) {
            finish[arc.to()] = Math.max(finish[arc.to()], finish[arc.from()] + duration[arc.to()]);
        }
        for (int index = arcs.size() - 1; index >= 0; index--) {
            Arc arc = arcs.get(index);
            tail[arc.from()] = Math.max(tail[arc.from()], tail[arc.to()] + duration[arc.from()]);
        }
    }

    int nodeOf(int activity) {
        return nodeOf[activity];
    }

    long finishOf(int activity) {
        return finish[nodeOf[activity]];
    }

    long tailOf(int activity) {
        return tail[nodeOf[activity]];
    }

    /** The activities on a longest path. Ask before {@link #takeOut}. */
    int[] criticalActivities() {
        long makespan = Arrays.stream(finish).max().orElseThrow();
        return IntStream.range(0, instance.size)
                .filter(activity -> finishOf(activity) - duration[nodeOf[activity]] + tailOf(activity) == makespan)
                .toArray();
    }

    /** Until the next call, heads and tails are those without this activity, and it can be inserted at these cuts. */
    void takeOut(int activity, int firstCut, int lastCut) {
        long own = duration[nodeOf[activity]];
        duration[nodeOf[activity]] = 0;
        findLongestPaths();
        duration[nodeOf[activity]] = own;
        nearByFinish.clear();
        nearByTail.clear();
        for (List<Arc> flow : flows) {
            List<Arc> near = new ArrayList<>(flow);
            near.removeIf(arc -> arc.from() > lastCut || arc.to() <= firstCut);
            near.sort(Comparator.comparingLong(arc -> finish[arc.from()]));
            nearByFinish.add(List.copyOf(near));
            near.sort(Comparator.comparingLong(arc -> tail[arc.to()]));
            nearByTail.add(near);
        }
    }

    /** A mode after node {@code cut}: as early as units are free there, on the units that are needed again last. */
    Insertion insert(int mode, int cut, long ready, long linkTail) {
        Uses uses = instance.demands[mode];
        long start = ready;
        for (int use = 0; use < uses.ids.length; use++) {
            Arc last = lastNeeded(nearByFinish.get(uses.ids[use]), uses.amounts[use], cut, Long.MAX_VALUE);
            start = Math.max(start, finish[last.from()]);
        }
        long afterwards = linkTail;
        for (int use = 0; use < uses.ids.length; use++) {
            Arc last = lastNeeded(nearByTail.get(uses.ids[use]), uses.amounts[use], cut, start);
            afterwards = Math.max(afterwards, tail[last.to()]);
        }
        return new Insertion(start, start + instance.duration[mode] + afterwards);
    }

    private Arc lastNeeded(List<Arc> candidates, long units, int cut, long freeBy) {
        long missing = units;
        for (int index = 0; ; index++) {
            Arc arc = candidates.get(index);
            if (arc.from() <= cut && cut < arc.to() && finish[arc.from()] <= freeBy) {
                missing -= arc.units();
                if (missing <= 0) {
                    return arc;
                }
            }
        }
    }
}
