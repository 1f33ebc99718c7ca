package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.analysis.Digraph;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;

/** A project's links as arcs between activities. A maximum lag is an arc in the opposite direction. */
public final class LagGraph {
    /** The head's anchor is at least {@code lag} after the tail's. */
    public record Arc(int tail, int head, long lag, boolean fromFinish, boolean toFinish) {
        /** The least distance from the tail's start to the head's. */
        public long gap(long tailDuration, long headDuration) {
            return lag + (fromFinish ? tailDuration : 0) - (toFinish ? headDuration : 0);
        }
    }

    public final Arc[][] into;
    public final Arc[][] outOf;

    /** Activities that never start later than this one. They form no cycle, and every activity list keeps their order. */
    public final int[][] predecessors;

    public final int[][] successors;

    /** Every activity after its predecessors. */
    public final int[] topologicalOrder;

    /** Activities that maximum lags tie together share a number, and no arc leads to a lower one. */
    public final int[] cluster;

    private final boolean acyclic;

    LagGraph(Project project) {
        List<Arc> arcs = new ArrayList<>();
        for (Link link : project.links()) {
            boolean fromFinish = link.fromAnchor() == Anchor.FINISH;
            boolean toFinish = link.toAnchor() == Anchor.FINISH;
            arcs.add(new Arc(link.from(), link.to(), link.minLag(), fromFinish, toFinish));
            link.maxLag()
                    .ifPresent(most -> arcs.add(new Arc(
                            link.to(), link.from(), -most, /* fromFinish= */ toFinish, /* toFinish= */ fromFinish)));
        }
        int size = project.size();
        Digraph all = graph(size, arcs);
        outOf = group(all, arcs);
        into = group(all.reversed(), arcs);
        int[] components = all.components();
        cluster = components;
        acyclic = arcs.stream().allMatch(arc -> components[arc.tail()] != components[arc.head()]);
        List<Arc> ordering = arcs.stream()
                .filter(arc -> arc.gap(
                                durations(project, arc.tail()).min().orElseThrow(),
                                durations(project, arc.head()).max().orElseThrow())
                        >= 0)
                .toList();
        topologicalOrder = graph(size, ordering).depthFirstOrder();
        int[] rank = new int[size];
        for (int position = 0; position < size; position++) {
            rank[topologicalOrder[position]] = position;
        }
        Digraph kept = graph(
                size,
                ordering.stream()
                        .filter(arc -> rank[arc.tail()] < rank[arc.head()])
                        .toList());
        successors = neighbours(kept);
        predecessors = neighbours(kept.reversed());
    }

    public boolean isAcyclic() {
        return acyclic;
    }

    /** Those that come earlier in a list for this direction. */
    public int[][] before(Direction direction) {
        return direction == Direction.FORWARD ? predecessors : successors;
    }

    public int[][] after(Direction direction) {
        return before(direction.opposite());
    }

    private static LongStream durations(Project project, int activity) {
        return project.activity(activity).modes().stream().mapToLong(Mode::duration);
    }

    private static Digraph graph(int size, List<Arc> arcs) {
        return new Digraph(
                size,
                arcs.stream().mapToInt(Arc::tail).toArray(),
                arcs.stream().mapToInt(Arc::head).toArray());
    }

    private static Arc[][] group(Digraph graph, List<Arc> arcs) {
        return IntStream.range(0, graph.nodes())
                .mapToObj(node ->
                        Arrays.stream(graph.arcsFrom(node)).mapToObj(arcs::get).toArray(Arc[]::new))
                .toArray(Arc[][]::new);
    }

    private static int[][] neighbours(Digraph graph) {
        return IntStream.range(0, graph.nodes())
                .mapToObj(node -> Arrays.stream(graph.arcsFrom(node))
                        .map(graph::head)
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }
}
