package org.psplib.energy.method.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.model.Schedule;

/**
 * Depth-first search over the schedules with one given first start and last finish. Each open activity counts with its
 * cheapest placement on top of the load so far; surcharges grow with the load, so together they cost no less.
 */
final class WindowSearch {
    static final long NONE = Long.MAX_VALUE;

    private static final int BOTH_EDGES = 3;

    /** The other side of the search. */
    interface Judge {
        /** The most that a schedule which ends here may cost. */
        long limit(int end);

        boolean goesOn();

        void found(Schedule schedule, int first, int end, long cost);
    }

    private final PlacementCosts options;
    private final SlotLoads ledger;
    private final LagrangianBound prices;
    private final Judge judge;
    private final int size;
    private final OpenPlacements[][] atDepth;
    private final double[] heft;
    private final boolean[] placed;
    private final int[] modes;
    private final long[] starts;
    private final long[] reach;
    private final List<PlacementCosts.Option> pinned = new ArrayList<>();
    private int displaced = -1;
    private Schedule.Assignment formerPlace = new Schedule.Assignment(0, 0);
    private long pinnedCost;
    private int pinnedEdges;
    private int opens;
    private int closes;

    WindowSearch(PlacementCosts options, SlotLoads ledger, int size, int horizon, Judge judge) {
        this.options = options;
        this.ledger = ledger;
        this.judge = judge;
        this.size = size;
        atDepth = new OpenPlacements[size + 2][size];
        for (OpenPlacements[] level : atDepth) {
            Arrays.setAll(
                    level, activity -> new OpenPlacements(options.of(activity).size() * (horizon + 1)));
        }
        heft = IntStream.range(0, size)
                .mapToDouble(activity -> 1
                        + options.of(activity).stream()
                                .mapToDouble(one -> (double) one.load() * one.duration())
                                .min()
                                .orElseThrow())
                .toArray();
        long mostLoad = IntStream.range(0, size)
                .mapToLong(activity -> options.of(activity).stream()
                        .mapToLong(PlacementCosts.Option::load)
                        .max()
                        .orElseThrow())
                .sum();
        prices = new LagrangianBound(ledger, size, horizon, mostLoad);
        placed = new boolean[size];
        modes = new int[size];
        starts = new long[size];
        reach = new long[horizon + 1];
    }

    /** Holds every activity but the free ones where this schedule has it, until {@link #release()}. The first free one must change its place. */
    void pin(Schedule schedule, List<Integer> free) {
        displaced = free.get(0);
        formerPlace = schedule.assignments().get(displaced);
        for (int activity = 0; activity < size; activity++) {
            int mode = schedule.mode(activity);
            int start = (int) schedule.start(activity);
            // An activity whose mode is not worth trying has no option to be pinned in, and stays free.
            Optional<PlacementCosts.Option> option = options.of(activity).stream()
                    .filter(one -> one.mode() == mode)
                    .findFirst();
            if (!free.contains(activity) && option.isPresent()) {
                int finish = start + option.get().duration();
                long load = option.get().load();
                pinnedCost += option.get().cost()[start]
                        + ledger.surcharge(start, finish, load)
                        + ledger.fines(start, finish, load);
                put(option.get(), start, 1);
                placed[activity] = true;
                pinned.add(option.get());
            }
        }
    }

    void release() {
        for (PlacementCosts.Option option : pinned) {
            put(option, (int) starts[option.activity()], -1);
            placed[option.activity()] = false;
        }
        pinned.clear();
        displaced = -1;
        pinnedCost = 0;
    }

    /** Sets the window, whose time and idle slots cost {@code fixed}. Gives its bound, or {@link #NONE}. */
    long open(int first, int end, long fixed) {
        opens = first;
        closes = end;
        prices.open(first, end);
        pinnedEdges = 0;
        for (PlacementCosts.Option option : pinned) {
            int start = (int) starts[option.activity()];
            if (start < first || start + option.duration() > end) {
                return NONE;
            }
            pinnedEdges |= edges(start, start + option.duration());
        }
        for (int activity = 0; activity < size; activity++) {
            OpenPlacements all = atDepth[0][activity];
            all.count = 0;
            if (!placed[activity]) {
                options.of(activity).forEach(option -> addStarts(all, option));
            }
        }
        return narrow(1, fixed + pinnedCost, null, 0, pinnedEdges);
    }

    /** Searches the window that was opened last, if it has a bound. */
    void exhaust(long fixed) {
        branch(1, fixed + pinnedCost, pinnedEdges);
    }

    private void addStarts(OpenPlacements candidates, PlacementCosts.Option option) {
        long from = Math.max(opens, option.first());
        long to = Math.min(closes - option.duration(), option.last());
        for (PlacementCosts.Option other : pinned) {
            from = Math.max(from, starts[other.activity()] + options.leastLag(other, option));
            to = Math.min(to, starts[other.activity()] - options.leastLag(option, other));
        }
        for (long start = from; start <= to; start++) {
            if (option.activity() != displaced || option.mode() != formerPlace.mode() || start != formerPlace.start()) {
                candidates.put(option, (int) start, 0);
            }
        }
    }

