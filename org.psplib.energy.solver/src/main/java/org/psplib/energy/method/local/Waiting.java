package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.Direction;

/** A small set of activities that are to be placed, handed out in the order of their starts in one direction. */
final class Waiting {
    final Direction direction;
    private final long[] starts;
    private final int[] activities;
    private final boolean[] isWaiting;
    private int size;

    Waiting(long[] starts, Direction direction) {
        this.starts = starts;
        this.direction = direction;
        activities = new int[starts.length];
        isWaiting = new boolean[starts.length];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int activity) {
        if (!isWaiting[activity]) {
            isWaiting[activity] = true;
            activities[size++] = activity;
        }
    }

    int take() {
        int sign = direction == Direction.FORWARD ? 1 : -1;
        int first = 0;
        for (int k = 1; k < size; k++) {
            first = sign * starts[activities[k]] < sign * starts[activities[first]] ? k : first;
        }
        int activity = activities[first];
        activities[first] = activities[--size];
        isWaiting[activity] = false;
        return activity;
    }

    void clear() {
        while (size > 0) {
            isWaiting[activities[--size]] = false;
        }
    }
}
