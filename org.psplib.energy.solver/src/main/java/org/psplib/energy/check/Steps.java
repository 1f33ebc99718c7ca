package org.psplib.energy.check;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** A quantity over time that is zero before its first change and after its last. */
public final class Steps {
    private final NavigableMap<Long, Rational> values = new TreeMap<>();

    Steps() {}

    void add(long from, long to, Rational amount) {
        if (from < to && amount.signum() != 0) {
            values.merge(from, amount, Rational::plus);
            values.merge(to, amount.negate(), Rational::plus);
        }
    }

    void add(Period period, Rational amount) {
        add(period.from(), period.to(), amount);
    }

    /** Adds the values that a series has in {@code source}, from the slot {@code start} on. */
    void add(long start, Series series, Period source) {
        long shift = start - source.from();
        for (long slot = source.from(); slot < source.to(); ) {
            long next = Math.min(source.to(), series.changeAfter(slot).orElse(source.to()));
            add(slot + shift, next + shift, series.at(slot));
            slot = next;
        }
    }

    /** Turns the added changes into levels. */
    Steps accumulate() {
        Rational level = Rational.ZERO;
        for (Map.Entry<Long, Rational> change : values.entrySet()) {
            level = level.plus(change.getValue());
            change.setValue(level);
        }
        return this;
    }

    /** The slots at which the value may change, ascending. */
    public List<Long> changes() {
        return List.copyOf(values.keySet());
    }

    public Rational at(long slot) {
        Map.Entry<Long, Rational> step = values.floorEntry(slot);
        return step == null ? Rational.ZERO : step.getValue();
    }

    public Rational max() {
        return values.values().stream().reduce(Rational.ZERO, Rational::max);
    }

    /** Cuts the slots before {@code end} into stretches in which neither this nor any of the series changes. */
    List<Period> stretches(List<Series> series, long end) {
        long[] cuts = LongStream.concat(
                        LongStream.concat(
                                LongStream.of(0, end), values.keySet().stream().mapToLong(Long::longValue)),
                        series.stream().flatMap(one -> one.steps().stream()).mapToLong(Series.Step::from))
                .filter(slot -> slot >= 0 && slot <= end)
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(i -> cuts[i - 1] < cuts[i])
                .mapToObj(i -> new Period(cuts[i - 1], cuts[i]))
                .toList();
    }

    /** The mean of each interval of this length, counted from slot 0. */
    Steps means(long interval) {
        if (interval == 1 || values.isEmpty()) {
            return this;
        }
        Steps means = new Steps();
        for (Period stretch : stretches(List.of(), values.lastKey())) {
            Rational value = at(stretch.from());
            for (long slot = stretch.from(); slot < stretch.to(); ) {
                long begin = slot - slot % interval;
                long whole = slot == begin ? (stretch.to() - slot) / interval * interval : 0;
                long next = whole > 0 ? slot + whole : Math.min(stretch.to(), begin + interval);
                long covered = Math.max(whole, interval);
                means.add(begin, begin + covered, value.times(next - slot).dividedBy(covered));
                slot = next;
            }
        }
        return means.accumulate();
    }
}
