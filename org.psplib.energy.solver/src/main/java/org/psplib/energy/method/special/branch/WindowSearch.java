package org.psplib.energy.method.special.branch;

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

    /** A schedule lies in the window only if some activity starts at its first slot and some activity ends at its end. */
    private static final int FIRST_EDGE = 1;

    private static final int LAST_EDGE = 2;
    private static final int BOTH_EDGES = FIRST_EDGE | LAST_EDGE;

    private final PlacementCosts costs;
    private final PlacedLoad placedLoad;
    private final LagrangianBound prices;
    private final Cutoff cutoff;
    private final int size;
    private final OpenPlacements[][] atDepth;
    private final double[] leastEnergy;
    private final boolean[] placed;
    private final int[] modes;
    private final long[] starts;
    /** By slot, the change in the most load that the open activities can still add. */
    private final long[] possibleLoadChange;

    private final List<PricedMode> pinned = new ArrayList<>();
    private int displaced = -1;
    private Schedule.Assignment formerPlace = new Schedule.Assignment(0, 0);
    private long pinnedCost;
    private int pinnedEdges;
    private int firstStart;
    private int lastFinish;

    WindowSearch(PlacementCosts costs, PlacedLoad placedLoad, int size, int horizon, Cutoff cutoff) {
        this.costs = costs;
        this.placedLoad = placedLoad;
        this.cutoff = cutoff;
        this.size = size;
        atDepth = new OpenPlacements[size + 2][size];
        for (OpenPlacements[] level : atDepth) {
            Arrays.setAll(
                    level, activity -> new OpenPlacements(costs.of(activity).size() * (horizon + 1)));
        }
        leastEnergy = IntStream.range(0, size)
                .mapToDouble(activity -> 1
                        + costs.of(activity).stream()
                                .mapToDouble(one -> (double) one.load() * one.duration())
                                .min()
                                .orElseThrow())
                .toArray();
        long mostLoad = IntStream.range(0, size)
                .mapToLong(activity -> costs.of(activity).stream()
                        .mapToLong(PricedMode::load)
                        .max()
                        .orElseThrow())
                .sum();
        prices = new LagrangianBound(placedLoad, size, horizon, mostLoad);
        placed = new boolean[size];
        modes = new int[size];
        starts = new long[size];
        possibleLoadChange = new long[horizon + 1];
    }

    /** Holds every activity but the free ones where this schedule has it, until {@link #release()}. The first free one must change its place. */
    void pin(Schedule schedule, List<Integer> free) {
        displaced = free.get(0);
        formerPlace = schedule.assignments().get(displaced);
        for (int activity = 0; activity < size; activity++) {
            int mode = schedule.mode(activity);
            int start = (int) schedule.start(activity);
            // An activity whose mode is not worth trying cannot be pinned, and stays free.
            Optional<PricedMode> priced = costs.of(activity).stream()
                    .filter(one -> one.mode() == mode)
                    .findFirst();
            if (!free.contains(activity) && priced.isPresent()) {
                int finish = start + priced.get().duration();
                long load = priced.get().load();
                pinnedCost += priced.get().cost()[start]
                        + placedLoad.surcharge(start, finish, load)
                        + placedLoad.fines(start, finish, load);
                put(priced.get(), start, 1);
                placed[activity] = true;
                pinned.add(priced.get());
            }
        }
    }

    void release() {
        for (PricedMode priced : pinned) {
            put(priced, (int) starts[priced.activity()], -1);
            placed[priced.activity()] = false;
        }
        pinned.clear();
        displaced = -1;
        pinnedCost = 0;
    }

    /** Sets the window, whose time and idle slots cost {@code fixed}. Gives its bound, or {@link #NONE}. */
    long open(int first, int end, long fixed) {
        firstStart = first;
        lastFinish = end;
        prices.open(first, end);
        pinnedEdges = 0;
        for (PricedMode priced : pinned) {
            int start = (int) starts[priced.activity()];
            if (start < first || start + priced.duration() > end) {
                return NONE;
            }
            pinnedEdges |= edges(start, start + priced.duration());
        }
        for (int activity = 0; activity < size; activity++) {
            OpenPlacements all = atDepth[0][activity];
            all.count = 0;
            if (!placed[activity]) {
                costs.of(activity).forEach(priced -> addStarts(all, priced));
            }
        }
        return narrow(1, fixed + pinnedCost, null, 0, pinnedEdges);
    }

    /** Searches the window that was opened last, if it has a bound. */
    void exhaust(long fixed) {
        branch(1, fixed + pinnedCost, pinnedEdges);
    }

    private void addStarts(OpenPlacements candidates, PricedMode priced) {
        long from = Math.max(firstStart, priced.earliestStart());
        long to = Math.min(lastFinish - priced.duration(), priced.latestStart());
        for (PricedMode other : pinned) {
            from = Math.max(from, starts[other.activity()] + costs.leastLag(other, priced));
            to = Math.min(to, starts[other.activity()] - costs.leastLag(priced, other));
        }
        for (long start = from; start <= to; start++) {
            if (priced.activity() != displaced || priced.mode() != formerPlace.mode() || start != formerPlace.start()) {
                candidates.put(priced, (int) start, 0);
            }
        }
    }

    /** Places an activity, or with {@code times} -1 takes it back. */
    private void put(PricedMode priced, int start, int times) {
        modes[priced.activity()] = priced.mode();
        starts[priced.activity()] = start;
        costs.occupy(priced, start, times);
        placedLoad.add(start, start + priced.duration(), times * priced.load());
    }

    private void branch(int depth, long cost, int touched) {
        int activity = nextActivity(atDepth[depth]);
        if (activity < 0) {
            long shortfalls = IntStream.range(firstStart, lastFinish)
                    .mapToLong(slot -> placedLoad.shortfall(slot, 0))
                    .sum();
            cutoff.accept(new PricedSchedule(Schedule.of(modes, starts), firstStart, lastFinish, cost + shortfalls));
            return;
        }
        OpenPlacements candidates = atDepth[depth][activity];
        placed[activity] = true;
        while (candidates.count > 0 && cutoff.goesOn()) {
            int next = 0;
            for (int i = 1; i < candidates.count; i++) {
                next = candidates.cost[i] < candidates.cost[next] ? i : next;
            }
            PricedMode priced = candidates.mode[next];
            int start = candidates.start[next];
            long total = cost + candidates.cost[next];
            candidates.remove(next);
            put(priced, start, 1);
            int edges = touched | edges(start, start + priced.duration());
            if (narrow(depth + 1, total, priced, start, edges) != NONE) {
                branch(depth + 1, total, edges);
            }
            put(priced, start, -1);
        }
        placed[activity] = false;
    }

    /** The open activity with the fewest placements for its energy; -1 where all are placed. */
    private int nextActivity(OpenPlacements[] level) {
        int best = -1;
        for (int activity = 0; activity < size; activity++) {
            if (!placed[activity]
                    && (best < 0
                            || level[activity].count * leastEnergy[best] < level[best].count * leastEnergy[activity])) {
                best = activity;
            }
        }
        return best;
    }

    /** Keeps the placements that still fit and can still pay, after one was made. Gives the bound, or {@link #NONE}. */
    private long narrow(int depth, long cost, @Nullable PricedMode made, int madeAt, int touched) {
        long limit = cutoff.limit(lastFinish);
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
                fines = Math.max(fines, kept.cheapestWithFines - kept.cheapest);
            }
        }
        if (bound + fines > limit) {
            return NONE;
        }
        Arrays.fill(possibleLoadChange, firstStart, lastFinish + 1, 0);
        int edges = touched;
        for (int activity = 0; activity < size; activity++) {
            if (!placed[activity]) {
                OpenPlacements kept = atDepth[depth][activity];
                edges |= dropAbove(kept, limit - bound + kept.cheapest);
            }
        }
        long more = 0;
        for (int slot = firstStart; slot < lastFinish; slot++) {
            more += possibleLoadChange[slot];
            bound += placedLoad.shortfall(slot, more);
        }
        if (edges != BOTH_EDGES || bound + fines > limit) {
            return NONE;
        }
        long priced = prices.tighten(depth, atDepth[depth], placed, cost, limit);
        return priced > limit ? NONE : Math.max(priced, bound + fines);
    }

    private void reprice(OpenPlacements before, OpenPlacements kept, @Nullable PricedMode made, int madeAt) {
        kept.count = 0;
        kept.cheapest = NONE;
        kept.cheapestWithFines = NONE;
        int mode = -1;
        long earliest = 0;
        long latest = lastFinish;
        for (int i = 0; i < before.count; i++) {
            PricedMode priced = before.mode[i];
            int start = before.start[i];
            if (made != null && priced.mode() != mode) {
                mode = priced.mode();
                earliest = madeAt + costs.leastLag(made, priced);
                latest = madeAt - costs.leastLag(priced, made);
            }
            if (start < earliest || start > latest || !costs.fits(priced, start)) {
                continue;
            }
            long surcharge = placedLoad.surcharge(start, start + priced.duration(), priced.load());
            if (surcharge >= 0) {
                long shared = priced.cost()[start] + surcharge;
                long alone = shared + placedLoad.fines(start, start + priced.duration(), priced.load());
                kept.put(priced, start, alone);
                kept.cheapest = Math.min(kept.cheapest, shared);
                kept.cheapestWithFines = Math.min(kept.cheapestWithFines, alone);
            }
        }
    }

    /** Also notes where the activity can still add load. Gives the edges of the window that it can still touch. */
    private int dropAbove(OpenPlacements candidates, long most) {
        int count = candidates.count;
        int from = lastFinish;
        int to = firstStart;
        long load = 0;
        candidates.count = 0;
        for (int i = 0; i < count; i++) {
            if (candidates.cost[i] <= most) {
                PricedMode priced = candidates.mode[i];
                from = Math.min(from, candidates.start[i]);
                to = Math.max(to, candidates.start[i] + priced.duration());
                load = Math.max(load, priced.load());
                candidates.put(priced, candidates.start[i], candidates.cost[i]);
            }
        }
        possibleLoadChange[from] += load;
        possibleLoadChange[to] -= load;
        return edges(from, to);
    }

    private int edges(int start, int finish) {
        return (start == firstStart ? FIRST_EDGE : 0) | (finish == lastFinish ? LAST_EDGE : 0);
    }
}
