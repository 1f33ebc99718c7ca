package org.psplib.energy.method.search;

import java.util.stream.IntStream;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.method.decode.LagGraph;

/** New modes and starts for some activities of a schedule. Each stays within its window of time. */
final class Change {
    /** A cycle of lags could push for ever, so a change ends after this many pushes. */
    private static final int PUSHES_PER_ACTIVITY = 2;

    private static final int SPARE_PUSHES = 8;

    private final long[] duration;
    private final LagGraph network;
    private final Draft current;
    private final long[] earliest;
    private final long[] latestStart;
    private final long[] latestFinish;
    private final int[] activities;
    private final boolean[] included;
    private final int[] pending;
    private int size;

    /** By activity; valid only for those in the change. */
    final int[] modes;

    final long[] starts;

    Change(SearchContext context, MutableSchedule schedule) {
        Instance instance = context.instance;
        duration = instance.duration;
        network = instance.network;
        current = schedule.draft;
        earliest = context.earliestStart;
        TemporalNetwork.Latest latest = context.times.latest(schedule.slots);
        latestStart = IntStream.range(0, instance.size).mapToLong(latest::start).toArray();
        latestFinish =
                IntStream.range(0, instance.size).mapToLong(latest::finish).toArray();
        activities = new int[instance.size];
        included = new boolean[instance.size];
        pending = new int[PUSHES_PER_ACTIVITY * instance.size + SPARE_PUSHES];
        modes = new int[instance.size];
        starts = new long[instance.size];
    }

    int size() {
        return size;
    }

    int activity(int index) {
        return activities[index];
    }

    void clear() {
        while (size > 0) {
            included[activities[--size]] = false;
        }
    }

    long earliest(int activity) {
        return earliest[activity];
    }

    /** Below {@link #earliest} where the mode is too long for the activity's window. */
    long latest(int activity, int mode) {
        return Math.min(latestStart[activity], latestFinish[activity] - duration[mode]);
    }

    /** Takes the nearest start within the window. Does nothing where the mode does not fit it, or nothing would change. */
    void set(int activity, int mode, long wanted) {
        long start = Math.min(latest(activity, mode), Math.max(earliest[activity], wanted));
        if (start < earliest[activity] || (mode == modeOf(activity) && start == startOf(activity))) {
            return;
        }
        if (!included[activity]) {
            included[activity] = true;
            activities[size++] = activity;
        }
        modes[activity] = mode;
        starts[activity] = start;
    }

    /** Pushes linked activities out of the way of those that were set, and theirs in turn. */
    void pushLinked() {
        System.arraycopy(activities, 0, pending, 0, size);
        int first = size == 0 ? -1 : activities[0];
        int count = size;
        for (int next = 0; next < count; next++) {
            int activity = pending[next];
            for (LagGraph.Arc arc : network.outOf[activity]) {
                long needed = starts[activity] + gap(arc);
                if (needed > startOf(arc.head()) && arc.head() != first) {
                    count = push(arc.head(), needed, count);
                }
            }
            for (LagGraph.Arc arc : network.into[activity]) {
                long allowed = starts[activity] - gap(arc);
                if (allowed < startOf(arc.tail()) && arc.tail() != first) {
                    count = push(arc.tail(), allowed, count);
                }
            }
        }
    }

    private int push(int activity, long start, int count) {
        long before = startOf(activity);
        set(activity, modeOf(activity), start);
        if (startOf(activity) == before || count == pending.length) {
            return count;
        }
        pending[count] = activity;
        return count + 1;
    }

    private long gap(LagGraph.Arc arc) {
        return arc.gap(duration[modeOf(arc.tail())], duration[modeOf(arc.head())]);
    }

    private int modeOf(int activity) {
        return included[activity] ? modes[activity] : current.modes[activity];
    }

    private long startOf(int activity) {
        return included[activity] ? starts[activity] : current.starts[activity];
    }
}
