package org.psplib.energy.method.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Jobs;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Feature;

/**
 * Moves the activity at the cursor against a later one of its stage, in a list that is ordered by start. What is linked to
 * a moved activity follows it as far as it must.
 */
final class StepMoves implements ListMoves {
    private enum Change {
        DELAY,
        ADVANCE,
        TRADE
    }

    /** What moves: the activity alone, with the rest of its job, or with those that follow it on its machine. */
    private enum Company {
        ALONE,
        JOB,
        RUN
    }

    private record Kind(Change change, Company company) {}

    private static final int FARTHEST_IN_STAGE = 16;
    /** Of the activities that hold up no late work, this share is moved. */
    private static final double OFF_PATH_SHARE = 0.25;

    private static final int LONGEST_RUN = 4;
    private static final int MOST_MOVED = 128;

    /** Moved activities get places between the whole positions of the others. */
    private static final double STEP = 1e-3;

    private final Sequence sequence;
    private final WorkTables tables;
    private final Jobs jobs;
    private final LagGraph network;
    private final SplittableRandom random;
    private final List<Kind> kinds = new ArrayList<>();
    private final boolean hasModes;
    private final int[] moved;
    private final boolean[] isMoved;
    private final double[] places;
    private int count;

    StepMoves(Sequence sequence, WorkTables tables, SplittableRandom random) {
        this.sequence = sequence;
        this.tables = tables;
        this.random = random;
        jobs = tables.jobs;
        network = tables.instance.network;
        hasModes = tables.features.contains(Feature.MODES);
        moved = new int[tables.instance.size];
        isMoved = new boolean[moved.length];
        places = new double[moved.length];
        for (Change change : Change.values()) {
            Stream.of(Company.values()).forEach(company -> kinds.add(new Kind(change, company)));
        }
    }

    /** A last kind changes the mode alone. */
    @Override
    public int kinds() {
        return kinds.size() + (hasModes ? 1 : 0);
    }

    @Override
    public int stride() {
        return 1;
    }

    @Override
    public boolean isWorthTrying() {
        return sequence.cursorHoldsUpLateWork() || random.nextDouble() < OFF_PATH_SHARE;
    }

    @Override
    public int propose(int number) {
        int activity = sequence.list[sequence.cursor];
        if (number == kinds.size()) {
            int[] usable = tables.usableModes[activity];
            sequence.wantedModes[activity] = usable[random.nextInt(usable.length)];
            sequence.trial[sequence.cursor] = activity;
            return sequence.wantedModes[activity] == sequence.modeOf(activity) ? IMPOSSIBLE : sequence.cursor + 1;
        }
        Kind kind = kinds.get(number);
        int other = laterInStage(activity, ListMoves.distance(random, FARTHEST_IN_STAGE));
        if (other == activity || (jobs.jobOf[other] == jobs.jobOf[activity] && kind.company() == Company.JOB)) {
            return IMPOSSIBLE;
        }
        move(kind.change(), activity, other);
        if (kind.company() == Company.JOB) {
            moveLaterSteps(kind.change(), activity, other);
        } else if (kind.company() == Company.RUN) {
            moveRuns(kind.change(), activity, other);
        }
        int end = keepLinks() ? merge() : IMPOSSIBLE;
        end = end > sequence.reach ? IMPOSSIBLE : end;
        while (count > 0) {
            int last = moved[--count];
            isMoved[last] = false;
            sequence.wantedModes[last] = end == IMPOSSIBLE ? sequence.modeOf(last) : sequence.wantedModes[last];
        }
        return end;
    }

    /** The activity itself where the list ends first. */
    private int laterInStage(int activity, int distance) {
        int left = distance;
        for (int position = sequence.cursor + 1; position < sequence.reach; position++) {
            if (jobs.stageOf[sequence.list[position]] == jobs.stageOf[activity] && --left == 0) {
                return sequence.list[position];
            }
        }
        return activity;
    }

