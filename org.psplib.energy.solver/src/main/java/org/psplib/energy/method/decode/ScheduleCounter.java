package org.psplib.energy.method.decode;

import java.util.function.BooleanSupplier;
import org.psplib.energy.solve.Run;

/** Counts one thread's work towards a run's budget. Giving every activity one start is one schedule. */
public final class ScheduleCounter {
    /** Placements between two looks at the clock and at the shared count. */
    private static final int BATCH = 2048;

    private final Run run;
    private final BooleanSupplier leave;
    private final long size;
    private long unreported;
    private long reported;
    private long allowed;
    private boolean stopped;

    public ScheduleCounter(Run run) {
        this(run, () -> false);
    }

    /** For a thread that also stops once {@code leave} is true. */
    public ScheduleCounter(Run run, BooleanSupplier leave) {
        this.leave = leave;
        this.run = run;
        size = run.project().size();
        allowed = run.placementsLeft();
    }

    public void count(long placements) {
        unreported += placements;
    }

    /** What this thread has used. */
    public long placements() {
        return reported + unreported;
    }

    /** What the budget still allows; very large without one. */
    public long placementsLeft() {
        return allowed - unreported;
    }

    /** False once the run is to stop, or this many more schedules would pass its budget. */
    public boolean allows(int schedules) {
        return allowsPlacements(schedules * size);
    }

    public boolean allowsPlacements(long placements) {
        if (unreported >= BATCH) {
            flush();
        }
        return !stopped && placementsLeft() >= placements;
    }

    /** Brings the run's count up to date. Call it before offering a schedule and before returning. */
    public void flush() {
        run.countPlacements(unreported);
        reported += unreported;
        unreported = 0;
        allowed = run.placementsLeft();
        stopped = run.shouldStop() || leave.getAsBoolean();
    }
}
