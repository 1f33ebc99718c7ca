package org.psplib.energy.method.decode;

import java.util.BitSet;
import org.psplib.energy.method.compile.Instance;

/**
 * The serial and parallel generation schemes for a {@linkplain Instance#isPlain() plain} instance, for one thread. The
 * draft's modes are usable ones. Budgets and the horizon are the caller's to check. A whole pass counts as one
 * schedule, and a part of one by the activities for which it seeks a start.
 */
public final class ListDecoder {
    private final Instance instance;
    private final long[] duration;
    private final ScheduleCounter counter;
    private final ResourceProfile profile;
    private final ListSorter sorter;
    private final long[] finish;
    private final long[] keys;
    private final int[] positionOf;
    private final int[] unfinishedBefore;
    private final int[] running;
    /** By position in the list. */
    private final BitSet eligible = new BitSet();

    private final ModeChooser.Trial trial;
    private int runningCount;

    /** How far the serial pass has come in the list, and how far back it looks for gaps. */
    private int placed;

    private long floor;
    private long latestFinish;

    public ListDecoder(Instance instance, ScheduleCounter counter) {
        this.instance = instance;
        this.counter = counter;
        duration = instance.duration;
        profile = ResourceProfile.of(instance);
        sorter = new ListSorter(instance.size);
        finish = new long[instance.size];
        keys = new long[instance.size];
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
        begin(draft, 0);
        extend(draft, finish.length, false);
    }

    /** As {@link #serial}, but in a list of many hundreds it does not look far back for gaps; see {@link LookBack}. */
    public void serialNear(Draft draft) {
        begin(draft, 0);
        extend(draft, finish.length);
    }

    /** Begins a serial pass in which the first {@code kept} activities keep their starts, which must fit together. */
    public void begin(Draft draft, int kept) {
        profile.clear();
        floor = 0;
        latestFinish = 0;
        for (placed = 0; placed < kept; placed++) {
            floor = LookBack.floor(draft, placed, floor);
            place(draft, draft.order[placed], draft.starts[draft.order[placed]]);
        }
    }

    /** Goes on as {@link #serialNear} does, up to a position of the list. At the list's end it sets the makespan. */
    public void extend(Draft draft, int to) {
        extend(draft, to, true);
    }

    /** The same, with modes chosen on the way. */
    public void extend(Draft draft, int to, ModeChooser chooser) {
        int[][] before = instance.network.before(draft.direction);
        for (; placed < to; placed++) {
            floor = LookBack.floor(draft, placed, floor);
            int activity = draft.order[placed];
            place(draft, activity, chooser.choose(draft, activity, ready(before[activity]), trial));
        }
        noteMakespan(draft);
    }

    /** Moves from one finish to the next, and each time starts what can start, in the order of the list. */
    public void parallel(Draft draft) {
        parallel(draft, draft.order);
    }

    /** The same in another order, which need not keep to the links. */
    public void parallel(Draft draft, int[] priority) {
        int[][] before = instance.network.before(draft.direction);
        profile.clear();
        for (int position = 0; position < finish.length; position++) {
            int activity = priority[position];
            positionOf[activity] = position;
            unfinishedBefore[activity] = before[activity].length;
            eligible.set(position, before[activity].length == 0);
        }
        latestFinish = 0;
        runningCount = 0;
        for (long now = 0; !eligible.isEmpty(); now = advance(draft)) {
            int at = eligible.nextSetBit(0);
            while (at >= 0) {
                int activity = priority[at];
                int next = at + 1;
                if (profile.firstFit(draft.modes[activity], now, now) == now) {
                    eligible.clear(at);
                    place(draft, activity, now);
                    if (finish[activity] == now) {
                        next = Math.min(next, release(draft, activity));
                    } else {
                        running[runningCount++] = activity;
                    }
                }
                at = eligible.nextSetBit(next);
            }
        }
        draft.makespan = latestFinish;
        counter.count(finish.length);
    }

    /** Describes the same schedule in the opposite direction, listed by start. A serial pass then justifies it. */
    public void turn(Draft draft) {
        mirror(draft);
        sorter.sort(draft.order, draft.starts, draft.makespan);
    }

    /**
     * Turns a draft whose pass has stopped short of the list's end, while the rest still has the starts and the makespan
     * of an earlier schedule. That rest comes first and stays as it is, so the next pass may keep it.
     */
    public void turnUnfinished(Draft draft) {
        for (int position = 0; position < finish.length; position++) {
            int activity = draft.order[position];
            keys[activity] = position < placed ? 1 + latestFinish - finish[activity] : 0;
        }
        mirror(draft);
        sorter.sort(draft.order, keys, 1 + latestFinish);
    }

    private void mirror(Draft draft) {
        for (int activity = 0; activity < finish.length; activity++) {
            draft.starts[activity] = draft.makespan - draft.starts[activity] - duration[draft.modes[activity]];
        }
        draft.direction = draft.direction.opposite();
        ListSorter.reverse(draft.order);
    }

    private void extend(Draft draft, int to, boolean near) {
        int[][] before = instance.network.before(draft.direction);
        counter.count(to - placed);
        for (; placed < to; placed++) {
            floor = near ? LookBack.floor(draft, placed, floor) : 0;
            int activity = draft.order[placed];
            place(draft, activity, profile.firstFit(draft.modes[activity], ready(before[activity]), Long.MAX_VALUE));
        }
        noteMakespan(draft);
    }

    private void noteMakespan(Draft draft) {
        if (placed == finish.length) {
            draft.makespan = latestFinish;
        }
    }

    private long ready(int[] predecessors) {
        long ready = floor;
        for (int predecessor : predecessors) {
            ready = Math.max(ready, finish[predecessor]);
        }
        return ready;
    }

    private void place(Draft draft, int activity, long start) {
        int mode = draft.modes[activity];
        profile.add(mode, start);
        draft.starts[activity] = start;
        finish[activity] = start + duration[mode];
        latestFinish = Math.max(latestFinish, finish[activity]);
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

    /** Returns the first position that has become eligible, or one past the list. */
    private int release(Draft draft, int finished) {
        int first = finish.length;
        for (int next : instance.network.after(draft.direction)[finished]) {
            if (--unfinishedBefore[next] == 0) {
                eligible.set(positionOf[next]);
                first = Math.min(first, positionOf[next]);
            }
        }
        return first;
    }
}
