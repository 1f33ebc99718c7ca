package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Jobs;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Feature;

/** Moves whole jobs in a list in which each job's steps stand together. In a flow-like shop, that beats all else. */
final class JobMoves implements ListMoves {
    private enum Kind {
        DELAY,
        ADVANCE,
        TRADE,
        DELAY_RUN,
        ADVANCE_RUN,
        /** In a stretch, the jobs of the first one's family go behind the others. */
        DELAY_FAMILY,
        /** Those of the last one's family go before them. */
        ADVANCE_FAMILY
    }

    /** The most jobs that move together. */
    private static final int LONGEST_RUN = 8;

    /** In one of this many moves, no machine changes. */
    private static final int KEEPING_ODDS = 3;

    private static final int END_ODDS = 3;

    private final Sequence sequence;
    private final WorkTables tables;
    private final List<Kind> kinds;
    private final boolean choosesMachines;
    private final Jobs jobs;
    private final int[][] predecessors;
    private final boolean jobsAreLinked;
    private final SplittableRandom random;
    private final boolean[] isPending;
    private int filled;

    JobMoves(Sequence sequence, WorkTables tables, SplittableRandom random) {
        this.sequence = sequence;
        this.random = random;
        this.tables = tables;
        jobs = tables.jobs;
        boolean hasChangeovers = tables.features.contains(Feature.CHANGEOVERS);
        kinds = Stream.of(Kind.values())
                .filter(kind -> hasChangeovers || (kind != Kind.DELAY_FAMILY && kind != Kind.ADVANCE_FAMILY))
                .toList();
        choosesMachines = tables.features.contains(Feature.MODES) && hasChangeovers;
        predecessors = tables.instance.network.predecessors;
        isPending = new boolean[predecessors.length];
        jobsAreLinked = IntStream.range(0, predecessors.length)
                .anyMatch(activity -> Arrays.stream(predecessors[activity])
                        .anyMatch(other -> jobs.jobOf[other] != jobs.jobOf[activity]));
    }

