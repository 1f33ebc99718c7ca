package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;

/**
 * One thread's simulated annealing over modes and starts. It may pass through schedules that break rules, at a price
 * that rises while it finds no feasible one and falls while it does. Each start that it tries counts as a placement.
 */
final class Annealing {
    /** The temperatures, as shares of what a typical move changes. */
    private static final double HOT = 0.5;

    private static final double WARM = 0.08;
    private static final double COLD = 0.02;

    /** Until there is a feasible schedule only violation counts, at temperatures between these. */
    private static final double HOT_REPAIR = 2;

    private static final double COLD_REPAIR = 0.1;

    private static final int MOVES_PER_STEP = 128;
    private static final int SAMPLED_MOVES = 200;

    /** Placements for each activity that the last descent may use. */
    private static final int DESCENT_EFFORT = 200;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final MutableSchedule current;
    private final Change change;
    private final Moves moves;
    private final Draft scratch;
    private double typicalChange;
    private double loss;
    private double violation;

    Annealing(
            SearchContext context,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            MutableSchedule current) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        this.current = current;
        change = new Change(context, current);
        moves = new Moves(context, current, change, random);
        scratch = new Draft(context.instance.size);
    }

    /** Anneals a schedule, feasible or not, from a temperature at which little of it survives. */
    void fromScratch(Draft seed, Stage stage) {
        if (begin(seed)) {
            cool(stage, HOT);
        }
    }

    /** Anneals the best schedule that any solver of the run has, from a temperature that changes only details. */
    void fromBest(Stage stage) {
        if (incumbent.adopt(scratch) || incumbent.exists()) {
            incumbent.copyTo(scratch);
            fromGiven(scratch, stage);
        }
    }

    /** The same for a given schedule, feasible or not. */
    void fromGiven(Draft given, Stage stage) {
        if (begin(given)) {
            cool(stage, WARM);
        }
    }

    /** Moves the best schedule, and then each activity of it, to any earlier start that costs no more. */
    void preferEarlierStarts() {
        if (!incumbent.exists()) {
            return;
        }
        incumbent.copyTo(scratch);
        if (!begin(scratch)) {
            return;
        }
        Draft now = current.draft;
        long end = counter.placements() + (long) DESCENT_EFFORT * now.modes.length;
        for (long first = 0; first < current.firstStart() && counter.placements() < end; first++) {
            change.clear();
            for (int activity = 0; activity < now.modes.length; activity++) {
                change.set(activity, now.modes[activity], now.starts[activity] - current.firstStart() + first);
            }
            keepIfNoWorse();
        }
        end = counter.placements() + (long) DESCENT_EFFORT * now.modes.length;
        for (int activity : context.instance.network.topologicalOrder) {
            for (long start = change.earliest(activity);
                    start < now.starts[activity] && counter.placements() < end;
                    start++) {
                change.clear();
                change.set(activity, now.modes[activity], start);
                keepIfNoWorse();
            }
        }
    }

    /** False where an activity has no mode that fits its window, so that there is no schedule to find. */
    private boolean begin(Draft seed) {
        for (int activity = 0; activity < seed.modes.length; activity++) {
            int mode = seed.modes[activity];
            for (int other : context.modes[activity]) {
                mode = change.latest(activity, mode) < change.earliest(activity) ? other : mode;
            }
            if (change.latest(activity, mode) < change.earliest(activity)) {
                return false;
            }
            scratch.modes[activity] = mode;
            scratch.starts[activity] =
                    Math.min(change.latest(activity, mode), Math.max(change.earliest(activity), seed.starts[activity]));
        }
        current.copyFrom(scratch);
        loss = current.loss();
        violation = current.violation();
        return true;
    }

    private void cool(Stage stage, double heat) {
        if (typicalChange == 0) {
            typicalChange = sampleTypicalChange();
        }
        Penalty penalty = new Penalty(typicalChange);
        record();
        for (double progress = 0; progress < 1 && counter.allows(1); progress = stage.progress()) {
            double temperature = typicalChange * heat * Math.pow(COLD / heat, progress);
            boolean repairing = !incumbent.exists();
            if (repairing) {
                temperature = HOT_REPAIR * Math.pow(COLD_REPAIR / HOT_REPAIR, progress);
            }
            int feasible = 0;
            for (int move = 0; move < MOVES_PER_STEP; move++) {
                moves.propose();
                tryChange(temperature, repairing ? 0 : 1, repairing ? 1 : penalty.perViolation());
                feasible += violation == 0 ? 1 : 0;
            }
            penalty.adapt(feasible, MOVES_PER_STEP, repairing);
            incumbent.handOverWhenDue();
        }
    }

    private void tryChange(double temperature, double perLoss, double penalty) {
        if (applyChange()) {
            double rise = perLoss * (current.loss() - loss) + penalty * (current.violation() - violation);
            if (Metropolis.accepts(rise, temperature, random)) {
                accept();
            } else {
                current.revert();
            }
        }
    }

    private void keepIfNoWorse() {
        if (applyChange()) {
            if (current.violation() == 0 && Loss.compare(current.loss(), loss) <= 0) {
                accept();
            } else {
                current.revert();
            }
        }
    }

    private boolean applyChange() {
        int placements = Math.max(1, change.size());
        if (!counter.allowsPlacements(placements)) {
            counter.count(Math.max(0, Math.min(placements, counter.placementsLeft())));
            return false;
        }
        counter.count(placements);
        current.apply(change);
        return true;
    }

    private void accept() {
        loss = current.loss();
        violation = current.violation();
        record();
    }

    private void record() {
        if (violation == 0 && incumbent.isBeatenBy(loss, current.draft.makespan)) {
            incumbent.consider(current.draft, loss);
        }
    }

    /** The median size of the changes in loss that random moves make. */
    private double sampleTypicalChange() {
        double[] sizes = new double[SAMPLED_MOVES];
        int found = 0;
        for (int sample = 0; sample < SAMPLED_MOVES; sample++) {
            moves.propose();
            if (applyChange()) {
                if (Loss.compare(current.loss(), loss) != 0) {
                    sizes[found++] = Math.abs(current.loss() - loss);
                }
                current.revert();
            }
        }
        Arrays.sort(sizes, 0, found);
        return found == 0 ? 1 : sizes[found / 2];
    }
}
