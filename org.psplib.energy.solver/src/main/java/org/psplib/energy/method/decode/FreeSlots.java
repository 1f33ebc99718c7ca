package org.psplib.energy.method.decode;

/** What is left of one resource in each slot. */
final class FreeSlots implements FreeCapacity {
    private final long[] free;

    FreeSlots(long[] free) {
        this.free = free;
    }

    @Override
    public long change(long start, long end, long amount) {
        long growth = 0;
        for (int slot = (int) start; slot < (int) end; slot++) {
            long before = free[slot];
            free[slot] = before + amount;
            if ((before | free[slot]) < 0) {
                growth += Math.min(0, before) - Math.min(0, free[slot]);
            }
        }
        return growth;
    }

    @Override
    public long shortUntil(long amount, long start, long end) {
        for (int slot = (int) end - 1; slot >= (int) start; slot--) {
            if (free[slot] < amount) {
                while (slot < free.length && free[slot] < amount) {
                    slot++;
                }
                return slot;
            }
        }
        return ResourceProfile.NONE;
    }

    @Override
    public long shortFrom(long amount, long start, long end) {
        for (int slot = (int) start; slot < (int) end; slot++) {
            if (free[slot] < amount) {
                while (slot > 0 && free[slot - 1] < amount) {
                    slot--;
                }
                return slot;
            }
        }
        return ResourceProfile.NONE;
    }
}
