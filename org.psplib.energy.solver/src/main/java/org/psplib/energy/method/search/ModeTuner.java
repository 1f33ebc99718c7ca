package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ModeChooser;
import org.psplib.energy.method.decode.ScheduleCounter;

/** Changes modes during a pass, within the budgets. It makes only the trials that the run's budget leaves room for. */
final class ModeTuner {
    /** How often a thrifty pass asks what ends after a random moment to end a step earlier, or lets it end later. */
    private static final double SQUEEZES = 0.5;

    private static final double STRETCHES = 0.05;

    /** The most that a pass asks a slower mode to save for each slot, as a share of what a slot is worth. */
    private static final double CHOOSINESS = 1;

    /** The share of activities that look for an earlier finish in a hurrying pass. */
    private static final double HURRIED = 0.3;

    private final SearchContext problem;
    private final long[] duration;
    private final double[] price;
    private final BudgetUse ledger;
    private final ScheduleCounter counter;
    private final SplittableRandom random;

    private final long step;
    private final ModeChooser thrifty = this::cheapestInTime;
    private final ModeChooser hurrying = this::earliestFinish;
    private long spareTrials;
    private double leastSaving;
    private long shiftFrom;
    private long shift;

    ModeTuner(SearchContext problem, BudgetUse ledger, ScheduleCounter counter, SplittableRandom random) {
        this.problem = problem;
        this.ledger = ledger;
        this.counter = counter;
        this.random = random;
        duration = problem.instance.duration;
        price = problem.loss.price;
        step = Math.max(1, Math.round(Arrays.stream(duration).average().orElse(0) / 6));
    }

    /**
     * For a justifying pass. Each activity takes the cheapest mode that finishes when it did before, which keeps the
     * makespan. Poor savings are passed over at random, to leave the slack to better ones.
     */
    ModeChooser thrifty(Draft draft) {
        spareTrials = counter.placementsLeft() - problem.instance.size;
        leastSaving = CHOOSINESS
                * random.nextDouble()
                * problem.loss.worthOfSlot(draft.makespan, problem.loss.priceOf(draft.modes));
        double dice = random.nextDouble();
        shift = (dice < SQUEEZES ? -1 : dice < SQUEEZES + STRETCHES ? 1 : 0) * (1 + random.nextLong(step));
        shiftFrom = random.nextLong(draft.makespan + 1);
        return thrifty;
    }

    /** For a first pass. Some activities take the mode that finishes first. */
    ModeChooser hurrying() {
        spareTrials = counter.placementsLeft() - problem.instance.size;
        return hurrying;
    }

    private long cheapestInTime(Draft draft, int activity, long ready, ModeChooser.Trial trial) {
        int current = draft.modes[activity];
        long due = draft.starts[activity] + duration[current];
        due += due > shiftFrom ? shift : 0;
        long start = trial.firstFit(current, ready, Long.MAX_VALUE);
        boolean late = shift < 0 && start + duration[current] > due;
        for (int mode : problem.modes[activity]) {
            if (mode == current) {
                if (!late) {
                    break;
                }
                continue;
            }
            long longer = duration[mode] - duration[current];
            long from = problem.sameDemands[activity] && longer >= 0 ? start : ready;
            if (from + duration[mode] <= due
                    && (late
                            || price[current] == price[mode]
                            || price[current] - price[mode] >= leastSaving * (double) longer)
                    && mayTry(current, mode)) {
                long fit = trial.firstFit(mode, from, due - duration[mode]);
                if (fit >= 0) {
                    take(draft, activity, mode);
                    return fit;
                }
            }
        }
        return start;
    }

    private long earliestFinish(Draft draft, int activity, long ready, ModeChooser.Trial trial) {
        int first = draft.modes[activity];
        long start = trial.firstFit(first, ready, Long.MAX_VALUE);
        if (random.nextDouble() < HURRIED) {
            for (int mode : problem.modes[activity]) {
                long latest = start + duration[draft.modes[activity]] - duration[mode] - 1;
                if (mode != first && ready <= latest && mayTry(draft.modes[activity], mode)) {
                    long fit = trial.firstFit(mode, ready, latest);
                    if (fit >= 0) {
                        take(draft, activity, mode);
                        start = fit;
                    }
                }
            }
        }
        return start;
    }

    private boolean mayTry(int current, int mode) {
        return ledger.excessAfter(current, mode) <= ledger.excess() && spareTrials-- > 0;
    }

    private void take(Draft draft, int activity, int mode) {
        ledger.exchange(draft.modes[activity], mode);
        draft.modes[activity] = mode;
    }
}
