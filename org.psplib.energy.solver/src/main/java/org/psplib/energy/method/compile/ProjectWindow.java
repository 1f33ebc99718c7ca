package org.psplib.energy.method.compile;

/** The schedules whose first start and last finish lie in these ranges, ends included. */
public record ProjectWindow(long firstFrom, long firstTo, long endFrom, long endTo) {
    public static ProjectWindow upTo(long end) {
        return new ProjectWindow(0, end, 0, end);
    }

    public boolean isEmpty() {
        return firstFrom > firstTo || endFrom > endTo;
    }
}
