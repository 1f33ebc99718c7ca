package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.DoubleBill;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.method.decode.RelaxedScale;
import org.psplib.energy.method.decode.Uses;
import org.psplib.energy.model.Rational;

/** The load and the free capacities in each slot, with the bill and the breaches kept up to date as they change. */
final class SlotUse {
    private final Instance instance;
    private final DoubleBill slotBills;

    /** The least allowed load; the most allowed is one of the instance's capacities. */
    private final long[] allowedMin;

    private final int slots;
    private final long[][] free;

    /** By resource, one over its mean demand: an excess counts in activities. */
    private final double[] perUnit;

    private final double perUnitOfLoad;

    /** The loads are the leaves, from {@code slots} on; where the peak is weighed, a tree of maxima stands before them. */
    private final long[] loads;

    private final boolean tracksPeak;
    private final boolean hasLeastLoad;

    double bill;

    /** How many limits are broken, one for each slot. Unlike {@link #excess} it is free of rounding. */
    long breaches;

    double excess;

    SlotUse(SearchContext context, int slots) {
        instance = context.instance;
        this.slots = slots;
        RelaxedScale scale = instance.loadScale;
        // Each rounded load may be one unit short.
        long rounding = scale.isExact() ? 0 : instance.size;
        ToLongFunction<Rational> lowerLimit = value -> scale.down(value) - rounding;
        slotBills = new DoubleBill(context.bill, slots, scale.factor(), lowerLimit, scale::up);
        allowedMin = new long[slots];
        instance.project
                .loadShape()
                .flatMap(shape -> shape.allowed().min())
                .ifPresent(min -> Arrays.setAll(allowedMin, slot -> lowerLimit.applyAsLong(min.at(slot))));
        free = instance.capacities.stream()
                .map(capacity -> capacity.perSlot(slots))
                .toArray(long[][]::new);
        double[] demanded = new double[free.length];
        perUnit = new double[free.length];
        for (Uses uses : instance.demands) {
            for (int k = 0; k < uses.ids.length; k++) {
                perUnit[uses.ids[k]]++;
                demanded[uses.ids[k]] += (double) uses.amounts[k];
            }
        }
        Arrays.setAll(perUnit, resource -> perUnit[resource] / Math.max(1, demanded[resource]));
        perUnitOfLoad = 1
                / Math.max(
                        1,
                        Arrays.stream(instance.load).asDoubleStream().average().orElse(1));
        loads = new long[2 * slots];
        tracksPeak = context.loss.weighsPeak();
        hasLeastLoad = context.loss.needsLeastLoad();
        for (int slot = 0; slot < slots; slot++) {
            countShortfall(allowedMin[slot], 1, perUnitOfLoad);
        }
        refreshBill();
    }

    long peak() {
        return tracksPeak ? loads[1] : 0;
    }

    /** Sums the bill anew, which clears the rounding of many small changes. */
    void refreshBill() {
        bill = 0;
        for (int slot = 0; slot < slots; slot++) {
            bill += slotBills.at(slot, loads[slots + slot]);
        }
    }

    /** Adds (sign 1) or takes away (sign -1) a mode in the slots {@code from} to {@code to - 1}. */
    void change(int mode, int from, int to, int sign) {
        Uses uses = instance.demands[mode];
        for (int k = 0; k < uses.ids.length; k++) {
            long[] left = free[uses.ids[k]];
            long amount = sign * uses.amounts[k];
            for (int slot = from; slot < to; slot++) {
                long before = left[slot];
                left[slot] = before - amount;
                if ((before | left[slot]) < 0) {
                    countShortfall(-before, -1, perUnit[uses.ids[k]]);
                    countShortfall(-left[slot], 1, perUnit[uses.ids[k]]);
                }
            }
        }
        long draw = sign * instance.load[mode];
        double added = 0;
        for (int slot = from; slot < to; slot++) {
            long before = loads[slots + slot];
            loads[slots + slot] = before + draw;
            added += slotBills.at(slot, before + draw) - slotBills.at(slot, before);
            if (hasLeastLoad) {
                countShortfall(allowedMin[slot] - before, -1, perUnitOfLoad);
                countShortfall(allowedMin[slot] - before - draw, 1, perUnitOfLoad);
            }
        }
        bill += added;
        raiseMaxima(from, to);
    }

    /** As {@link #change}, for a caller that puts the totals back itself. */
    void changeUncounted(int mode, int from, int to, int sign) {
        Uses uses = instance.demands[mode];
        for (int k = 0; k < uses.ids.length; k++) {
            long[] left = free[uses.ids[k]];
            for (int slot = from; slot < to; slot++) {
                left[slot] -= sign * uses.amounts[k];
            }
        }
        for (int slot = from; slot < to; slot++) {
            loads[slots + slot] += sign * instance.load[mode];
        }
        raiseMaxima(from, to);
    }

    private void countShortfall(long shortfall, int sign, double weight) {
        if (shortfall > 0) {
            breaches += sign;
            excess += sign * weight * (double) shortfall;
        }
    }

    private void raiseMaxima(int from, int to) {
        if (!tracksPeak || from >= to) {
            return;
        }
        for (int low = (slots + from) / 2, high = (slots + to - 1) / 2; high >= 1; low /= 2, high /= 2) {
            for (int node = high; node >= Math.max(1, low); node--) {
                loads[node] = Math.max(loads[2 * node], loads[2 * node + 1]);
            }
        }
    }
}
