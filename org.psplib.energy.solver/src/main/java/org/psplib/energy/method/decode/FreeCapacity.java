package org.psplib.energy.method.decode;

import org.psplib.energy.method.compile.Capacity;

/** What is left of one renewable resource over time, for one thread. Periods run from {@code start} to {@code end - 1}. */
public interface FreeCapacity {
    /** An array with one value for each slot, which is the faster kind where activities are short. */
    static FreeCapacity bySlot(Capacity capacity, int slots) {
        return new FreeSlots(capacity.perSlot(slots));
    }

    /** A step function, for any length of time. */
    static FreeCapacity bySteps(Capacity capacity) {
        return new FreeSteps(capacity);
    }

    /** Returns by how many units the shortage grows, summed over slots. A step function is never short, and returns 0. */
    long change(long start, long end, long amount);

    /** The end of the last shortage that the period meets; negative where the amount is free throughout. */
    long shortUntil(long amount, long start, long end);

    /** The beginning of the first shortage that the period meets; negative where the amount is free throughout. */
    long shortFrom(long amount, long start, long end);
}
