package org.psplib.energy.method.decode;

import java.util.Arrays;
import org.psplib.energy.method.compile.Capacity;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.LagGraph;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/**
 * The serial scheme for any project, forward only and for one thread: calendars, releases, fixed starts and all kinds
 * of link. Where an activity lands too late for one already placed, that one is held back and the list is redone from
 * there (the unscheduling step of Franck, Neumann and Schwindt). What still does not hold is measured, not hidden.
 * Budgets and the least allowed load are the caller's to check.
 */
public final class LagDecoder {
    private static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** How often one activity is held back by just enough, before it is put behind all that is placed. */
    private static final int GENTLE_RETRIES = 12;

    /** How often a pass may place each activity, on average, before it gives up repairing. */
    private static final int MOST_REPEATS = 20;

    private final Instance instance;
    private final LagGraph network;
    private final ScheduleCounter counter;
    private final ResourceProfile profile;
    private final ListSorter sorter;
    private final long[] release;
    private final long[] deadline;
    private final boolean[] fixed;
    private final long[] heldUntil;
    private final int[] retries;
    private final int[] position;
    private final boolean[] placed;
    private final boolean[] fitsNowhere;
    private final long[] finish;
    private final long[] floors;

    /** Holds the load under a cap of the caller's choice, where the objective weighs the peak. */
    private final FreeSteps headroom = new FreeSteps(new Capacity(Series.constant(0), Rational::longValueExact));

    private final boolean tracksPeak;
    private long loadCap = UNLIMITED;

    /** No activity starts before its entry in {@code earliestStarts}, which takes in its release. */
    public LagDecoder(Instance instance, long[] earliestStarts, ScheduleCounter counter) {
        this.instance = instance;
        this.counter = counter;
        network = instance.network;
        profile = ResourceProfile.of(instance);
        int size = instance.size;
        sorter = new ListSorter(size);
        release = new long[size];
        deadline = new long[size];
        fixed = new boolean[size];
        for (int index = 0; index < size; index++) {
            Activity activity = instance.project.activity(index);
            fixed[index] = activity.fixedStart().isPresent();
            release[index] = activity.fixedStart().orElse(earliestStarts[index]);
            deadline[index] = Math.min(
                    activity.deadline().orElse(UNLIMITED),
                    instance.project.horizon().orElse(UNLIMITED));
        }
        heldUntil = new long[size];
        retries = new int[size];
        position = new int[size];
        placed = new boolean[size];
        fitsNowhere = new boolean[size];
        finish = new long[size];
        floors = new long[size + 1];
        tracksPeak = instance.project.objective().weighs(Measure.PEAK);
    }

    /**
     * Decodes a forward list.
     *
     * @param cap the most load, in the instance's scale, that activities may add up to; used only for a weighed peak
     * @return by how many slots, in all, the schedule misses the project's rules; 0 if it keeps them
     */
    public double decode(Draft draft, long cap) {
        begin(draft, cap);
        long repeats = Math.min(MOST_REPEATS * (long) instance.size, counter.placementsLeft() - instance.size);
        int next = 0;
        while (next < instance.size) {
            int activity = draft.order[next];
            floors[next + 1] = LookBack.floor(draft, next, floors[next]);
            int redoFrom = next;
            if (!fixed[activity]) {
                place(
                        draft,
                        activity,
                        firstFit(
                                draft.modes[activity],
                                Math.max(floors[next + 1], earliest(draft, activity, heldUntil[activity])),
                                UNLIMITED));
                redoFrom = holdBackTooEarly(draft, activity);
            }
            if (redoFrom < next && next - redoFrom < repeats && counter.allowsPlacements(instance.size - redoFrom)) {
                repeats -= next - redoFrom + 1;
                for (; next >= redoFrom; next--) {
                    if (!fixed[draft.order[next]]) {
                        lift(draft, draft.order[next]);
                    }
                }
            }
            next++;
        }
        measureMakespan(draft);
        return violation(draft);
    }

    /** Moves each activity of the feasible schedule last decoded as late as the others and its makespan allow. */
    public void shiftRight(Draft draft) {
        sorter.sort(draft.order, finish, draft.makespan);
        for (int index = instance.size - 1; index >= 0; index--) {
            int activity = draft.order[index];
            if (!fixed[activity]) {
                int mode = draft.modes[activity];
                long latest = Math.min(deadline[activity], draft.makespan) - instance.duration[mode];
                for (LagGraph.Arc arc : network.outOf[activity]) {
                    latest = arc.head() == activity
                            ? latest
                            : Math.min(latest, draft.starts[arc.head()] - gap(draft, arc));
                }
                lift(draft, activity);
                place(draft, activity, lastFit(mode, draft.starts[activity], latest));
            }
        }
        listByStart(draft);
    }

    /** Moves each activity of the feasible schedule last decoded as early as the others allow. */
    public void shiftLeft(Draft draft) {
        long floor = 0;
        for (int index = 0; index < instance.size; index++) {
            int activity = draft.order[index];
            floor = LookBack.floor(draft, index, floor);
            if (!fixed[activity]) {
                lift(draft, activity);
                long from =
                        Math.max(Math.min(floor, draft.starts[activity]), earliest(draft, activity, release[activity]));
                place(draft, activity, firstFit(draft.modes[activity], from, draft.starts[activity]));
            }
        }
        measureMakespan(draft);
        listByStart(draft);
    }

