package org.psplib.energy.check;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.psplib.energy.model.Rational;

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
}
