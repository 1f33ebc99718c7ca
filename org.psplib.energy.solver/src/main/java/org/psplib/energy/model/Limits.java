package org.psplib.energy.model;

/** Sizes past which input is refused. Within them, no sum of times or demands overflows a {@code long}. */
@Internal
public final class Limits {
    public static final int FILE_BYTES = 16 << 20;
    public static final int ACTIVITIES = 100_000;
    public static final int MODES_PER_ACTIVITY = 1_000;
    public static final int RESOURCES = 10_000;
    public static final int LINKS = 1_000_000;
    public static final int IMPORT_DEPTH = 32;

    /** The largest duration, lag, time, demand, capacity or budget. */
    public static final long WHOLE_NUMBER = 1_000_000_000_000L;

    /** The most digits in one written number. */
    public static final int DIGITS = 40;

    /** The longest horizon of a project with a tariff or load shape, and the most steps of a series. */
    public static final int PRICED_SLOTS = 200_000;

    private Limits() {}

    static void requireWithin(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    what + " is " + value + "; it must be from " + least + " to " + most + ".");
        }
    }

    static void requireWhole(String what, long value) {
        requireWithin(what, value, 0, WHOLE_NUMBER);
    }

    static void requireNotNegative(String what, Rational value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException(what + " is " + value + "; it cannot be negative.");
        }
    }
}
