package org.psplib.energy.method.compile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.SlotBill.Kind;
import org.psplib.energy.model.Rational;

/**
 * A {@link BillTable} in whole numbers, less its constant, for proofs. It is exact where the scale of the draws holds
 * every charge's limit and the scale of the money holds all {@link #amounts}.
 */
public final class WholeBill {
    private final long[] price;
    private final List<Charges> byKind;

    /** One kind of charge, by slot. Where a slot has none, no draw passes its limit. */
    public static final class Charges {
        private final int side;
        private final long[] limit;
        private final long[] rate;
        private final long[] fine;

        private Charges(Kind kind, int slots) {
            side = kind.side();
            limit = new long[slots];
            rate = new long[slots];
            fine = new long[slots];
            Arrays.fill(limit, side > 0 ? Long.MAX_VALUE : 0);
        }

        public long limit(int slot) {
            return limit[slot];
        }

        /** For each unit of draw. */
        public long rate(int slot) {
            return rate[slot];
        }

        public long fine(int slot) {
            return fine[slot];
        }

        public long at(int slot, long draw) {
            long beyond = side * (draw - limit[slot]);
            return beyond > 0 ? fine[slot] + rate[slot] * beyond : 0;
        }
    }

    public WholeBill(BillTable table, int slots, IntegerScale draws, IntegerScale money) {
        price = new long[slots];
        byKind = Stream.of(Kind.values()).map(kind -> new Charges(kind, slots)).toList();
        Rational unit = draws.valueOf(1);
        for (BillTable.Stretch stretch : table.stretches()) {
            int from = (int) Math.min(slots, stretch.slots().from());
            int to = (int) Math.min(slots, stretch.slots().to());
            Arrays.fill(price, from, to, money.floor(stretch.bill().price().times(unit)));
            for (SlotBill.Charge charge : stretch.bill().charges()) {
                Charges ofKind = charges(charge.kind());
                Arrays.fill(ofKind.limit, from, to, draws.floor(charge.limit()));
                Arrays.fill(ofKind.rate, from, to, money.floor(charge.rate().times(unit)));
                Arrays.fill(ofKind.fine, from, to, money.floor(charge.fine()));
            }
        }
    }

    /** The amounts of money that must be whole in the scale of the money. */
    public static Stream<Rational> amounts(BillTable table, IntegerScale draws) {
        Rational unit = draws.valueOf(1);
        return Stream.concat(
                table.stretches().stream().map(one -> one.bill().price().times(unit)),
                table.charges().flatMap(charge -> Stream.of(charge.rate().times(unit), charge.fine())));
    }

    /** Of one unit of draw. */
    public long price(int slot) {
        return price[slot];
    }

    @SuppressWarnings("EnumOrdinal") // The list was made from Kind.values().
    public Charges charges(Kind kind) {
        return byKind.get(kind.ordinal());
    }
}
