package org.psplib.energy.method.special.tabu;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.psplib.energy.method.decode.ScheduleCounter;

/** One thread's work on a shop: tabu searches from new solutions, then from blends of the pool's. */
final class ShopThread {
    /** A tabu search ends after this many moves for each activity that bring nothing better. */
    private static final int PATIENCE_PER_ACTIVITY = 8;

    /** In a long run it goes on for one part in so many of all moves made, if that is more. */
    private static final int PATIENCE_PARTS = 200;

    private final ShopSearch search;
    private final ScheduleCounter counter;
    private final SplittableRandom random;
    private final DisjunctiveGraph graph;
    private final CriticalMoves moves;
    private final StartingPoints starts;
    private long movesMade;

    ShopThread(ShopSearch search, ScheduleCounter counter, SplittableRandom random) {
        this.search = search;
        this.counter = counter;
        this.random = random;
        graph = new DisjunctiveGraph(search.shop);
        moves = new CriticalMoves(graph, random);
        starts = new StartingPoints(graph, random);
    }

    void work(DoubleSupplier progress) {
        while (mayGoOn()) {
            List<Sequencing> parents = search.pool.parents(random, progress.getAsDouble());
            if (!search.adoptOutsideBest(starts::adopt)) {
                if (parents.isEmpty()) {
                    starts.dispatch();
                } else {
                    starts.blend(parents.get(0), parents.get(1));
                }
            }
            counter.count(graph.none);
            Sequencing found = improve();
            search.pool.add(found, progress.getAsDouble());
            counter.flush();
            search.keepIfShortest(found);
        }
        counter.flush();
    }

    private boolean mayGoOn() {
        return counter.allows(1) && !search.isSettled();
    }

    private Sequencing improve() {
        moves.forgetTabus();
        long patience = Math.max((long) PATIENCE_PER_ACTIVITY * graph.none, movesMade / PATIENCE_PARTS);
        Sequencing best = graph.store();
        search.offerMeanwhile(best, counter);
        for (long idle = 0; idle < patience && best.makespan() > search.leastMakespan && mayGoOn(); idle++) {
            if (!moves.makeBest(best.makespan())) {
                break;
            }
            counter.count(graph.none);
            movesMade++;
            if (graph.makespan < best.makespan() || (graph.makespan == best.makespan() && graph.work < best.work())) {
                best = graph.store();
                idle = 0;
                search.offerMeanwhile(best, counter);
            }
        }
        return best;
    }
}
