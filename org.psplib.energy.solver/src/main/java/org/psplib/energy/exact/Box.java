package org.psplib.energy.exact;

/** The schedules whose first start and last finish lie in these ranges, ends included. */
record Box(long firstFrom, long firstTo, long endFrom, long endTo) {
    static Box upTo(long end) {
        return new Box(0, end, 0, end);
    }

    Box withFirst(long from, long to) {
        return new Box(from, to, endFrom, endTo);
    }

    Box withEnd(long from, long to) {
        return new Box(firstFrom, firstTo, from, to);
    }

    boolean isEmpty() {
        return firstFrom > firstTo || endFrom > endTo;
    }
}
