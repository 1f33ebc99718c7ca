package org.psplib.energy.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value for every slot, as steps. The first step is at slot 0, the last holds for ever, and equal neighbours merge. */
public record Series(List<Step> steps) {
    /** The value from this slot until the next step. */
    public record Step(long from, Rational value) {}

    public static final Series ZERO = constant(0);

    public Series {
        if (steps.isEmpty() || steps.get(0).from() != 0) {
            throw new IllegalArgumentException("A series must begin with a step at slot 0.");
        }
        List<Step> merged = new ArrayList<>();
        long previous = -1;
        for (Step step : steps) {
            Limits.requireWithin("The slot of a step", step.from(), previous + 1, Limits.WHOLE_NUMBER);
            previous = step.from();
            if (merged.isEmpty() || !merged.get(merged.size() - 1).value().equals(step.value())) {
                merged.add(step);
            }
        }
        steps = List.copyOf(merged);
    }

    public static Series constant(Rational value) {
        return new Series(List.of(new Step(0, value)));
    }

    public static Series constant(long value) {
        return constant(Rational.of(value));
    }

    public static Series perSlot(List<Rational> values) {
        return new Series(IntStream.range(0, values.size())
                .mapToObj(slot -> new Step(slot, values.get(slot)))
                .toList());
    }

    public Rational at(long slot) {
        return steps.get(stepAt(slot)).value();
    }

    /** The first slot after this one that has another value. */
    public OptionalLong changeAfter(long slot) {
        int next = stepAt(slot) + 1;
        return next < steps.size() ? OptionalLong.of(steps.get(next).from()) : OptionalLong.empty();
    }

    /** The sum of the values in a period. */
    public Rational sum(Period period) {
        Rational sum = Rational.ZERO;
        for (long slot = period.from(); slot < period.to(); ) {
            long next = Math.min(period.to(), changeAfter(slot).orElse(period.to()));
            sum = sum.plus(at(slot).times(next - slot));
            slot = next;
        }
        return sum;
    }

    public boolean isZero() {
        return equals(ZERO);
    }

    private int stepAt(long slot) {
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (steps.get(middle).from() <= slot) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public boolean isConstant() {
        return steps.size() == 1;
    }

    /** The slot from which the value stays the same. */
    public long lastChange() {
        return steps.get(steps.size() - 1).from();
    }

    public Rational min() {
        return steps.stream().map(Step::value).reduce(at(0), Rational::min);
    }

    public Rational max() {
        return steps.stream().map(Step::value).reduce(at(0), Rational::max);
    }

    public Series map(UnaryOperator<Rational> change) {
        return new Series(steps.stream()
                .map(step -> new Step(step.from(), change.apply(step.value())))
                .toList());
    }

    /** Joins this with another series, slot by slot. */
    public Series combine(Series other, BinaryOperator<Rational> join) {
        return new Series(Stream.concat(steps.stream(), other.steps.stream())
                .map(Step::from)
                .distinct()
                .sorted()
                .map(slot -> new Step(slot, join.apply(at(slot), other.at(slot))))
                .toList());
    }
}
