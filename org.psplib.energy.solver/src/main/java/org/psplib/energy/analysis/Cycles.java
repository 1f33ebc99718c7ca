package org.psplib.energy.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;

/**
 * Finds activities that wait for each other. Only finish-to-start links without a negative lag count here; other links
 * may form a cycle and still hold, which {@link TemporalNetwork} decides.
 */
public final class Cycles {
    /** Indices of links, in order: each starts where the one before ends, and the last leads back to the first. */
    public record Cycle(List<Integer> links) {
        /** For example "melt → pour → blast → melt". */
        public String pathIn(Project project) {
            StringBuilder path = new StringBuilder(
                    project.activity(project.links().get(links.get(0)).from()).name());
            links.forEach(link -> path.append(" → ")
                    .append(project.activity(project.links().get(link).to()).name()));
            return path.toString();
        }

        public String messageIn(Project project) {
            return "These activities wait for each other: " + pathIn(project) + ". Remove one of the links.";
        }
    }

    /** Keeps the work linear in a graph that is one great tangle; mending these shows the next ones. */
    private static final int MOST_CYCLES = 100;

    private Cycles() {}

    /** A shortest cycle through each link that lies on one and on none found before, up to a hundred cycles. */
    public static List<Cycle> of(Project project) {
        List<Link> links = project.links();
        int[] waiting = IntStream.range(0, links.size())
                .filter(link -> waits(links.get(link)))
                .toArray();
        int[] tails = Arrays.stream(waiting).map(link -> links.get(link).from()).toArray();
        int[] heads = Arrays.stream(waiting).map(link -> links.get(link).to()).toArray();
        Digraph graph = new Digraph(project.size(), tails, heads);
        int[] component = graph.components();
        boolean[] covered = new boolean[waiting.length];
        List<Cycle> cycles = new ArrayList<>();
        for (int arc = 0; arc < waiting.length && cycles.size() < MOST_CYCLES; arc++) {
            if (!covered[arc] && component[tails[arc]] == component[heads[arc]]) {
                List<Integer> arcs = shortestCycle(graph, tails, arc);
                arcs.forEach(member -> covered[member] = true);
                int first = arcs.stream()
                        .min(Comparator.comparingInt(member -> tails[member]))
                        .orElseThrow();
                Collections.rotate(arcs, -arcs.indexOf(first));
                cycles.add(
                        new Cycle(arcs.stream().map(member -> waiting[member]).toList()));
            }
        }
        return cycles;
    }

    private static boolean waits(Link link) {
        return link.fromAnchor() == Anchor.FINISH && link.toAnchor() == Anchor.START && link.minLag() >= 0;
    }

    private static List<Integer> shortestCycle(Digraph graph, int[] tails, int through) {
        int[] reachedBy = new int[graph.nodes()];
        Arrays.fill(reachedBy, -1);
        Deque<Integer> queue = new ArrayDeque<>(List.of(graph.head(through)));
        reachedBy[graph.head(through)] = through;
        while (reachedBy[tails[through]] < 0) {
            for (int arc : graph.arcsFrom(queue.remove())) {
                if (reachedBy[graph.head(arc)] < 0) {
                    reachedBy[graph.head(arc)] = arc;
                    queue.add(graph.head(arc));
                }
            }
        }
        List<Integer> arcs = new ArrayList<>();
        for (int arc = reachedBy[tails[through]]; arc != through; arc = reachedBy[tails[arc]]) {
            arcs.add(arc);
        }
        arcs.add(through);
        Collections.reverse(arcs);
        return arcs;
    }
}
