package org.psplib.energy.method.compile;

import java.util.Arrays;

/** A reusable list of the stretches in which one activity works at one draw, in order of time. */
public final class WorkSegments {
    private static final int FIRST_ROOM = 8;

    public int count;
    public long[] from = new long[FIRST_ROOM];
    public long[] to = new long[FIRST_ROOM];
    public long[] draw = new long[FIRST_ROOM];

    public void add(long start, long end, long units) {
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            to = Arrays.copyOf(to, 2 * count);
            draw = Arrays.copyOf(draw, 2 * count);
        }
        from[count] = start;
        to[count] = end;
        draw[count++] = units;
    }
}
