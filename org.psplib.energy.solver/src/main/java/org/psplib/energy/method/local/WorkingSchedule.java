package org.psplib.energy.method.local;

import java.util.Arrays;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;

/**
 * One thread's schedule, in which activities are placed and lifted one at a time. Each step costs only the
 * slots and neighbours that it touches, and all steps since the last {@link #commit} can be taken back. The caller
 * places an activity only where it fits; see {@link Fitting}.
 */
public final class WorkingSchedule {

    public final WorkTables tables;
    public final ScheduleValue value;

    /** The modes and starts; a lifted activity keeps its last ones. The order is not kept up to date. */
    public final Draft draft;

    public final long[] finishes;
    final Totals totals = new Totals();
    final Term[] terms;
    final SiteDraw draw;

    private final MachineSequence[] sequences;
    private final boolean[] placed;
    private final Booking booking;
    private final Totals saved = new Totals();
    private int unplaced;
    private boolean endsMayShrink;

    /** The activities changed since the last commit, and by activity what they were then. */
    private final int[] changed;

    private final boolean[] isChanged;
    private final int[] formerModes;
    private final long[] formerStarts;
    private int changes;

    /** Begins with no activity placed. */
    public WorkingSchedule(WorkTables tables) {
        this.tables = tables;
        int size = tables.instance.size;
        draft = new Draft(size);
        Arrays.setAll(draft.modes, activity -> tables.usableModes[activity][0]);
        finishes = new long[size];
        placed = new boolean[size];
        unplaced = size;
        changed = new int[size];
        isChanged = new boolean[size];
        formerModes = new int[size];
        formerStarts = new long[size];
        booking = new Booking(tables);
        sequences = new MachineSequence[tables.machines.length];
        Arrays.setAll(sequences, resource -> new MachineSequence());

        draw = new SiteDraw(tables.site);
        terms = Terms.of(this);
        value = new ScheduleValue(this);
    }

    public boolean isPlaced(int activity) {
        return placed[activity];
    }

    public int unplaced() {
        return unplaced;
    }

    public WorkMode modeOf(int activity) {
        return tables.modes[draft.modes[activity]];
    }

    public MachineSequence sequence(int machine) {
        return sequences[machine];
    }

    /** As of the last {@link #evaluate}. */
    public long firstStart() {
        return totals.firstStart;
    }

    public void place(int activity, int mode, long start) {
        remember(activity);
        draft.modes[activity] = mode;
        draft.starts[activity] = start;
        finishes[activity] = tables.modes[mode].finish(start);
        totals.makespan = Math.max(totals.makespan, finishes[activity]);
        totals.firstStart = Math.min(totals.firstStart, start);
        book(activity, 1);
    }

    /** Takes an activity out, if it is placed. */
    public void lift(int activity) {
        if (placed[activity]) {
            remember(activity);
            endsMayShrink |= finishes[activity] == totals.makespan || draft.starts[activity] == totals.firstStart;
            book(activity, -1);
        }
    }

    /** Lifts all activities, and clears the rounding that sums of many changes gather. */
    public void clear() {
        for (int activity = 0; activity < placed.length; activity++) {
            lift(activity);
        }
        evaluate();
        totals.energy = 0;
        totals.cost = 0;
        totals.tardiness = 0;
        totals.sumOfFinishes = 0;
        for (Term term : terms) {
            term.refresh();
        }
        commit();
    }

    /** Brings the makespan and the {@link #value} up to date. */
    public void evaluate() {
        if (endsMayShrink) {
            endsMayShrink = false;

            long last = 0;
            long first = WorkMode.FOREVER;
            for (int activity = 0; activity < placed.length; activity++) {
                if (placed[activity]) {
                    last = Math.max(last, finishes[activity]);
                    first = Math.min(first, draft.starts[activity]);
                }
            }
            totals.makespan = last;
            totals.firstStart = first;
        }
        draft.makespan = totals.makespan;
        for (Term term : terms) {
            term.settle();
        }
    }

    public void commit() {
        evaluate();
        forgetChanges();
        saved.copyFrom(totals);
        for (Term term : terms) {
            term.save();
        }
    }

    /** Returns to the last commit. */
    public void revert() {
        if (changes == 0) {
            return;
        }
        for (int k = 0; k < changes; k++) {
            if (placed[changed[k]]) {
                enlist(changed[k], -1);
            }
        }
        for (int k = 0; k < changes; k++) {
            int activity = changed[k];
            draft.modes[activity] = formerModes[activity];
            if (formerStarts[activity] != WorkMode.NONE) {
                draft.starts[activity] = formerStarts[activity];
                finishes[activity] = modeOf(activity).finish(formerStarts[activity]);
                enlist(activity, 1);
            }
        }
        forgetChanges();
        totals.copyFrom(saved);
        draft.makespan = totals.makespan;
        endsMayShrink = false;
        for (Term term : terms) {
            term.restore();
        }
    }

    /** True where some activity is not where it was at the last commit. */
    public boolean differs() {
        for (int k = 0; k < changes; k++) {
            int activity = changed[k];
            if (formerStarts[activity] != (placed[activity] ? draft.starts[activity] : WorkMode.NONE)
                    || formerModes[activity] != draft.modes[activity]) {
                return true;
            }
        }
        return false;
    }

    /** How many activities were placed or lifted since the last commit. */
    int changes() {
        return changes;
    }

    int changed(int index) {
        return changed[index];
    }

    int formerMode(int activity) {
        return isChanged[activity] ? formerModes[activity] : draft.modes[activity];
    }

    /** At the last commit; {@link WorkMode#NONE} where it was lifted then, and has changed since. */
    long formerStart(int activity) {
        return isChanged[activity] ? formerStarts[activity] : draft.starts[activity];
    }

    private void remember(int activity) {
        if (!isChanged[activity]) {
            isChanged[activity] = true;
            changed[changes++] = activity;
            formerModes[activity] = draft.modes[activity];
            formerStarts[activity] = placed[activity] ? draft.starts[activity] : WorkMode.NONE;
        }
    }

    private void forgetChanges() {
        while (changes > 0) {
            isChanged[changed[--changes]] = false;
        }
    }

    /** Adds (sign 1) or takes away (sign -1) an activity, and tells the terms. */
    private void book(int activity, int sign) {
        booking.activity = activity;
        booking.modeNumber = draft.modes[activity];
        booking.mode = modeOf(activity);
        booking.mode.work(draft.starts[activity], booking.work);
        enlist(activity, sign);
        totals.sumOfFinishes += sign * (double) finishes[activity];
        for (Term term : terms) {
            term.count(booking, sign);
        }
    }

    /** Puts an activity into its machines' sequences or takes it out, and notes its neighbours there. */
    private void enlist(int activity, int sign) {
        int[] machines = modeOf(activity).machines;
        for (int k = 0; k < machines.length; k++) {
            MachineSequence sequence = sequences[machines[k]];
            int position = sequence.positionFrom(draft.starts[activity]);
            booking.before[k] = sequence.at(position - 1);
            if (sign > 0) {
                booking.after[k] = sequence.at(position);
                sequence.insert(position, activity, draft.starts[activity]);
            } else {
                booking.after[k] = sequence.at(position + 1);
                sequence.remove(position);
            }
        }
        placed[activity] = sign > 0;
        unplaced -= sign;
    }
}
