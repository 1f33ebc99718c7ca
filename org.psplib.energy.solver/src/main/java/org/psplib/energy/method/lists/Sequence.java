package org.psplib.energy.method.lists;

import java.util.Arrays;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;

/**
 * A list with its schedule, and a cursor that sweeps it. A trial changes a stretch that begins at the cursor, so all before
 * that stays decoded. Past the stretch, a trial is given up once it has fallen too far behind to be accepted.
 */
final class Sequence {
    /** How a list is read. */
    enum Form {
        /** Each job's steps stand together, and take the modes that finish first. */
        JOBS,
        /** The same, but each stage is decoded in turn, and takes the jobs as they arrive. Trials are decoded whole. */
        JOBS_BY_STAGES,
        /** Activities stand in the order of their starts, and keep their modes. */
        STEPS
    }

    /** Most changes of single steps leave the makespan and all lateness as they are, so the mean finish counts too. */
    private static final double MEAN_FINISH_WEIGHT = 0.5;

    private static final double REACH_PER_LATE_POSITION = 1.3;
    private static final int SHORTEST_CHUNK = 8;

    final int[] list;
    final int[] position;

    /** By activity, the mode that decoding gives it. A trial may change those in its stretch. */
    final int[] wantedModes;

    /** From the cursor on, the stretch of the trial. */
    final int[] trial;

    int cursor;

    /** Trials stay before this position. It lies some way behind the last that is late, or else at the end of the list. */
    int reach;

    double loss;

    private final SequenceDecoder decoder;
    private final ListCosts costs;
    private final ScheduleCounter counter;
    private final int size;

    /** A trial is judged after each so many activities: about one for each machine. */
    private final int chunk;

    private final int[] modes;
    private final long[] starts;
    private final long[] finishes;

    /** By position: the cost of all before it, and what it adds to the loss if all from it on end a slot later. */
    private final double[] costBefore;

    private final double[] slope;
    private final int[] jobOf;
    private final LatePaths latePaths;
    private final StageDispatch stages;
    private final boolean[] choosesChangeovers;
    private boolean inWholeJobs;
    private boolean byStages;
    private boolean isFresh;
    private double sumOfFinishes;

    private double costBeyondReach;

    Sequence(WorkTables tables, ListCosts costs, ScheduleCounter counter) {
        this.costs = costs;
        this.counter = counter;
        decoder = new SequenceDecoder(tables, costs);
        size = tables.instance.size;
        list = new int[size];
        position = new int[size];
        wantedModes = new int[size];
        trial = new int[size];
        modes = new int[size];
        starts = new long[size];
        finishes = new long[size];
        chunk = Math.max(SHORTEST_CHUNK, tables.machines.length);
        costBefore = new double[size + 1];
        slope = new double[size + 1];
        jobOf = tables.jobs.jobOf;
        choosesChangeovers = new boolean[size];
        for (int activity = 0; activity < size; activity++) {
            int[] usable = tables.usableModes[activity];
            choosesChangeovers[activity] = usable.length > 1
                    && tables.instance.network.isAcyclic()
                    && Arrays.stream(usable)
                            .flatMap(mode -> Arrays.stream(tables.modes[mode].machines))
                            .anyMatch(machine -> tables.machines[machine].hasChangeovers);
        }
        stages = new StageDispatch(tables, decoder);
        latePaths = new LatePaths(tables, costs, decoder);
    }

    void load(int[] order, int[] givenModes, Form form) {
        inWholeJobs = form != Form.STEPS;
        byStages = form == Form.JOBS_BY_STAGES;
        decoder.perFinish = inWholeJobs ? 0 : MEAN_FINISH_WEIGHT * costs.perSlot / size;
        System.arraycopy(order, 0, list, 0, size);
        Arrays.setAll(wantedModes, activity -> inWholeJobs ? SequenceDecoder.BEST_MODE : givenModes[activity]);
        decodeAll();
    }

    /** Moves the cursor on. At the end it begins again, and a list of single activities is then ordered by start. */
    void advance(int positions) {
        if (byStages) {
            cursor += positions;
            return;
        }
        if (cursor + positions < reach) {
            decoder.rollBack();
            decoder.append(list, cursor, cursor + positions, wantedModes);
            decoder.mark();
            counter.count(positions);
            cursor += positions;
            return;
        }
        for (int next = 1; next < reach && !inWholeJobs; next++) {
            int activity = list[next];
            int place = next;
            for (; place > 0 && starts[list[place - 1]] > starts[activity]; place--) {
                list[place] = list[place - 1];
            }
            list[place] = activity;
        }
        decodeAll();
    }

    /** Decodes the trial, whose stretch ends before {@code to}. True where its loss is within the limit; it is then kept. */
    boolean accepts(int to, double limit) {
        decoder.rollBack();
        return byStages ? acceptsWhole(to, limit) : acceptsFromCursor(to, limit);
    }

