package org.psplib.energy.study.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * ProGen's network: three first and three last activities, a predecessor and a successor for each other one, then
 * further arcs, none of them implied by a longer path. Its limits loosen where they cannot give the number of arcs.
 */
final class RandomNetwork {
    private static final int USUAL_DEGREE = 3;
    private static final int MISSES = 300;

    private final int size;
    private final Random random;
    private final ArcGraph graph;
    private final int firsts;
    private final int lasts;
    private final int degree;
    private int arcs;

    private RandomNetwork(int size, int firsts, int lasts, int degree, Random random) {
        this.size = size;
        this.firsts = firsts;
        this.lasts = lasts;
        this.degree = degree;
        this.random = random;
        graph = new ArcGraph(IntStream.range(0, size).toArray());
        arcs = firsts + lasts;
    }

    /** @param arcs with those of the dummy source and sink */
    static Optional<ArcGraph> withArcs(int size, long arcs, Random random) {
        if (size == 1) {
            return arcs == 2 ? Optional.of(new ArcGraph(new int[1])) : Optional.empty();
        }
        int attempts = Math.max(12, Math.min(600, 20_000 / size));
        int tooDense = 0;
        int tooSparse = 0;
        int patience = attempts / 12;
        for (int attempt = 0; attempt < attempts; attempt++) {
            boolean usual = Math.max(tooDense, tooSparse) < 5 * patience && size >= 8;
            int widest = tooSparse > tooDense ? size / 2 : Math.min(3, size / 2);
            RandomNetwork network = new RandomNetwork(
                    size,
                    usual ? 3 : 1 + random.nextInt(widest),
                    usual ? 3 : 1 + random.nextInt(widest),
                    Math.max(USUAL_DEGREE, (int) (arcs / size) + 1) + 2 * (tooSparse / patience),
                    random);
            int thrift = tooDense / patience;
            network.connect(thrift / 4.0);
            if (network.arcs > arcs) {
                tooDense++;
            } else if (network.fill(arcs) && network.graph.essentialArcs() == arcs) {
                return Optional.of(network.graph);
            } else {
                tooSparse++;
            }
        }
        return Optional.empty();
    }

    /** @param thrift the chance of continuing a chain that has no successor yet, which saves an arc later */
    private void connect(double thrift) {
        List<Integer> open = new ArrayList<>();
        IntStream.range(0, firsts).forEach(open::add);
        for (int node = firsts; node < size; node++) {
            int from = !open.isEmpty() && random.nextDouble() < thrift
                    ? open.get(random.nextInt(open.size()))
                    : random.nextInt(Math.min(node, size - lasts));
            for (int miss = 0; miss < MISSES && graph.successors(from).size() >= degree; miss++) {
                from = random.nextInt(Math.min(node, size - lasts));
            }
            open.remove(Integer.valueOf(from));
            add(from, node);
            if (node < size - lasts) {
                open.add(node);
            }
        }
        // From the end, since the last activities have the fewest successors to choose from.
        Collections.reverse(open);
        for (int node : open) {
            int miss = 0;
            while (!tryArc(node, laterThan(node))) {
                if (++miss == MISSES) {
                    // It stays a last activity, with an arc to the sink.
                    arcs++;
                    break;
                }
            }
        }
    }

    private boolean fill(long wanted) {
        for (int miss = 0; arcs < wanted && miss < MISSES + size; miss++) {
            int from = random.nextInt(size - lasts);
            if (tryArc(from, laterThan(from))) {
                miss = 0;
            }
        }
        return arcs == wanted;
    }

    private int laterThan(int node) {
        int first = Math.max(node + 1, firsts);
        return first + random.nextInt(size - first);
    }

    private boolean tryArc(int from, int to) {
        boolean fits = graph.successors(from).size() < degree
                && graph.predecessors(to).size() < degree
                && graph.isEssential(from, to);
        if (fits) {
            add(from, to);
        }
        return fits;
    }

    private void add(int from, int to) {
        graph.add(from, to);
        arcs++;
    }
}
