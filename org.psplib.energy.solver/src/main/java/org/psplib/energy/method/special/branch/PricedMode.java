package org.psplib.energy.method.special.branch;

/**
 * One mode of one activity, in whole numbers.
 *
 * @param cost by start; it leaves out the charges outside the agreed band
 * @param resources those that it uses, with the {@code amounts} in the same order
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
record PricedMode(
        int activity,
        int mode,
        int duration,
        long load,
        int earliestStart,
        int latestStart,
        long[] cost,
        int[] resources,
        long[] amounts) {}
