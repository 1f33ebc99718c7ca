package org.psplib.energy.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * Maximal efficiency, or a minimal weighted sum. In the sum, time counts in hours where the project has a slot length.
 *
 * @param weights positive; empty for efficiency
 */
public record Objective(Kind kind, Map<Measure, Rational> weights) {
    public static final Objective MAKESPAN = minimize(Measure.MAKESPAN);
    public static final Objective EFFICIENCY = new Objective(Kind.EFFICIENCY, Map.of());

    /** {@code MAKESPAN} is the sum that holds the makespan alone, with weight 1. */
    public enum Kind {
        MAKESPAN,
        EFFICIENCY,
        WEIGHTED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Objective {
        Map<Measure, Rational> positive = new EnumMap<>(Measure.class);
        weights.forEach((measure, weight) -> {
            if (weight.signum() < 0) {
                throw new IllegalArgumentException(
                        "The weight of " + measure.label() + " is " + weight + "; it cannot be negative.");
            }
            if (weight.signum() > 0) {
                positive.put(measure, weight);
            }
        });
        weights = Collections.unmodifiableMap(positive);
        if (kind != Kind.EFFICIENCY) {
            kind = weights.equals(Map.of(Measure.MAKESPAN, Rational.ONE)) ? Kind.MAKESPAN : Kind.WEIGHTED;
        } else if (!weights.isEmpty()) {
            throw new IllegalArgumentException("Efficiency takes no weights.");
        }
    }

    public static Objective minimize(Measure measure) {
        return minimize(Map.of(measure, Rational.ONE));
    }

    public static Objective minimize(Map<Measure, Rational> weights) {
        return new Objective(Kind.WEIGHTED, weights);
    }

    public Rational weight(Measure measure) {
        return weights.getOrDefault(measure, Rational.ZERO);
    }

    public boolean weighs(Measure measure) {
        return weights.containsKey(measure);
    }

    public boolean isMaximized() {
        return kind == Kind.EFFICIENCY;
    }

    /** Negative where the first value is the better one. */
    public int compare(Rational first, Rational second) {
        return isMaximized() ? second.compareTo(first) : first.compareTo(second);
    }
}
