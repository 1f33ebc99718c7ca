package org.psplib.energy.method.special.tabu;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.Uses;

/** A choice of modes, which it changes in place, and what that leaves of each budget. */
final class ModeBudgets {
    private static final int TRIALS_PER_ACTIVITY = 200;

    private final Instance instance;
    private final int[] modes;
    private final long[] left;

    ModeBudgets(Instance instance, int[] modes) {
        this.instance = instance;
        this.modes = modes;
        left = instance.budgets.limits.clone();
        Arrays.stream(modes).forEach(mode -> spend(mode, 1));
    }

    void set(int activity, int mode) {
        spend(modes[activity], -1);
        spend(mode, 1);
        modes[activity] = mode;
    }

    boolean allows(int activity, int mode) {
        int held = modes[activity];
        set(activity, mode);
        boolean kept = excess() == 0;
        set(activity, held);
        return kept;
    }

    /** Tries random changes of one or two modes, and keeps those that add no excess. True once the budgets hold. */
    boolean repair(SplittableRandom random) {
        double excess = excess();
        for (long trial = 0; excess > 0 && trial < (long) TRIALS_PER_ACTIVITY * modes.length; trial++) {
            int one = random.nextInt(modes.length);
            int other = random.nextBoolean() ? one : random.nextInt(modes.length);
            int modeOfOne = modes[one];
            int modeOfOther = modes[other];
            setAny(one, random);
            setAny(other, random);
            if (excess() <= excess) {
                excess = excess();
            } else {
                set(one, modeOfOne);
                set(other, modeOfOther);
            }
        }
        return excess == 0;
    }

    void setAny(int activity, SplittableRandom random) {
        int[] usable = instance.usableModes[activity];
        set(activity, usable[random.nextInt(usable.length)]);
    }

    private double excess() {
        double sum = 0;
        for (long amount : left) {
            sum += (double) Math.max(0, -amount);
        }
        return sum;
    }

    private void spend(int mode, int times) {
        Uses uses = instance.budgets.uses[mode];
        for (int use = 0; use < uses.ids.length; use++) {
            left[uses.ids[use]] -= times * uses.amounts[use];
        }
    }
}
