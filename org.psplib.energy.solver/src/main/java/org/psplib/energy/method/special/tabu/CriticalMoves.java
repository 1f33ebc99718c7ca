package org.psplib.energy.method.special.tabu;

import static org.psplib.energy.method.special.tabu.DisjunctiveGraph.larger;

import java.util.SplittableRandom;
import org.psplib.energy.method.special.tabu.Shop.Option;

/**
 * Makes the best move on one critical path that is not tabu. A block is a run of the path on one machine. An activity
 * moves to an end of its block, or from an end into it (N7 of Zhang, Li, Guan and Rao), or to any place on another
 * machine (Mastrolilli and Gambardella). A move is valued by the longest path through the activities that it shifts,
 * from the heads and tails before it (Balas and Vazacopoulos).
 */
final class CriticalMoves {
    /** Undoing a move is tabu for its tenure and a random part of its spread, in moves. */
    private static final int ORDER_TENURE = 4;

    private static final int ORDER_SPREAD = 7;
    private static final int MACHINE_TENURE = 2;
    private static final int MACHINE_SPREAD = 8;

    /** Valuing a move takes a step for each activity that it passes, so it passes no more than these. */
    private static final int FARTHEST_SHIFT = 100;

    /** Of a longer path, only about this many activities are tried on other machines, so that a move stays short. */
    private static final int MOST_REASSIGNED = 64;

    /** One of the best moves seen, each with the same chance. */
    private final class Pick {
        private long value;
        private long addedWork;
        private int ties;
        private int activity;
        private int option;
        private int after;

        void offer(long estimate, long work, int moved, int toOption, int toAfter) {
            if (ties == 0 || estimate < value || (estimate == value && work < addedWork)) {
                ties = 1;
            } else if (estimate > value || work > addedWork || random.nextInt(++ties) > 0) {
                return;
            }
            value = estimate;
            addedWork = work;
            activity = moved;
            option = toOption;
            after = toAfter;
        }
    }

    private final DisjunctiveGraph graph;
    private final SplittableRandom random;
    private final TabuList orders = new TabuList();
    private final TabuList options = new TabuList();
    private final Pick allowed = new Pick();
    private final Pick forbidden = new Pick();
    private final int[] path;
    private final int[] shifted = new int[FARTHEST_SHIFT + 1];
    private long toBeat;

    CriticalMoves(DisjunctiveGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        path = new int[graph.none];
    }

    void forgetTabus() {
        orders.clear();
        options.clear();
    }

    /** A tabu move is allowed where it promises less than {@code bestMakespan}. False where the path has no move. */
    boolean makeBest(long bestMakespan) {
        toBeat = bestMakespan;
        allowed.ties = 0;
        forbidden.ties = 0;
        int from = tracePath();
        int length = path.length - from;
        int blockStart = from;
        for (int index = from; index < path.length; index++) {
            if (graph.shop.options[path[index]].length > 1
                    && (length <= MOST_REASSIGNED || random.nextInt(length) < MOST_REASSIGNED)) {
                valueOtherOptions(path[index]);
            }
            if (index + 1 == path.length || graph.next[path[index]] != path[index + 1]) {
                valueBlock(blockStart, index, blockStart == from && graph.ready[path[from]] == 0);
                blockStart = index + 1;
            }
        }
        Pick pick = allowed.ties > 0 ? allowed : forbidden;
        if (pick.ties == 0) {
            return false;
        }
        forbidReturn(pick);
        graph.move(pick.activity, pick.option, pick.after);
        return true;
    }

    /** Fills the end of {@link #path} with a random critical path, and returns where it begins. */
    private int tracePath() {
        int from = path.length;
        int activity = anyFinishingAt(graph.makespan, graph.sinks);
        while (activity != graph.none) {
            path[--from] = activity;
            int previous = graph.previous[activity];
            long lead = graph.finish[previous] - graph.ready[activity];
            activity = lead > 0 || (lead == 0 && previous != graph.none && random.nextBoolean())
                    ? previous
                    : anyFinishingAt(graph.ready[activity], graph.shop.predecessors[activity]);
        }
        return from;
    }

    private int anyFinishingAt(long time, int[] activities) {
        int found = graph.none;
        int count = 0;
        for (int activity : activities) {
            if (graph.finish[activity] == time && (count++ == 0 || random.nextInt(count) == 0)) {
                found = activity;
            }
        }
        return found;
    }