    private void move(Change change, int activity, int other) {
        if (change != Change.ADVANCE) {
            putAt(activity, sequence.position[other] + (change == Change.TRADE ? 0 : 0.5), other);
        }
        if (change != Change.DELAY) {
            putAt(other, sequence.position[activity] - (change == Change.TRADE ? 0 : 0.5), activity);
        }
    }

    private void moveLaterSteps(Change change, int activity, int other) {
        for (int step : jobs.steps[jobs.jobOf[activity]]) {
            int like = jobs.stepLike(jobs.jobOf[other], step);
            if (like >= 0
                    && !isMoved[step]
                    && !isMoved[like]
                    && step != activity
                    && Math.min(sequence.position[step], sequence.position[like]) > sequence.cursor) {
                move(change, step, like);
            }
        }
    }

    private void moveRuns(Change change, int activity, int other) {
        if (change != Change.ADVANCE) {
            bringFollowers(activity, other, sequence.position[other]);
        }
        if (change != Change.DELAY) {
            bringFollowers(other, activity, moved.length);
        }
    }

    /** Those that follow the leader on its machine keep their distance from it in the list. */
    private void bringFollowers(int leader, int model, int end) {
        WorkMode mode = tables.modes[sequence.modeOf(leader)];
        int left = 1 + random.nextInt(LONGEST_RUN - 1);
        int last = Math.min(end, sequence.position[leader] + LONGEST_RUN * tables.machines.length);
        for (int position = sequence.position[leader] + 1; position < last && left > 0; position++) {
            int follower = sequence.list[position];
            if (tables.modes[sequence.modeOf(follower)].leadsWithMachineOf(mode)) {
                putAt(follower, places[leader] + STEP * (position - sequence.position[leader]), model);
                left--;
            }
        }
    }

    private void putAt(int activity, double place, int model) {
        putAt(activity, place);
        sequence.wantedModes[activity] = tables.modeLike(activity, sequence.modeOf(activity), sequence.modeOf(model));
    }

    private void putAt(int activity, double place) {
        if (!isMoved[activity]) {
            isMoved[activity] = true;
            moved[count++] = activity;
        }
        places[activity] = place;
    }

    private double placeOf(int activity) {
        return isMoved[activity] ? places[activity] : sequence.position[activity];
    }

    /** Predecessors that have not moved come forward, and then successors give way. False where too many would. */
    private boolean keepLinks() {
        for (int index = 0; index < count && count < MOST_MOVED; index++) {
            for (int earlier : network.predecessors[moved[index]]) {
                if (!isMoved[earlier]
                        && sequence.position[earlier] >= Math.max(sequence.cursor, places[moved[index]])) {
                    putAt(earlier, places[moved[index]] - STEP);
                }
            }
        }
        for (boolean gaveWay = true; gaveWay && count < MOST_MOVED; ) {
            gaveWay = false;
            for (int index = 0; index < count; index++) {
                for (int later : network.successors[moved[index]]) {
                    if (placeOf(later) <= places[moved[index]]) {
                        gaveWay |= isMoved[later];
                        putAt(later, places[moved[index]] + STEP);
                    }
                }
            }
        }
        return count < MOST_MOVED;
    }

    private int merge() {
        int end = 0;
        for (int next = 0; next < count; next++) {
            int activity = moved[next];
            end = Math.max(end, 1 + Math.max(sequence.position[activity], (int) places[activity]));
            int index = next;
            for (; index > 0 && places[moved[index - 1]] > places[activity]; index--) {
                moved[index] = moved[index - 1];
            }
            moved[index] = activity;
        }
        end = Math.min(end, moved.length);
        int filled = sequence.cursor;
        int next = 0;
        for (int position = sequence.cursor; position < end; position++) {
            if (!isMoved[sequence.list[position]]) {
                while (next < count && places[moved[next]] < position) {
                    sequence.trial[filled++] = moved[next++];
                }
                sequence.trial[filled++] = sequence.list[position];
            }
        }
        System.arraycopy(moved, next, sequence.trial, filled, count - next);
        return end;
    }
}
