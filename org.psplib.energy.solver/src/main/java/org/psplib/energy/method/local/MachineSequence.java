package org.psplib.energy.method.local;

import java.util.Arrays;

/** The activities on one single resource, in order of time. They never overlap. */
public final class MachineSequence {
    /** Stands for the neighbour of the first and of the last activity. */
    public static final int NO_ACTIVITY = -1;

    private static final int FIRST_ROOM = 8;

    private int[] activities = new int[FIRST_ROOM];
    private long[] starts = new long[FIRST_ROOM];
    private int size;

    /** The last position that was found. A move asks for the same one several times. */
    private int finger;

    public int size() {
        return size;
    }

    /** {@link #NO_ACTIVITY} beyond either end. */
    public int at(int position) {
        return position >= 0 && position < size ? activities[position] : NO_ACTIVITY;
    }

    /** The position of the first activity that starts in this slot or later; the size where there is none. */
    public int positionFrom(long slot) {
        if (finger <= size
                && (finger == 0 || starts[finger - 1] < slot)
                && (finger == size || starts[finger] >= slot)) {
            return finger;
        }
        int low = 0;
        // A binary search whose step is masked by a sign bit, since the processor cannot predict a branch here.
        for (int left = size; left > 0; left >>= 1) {
            int half = (left + 1) >> 1;
            low += half & (int) ((starts[low + half - 1] - slot) >> (Long.SIZE - 1));
        }
        finger = low;
        return low;
    }

    long startAt(int position) {
        return starts[position];
    }

    /** Says which position will be asked for next. */
    void pointAt(int position) {
        finger = position;
    }

    void insert(int position, int activity, long start) {
        if (size == activities.length) {
            activities = Arrays.copyOf(activities, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size);
        }
        System.arraycopy(activities, position, activities, position + 1, size - position);
        System.arraycopy(starts, position, starts, position + 1, size - position);
        activities[position] = activity;
        starts[position] = start;
        size++;
    }

    void remove(int position) {
        size--;
        System.arraycopy(activities, position + 1, activities, position, size - position);
        System.arraycopy(starts, position + 1, starts, position, size - position);
    }
}
