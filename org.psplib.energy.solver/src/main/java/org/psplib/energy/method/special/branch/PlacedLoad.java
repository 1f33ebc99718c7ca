package org.psplib.energy.method.special.branch;

import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.method.compile.WholeBill;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** The load of each slot while activities are placed, and what it costs outside the agreed band, in whole units. */
final class PlacedLoad {
    private final long[] load;
    private final long[] allowed;
    private final WholeBill.Charges below;
    private final WholeBill.Charges above;

    PlacedLoad(Project project, IntegerScale loads, WholeBill bill) {
        load = new long[(int) project.horizon().orElseThrow()];
        Optional<Series> most =
                project.loadShape().flatMap(shape -> shape.allowed().max());
        allowed = IntStream.range(0, load.length)
                .mapToLong(
                        slot -> most.map(limit -> loads.floor(limit.at(slot))).orElse(Long.MAX_VALUE))
                .toArray();
        below = bill.charges(SlotBill.Kind.BELOW_AGREED);
        above = bill.charges(SlotBill.Kind.ABOVE_AGREED);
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
            if (total > above.limit(slot)) {
                sum += Math.min(amount, total - above.limit(slot)) * above.rate(slot);
            }
        }
        return sum;
    }

    /** What more load would add in fines above the band. */
    long fines(int from, int to, long amount) {
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            if (load[slot] <= above.limit(slot) && load[slot] + amount > above.limit(slot)) {
                sum += above.fine(slot);
            }
        }
        return sum;
    }

    /** What a slot would pay for being below the band, with this much more load. */
    long shortfall(int slot, long more) {
        return below.at(slot, load[slot] + more);
    }

    /** All that a slot would pay outside the band with this much more load, beyond what it pays above it already. */
    long costOfMore(int slot, long more) {
        return shortfall(slot, more) + Math.max(0, surcharge(slot, slot + 1, more)) + fines(slot, slot + 1, more);
    }

    /** The further load whose charges, less this price for each unit, are least. It lies at a limit of the band or of the room. */
    long bestFurtherLoad(int slot, long price, long mostLoad) {
        long room = Math.min(allowed[slot], mostLoad) - load[slot];
        long low = Math.max(0, Math.min(room, below.limit(slot) - load[slot]));
        long high = Math.max(0, Math.min(room, above.limit(slot) - load[slot]));
        return cheaper(slot, price, cheaper(slot, price, 0, low), cheaper(slot, price, high, room));
    }

    private long cheaper(int slot, long price, long one, long other) {
        return one == other || costOfMore(slot, one) - price * one <= costOfMore(slot, other) - price * other
                ? one
                : other;
    }
}
