package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Digraph;
import org.psplib.energy.model.Order;

/**
 * The groups of activities that move as one: the orders, and outside them the chains of linked activities. A stage is a
 * group of machines among which activities choose.
 */
public final class Jobs {
    /** Stands for the stage of an activity that holds no machine. */
    public static final int NO_STAGE = -1;

    /** An activity with more links on one side, such as a milestone after all work, belongs to none of those chains. */
    private static final int MOST_BRANCHES = 2;

    /** By job, its activities, each after its predecessors. No link leads to an earlier job. */
    public final int[][] steps;

    /** By activity. */
    public final int[] jobOf;

    public final int[] stageOf;

    /** True where several jobs pass several stages, all in the same direction. */
    public final boolean flowOneWay;

    /** True where most activities hold a machine. */
    public final boolean mostlyOnMachines;

    /** By stage, its place in the direction of the flow. */
    public final int[] stageRank;

    Jobs(Instance instance, WorkMode[] modes, int[][] usableModes) {
        List<LagGraph.Arc> arcs =
                Arrays.stream(instance.network.outOf).flatMap(Arrays::stream).toList();
        jobOf = group(instance, arcs);
        steps = Arrays.stream(instance.network.topologicalOrder)
                .boxed()
                .collect(Collectors.groupingBy(activity -> jobOf[activity], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(job -> job.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        int resources = instance.project.resources().size();
        int[][] machines = Arrays.stream(usableModes)
                .map(usable -> Arrays.stream(usable)
                        .flatMap(mode -> Arrays.stream(modes[mode].machines).limit(1))
                        .toArray())
                .toArray(int[][]::new);
        List<Edge> alternatives = new ArrayList<>();
        Arrays.stream(machines).forEach(own -> Arrays.stream(own).forEach(one -> join(alternatives, own[0], one)));
        int[] stages = components(resources, alternatives);
        stageOf = Arrays.stream(machines)
                .mapToInt(own -> own.length == 0 ? NO_STAGE : stages[own[0]])
                .toArray();
        List<Edge> flow = IntStream.range(0, instance.size)
                .boxed()
                .flatMap(tail -> Arrays.stream(instance.network.successors[tail])
                        .filter(head -> jobOf[head] == jobOf[tail])
                        .mapToObj(head -> new Edge(stageOf[tail], stageOf[head])))
                .filter(edge -> edge.from() != edge.to() && Math.min(edge.from(), edge.to()) != NO_STAGE)
                .toList();
        stageRank = components(resources, flow);
        mostlyOnMachines =
                2 * Arrays.stream(stageOf).filter(stage -> stage != NO_STAGE).count() > instance.size;
        flowOneWay = steps.length > 2
                && flow.size() >= steps.length / 2
                && flow.stream().noneMatch(edge -> stageRank[edge.from()] == stageRank[edge.to()]);
    }

    private record Edge(int from, int to) {}

    /** The job of each activity. Groups that wait for each other become one. */
    private static int[] group(Instance instance, List<LagGraph.Arc> arcs) {
        List<Edge> edges = new ArrayList<>();
        boolean[] inOrder = new boolean[instance.size];
        for (Order order : instance.project.orders()) {
            for (int step : order.activities()) {
                inOrder[step] = true;
                join(edges, order.activities().get(0), step);
            }
        }
        for (LagGraph.Arc arc : arcs) {
            edges.add(new Edge(arc.tail(), arc.head()));
            if (!inOrder[arc.tail()]
                    && !inOrder[arc.head()]
                    && instance.network.successors[arc.tail()].length <= MOST_BRANCHES
                    && instance.network.predecessors[arc.head()].length <= MOST_BRANCHES) {
                edges.add(new Edge(arc.head(), arc.tail()));
            }
        }
        return components(instance.size, edges);
    }

    private static void join(List<Edge> edges, int one, int other) {
        edges.add(new Edge(one, other));
        edges.add(new Edge(other, one));
    }

    private static int[] components(int nodes, List<Edge> edges) {
        return new Digraph(
                        nodes,
                        edges.stream().mapToInt(Edge::from).toArray(),
                        edges.stream().mapToInt(Edge::to).toArray())
                .components();
    }

    /** The step of a job that runs on the stage of another job's activity; negative where there is none. */
    public int stepLike(int job, int model) {
        for (int step : steps[job]) {
            if (stageOf[step] == stageOf[model] && stageOf[step] != NO_STAGE) {
                return step;
            }
        }
        return -1;
    }
}