    /** The jobs by the mean position of their steps in a list, but none before one that it waits for. */
    static int[] gather(int[] order, WorkTables tables) {
        int[][] steps = tables.jobs.steps;
        double[] keys = new double[steps.length];
        for (int position = 0; position < order.length; position++) {
            int job = tables.jobs.jobOf[order[position]];
            keys[job] += (double) position / steps[job].length;
        }
        for (int job = 0; job < steps.length; job++) {
            for (int step : steps[job]) {
                for (int other : tables.instance.network.predecessors[step]) {
                    keys[job] = Math.max(keys[job], keys[tables.jobs.jobOf[other]]);
                }
            }
        }
        return IntStream.range(0, steps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> keys[job]))
                .flatMapToInt(job -> Arrays.stream(steps[job]))
                .toArray();
    }

    @Override
    public int kinds() {
        return kinds.size();
    }

    @Override
    public int stride() {
        if (!sequence.decodesWhole()) {
            return skip(sequence.cursor, 1) - sequence.cursor;
        }
        // How soon the stages fill and run empty decides much of a makespan, so the ends of the list get most trials.
        int fromEnd = ListMoves.distance(random, jobs.steps.length) - 1;
        return skip(0, random.nextBoolean() ? fromEnd : jobs.steps.length - 1 - fromEnd) - sequence.cursor;
    }

    @Override
    public int propose(int number) {
        Kind kind = kinds.get(number);
        int run = kind == Kind.DELAY_RUN || kind == Kind.ADVANCE_RUN
                ? 1 + ListMoves.distance(random, LONGEST_RUN - 1)
                : 1;
        int distance = sequence.decodesWhole() ? distanceAtTheEnds(run) : ListMoves.distance(random, jobs.steps.length);
        boolean advances = kind == Kind.ADVANCE || kind == Kind.ADVANCE_RUN;

        int first = sequence.cursor;
        int second = skip(first, advances ? distance : run);
        int last = skip(second, (advances ? run : distance) - 1);
        if (last >= sequence.reach) {
            return IMPOSSIBLE;
        }
        int end = skip(last, 1);
        filled = first;
        int movedFrom = first;
        int movedTo = end;
        switch (kind) {
            case TRADE -> {
                take(last, end);
                movedTo = filled;
                take(second, last);
                take(first, second);
            }
            case DELAY, DELAY_RUN -> {
                take(second, end);
                movedFrom = filled;
                take(first, second);
            }
            case ADVANCE, ADVANCE_RUN -> {
                take(second, end);
                movedTo = filled;
                take(first, second);
            }
            case DELAY_FAMILY -> {
                takeByFamily(end, familyAt(first), false);
                movedFrom = filled;
                takeByFamily(end, familyAt(first), true);
            }
            case ADVANCE_FAMILY -> {
                takeByFamily(end, familyAt(last), true);
                movedTo = filled;
                takeByFamily(end, familyAt(last), false);
            }
        }
        if (jobsAreLinked && breaksLink(end)) {
            return IMPOSSIBLE;
        }
        if (choosesMachines) {
            chooseMachines(movedFrom, movedTo);
            if (kind == Kind.TRADE && random.nextBoolean()) {
                tradeMachines(first, last);
            }
        }
        return end;
    }

    /** On each stage the moved jobs keep their machines, take the best ones, or all take the same. */
    private void chooseMachines(int from, int to) {
        if (random.nextInt(KEEPING_ODDS) == 0) {
            return;
        }
        boolean best = random.nextBoolean();
        int choice = random.nextInt();
        for (int position = from; position < to; position++) {
            int step = sequence.trial[position];
            int[] usable = tables.usableModes[step];
            if (sequence.keepsMode(step)) {
                sequence.wantedModes[step] = best
                        ? SequenceDecoder.BEST_MODE
                        : usable[Math.floorMod(Integer.rotateRight(choice, jobs.stageOf[step]), usable.length)];
            }
        }
    }

    private void tradeMachines(int first, int last) {
        for (int step : jobs.steps[jobs.jobOf[sequence.list[first]]]) {
            int like = jobs.stepLike(jobs.jobOf[sequence.list[last]], step);
            if (like >= 0 && sequence.keepsMode(step) && sequence.keepsMode(like)) {
                sequence.wantedModes[step] = tables.modeLike(step, sequence.modeOf(step), sequence.modeOf(like));
                sequence.wantedModes[like] = tables.modeLike(like, sequence.modeOf(like), sequence.modeOf(step));
            }
        }
    }

    private int familyAt(int position) {
        return tables.family[sequence.list[position]];
    }

    private void takeByFamily(int end, int family, boolean ofIt) {
        for (int position = sequence.cursor; position < end; position = skip(position, 1)) {
            if ((familyAt(position) == family) == ofIt) {
                take(position, skip(position, 1));
            }
        }
    }

    /** From a cursor near the beginning a job goes anywhere. Or the cursor goes anywhere, and its job to near the end. */
    private int distanceAtTheEnds(int run) {
        if (random.nextInt(END_ODDS) > 0) {
            return random.nextInt(END_ODDS) == 0
                    ? ListMoves.distance(random, jobs.steps.length)
                    : 1 + random.nextInt(jobs.steps.length);
        }
        int passed = random.nextInt(jobs.steps.length);
        sequence.advance(skip(0, passed) - sequence.cursor);
        int behind = Math.max(1, jobs.steps.length - passed - run);
        return behind + 1 - ListMoves.distance(random, behind);
    }

    /** The position after so many jobs, or the list's end. */
    private int skip(int from, int count) {
        int position = from;
        for (int left = count; left > 0 && position < sequence.list.length; left--) {
            position += jobs.steps[jobs.jobOf[sequence.list[position]]].length;
        }
        return position;
    }

    private void take(int from, int to) {
        System.arraycopy(sequence.list, from, sequence.trial, filled, to - from);
        filled += to - from;
    }

    private boolean breaksLink(int end) {
        for (int position = sequence.cursor; position < end; position++) {
            isPending[sequence.trial[position]] = true;
        }
        boolean breaks = false;
        for (int position = sequence.cursor; position < end; position++) {
            for (int other : predecessors[sequence.trial[position]]) {
                breaks |= isPending[other];
            }
            isPending[sequence.trial[position]] = false;
        }
        return breaks;
    }
}
