package org.psplib.energy.method.effort;

import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.solve.Run;

/** A stretch of one thread's work. It ends after so many placements, or with its share of the time that is left. */
public final class Stage {
    /** Placements between two looks at the clock. */
    private static final int CLOCK_INTERVAL = 4096;

    private static final double SHORTEST_SECONDS = 1e-6;

    private final Run run;
    private final ScheduleCounter counter;
    private final long firstPlacement;
    private final double placements;
    private final double began;
    private final double seconds;
    private long nextLook;
    private double timeUsed;

    /** For at most {@code share} of what is left of the run's limits. */
    public Stage(Run run, ScheduleCounter counter, double mostPlacements, double share) {
        this.run = run;
        this.counter = counter;
        firstPlacement = counter.placements();
        placements = Math.max(1, Math.min(mostPlacements, share * (double) counter.placementsLeft()));
        began = run.seconds();
        seconds = Math.max(SHORTEST_SECONDS, share * run.secondsLeft());
    }

    /** From 0 at the beginning to 1 at the end. */
    public double progress() {
        if (counter.placements() >= nextLook) {
            nextLook = counter.placements() + CLOCK_INTERVAL;
            timeUsed = (run.seconds() - began) / seconds;
        }
        return Math.max(timeUsed, (double) (counter.placements() - firstPlacement) / placements);
    }

    /** A guess at its length, from a typical speed where the clock is the limit. */
    public double expectedPlacements(double perSecond) {
        return run.options().schedules().isPresent()
                ? placements
                : Math.min(placements, ColdStart.atFullSpeed(seconds) * perSecond);
    }
}
