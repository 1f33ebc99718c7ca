package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Measure;
import org.psplib.energy.solve.Run;

/** Walks the tree of modes and starts depth first, without recursion. */
final class TreeSearch {
    private final Run run;
    private final SlotTables tables;
    private final boolean bounds;
    private final PlacementDomains domains;
    private final PartialSchedule branch;
    private final Precision precision;
    private final ScheduleCounter counter;
    /** The activity of each level: those with the fewest placements first. */
    private final int[] levels;
    /** By level, the most that the activities from there on can take off the value, through negative costs. */
    private final double[] possibleSaving;

    private double best = Double.POSITIVE_INFINITY;
    private long bestMakespan;

    TreeSearch(Run run, SlotTables tables, boolean bounds) {
        this.run = run;
        this.tables = tables;
        this.bounds = bounds;
        domains = new PlacementDomains(tables.instance, tables.horizon);
        branch = new PartialSchedule(tables);
        precision = Precision.of(tables);
        counter = new ScheduleCounter(run);
        long[] sizes = IntStream.range(0, tables.instance.size)
                .mapToLong(domains::count)
                .toArray();
        levels = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingLong(activity -> sizes[activity]))
                .mapToInt(Integer::intValue)
                .toArray();
        possibleSaving = new double[levels.length + 1];
    }

    /** False where a limit ended the search first. */
    boolean exhaust() {
        for (int level = levels.length - 1; level >= 0 && branch.weight(Measure.COST) > 0; level--) {
            if (run.shouldStop()) {
                return false;
            }
            possibleSaving[level] =
                    possibleSaving[level + 1] + branch.weight(Measure.COST) * leastCostBelowZero(levels[level]);
        }
        int[][] modes = Arrays.stream(levels).mapToObj(domains::modes).toArray(int[][]::new);
        int[] nextMode = new int[levels.length];
        int[] nextStart = new int[levels.length];
        int level = 0;
        while (level >= 0) {
            int activity = levels[level];
            if (nextMode[level] == modes[level].length) {
                nextMode[level] = 0;
                if (--level >= 0) {
                    branch.pop();
                }
                continue;
            }
            if (!counter.allowsPlacements(1)) {
                break;
            }
            int mode = modes[level][nextMode[level]];
            branch.push(activity, mode, domains.earliest(activity) + nextStart[level]);
            counter.count(1);
            if (++nextStart[level] == domains.starts(activity, mode)) {
                nextStart[level] = 0;
                nextMode[level]++;
            }
            if (descends(level + 1)) {
                level++;
            } else {
                branch.pop();
            }
        }
        counter.flush();
        return level < 0;
    }

    private double leastCostBelowZero(int activity) {
        double least = 0;
        for (int mode : domains.modes(activity)) {
            for (int offset = domains.starts(activity, mode) - 1; offset >= 0; offset--) {
                least = Math.min(least, tables.plainCost(mode, domains.earliest(activity) + offset));
            }
        }
        return least;
    }

    /** Judges the newest node. A leaf that may be the best goes to the checker, which compares exactly. */
    private boolean descends(int depth) {
        if (branch.faults() > 0) {
            return false;
        }
        if (depth < levels.length) {
            return !bounds || mayBeat(branch.valueSoFar() + possibleSaving[depth]);
        }
        if (mayBeat(branch.value())) {
            counter.flush();
            if (run.offerIfFeasible(branch.schedule())) {
                best = Math.min(best, branch.value());
                bestMakespan = run.best().orElseThrow().measures().makespan();
            }
        }
        return false;
    }

    private boolean mayBeat(double value) {
        boolean mayWinATie = !precision.decidesTies() || branch.makespan() < bestMakespan;
        return value < best + (mayWinATie ? precision.margin() : -precision.margin());
    }
}
