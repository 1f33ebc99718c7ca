package org.psplib.energy.method.decode;

import java.util.Arrays;

/** Sorts activity lists by time, stably, so that activities that start together keep their order of precedence. */
public final class ListSorter {
    private static final int DIGIT_BITS = 8;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] buffer;
    private final int[] positions = new int[DIGIT_MASK + 2];

    public ListSorter(int size) {
        buffer = new int[size];
    }

    /** A radix sort, for keys from 0 to {@code largest}. */
    public void sort(int[] order, long[] keys, long largest) {
        for (int shift = 0; shift < Long.SIZE && largest >>> shift > 0; shift += DIGIT_BITS) {
            int digits = (int) Math.min(DIGIT_MASK, largest >>> shift) + 1;
            Arrays.fill(positions, 0, digits + 1, 0);
            for (long key : keys) {
                positions[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
            }
            for (int digit = 1; digit < digits; digit++) {
                positions[digit] += positions[digit - 1];
            }
            for (int activity : order) {
                buffer[positions[(int) (keys[activity] >>> shift) & DIGIT_MASK]++] = activity;
            }
            System.arraycopy(buffer, 0, order, 0, order.length);
        }
    }

    /** For keys of any sign. */
    public static int[] sortedCopy(int[] order, long[] keys) {
        long least = 0;
        long largest = 0;
        for (long key : keys) {
            least = Math.min(least, key);
            largest = Math.max(largest, key);
        }
        long[] raised = new long[keys.length];
        for (int activity = 0; activity < keys.length; activity++) {
            raised[activity] = keys[activity] - least;
        }
        int[] sorted = order.clone();
        new ListSorter(order.length).sort(sorted, raised, largest - least);
        return sorted;
    }

    static void reverse(int[] order) {
        for (int low = 0, high = order.length - 1; low < high; low++, high--) {
            int held = order[low];
            order[low] = order[high];
            order[high] = held;
        }
    }
}
