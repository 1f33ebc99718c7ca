package org.psplib.energy.method.special.relax;

import java.util.Arrays;

/** The tasks of one machine in order, with their starts. */
final class MachinePlan {
    SequenceCosts.Task[] tasks = new SequenceCosts.Task[0];
    int[] starts = new int[0];
    int size;

    void clear() {
        size = 0;
    }

    void add(SequenceCosts.Task task, int start) {
        if (size == tasks.length) {
            tasks = Arrays.copyOf(tasks, 2 * size + 1);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        tasks[size] = task;
        starts[size++] = start;
    }

    /** Appends the other's tasks at the places {@code from} to {@code to - 1}, with their starts. */
    void addAll(MachinePlan other, int from, int to) {
        for (int place = from; place < to; place++) {
            add(other.tasks[place], other.starts[place]);
        }
    }

    int finish(int place) {
        return starts[place] + tasks[place].footprint().length();
    }

    int end() {
        return size == 0 ? 0 : finish(size - 1);
    }

    /** The number of tasks whose middle lies before this slot. */
    int placeAt(int slot) {
        int place = 0;
        while (place < size && starts[place] + finish(place) < 2 * slot) {
            place++;
        }
        return place;
    }

    /**
     * Moves the starts until no tasks overlap and each is in its window. False where this order cannot be so.
     *
     * @param later true to push tasks later first, and earlier only where that is not enough
     */
    boolean settle(boolean later) {
        if (later) {
            pushLater();
            return pushEarlier();
        }
        pushEarlier();
        return pushLater();
    }

    /** What the tasks cost alone; infinite where one has a start that it may not take. */
    double cost() {
        double sum = 0;
        for (int place = 0; place < size; place++) {
            sum += tasks[place].footprint().cost(starts[place]);
        }
        return sum;
    }

    private boolean pushLater() {
        boolean inWindows = true;
        int free = 0;
        for (int place = 0; place < size; place++) {
            Footprint footprint = tasks[place].footprint();
            starts[place] = Math.max(starts[place], Math.max(free, footprint.firstStart()));
            inWindows &= starts[place] <= footprint.lastStart();
            free = starts[place] + footprint.length();
        }
        return inWindows;
    }

    private boolean pushEarlier() {
        boolean inWindows = true;
        int next = Integer.MAX_VALUE;
        for (int place = size - 1; place >= 0; place--) {
            Footprint footprint = tasks[place].footprint();
            starts[place] = Math.min(starts[place], Math.min(next - footprint.length(), footprint.lastStart()));
            inWindows &= starts[place] >= footprint.firstStart();
            next = starts[place];
        }
        return inWindows;
    }
}