    /** Places an activity, or with {@code times} -1 takes it back. */
    private void put(PlacementCosts.Option option, int start, int times) {
        modes[option.activity()] = option.mode();
        starts[option.activity()] = start;
        options.occupy(option, start, times);
        ledger.add(start, start + option.duration(), times * option.load());
    }

    private void branch(int depth, long cost, int touched) {
        int activity = mostPressing(atDepth[depth]);
        if (activity < 0) {
            long shortfalls = IntStream.range(opens, closes)
                    .mapToLong(slot -> ledger.shortfall(slot, 0))
                    .sum();
            judge.found(Schedule.of(modes, starts), opens, closes, cost + shortfalls);
            return;
        }
        OpenPlacements candidates = atDepth[depth][activity];
        placed[activity] = true;
        while (candidates.count > 0 && judge.goesOn()) {
            int next = 0;
            for (int i = 1; i < candidates.count; i++) {
                next = candidates.alone[i] < candidates.alone[next] ? i : next;
            }
            PlacementCosts.Option option = candidates.option[next];
            int start = candidates.start[next];
            long total = cost + candidates.alone[next];
            candidates.remove(next);
            put(option, start, 1);
            int edges = touched | edges(start, start + option.duration());
            if (narrow(depth + 1, total, option, start, edges) != NONE) {
                branch(depth + 1, total, edges);
            }
            put(option, start, -1);
        }
        placed[activity] = false;
    }

    private int mostPressing(OpenPlacements[] level) {
        int best = -1;
        for (int activity = 0; activity < size; activity++) {
            if (!placed[activity]
                    && (best < 0 || level[activity].count * heft[best] < level[best].count * heft[activity])) {
                best = activity;
            }
        }
        return best;
    }

    /** Keeps the placements that still fit and can still pay, after one was made. Gives the bound, or {@link #NONE}. */
    private long narrow(int depth, long cost, PlacementCosts.@Nullable Option made, int madeAt, int touched) {
        long limit = judge.limit(closes);
        long bound = cost;
        long fines = 0;
        for (int activity = 0; activity < size; activity++) {
            if (!placed[activity]) {
                OpenPlacements kept = atDepth[depth][activity];
                reprice(atDepth[depth - 1][activity], kept, made, madeAt);
                if (kept.count == 0) {
                    return NONE;
                }
                bound += kept.cheapest;
                // Two activities may share a fine, so only one activity's can be counted.
                fines = Math.max(fines, kept.cheapestAlone - kept.cheapest);
            }
        }
        if (bound + fines > limit) {
            return NONE;
        }
        Arrays.fill(reach, opens, closes + 1, 0);
        int edges = touched;
        for (int activity = 0; activity < size; activity++) {
            if (!placed[activity]) {
                OpenPlacements kept = atDepth[depth][activity];
                edges |= dropAbove(kept, limit - bound + kept.cheapest);
            }
        }
        long more = 0;
        for (int slot = opens; slot < closes; slot++) {
            more += reach[slot];
            bound += ledger.shortfall(slot, more);
        }
        if (edges != BOTH_EDGES || bound + fines > limit) {
            return NONE;
        }
        long priced = prices.tighten(depth, atDepth[depth], placed, cost, limit);
        return priced > limit ? NONE : Math.max(priced, bound + fines);
    }

    private void reprice(OpenPlacements before, OpenPlacements kept, PlacementCosts.@Nullable Option made, int madeAt) {
        kept.count = 0;
        kept.cheapest = NONE;
        kept.cheapestAlone = NONE;
        int mode = -1;
        long earliest = 0;
        long latest = closes;
        for (int i = 0; i < before.count; i++) {
            PlacementCosts.Option option = before.option[i];
            int start = before.start[i];
            if (made != null && option.mode() != mode) {
                mode = option.mode();
                earliest = madeAt + options.leastLag(made, option);
                latest = madeAt - options.leastLag(option, made);
            }
            if (start < earliest || start > latest || !options.fits(option, start)) {
                continue;
            }
            long surcharge = ledger.surcharge(start, start + option.duration(), option.load());
            if (surcharge >= 0) {
                long shared = option.cost()[start] + surcharge;
                long alone = shared + ledger.fines(start, start + option.duration(), option.load());
                kept.put(option, start, alone);
                kept.cheapest = Math.min(kept.cheapest, shared);
                kept.cheapestAlone = Math.min(kept.cheapestAlone, alone);
            }
        }
    }

    /** Also notes where the activity can still add load. Gives the edges of the window that it can still touch. */
    private int dropAbove(OpenPlacements candidates, long most) {
        int count = candidates.count;
        int from = closes;
        int to = opens;
        long load = 0;
        candidates.count = 0;
        for (int i = 0; i < count; i++) {
            if (candidates.alone[i] <= most) {
                PlacementCosts.Option option = candidates.option[i];
                from = Math.min(from, candidates.start[i]);
                to = Math.max(to, candidates.start[i] + option.duration());
                load = Math.max(load, option.load());
                candidates.put(option, candidates.start[i], candidates.alone[i]);
            }
        }
        reach[from] += load;
        reach[to] -= load;
        return edges(from, to);
    }

    private int edges(int start, int finish) {
        return (start == opens ? 1 : 0) | (finish == closes ? 2 : 0);
    }
}
