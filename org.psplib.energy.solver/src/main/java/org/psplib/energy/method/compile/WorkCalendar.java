package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The periods in which none of some resources has a break. Period {@code k} is {@code from[k]} to {@code to[k] - 1}. */
public final class WorkCalendar {
    private static final int BUCKETS_PER_PERIOD = 64;

    public final long[] from;
    public final long[] to;

    /** Time is cut into equal buckets, each of which knows its first period: that beats a binary search. */
    private final int[] firstOfBucket;

    private final int bucketBits;

    public WorkCalendar(List<Series> capacities) {
        List<Series.Step> open = capacities.stream()
                .map(capacity -> capacity.map(level -> Rational.of(level.signum())))
                .reduce(Series.constant(1), (first, second) -> first.combine(second, Rational::min))
                .steps();
        int[] working = IntStream.range(0, open.size())
                .filter(step -> open.get(step).value().signum() > 0)
                .toArray();
        from = Arrays.stream(working).mapToLong(step -> open.get(step).from()).toArray();
        to = Arrays.stream(working)
                .mapToLong(step -> step + 1 < open.size() ? open.get(step + 1).from() : WorkMode.FOREVER)
                .toArray();
        long lastChange = open.get(open.size() - 1).from();
        bucketBits = Long.SIZE - Long.numberOfLeadingZeros(lastChange / BUCKETS_PER_PERIOD / open.size());
        firstOfBucket = new int[(int) (lastChange >> bucketBits) + 1];
        int period = 0;
        for (int bucket = 0; bucket < firstOfBucket.length; bucket++) {
            while (period < to.length && to[period] <= (long) bucket << bucketBits) {
                period++;
            }
            firstOfBucket[bucket] = period;
        }
    }

    /** The period that holds the slot, or else the next one, or else the number of periods. */
    public int periodAt(long slot) {
        int period = firstOfBucket[(int) Math.min(firstOfBucket.length - 1L, Math.max(0, slot) >> bucketBits)];
        while (bucketBits > 0 && period < to.length && to[period] <= slot) {
            period++;
        }
        return period;
    }

    /** The first start, from {@code earliest} on, of so many slots without a break. */
    public long firstUnbroken(long earliest, long duration) {
        for (int period = periodAt(earliest); period < to.length; period++) {
            long start = Math.max(earliest, from[period]);
            if (start + duration <= to[period]) {
                return start;
            }
        }
        return WorkMode.NONE;
    }

    /** The last start, up to {@code latest}, of so many slots without a break. */
    public long lastUnbroken(long latest, long duration) {
        for (int period = Math.min(periodAt(latest), to.length - 1); period >= 0; period--) {
            long start = Math.min(latest, to[period] - duration);
            if (start >= from[period]) {
                return start;
            }
        }
        return WorkMode.NONE;
    }

    /** When work that starts in a working slot and pauses over breaks ends; far away where the periods run out. */
    public long finishWithPauses(long start, long duration) {
        long left = duration;
        for (int period = periodAt(start); period < to.length; period++) {
            long resumed = Math.max(start, from[period]);
            if (resumed + left <= to[period]) {
                return resumed + left;
            }
            left -= to[period] - resumed;
        }
        return WorkMode.FOREVER;
    }

    /** The last start at which work that pauses over breaks has ended by {@code finish}. */
    public long startWithPauses(long finish, long duration) {
        long left = duration;
        for (int period = Math.min(periodAt(finish), to.length - 1); period >= 0; period--) {
            long end = Math.min(finish, to[period]);
            if (end - left >= from[period]) {
                return end - left;
            }
            left -= Math.max(0, end - from[period]);
        }
        return WorkMode.NONE;
    }
}
