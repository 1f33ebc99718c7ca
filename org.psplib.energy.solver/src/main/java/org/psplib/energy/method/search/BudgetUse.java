package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Uses;

/** What a choice of modes uses of the budgets, and the repair of a choice that uses too much. */
final class BudgetUse {
    /** Repair steps for each activity with a choice. */
    private static final int REPAIR_EFFORT = 8;

    /** One in this many changes that gain nothing is kept. */
    private static final int SIDESTEP_ODDS = 4;

    private final SearchContext context;
    private final long[] limits;
    private final Uses[] uses;
    private final long[] used;

    BudgetUse(SearchContext context) {
        this.context = context;
        limits = context.instance.budgets.limits;
        uses = context.instance.budgets.uses;
        used = new long[limits.length];
    }

    void reset(int[] modes) {
        if (limits.length > 0) {
            Arrays.fill(used, 0);
            for (int mode : modes) {
                book(mode, 1);
            }
        }
    }

    void exchange(int from, int to) {
        book(from, -1);
        book(to, 1);
    }

    /** The sum of the shares by which budgets are passed; 0 where all hold. */
    double excess() {
        double excess = 0;
        for (int budget = 0; budget < limits.length; budget++) {
            excess += (double) Math.max(0, used[budget] - limits[budget]) / (double) Math.max(1, limits[budget]);
        }
        return excess;
    }

    double excessAfter(int from, int to) {
        if (limits.length == 0) {
            return 0;
        }
        exchange(from, to);
        double excess = excess();
        exchange(to, from);
        return excess;
    }

    /** Changes modes at random until the budgets hold, and seldom keeps a change that passes them further. It makes no schedule, so it costs none. */
    void repair(int[] modes, SplittableRandom random) {
        reset(modes);
        double excess = excess();
        for (int step = REPAIR_EFFORT * context.flexible.length; step > 0 && excess > 0; step--) {
            int activity = context.flexible[random.nextInt(context.flexible.length)];
            int mode = context.modes[activity][random.nextInt(context.modes[activity].length)];
            double after = excessAfter(modes[activity], mode);
            if (after < excess
                    || random.nextInt(after == excess ? SIDESTEP_ODDS : SIDESTEP_ODDS * context.flexible.length) == 0) {
                exchange(modes[activity], mode);
                modes[activity] = mode;
                excess = after;
            }
        }
    }

    private void book(int mode, int sign) {
        Uses use = uses[mode];
        for (int k = 0; k < use.ids.length; k++) {
            used[use.ids[k]] += sign * use.amounts[k];
        }
    }
}
