package org.psplib.energy.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to perform an activity. A machine that performs it is one of its demands.
 *
 * @param energy the total, drawn evenly over the duration
 * @param demands kept in order of resource, without zeros
 */
public record Mode(String name, long duration, Rational energy, Rational cost, List<Demand> demands) {
    public Mode {
        Limits.requireWhole("The duration of mode " + name, duration);
        if (energy.signum() < 0) {
            throw new IllegalArgumentException(
                    "The energy of mode " + name + " is " + energy + "; it cannot be negative.");
        }
        demands = demands.stream()
                .filter(demand -> demand.amount() > 0)
                .sorted(Comparator.comparingInt(Demand::resource))
                .toList();
        for (int i = 1; i < demands.size(); i++) {
            if (demands.get(i).resource() == demands.get(i - 1).resource()) {
                throw new IllegalArgumentException("Mode " + name + " has two demands on one resource.");
            }
        }
    }

    /** A mode with no cost, and one demand for each resource in order. */
    public static Mode of(String name, long duration, long energy, long... demands) {
        return new Mode(
                name,
                duration,
                Rational.of(energy),
                Rational.ZERO,
                IntStream.range(0, demands.length)
                        .mapToObj(resource -> new Demand(resource, demands[resource]))
                        .toList());
    }

    public long demandOn(int resource) {
        for (Demand demand : demands) {
            if (demand.resource() == resource) {
                return demand.amount();
            }
        }
        return 0;
    }

    /** The energy drawn in each slot; zero for a mode that takes no time. */
    public Rational load() {
        return duration == 0 ? Rational.ZERO : energy.dividedBy(duration);
    }
}
