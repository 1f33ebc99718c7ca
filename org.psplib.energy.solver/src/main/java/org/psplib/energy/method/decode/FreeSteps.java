package org.psplib.energy.method.decode;

import java.util.Arrays;
import org.psplib.energy.method.compile.Capacity;

/** What is left of one resource, as steps in two arrays that grow until they suffice. */
final class FreeSteps implements FreeCapacity {
    private static final int SPARE_STEPS = 16;
    private static final long FOREVER = Long.MAX_VALUE / 4;

    private final Capacity capacity;
    private long[] from;
    private long[] level;
    private int count;

    FreeSteps(Capacity capacity) {
        this.capacity = capacity;
        from = new long[capacity.from.length + SPARE_STEPS];
        level = new long[from.length];
        clear();
    }

    void clear() {
        count = capacity.from.length;
        System.arraycopy(capacity.from, 0, from, 0, count);
        System.arraycopy(capacity.levels, 0, level, 0, count);
    }

    long firstFit(long amount, long duration, long earliest) {
        long start = earliest;
        for (int step = stepAt(start); step < count && from[step] < start + duration; step++) {
            if (level[step] < amount) {
                if (step == count - 1) {
                    return ResourceProfile.NONE;
                }
                start = from[step + 1];
            }
        }
        return start;
    }

    /** Negative where no start up to {@code latest} fits. */
    long lastFit(long amount, long duration, long latest) {
        long start = latest;
        for (int step = stepAt(start + duration - 1); step >= 0 && start >= 0; step--) {
            if (level[step] < amount) {
                start = from[step] - duration;
            } else if (from[step] <= start) {
                break;
            }
        }
        return start;
    }

    @Override
    public long shortUntil(long amount, long start, long end) {
        long until = ResourceProfile.NONE;
        for (int step = stepAt(start); step < count && from[step] < end; step++) {
            if (level[step] < amount) {
                until = step + 1 < count ? from[step + 1] : FOREVER;
            }
        }
        return until;
    }

    @Override
    public long shortFrom(long amount, long start, long end) {
        for (int step = stepAt(start); step < count && from[step] < end; step++) {
            if (level[step] < amount) {
                return from[step];
            }
        }
        return ResourceProfile.NONE;
    }

    @Override
    public long change(long start, long end, long amount) {
        int first = split(start);
        int last = split(end);
        for (int step = first; step < last; step++) {
            level[step] += amount;
        }
        mergeIntoPrevious(last);
        mergeIntoPrevious(first);
        return 0;
    }

    long lowest() {
        long lowest = level[0];
        for (int step = 1; step < count; step++) {
            lowest = Math.min(lowest, level[step]);
        }
        return lowest;
    }

    private int stepAt(long slot) {
        int found = Arrays.binarySearch(from, 0, count, slot);
        return found >= 0 ? found : -found - 2;
    }

    private int split(long slot) {
        int step = stepAt(slot);
        if (from[step] == slot) {
            return step;
        }
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            level = Arrays.copyOf(level, 2 * count);
        }
        System.arraycopy(from, step, from, step + 1, count - step);
        System.arraycopy(level, step, level, step + 1, count - step);
        from[step + 1] = slot;
        count++;
        return step + 1;
    }

    private void mergeIntoPrevious(int step) {
        if (step > 0 && level[step] == level[step - 1]) {
            count--;
            System.arraycopy(from, step + 1, from, step, count - step);
            System.arraycopy(level, step + 1, level, step, count - step);
        }
    }
}
