package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Budgets;
import org.psplib.energy.method.compile.SearchContext;

/** What a choice of modes uses of the budgets, and the repair of a choice that uses too much. */
public final class BudgetUse {
    /** Repair steps for each activity with a choice. */
    private static final int REPAIR_EFFORT = 8;

    /** One in this many changes that gain nothing is kept. */
    private static final int SIDESTEP_ODDS = 4;

    private final SearchContext context;
    private final Budgets budgets;
    private final long[] used;

    public BudgetUse(SearchContext context) {
        this.context = context;
        budgets = context.instance.budgets;
        used = new long[budgets.limits.length];
    }

    public void reset(int[] modes) {
        if (used.length > 0) {
            Arrays.fill(used, 0);
            for (int mode : modes) {
                budgets.book(used, mode, 1);
            }
        }
    }

    public void exchange(int from, int to) {
        budgets.book(used, from, -1);
        budgets.book(used, to, 1);
    }

    public double excess() {
        return budgets.excess(used);
    }

    public double excessAfter(int from, int to) {
        if (used.length == 0) {
            return 0;
        }
        exchange(from, to);
        double excess = excess();
        exchange(to, from);
        return excess;
    }

    /** Changes modes at random until the budgets hold, and seldom keeps a change that passes them further. It makes no schedule, so it costs none. */
    public void repair(int[] modes, SplittableRandom random) {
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
}
