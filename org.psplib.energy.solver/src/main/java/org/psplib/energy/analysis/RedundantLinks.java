package org.psplib.energy.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/** Plain links that other finish-to-start links already imply. */
final class RedundantLinks {
    /** With these, every activity on a chain of links runs, so the chain implies its shortcut. */
    static final Support SUPPORT = Support.PLANTS;

    /** Reachability is found for this many words of targets at a time, which bounds the memory. */
    private static final int WORDS = 16;

    private static final int TARGETS = WORDS * Long.SIZE;

    private final Project project;
    private final int[] waiting;
    private final Digraph graph;
    private final int[] order;
    private final int[] position;
    private final Map<Integer, Finding> findings = new TreeMap<>();

    private RedundantLinks(Project project) {
        this.project = project;
        List<Link> links = project.links();
        waiting = IntStream.range(0, links.size())
                .filter(link -> links.get(link).fromAnchor() == Anchor.FINISH
                        && links.get(link).toAnchor() == Anchor.START
                        && links.get(link).minLag() >= 0)
                .toArray();
        graph = new Digraph(
                project.size(),
                Arrays.stream(waiting).map(link -> links.get(link).from()).toArray(),
                Arrays.stream(waiting).map(link -> links.get(link).to()).toArray());
        order = graph.depthFirstOrder();
        position = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            position[order[i]] = i;
        }
    }

    static List<Finding> in(Project project) {
        RedundantLinks search = new RedundantLinks(project);
        if (search.hasCycle()) {
            return List.of();
        }
        search.findRepeated();
        for (int first = 0; first < project.size(); first += TARGETS) {
            search.findImplied(first, Math.min(project.size(), first + TARGETS));
        }
        return List.copyOf(search.findings.values());
    }

    private boolean hasCycle() {
        return Arrays.stream(waiting)
                .mapToObj(project.links()::get)
                .anyMatch(link -> position[link.from()] >= position[link.to()]);
    }

    private void findRepeated() {
        Set<Link> seen = new HashSet<>();
        for (int index = 0; index < project.links().size(); index++) {
            if (!seen.add(project.links().get(index))) {
                report(index, "is stated twice. Remove one.");
            }
        }
    }

    /** Looks at the links that end at the positions from {@code first} to before {@code end}. */
    private void findImplied(int first, int end) {
        long[] reached = new long[end * WORDS];
        for (int at = end - 1; at >= 0; at--) {
            int[] arcs = graph.arcsFrom(order[at]);
            for (int arc : arcs) {
                int next = position[graph.head(arc)];
                for (int word = 0; next < end && word < WORDS; word++) {
                    reached[at * WORDS + word] |= reached[next * WORDS + word];
                }
            }
            for (int arc : arcs) {
                int target = position[graph.head(arc)] - first;
                if (target >= 0
                        && target < TARGETS
                        && holds(reached, at, target)
                        && project.links().get(waiting[arc]).isPlain()) {
                    report(
                            waiting[arc],
                            "already follows from the links through " + detour(arcs, reached, end, target)
                                    + ". Remove it.");
                }
            }
            for (int arc : arcs) {
                int target = position[graph.head(arc)] - first;
                if (target >= 0 && target < TARGETS) {
                    reached[at * WORDS + target / Long.SIZE] |= 1L << target;
                }
            }
        }
    }

    private String detour(int[] arcs, long[] reached, int end, int target) {
        int through = Arrays.stream(arcs)
                .map(graph::head)
                .filter(head -> position[head] < end && holds(reached, position[head], target))
                .findFirst()
                .orElseThrow();
        return project.activity(through).name();
    }

    private static boolean holds(long[] reached, int at, int target) {
        return (reached[at * WORDS + target / Long.SIZE] & (1L << target)) != 0;
    }

    private void report(int index, String text) {
        Link link = project.links().get(index);
        String message = "The link from " + project.activity(link.from()).name() + " to "
                + project.activity(link.to()).name() + " " + text;
        findings.putIfAbsent(index, Finding.warning(Finding.REDUNDANT_LINK, Part.of(Part.Kind.LINK, index), message));
    }
}