    /** A new first activity cannot shorten a block that starts at 0, nor a new last one the block that ends the path. */
    private void valueBlock(int first, int last, boolean startsAtZero) {
        boolean hasBreaks = graph.shop.breaks.exist();
        boolean frontMatters = hasBreaks || !startsAtZero;
        boolean backMatters = hasBreaks || last + 1 < path.length;
        for (int index = first + 1; frontMatters && index <= last; index++) {
            valueShift(index, first);
            if (index > first + 1) {
                valueShift(first, index);
            }
        }
        for (int index = frontMatters ? first + 1 : first; backMatters && index < last; index++) {
            valueShift(index, last);
            if (index < last - 1) {
                valueShift(last, index);
            }
        }
    }

    /** Moves the activity at one index of the path just past that at another. */
    private void valueShift(int from, int to) {
        int moved = path[from];
        int passed = Math.abs(to - from);
        boolean later = to > from;
        if (passed > FARTHEST_SHIFT
                || (later ? graph.mayHaveToPrecede(moved, path[to]) : graph.mayHaveToFollow(moved, path[to]))) {
            return;
        }
        boolean isTabu = false;
        for (int step = 0; step < passed; step++) {
            int other = path[later ? from + 1 + step : to + step];
            shifted[later ? step : step + 1] = other;
            isTabu = isTabu || (later ? orders.forbids(other, moved) : orders.forbids(moved, other));
        }
        shifted[later ? passed : 0] = moved;
        int before = graph.previous[path[Math.min(from, to)]];
        long estimate = longestPathThroughShifted(passed + 1, before, graph.next[path[Math.max(from, to)]]);
        offer(isTabu, estimate, 0, moved, graph.choice[moved], later ? path[to] : before);
    }

    private long longestPathThroughShifted(int count, int before, int after) {
        int machine = graph.machine[shifted[0]];
        long finish = graph.finish[before];
        long longest = 0;
        for (int index = 0; index < count; index++) {
            int activity = shifted[index];
            finish = graph.finishFrom(larger(finish, graph.ready[activity]), machine, graph.duration[activity]);
            longest = larger(longest, finish + graph.linkTail[activity]);
        }
        return larger(longest, finish + graph.tail[after]);
    }

    private void valueOtherOptions(int moved) {
        Option[] own = graph.shop.options[moved];
        long ready = graph.ready[moved];
        long linkTail = graph.linkTail[moved];
        for (int option = 0; option < own.length; option++) {
            int machine = own[option].machine();
            long duration = own[option].duration();
            long addedWork = duration - graph.duration[moved];
            if (option == graph.choice[moved] || (allowed.ties > 0 && ready + duration + linkTail > allowed.value)) {
                continue;
            }
            boolean isTabu = options.forbids(moved, option);
            if (machine == graph.machine[moved]) {
                int previous = graph.previous[moved];
                long finish = graph.finishFrom(larger(ready, graph.finish[previous]), machine, duration);
                offer(
                        isTabu,
                        finish + larger(linkTail, graph.tail[graph.next[moved]]),
                        addedWork,
                        moved,
                        option,
                        previous);
                continue;
            }
            int after = graph.none;
            int before = graph.first[machine];
            while (before != graph.none && graph.finish[before] <= ready) {
                after = before;
                before = graph.next[before];
            }
            while (after == graph.none || !graph.mayHaveToPrecede(moved, after)) {
                if (before == graph.none || !graph.mayHaveToFollow(moved, before)) {
                    long finish = graph.finishFrom(larger(ready, graph.finish[after]), machine, duration);
                    long estimate = finish + larger(linkTail, graph.tail[before]);
                    offer(isTabu, estimate, addedWork, moved, option, after);
                    if (graph.tail[before] <= linkTail) {
                        break;
                    }
                }
                after = before;
                before = graph.next[before];
            }
        }
    }

    private void offer(boolean isTabu, long estimate, long addedWork, int moved, int option, int after) {
        if (!isTabu || estimate < toBeat) {
            allowed.offer(estimate, addedWork, moved, option, after);
        } else if (allowed.ties == 0) {
            forbidden.offer(0, 0, moved, option, after);
        }
    }

    private void forbidReturn(Pick pick) {
        orders.countMove();
        options.countMove();
        int moved = pick.activity;
        if (pick.option != graph.choice[moved]) {
            options.forbid(moved, graph.choice[moved], MACHINE_TENURE + random.nextInt(MACHINE_SPREAD));
            return;
        }
        int tenure = ORDER_TENURE + random.nextInt(ORDER_SPREAD);
        if (graph.finish[pick.after] > graph.finish[moved]) {
            for (int other = pick.after; other != moved; other = graph.previous[other]) {
                orders.forbid(moved, other, tenure);
            }
        } else {
            for (int other = graph.previous[moved]; other != pick.after; other = graph.previous[other]) {
                orders.forbid(other, moved, tenure);
            }
        }
    }
}
