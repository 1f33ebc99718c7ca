package org.psplib.energy.method.decode;

import java.util.BitSet;

/**
 * The serial and parallel generation schemes for a {@linkplain Instance#isPlain() plain} instance, for one thread. The
 * draft's modes are usable ones. Budgets and the horizon are the caller's to check. Each pass counts as one schedule.
 */
public final class ListDecoder {
    private final Instance instance;
    private final long[] duration;
    private final ScheduleCounter counter;
    private final ResourceProfile profile;
    private final ListSorter sorter;
    private final long[] finish;
    private final int[] positionOf;
    private final int[] unfinishedBefore;
    private final int[] running;
    /** By position in the list. */
    private final BitSet eligible = new BitSet();

    private final ModeChooser.Trial trial;
    private int runningCount;

    public ListDecoder(Instance instance, ScheduleCounter counter) {
        this.instance = instance;
        this.counter = counter;
        duration = instance.duration;
        profile = ResourceProfile.of(instance);
        sorter = new ListSorter(instance.size);
        finish = new long[instance.size];
        positionOf = new int[instance.size];
        unfinishedBefore = new int[instance.size];
        running = new int[instance.size];
        trial = (mode, earliest, latest) -> {
            counter.count(1);
            return profile.firstFit(mode, earliest, latest);
        };
    }

    /** Gives each activity in turn its earliest feasible start. */
    public void serial(Draft draft) {
        pass(draft, false);
    }

    /** As {@link #serial}, but in a list of many hundreds it does not look far back for gaps; see {@link LookBack}. */
    public void serialNear(Draft draft) {
        pass(draft, true);
    }

    /** As {@link #serialNear}, with modes chosen on the way. */
    public void serialNear(Draft draft, ModeChooser chooser) {
        int[][] before = instance.network.before(draft.direction);
        profile.clear();
        long makespan = 0;
        long floor = 0;
        for (int position = 0; position < finish.length; position++) {
            floor = LookBack.floor(draft, position, floor);
            int activity = draft.order[position];
            long start = chooser.choose(draft, activity, ready(before[activity], floor), trial);
            makespan = Math.max(makespan, place(draft, activity, start));
        }
        draft.makespan = makespan;
    }

    /** Moves from one finish to the next, and each time starts what can start, in the order of the list. */
    public void parallel(Draft draft) {
        int[][] before = instance.network.before(draft.direction);
        profile.clear();
        for (int position = 0; position < finish.length; position++) {
            int activity = draft.order[position];
            positionOf[activity] = position;
            unfinishedBefore[activity] = before[activity].length;
            eligible.set(position, before[activity].length == 0);
        }
        draft.makespan = 0;
        runningCount = 0;
        for (long now = 0; !eligible.isEmpty(); now = advance(draft)) {
            for (int at = eligible.nextSetBit(0); at >= 0; at = eligible.nextSetBit(at + 1)) {
                int activity = draft.order[at];
                if (profile.firstFit(draft.modes[activity], now, now) == now) {
                    eligible.clear(at);
                    draft.makespan = Math.max(draft.makespan, place(draft, activity, now));
                    if (finish[activity] == now) {
                        release(draft, activity);
                    } else {
                        running[runningCount++] = activity;
                    }
                }
            }
        }
        counter.count(finish.length);
    }

    /** Describes the same schedule in the opposite direction, listed by start. A serial pass then justifies it. */
    public void turn(Draft draft) {
        for (int activity = 0; activity < finish.length; activity++) {
            draft.starts[activity] = draft.makespan - draft.starts[activity] - duration[draft.modes[activity]];
        }
        draft.direction = draft.direction.opposite();
        ListSorter.reverse(draft.order);
        sorter.sort(draft.order, draft.starts, draft.makespan);
    }

    private void pass(Draft draft, boolean near) {
        int[][] before = instance.network.before(draft.direction);
        profile.clear();
        long makespan = 0;
        long floor = 0;
        for (int position = 0; position < finish.length; position++) {
            floor = near ? LookBack.floor(draft, position, floor) : 0;
            int activity = draft.order[position];
            long start = profile.firstFit(draft.modes[activity], ready(before[activity], floor), Long.MAX_VALUE);
            makespan = Math.max(makespan, place(draft, activity, start));
        }
        draft.makespan = makespan;
        counter.count(finish.length);
    }

    private long ready(int[] predecessors, long floor) {
        long ready = floor;
        for (int predecessor : predecessors) {
            ready = Math.max(ready, finish[predecessor]);
        }
        return ready;
    }

    private long place(Draft draft, int activity, long start) {
        int mode = draft.modes[activity];
        profile.add(mode, start);
        draft.starts[activity] = start;
        finish[activity] = start + duration[mode];
        return finish[activity];
    }

    /** Goes to the next finish at which some activity is eligible. */
    private long advance(Draft draft) {
        long now;
        do {
            now = Long.MAX_VALUE;
            for (int i = 0; i < runningCount; i++) {
                now = Math.min(now, finish[running[i]]);
            }
            for (int i = runningCount - 1; i >= 0; i--) {
                if (finish[running[i]] == now) {
                    release(draft, running[i]);
                    running[i] = running[--runningCount];
                }
            }
        } while (eligible.isEmpty() && runningCount > 0);
        return now;
    }

    private void release(Draft draft, int finished) {
        for (int next : instance.network.after(draft.direction)[finished]) {
            if (--unfinishedBefore[next] == 0) {
                eligible.set(positionOf[next]);
            }
        }
    }
}
