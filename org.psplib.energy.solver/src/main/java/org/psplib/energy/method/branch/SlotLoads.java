package org.psplib.energy.method.branch;

import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.method.IntegerScale;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** The load of each slot while activities are placed, and what it costs outside the agreed band, in whole units. */
final class SlotLoads {
    private final long[] load;
    private final long[] allowed;
    private final Side below;
    private final Side above;

    /** One side of the agreed band, by slot. The surcharge is per unit of load. */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
    private record Side(long[] limit, long[] surcharge, long[] fine) {}

    SlotLoads(Project project, IntegerScale loads, IntegerScale money) {
        int horizon = (int) project.horizon().orElseThrow();
        Tariff tariff = project.tariff().orElseThrow();
        Rational weight = project.objective().weight(Measure.COST);
        ToLongFunction<Rational> fine = value -> money.floor(value.times(weight));
        ToLongFunction<Rational> surcharge = value -> fine.applyAsLong(value.times(loads.valueOf(1)));
        load = new long[horizon];
        allowed = perSlot(project.loadShape().flatMap(shape -> shape.allowed().max()), loads::floor, Long.MAX_VALUE);
        below = new Side(
                perSlot(ObjectiveTerms.agreed(project).min(), loads::floor, 0),
                perSlot(Optional.of(tariff.below().surcharge()), surcharge, 0),
                perSlot(Optional.of(tariff.below().fine()), fine, 0));
        above = new Side(
                perSlot(ObjectiveTerms.agreed(project).max(), loads::floor, Long.MAX_VALUE),
                perSlot(Optional.of(tariff.above().surcharge()), surcharge, 0),
                perSlot(Optional.of(tariff.above().fine()), fine, 0));
    }

    void add(int from, int to, long amount) {
        for (int slot = from; slot < to; slot++) {
            load[slot] += amount;
        }
    }

    /** What more load would add in surcharges above the band; negative where it is not allowed. */
    long surcharge(int from, int to, long amount) {
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            long total = load[slot] + amount;
            if (total > allowed[slot]) {
                return -1;
            }
            if (total > above.limit[slot]) {
                sum += Math.min(amount, total - above.limit[slot]) * above.surcharge[slot];
            }
        }
        return sum;
    }

    /** What more load would add in fines above the band. */
    long fines(int from, int to, long amount) {
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            if (load[slot] <= above.limit[slot] && load[slot] + amount > above.limit[slot]) {
                sum += above.fine[slot];
            }
        }
        return sum;
    }

    /** What a slot would pay for being below the band, with this much more load. */
    long shortfall(int slot, long more) {
        long missing = below.limit[slot] - load[slot] - more;
        return missing > 0 ? missing * below.surcharge[slot] + below.fine[slot] : 0;
    }

    /** All that a slot would pay outside the band with this much more load, beyond what it pays above it already. */
    long costOfMore(int slot, long more) {
        return shortfall(slot, more) + Math.max(0, surcharge(slot, slot + 1, more)) + fines(slot, slot + 1, more);
    }

    /** The further load at which a slot gains most, where each unit earns this price. It is at a bend of the cost. */
    long bestSale(int slot, long price, long mostLoad) {
        long room = Math.min(allowed[slot], mostLoad) - load[slot];
        long low = Math.max(0, Math.min(room, below.limit[slot] - load[slot]));
        long high = Math.max(0, Math.min(room, above.limit[slot] - load[slot]));
        return betterSale(slot, price, betterSale(slot, price, 0, low), betterSale(slot, price, high, room));
    }

    private long betterSale(int slot, long price, long one, long other) {
        return one == other || costOfMore(slot, one) - price * one <= costOfMore(slot, other) - price * other
                ? one
                : other;
    }

    private long[] perSlot(Optional<Series> series, ToLongFunction<Rational> inUnits, long absent) {
        return IntStream.range(0, load.length)
                .mapToLong(slot ->
                        series.isPresent() ? inUnits.applyAsLong(series.get().at(slot)) : absent)
                .toArray();
    }
}
