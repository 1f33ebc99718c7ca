package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** A renewable limit over time: {@code levels[k]} from slot {@code from[k]} on. */
public final class Capacity {
    public final long[] from;
    public final long[] levels;
    public final long max;

    public Capacity(Series series, ToLongFunction<Rational> toWhole) {
        from = series.steps().stream().mapToLong(Series.Step::from).toArray();
        levels = series.steps().stream()
                .map(Series.Step::value)
                .mapToLong(toWhole)
                .map(level -> Math.max(0, level))
                .toArray();
        max = Arrays.stream(levels).max().orElseThrow();
    }

    public boolean isConstant() {
        return from.length == 1;
    }

    /** One value for each of the first {@code slots} slots. */
    public long[] perSlot(int slots) {
        long[] values = new long[slots];
        for (int k = 0; k < from.length && from[k] < slots; k++) {
            Arrays.fill(
                    values, (int) from[k], k + 1 < from.length ? (int) Math.min(slots, from[k + 1]) : slots, levels[k]);
        }
        return values;
    }
}
