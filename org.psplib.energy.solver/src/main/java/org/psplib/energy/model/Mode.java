package org.psplib.energy.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One way to perform an activity. A machine that performs it is one of its demands.
 *
 * @param energy the total, drawn evenly over the duration unless there is a profile
 * @param demands kept in order of resource, without zeros
 * @param profile the energy of each working slot, counted from 0; it adds up to {@code energy}, and an even one is dropped
 * @param machine which of its machines performs it, where that is not the first; see {@link Project#machineOf}
 */
public record Mode(
        String name,
        long duration,
        Rational energy,
        Rational cost,
        List<Demand> demands,
        Optional<Series> profile,
        OptionalInt machine) {
    public Mode {
        Limits.requireWhole("The duration of mode " + name, duration);
        Limits.requireNotNegative("The energy of mode " + name, energy);
        demands = demands.stream()
                .filter(demand -> demand.amount() > 0)
                .sorted(Comparator.comparingInt(Demand::resource))
                .toList();
        for (int i = 1; i < demands.size(); i++) {
            if (demands.get(i).resource() == demands.get(i - 1).resource()) {
                throw new IllegalArgumentException("Mode " + name + " has two demands on one resource.");
            }
        }
        if (machine.isPresent() && demands.stream().noneMatch(demand -> demand.resource() == machine.getAsInt())) {
            throw new IllegalArgumentException("Mode " + name + " has no demand on its machine.");
        }
        if (profile.isPresent()) {
            Series loads = profile.get();
            Limits.requireNotNegative("The least load of mode " + name, loads.min());
            if (loads.lastChange() >= Math.max(1, duration)
                    || !loads.sum(new Period(0, duration)).equals(energy)) {
                throw new IllegalArgumentException(
                        "The profile of mode " + name + " does not fit its duration and energy.");
            }
        }
        profile = profile.filter(loads -> !loads.isConstant());
    }

    public Mode(String name, long duration, Rational energy, Rational cost, List<Demand> demands) {
        this(name, duration, energy, cost, demands, Optional.empty(), OptionalInt.empty());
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

    /** The mean energy of a working slot; zero for a mode that takes no time. */
    public Rational load() {
        return duration == 0 ? Rational.ZERO : energy.dividedBy(duration);
    }

    /** The energy drawn in each working slot, counted from 0, with or without a profile. */
    public Series loads() {
        return profile.orElseGet(() -> Series.constant(load()));
    }

    public Mode withName(String other) {
        return new Mode(other, duration, energy, cost, demands, profile, machine);
    }

    public Mode withCost(Rational other) {
        return new Mode(name, duration, energy, other, demands, profile, machine);
    }

    /** The same mode drawing these loads in its working slots. */
    public Mode withLoads(Series loads) {
        return new Mode(name, duration, loads.sum(new Period(0, duration)), cost, demands, Optional.of(loads), machine);
    }

    public Mode withDemands(List<Demand> others, OptionalInt otherMachine) {
        return new Mode(name, duration, energy, cost, others, profile, otherMachine);
    }
}
