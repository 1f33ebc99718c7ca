package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ModeChooser;
import org.psplib.energy.method.decode.ScheduleCounter;

/** Changes modes during a pass, within the budgets. It makes only the trials that the run's budget leaves room for. */
final class ModeTuner {
    /** How often a justifying pass asks what ends after a random moment to end a step earlier, or lets it end later. */
    private static final double SQUEEZES = 0.7;

    private static final double STRETCHES = 0.08;

    /** The most that a pass asks a slower mode to save for each slot, as a share of what a slot is worth. */
    private static final double MOST_SAVING_ASKED = 1.5;

    /** How often a pass asks for none, so that the smallest savings are taken too. */
    private static final double TAKING_ANY_SAVING = 0.07;

    /** This share of that saving grows with the mode's demand, since it holds the scarce resources longer too. */
    private static final double SAVING_BY_DEMAND = 0.4;

    /** The share of activities that look for an earlier finish in a first pass. */
    private static final double SEEKING_FASTER = 0.3;

    /** The largest such step is this many times shorter than the mean duration. */
    private static final int STEPS_PER_DURATION = 6;

    private final SearchContext context;
    private final long[] duration;
    private final double[] price;
    private final BudgetUse budgetUse;
    private final ScheduleCounter counter;
    private final SplittableRandom random;

    private final long step;
    private final ModeChooser cheaperModes = this::cheapestInTime;
    private final ModeChooser fasterModes = this::earliestFinish;
    private long spareTrials;
    private double leastSaving;
    private long shiftFrom;
    private long shift;

    ModeTuner(SearchContext context, BudgetUse budgetUse, ScheduleCounter counter, SplittableRandom random) {
        this.context = context;
        this.budgetUse = budgetUse;
        this.counter = counter;
        this.random = random;
        duration = context.instance.duration;
        price = context.loss.price;
        step = Math.max(1, Math.round(Arrays.stream(duration).average().orElse(0) / STEPS_PER_DURATION));
    }

    /**
     * For a justifying pass. Each activity takes the cheapest mode that finishes when it did before, which keeps the
     * makespan. Poor savings are passed over at random, to leave the slack to better ones. The random moment
     * is a start between the two positions of the list.
     */
    ModeChooser cheaperModes(Draft draft, int from, int to) {
        spareTrials = counter.placementsLeft() - context.instance.size;
        leastSaving = MOST_SAVING_ASKED
                * Math.max(0, random.nextDouble() - TAKING_ANY_SAVING)
                * context.loss.worthOfSlot(draft.makespan, context.loss.priceOf(draft.modes));
        double chance = random.nextDouble();
        shift = (chance < SQUEEZES ? -1 : chance < SQUEEZES + STRETCHES ? 1 : 0) * (1 + random.nextLong(step));
        shiftFrom = draft.starts[draft.order[from + random.nextInt(to - from)]];
        return cheaperModes;
    }

    /** For a first pass. Some activities take the mode that finishes first. */
    ModeChooser fasterModes() {
        spareTrials = counter.placementsLeft() - context.instance.size;
        return fasterModes;
    }

    private long cheapestInTime(Draft draft, int activity, long ready, ModeChooser.Trial trial) {
        int current = draft.modes[activity];
        long due = draft.starts[activity] + duration[current];
        due += due > shiftFrom ? shift : 0;
        long start = trial.firstFit(current, ready, Long.MAX_VALUE);
        boolean late = shift < 0 && start + duration[current] > due;
        double savingPerSlot = leastSaving * (1 + SAVING_BY_DEMAND * (context.relativeDemand[current] - 1));
        for (int mode : context.modes[activity]) {
            if (mode == current) {
                if (!late) {
                    break;
                }
                continue;
            }
            long longer = duration[mode] - duration[current];
            long from = context.sameDemands[activity] && longer >= 0 ? start : ready;
            if (from + duration[mode] <= due
                    && (late
                            || price[current] == price[mode]
                            || price[current] - price[mode] >= savingPerSlot * (double) longer)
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
        if (random.nextDouble() < SEEKING_FASTER) {
            for (int mode : context.modes[activity]) {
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
        return budgetUse.excessAfter(current, mode) <= budgetUse.excess() && spareTrials-- > 0;
    }

    private void take(Draft draft, int activity, int mode) {
        budgetUse.exchange(draft.modes[activity], mode);
        draft.modes[activity] = mode;
    }
}