    /** Orders the list of a feasible schedule by start. */
    public void listByStart(Draft draft) {
        System.arraycopy(network.topologicalOrder, 0, draft.order, 0, instance.size);
        sorter.sort(draft.order, draft.starts, draft.makespan);
    }

    /** The largest load of the schedule last decoded, in the instance's scale; 0 unless the peak is weighed. */
    public long peak() {
        return -headroom.lowest();
    }

    private void begin(Draft draft, long cap) {
        profile.clear();
        headroom.clear();
        loadCap = cap;
        System.arraycopy(release, 0, heldUntil, 0, release.length);
        Arrays.fill(retries, 0);
        Arrays.fill(placed, false);
        for (int index = 0; index < instance.size; index++) {
            int activity = draft.order[index];
            position[activity] = index;
            if (fixed[activity]) {
                place(draft, activity, profile.firstFit(draft.modes[activity], release[activity], release[activity]));
            }
        }
    }

    private long earliest(Draft draft, int activity, long atLeast) {
        long earliest = atLeast;
        for (LagGraph.Arc arc : network.into[activity]) {
            if (placed[arc.tail()]) {
                earliest = Math.max(earliest, draft.starts[arc.tail()] + gap(draft, arc));
            }
        }
        return earliest;
    }

    /** Returns the first position whose activity starts too early for this one; this one's own if there is none. */
    private int holdBackTooEarly(Draft draft, int activity) {
        int first = position[activity];
        for (LagGraph.Arc arc : network.outOf[activity]) {
            int head = arc.head();
            long needed = draft.starts[activity] + gap(draft, arc);
            if (placed[head] && !fixed[head] && head != activity && draft.starts[head] < needed) {
                heldUntil[head] =
                        ++retries[head] == GENTLE_RETRIES ? Math.max(needed, endBefore(draft, position[head])) : needed;
                first = Math.min(first, position[head]);
            }
        }
        return first;
    }

    private long endBefore(Draft draft, int limit) {
        long end = 0;
        for (int index = 0; index < limit; index++) {
            end = Math.max(end, finish[draft.order[index]]);
        }
        return end;
    }

    private long firstFit(int mode, long earliest, long latest) {
        long start = profile.firstFit(mode, earliest, latest);
        while (start != ResourceProfile.NONE && draws(mode)) {
            long underCap =
                    headroom.firstFit(Math.min(0, instance.load[mode] - loadCap), instance.duration[mode], start);
            if (underCap == start) {
                break;
            }
            start = profile.firstFit(mode, underCap, latest);
        }
        return start;
    }

    private long lastFit(int mode, long earliest, long latest) {
        long start = profile.lastFit(mode, earliest, latest);
        while (start != ResourceProfile.NONE && draws(mode)) {
            long underCap =
                    headroom.lastFit(Math.min(0, instance.load[mode] - loadCap), instance.duration[mode], start);
            if (underCap == start) {
                break;
            }
            start = profile.lastFit(mode, earliest, underCap);
        }
        return start;
    }

    private boolean draws(int mode) {
        return tracksPeak && instance.load[mode] > 0;
    }

    /** An activity that fits nowhere gets a start all the same, takes no resources, and counts as a violation. */
    private void place(Draft draft, int activity, long start) {
        int mode = draft.modes[activity];
        counter.count(1);
        fitsNowhere[activity] = start == ResourceProfile.NONE;
        draft.starts[activity] = fitsNowhere[activity] ? release[activity] : start;
        finish[activity] = draft.starts[activity] + instance.duration[mode];
        placed[activity] = true;
        if (!fitsNowhere[activity]) {
            profile.add(mode, start);
            if (draws(mode)) {
                headroom.change(start, finish[activity], -instance.load[mode]);
            }
        }
    }

    private void lift(Draft draft, int activity) {
        int mode = draft.modes[activity];
        placed[activity] = false;
        if (!fitsNowhere[activity]) {
            profile.remove(mode, draft.starts[activity]);
            if (draws(mode)) {
                headroom.change(draft.starts[activity], finish[activity], instance.load[mode]);
            }
        }
    }

    private long gap(Draft draft, LagGraph.Arc arc) {
        return arc.gap(instance.duration[draft.modes[arc.tail()]], instance.duration[draft.modes[arc.head()]]);
    }

    private void measureMakespan(Draft draft) {
        draft.makespan = endBefore(draft, instance.size);
    }

    private double violation(Draft draft) {
        double missed = 0;
        for (int activity = 0; activity < instance.size; activity++) {
            missed += (double) Math.max(0, finish[activity] - deadline[activity])
                    + (fitsNowhere[activity] ? 1.0 + (double) draft.makespan : 0);
            for (LagGraph.Arc arc : network.outOf[activity]) {
                missed += (double) Math.max(0, draft.starts[activity] + gap(draft, arc) - draft.starts[arc.head()]);
            }
        }
        return missed;
    }
}