    double unguidedLoss() {
        return loss - decoder.perFinish * sumOfFinishes;
    }

    private boolean acceptsWhole(int to, double limit) {
        System.arraycopy(list, 0, trial, 0, cursor);
        System.arraycopy(list, to, trial, to, size - to);
        stages.decode(trial, wantedModes);
        counter.count(size);
        if (decodedLoss() > limit) {
            return false;
        }
        System.arraycopy(trial, cursor, list, cursor, to - cursor);
        keep(0);
        return true;
    }

    private boolean acceptsFromCursor(int to, double limit) {
        decoder.append(trial, cursor, to, wantedModes);
        int decoded = to;
        boolean hopeful = decodedLoss() <= limit;
        while (hopeful && decoded < reach) {
            int end = Math.min(reach, jobEnd(decoded + chunk));
            decoder.append(list, decoded, end, wantedModes);
            long leastDelay = Long.MAX_VALUE;

            for (int place = decoded; place < end; place++) {
                long delay = decoder.finishes[list[place]] - finishes[list[place]];
                leastDelay = Math.min(leastDelay, delay);
            }

            decoded = end;
            hopeful = decodedLoss() <= limit
                    && (end == reach
                            || loss + decoder.cost - costBefore[end] + (double) leastDelay * slope[end] <= limit);
        }
        counter.count(decoded - cursor);
        if (hopeful) {
            System.arraycopy(trial, cursor, list, cursor, to - cursor);
            keep(cursor);
        } else {
            for (int place = cursor; place < to; place++) {
                wantedModes[list[place]] = keepsMode(list[place]) ? modes[list[place]] : SequenceDecoder.BEST_MODE;
            }
        }
        return hopeful;
    }

    /** True where the activity at the cursor keeps a machine from work that is late, or that leads to some. */
    boolean cursorHoldsUpLateWork() {
        return latePaths.holdsUp(list[cursor]);
    }

    /** Even among whole jobs a machine with changeovers is not chosen anew, which would scatter all later families. */
    boolean keepsMode(int activity) {
        return !inWholeJobs || choosesChangeovers[activity];
    }

    /** True where a trial costs the same wherever it lies, and the cursor may jump. */
    boolean decodesWhole() {
        return byStages;
    }

    int modeOf(int activity) {
        return modes[activity];
    }

    void copyTo(Draft draft) {
        System.arraycopy(list, 0, draft.order, 0, size);
        System.arraycopy(modes, 0, draft.modes, 0, size);
        System.arraycopy(starts, 0, draft.starts, 0, size);
    }

    private double decodedLoss() {
        return decoder.cost + costBeyondReach + costs.perMakespan * (double) decoder.makespan;
    }

    private int jobEnd(int from) {
        int end = Math.min(size, from);
        while (inWholeJobs && end < size && jobOf[list[end]] == jobOf[list[end - 1]]) {
            end++;
        }
        return end;
    }

    private void decodeAll() {
        cursor = 0;
        reach = size;
        costBeyondReach = 0;
        decoder.clear();
        if (byStages) {
            stages.decode(list, wantedModes);
        } else {
            decoder.append(list, 0, size, wantedModes);
        }
        counter.count(size);
        keep(0);
        int late = size;
        while (late > 0
                && costs.perMakespan == 0
                && costs.ofSlotAfter(list[late - 1], finishes[list[late - 1]] - 1) == 0) {
            late--;
        }
        reach = late == 0 || byStages ? size : jobEnd((int) (REACH_PER_LATE_POSITION * late) + chunk);
        isFresh = true;
        costBeyondReach = costBefore[size] - costBefore[reach];
    }

    /** False while the schedule beyond the {@link #reach} may be out of date. */
    boolean isDecodedWhole() {
        return reach == size || isFresh;
    }

    private void keep(int from) {
        loss = decodedLoss();
        slope[reach] = costs.perMakespan;
        isFresh = false;
        if (!inWholeJobs) {
            latePaths.find(list, from, reach);
        }
        for (int place = reach - 1; place >= from; place--) {
            int activity = list[place];
            position[activity] = place;
            modes[activity] = decoder.modes[activity];
            starts[activity] = decoder.starts[activity];
            sumOfFinishes += (double) (decoder.finishes[activity] - finishes[activity]);
            finishes[activity] = decoder.finishes[activity];
            costBefore[place + 1] = decoder.costAfter[activity];
            slope[place] = slope[place + 1] + decoder.perFinish + costs.ofSlotAfter(activity, finishes[activity]);
            if (keepsMode(activity)) {
                wantedModes[activity] = modes[activity];
            }
        }
    }
}
