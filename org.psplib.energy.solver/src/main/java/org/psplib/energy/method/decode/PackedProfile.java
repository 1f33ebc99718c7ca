package org.psplib.energy.method.decode;

import java.util.Arrays;
import org.psplib.energy.method.compile.Capacity;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.Uses;

/**
 * One {@code long} for each slot, with a field for each resource and a guard bit above it. Subtracting a mode's packed
 * demands clears a guard exactly where a resource falls short, so one operation tests them all.
 */
final class PackedProfile implements ResourceProfile {
    private static final int MOST_SLOTS = 1 << 19;

    /** With longer modes, walking over steps beats walking over slots. */
    private static final int LONGEST_MEAN_DURATION = 100;

    private final long[] demand;
    private final int[] duration;
    private final long guards;
    private final long[] empty;
    private final long[] free;
    private int used;

    PackedProfile(Instance instance, int slots) {
        duration = Arrays.stream(instance.duration).mapToInt(Math::toIntExact).toArray();
        int[] shift = new int[instance.capacities.size() + 1];
        empty = new long[slots];
        long guardBits = 0;
        for (int resource = 0; resource < instance.capacities.size(); resource++) {
            Capacity capacity = instance.capacities.get(resource);
            shift[resource + 1] = shift[resource] + width(capacity);
            long guard = 1L << (shift[resource + 1] - 1);
            guardBits |= guard;
            long[] levels = capacity.perSlot(slots);
            for (int slot = 0; slot < slots; slot++) {
                empty[slot] |= guard | (levels[slot] << shift[resource]);
            }
        }
        guards = guardBits;
        free = empty.clone();
        demand = new long[duration.length];
        for (int mode = 0; mode < demand.length; mode++) {
            Uses uses = instance.demands[mode];
            for (int k = 0; k < uses.ids.length; k++) {
                // One more than the capacity never fits, and borrows from no other field.
                demand[mode] |=
                        Math.min(uses.amounts[k], instance.capacities.get(uses.ids[k]).max + 1) << shift[uses.ids[k]];
            }
        }
    }

    static boolean suits(Instance instance, long slots) {
        return slots <= MOST_SLOTS
                && instance.capacities.stream().mapToInt(PackedProfile::width).sum() <= Long.SIZE
                && Arrays.stream(instance.duration).average().orElse(0) <= LONGEST_MEAN_DURATION;
    }

    private static int width(Capacity capacity) {
        return Long.SIZE - Long.numberOfLeadingZeros(capacity.max) + 1;
    }

    @Override
    public void clear() {
        System.arraycopy(empty, 0, free, 0, used);
        used = 0;
    }

    @Override
    public long firstFit(int mode, long earliest, long latest) {
        int length = duration[mode];
        long last = Math.min(latest, (long) free.length - length);
        if (earliest > last) {
            return NONE;
        }
        long need = demand[mode];
        int start = (int) earliest;
        int tested = start;
        // Scanning a window from its end lets a conflict skip all starts before it.
        for (int slot = start + length - 1; slot >= tested; slot--) {
            if (((free[slot] - need) & guards) != guards) {
                tested = start + length;
                start = slot + 1;
                if (start > last) {
                    return NONE;
                }
                slot = start + length;
            }
        }
        return start;
    }

    @Override
    public long lastFit(int mode, long earliest, long latest) {
        int length = duration[mode];
        int start = (int) Math.max(-1, Math.min(latest, (long) free.length - length));
        for (int slot = start; start >= earliest && slot < start + length; slot++) {
            if (((free[slot] - demand[mode]) & guards) != guards) {
                start = slot - length;
                slot = start - 1;
            }
        }
        return start >= earliest ? start : NONE;
    }

    @Override
    public void add(int mode, long start) {
        long need = demand[mode];
        int end = (int) start + duration[mode];
        for (int slot = (int) start; slot < end; slot++) {
            free[slot] -= need;
        }
        used = Math.max(used, end);
    }

    @Override
    public void remove(int mode, long start) {
        for (int slot = (int) start; slot < start + duration[mode]; slot++) {
            free[slot] += demand[mode];
        }
    }
}
