package org.psplib.energy.method.compile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.model.Rational;

/**
 * What one slot costs as a function of the draw, which is the energy that the schedule takes in it: {@code constant +
 * price * draw}, plus each charge whose limit the draw passes. Base load and generation are folded into the constant
 * and the limits.
 *
 * @param price with the fee
 * @param charges at most one of each kind, in the order of {@link Kind}; none that can never be paid
 */
public record SlotBill(Rational constant, Rational price, List<Charge> charges) {
    public static final SlotBill FREE = new SlotBill(Rational.ZERO, Rational.ZERO, List.of());

    /** Why a charge is paid. */
    public enum Kind {
        BELOW_AGREED(-1),
        ABOVE_AGREED(1),
        /** Generation that the draw leaves over earns the feed-in and not the price; the rate is their difference. */
        EXPORT(-1);

        private final int side;

        Kind(int side) {
            this.side = side;
        }

        /** 1 where a draw above the limit pays, and -1 where one below it does. */
        public int side() {
            return side;
        }
    }

    /** Paid where the draw is strictly beyond the limit: the fine, and the rate for each unit. Both may be negative. */
    public record Charge(Kind kind, Rational limit, Rational rate, Rational fine) {
        public Rational at(Rational draw) {
            Rational beyond = draw.minus(limit).times(kind.side());
            return beyond.signum() > 0 ? fine.plus(rate.times(beyond)) : Rational.ZERO;
        }

        public boolean rewards() {
            return rate.signum() < 0 || fine.signum() < 0;
        }
    }

    /** A draw, and the least that the bill comes to at it or just beside it. */
    public record Corner(Rational draw, Rational cost) {}

    public SlotBill {
        charges = List.copyOf(charges);
    }

    public Rational at(Rational draw) {
        Rational sum = constant.plus(price.times(draw));
        for (Charge charge : charges) {
            sum = sum.plus(charge.at(draw));
        }
        return sum;
    }

    public Optional<Charge> charge(Kind kind) {
        return charges.stream().filter(charge -> charge.kind() == kind).findFirst();
    }

    /** The same bill with every amount of money multiplied, as by the objective's weight of the cost. */
    public SlotBill times(Rational weight) {
        return new SlotBill(
                constant.times(weight),
                price.times(weight),
                charges.stream()
                        .map(one -> new Charge(
                                one.kind(),
                                one.limit(),
                                one.rate().times(weight),
                                one.fine().times(weight)))
                        .toList());
    }

    /** The greatest lower bound of {@code at(draw) - credit * draw} over the draws from {@code least} to {@code most}. */
    public Rational lowest(Rational credit, Rational least, Rational most) {
        return corners(least, most).stream()
                .map(corner -> corner.cost().minus(credit.times(corner.draw())))
                .reduce(Rational::min)
                .orElseThrow();
    }

    /** The ends of a range of draws and the limits inside it, in order. The bill is linear between them. */
    public List<Corner> corners(Rational least, Rational most) {
        return Stream.concat(Stream.of(least, most), charges.stream().map(Charge::limit))
                .filter(draw -> draw.compareTo(least) >= 0 && draw.compareTo(most) <= 0)
                .distinct()
                .sorted()
                .map(draw -> new Corner(draw, at(draw).plus(lowestJump(draw, least, most))))
                .toList();
    }

    /** A negative fine is earned just beside its limit, though not at it. */
    private Rational lowestJump(Rational draw, Rational least, Rational most) {
        Rational below = draw.equals(least) ? Rational.ZERO : finesFrom(draw, -1);
        Rational above = draw.equals(most) ? Rational.ZERO : finesFrom(draw, 1);
        return below.min(above).min(Rational.ZERO);
    }

    private Rational finesFrom(Rational limit, int side) {
        return charges.stream()
                .filter(charge -> charge.kind().side() == side && charge.limit().equals(limit))
                .map(Charge::fine)
                .reduce(Rational.ZERO, Rational::plus);
    }
}
