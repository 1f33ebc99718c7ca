package org.psplib.energy.method.effort;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The first moments of searching in a new process, while Java is still compiling the search. Until then the code is
 * several times slower, and slower again where threads share its profile counters or leave the compiler no core.
 */
public final class ColdStart {
    private static final double SECONDS = 0.5;

    /** The search's speed in that time, as a share of its later speed. */
    private static final double SPEED = 0.25;

    private static final double NANOS_PER_SECOND = 1e9;
    private static final long FIRST_USE = System.nanoTime();

    private ColdStart() {}

    /** How many seconds at full speed the next so many seconds are worth. */
    public static double atFullSpeed(double seconds) {
        return seconds - (1 - SPEED) * Math.min(seconds, secondsLeft());
    }

    /** Waits until it is over, or {@code leave} is true. */
    public static void await(BooleanSupplier leave) {
        while (secondsLeft() > 0 && !leave.getAsBoolean()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
    }

    private static double secondsLeft() {
        return Math.max(0, SECONDS - (double) (System.nanoTime() - FIRST_USE) / NANOS_PER_SECOND);
    }
}
