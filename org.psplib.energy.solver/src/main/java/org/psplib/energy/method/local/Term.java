package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;

/**
 * One rule of the model in a {@link WorkingSchedule}. It hears of each activity that is placed or lifted, and adds what
 * that changes to the {@link Totals}. The schedule restores those itself when a change is taken back, so only a term with
 * state of its own needs more than {@link #count}.
 */
interface Term {
    /** The sign is 1 where the activity is placed, and -1 where it is lifted. */
    void count(Booking booking, int sign);

    /** Brings the totals up to date, for a term that gathers changes. The makespan is known by then. */
    default void settle() {}

    /** Makes the settled state the one that {@link #restore} returns to. */
    default void save() {}

    default void restore() {}

    /** Clears the rounding that sums of many changes gather. No activity is placed. */
    default void refresh() {}

    /** By how much the rule is broken, roughly in slots of one activity; exactly 0 where it holds. */
    default double violation() {
        return 0;
    }

    /** A term that can tell where work keeps its rule, before that is placed. */
    interface Limit {
        /** The start itself where the work fits, or else the next start worth trying. */
        long firstFit(WorkMode mode, long start, WorkSegments work);

        /** The finish itself where the work fits, or else the next earlier finish worth trying. */
        long lastFit(WorkMode mode, long finish, WorkSegments work);

        /** True where {@link #violation} measures a breach, so that a move may pass the limit. */
        boolean mayBePassed();
    }
}
