package org.psplib.energy.study.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psplib.energy.analysis.Digraph;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;

/** A precedence graph without cycles that can grow, and that knows which arcs a longer path implies. */
final class ArcGraph {
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final int[] order;
    private final int[] rank;
    private final int[] marks;
    private final int[] stack;
    private int mark;

    /** Every arc leads forward in this order. */
    ArcGraph(int[] order) {
        this.order = order;
        rank = new int[order.length];
        marks = new int[order.length];
        stack = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            rank[order[position]] = position;
            successors.add(new ArrayList<>());
            predecessors.add(new ArrayList<>());
        }
    }

    /** Every link counts as a precedence, but for those that close a cycle. */
    static ArcGraph of(Project project) {
        List<Link> links = project.links();
        ArcGraph graph = new ArcGraph(new Digraph(
                        project.size(),
                        links.stream().mapToInt(Link::from).toArray(),
                        links.stream().mapToInt(Link::to).toArray())
                .depthFirstOrder());
        links.stream()
                .filter(link -> graph.rank[link.from()] < graph.rank[link.to()])
                .map(link -> List.of(link.from(), link.to()))
                .distinct()
                .forEach(arc -> graph.add(arc.get(0), arc.get(1)));
        return graph;
    }

    int[] order() {
        return order;
    }

    List<Integer> successors(int node) {
        return successors.get(node);
    }

    List<Integer> predecessors(int node) {
        return predecessors.get(node);
    }

    void add(int from, int to) {
        successors.get(from).add(to);
        predecessors.get(to).add(from);
    }

    List<Link> links() {
        return Arrays.stream(order)
                .boxed()
                .flatMap(from -> successors(from).stream().sorted().map(to -> Link.finishToStart(from, to)))
                .toList();
    }

    /** With those from a dummy source and to a dummy sink. */
    int essentialArcs() {
        int arcs = 0;
        for (int node : order) {
            int last =
                    successors(node).stream().mapToInt(next -> rank[next]).max().orElse(0);
            mark++;
            for (int next : successors(node)) {
                spread(next, successors, last);
            }
            arcs += (int) successors(node).stream()
                    .filter(next -> marks[next] != mark)
                    .count();
            arcs += (successors(node).isEmpty() ? 1 : 0) + (predecessors(node).isEmpty() ? 1 : 0);
        }
        return arcs;
    }

    /** Whether this arc would be new, implied by no path, and make no other arc implied. */
    boolean isEssential(int from, int to) {
        mark++;
        spread(from, successors, rank[to]);
        if (marks[to] == mark) {
            return false;
        }
        int ancestor = ++mark;
        marks[from] = ancestor;
        spread(from, predecessors, order.length);
        mark++;
        int size = 0;
        stack[size++] = to;
        while (size > 0) {
            int node = stack[--size];
            if (predecessors(node).stream().anyMatch(other -> marks[other] == ancestor)) {
                return false;
            }
            for (int next : successors(node)) {
                if (marks[next] != mark) {
                    marks[next] = mark;
                    stack[size++] = next;
                }
            }
        }
        return true;
    }

    /** Marks what one or more arcs lead to, up to a place in the order. */
    private void spread(int start, List<List<Integer>> arcs, int lastRank) {
        int size = 0;
        stack[size++] = start;
        while (size > 0) {
            for (int next : arcs.get(stack[--size])) {
                if (marks[next] != mark && rank[next] <= lastRank) {
                    marks[next] = mark;
                    stack[size++] = next;
                }
            }
        }
    }
}
