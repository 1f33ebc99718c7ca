package org.psplib.energy.method.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.SiteTable;

/**
 * Follows the largest load of the metering intervals that one price counts. A maximum rewards no change until the last
 * of many near-equal intervals is lowered, so it also offers a smooth stand-in: the mean of the highest few.
 */
final class PeakMeter {
    final SiteTable.PeakPrice price;
    private final long[] loads;
    private final boolean[] counts;
    private final int[] counted;

    /** At least the floor. */
    private double peak;

    private boolean mayHaveFallen;

    /** The mean of the {@code averaged} highest loads is at most {@code level + aboveLevel / averaged}. */
    private int averaged = 1;

    private double level = Double.POSITIVE_INFINITY;
    private double aboveLevel;
    private double savedPeak;
    private double savedAboveLevel;

    /** The owner of the loads tells it of each change. */
    PeakMeter(SiteTable.PeakPrice price, long[] loads, int meteringSlots) {
        this.price = price;
        this.loads = loads;
        counted = IntStream.range(0, loads.length)
                .filter(interval ->
                        price.window().at((long) interval * meteringSlots).signum() > 0)
                .toArray();
        counts = new boolean[loads.length];
        for (int interval : counted) {
            counts[interval] = true;
        }
        mayHaveFallen = true;
    }

    void changed(int interval, long before) {
        if (counts[interval]) {
            double load = (double) loads[interval];
            aboveLevel += Math.max(0, load - level) - Math.max(0, (double) before - level);
            if (load >= peak) {
                peak = load;
            } else if ((double) before == peak) {
                mayHaveFallen = true;
            }
        }
    }

    double amount() {
        if (mayHaveFallen) {
            mayHaveFallen = false;
            long highest = Long.MIN_VALUE;
            for (int interval : counted) {
                highest = Math.max(highest, loads[interval]);
            }
            peak = Math.max(price.floor(), (double) highest);
        }
        return price.rate() * (peak - price.floor());
    }

    double smoothAmount() {
        return averaged == 1 ? amount() : price.rate() * (level + aboveLevel / averaged - price.floor());
    }

    /** From now on the stand-in averages the counted intervals to this power: 0 for the peak itself, 1 for all. */
    void smooth(double exponent) {
        averaged = Math.max(1, (int) Math.pow(counted.length, exponent));
        level = Double.POSITIVE_INFINITY;
        aboveLevel = 0;
        if (averaged > 1) {
            long[] sorted = Arrays.stream(counted)
                    .mapToLong(interval -> loads[interval])
                    .sorted()
                    .toArray();
            level = Math.max(price.floor(), (double) sorted[sorted.length - averaged]);
            for (int rank = sorted.length - averaged; rank < sorted.length; rank++) {
                aboveLevel += Math.max(0, (double) sorted[rank] - level);
            }
        }
        save();
    }

    void save() {
        amount();
        savedPeak = peak;
        savedAboveLevel = aboveLevel;
    }

    void restore() {
        peak = savedPeak;
        aboveLevel = savedAboveLevel;
        mayHaveFallen = false;
    }
}
