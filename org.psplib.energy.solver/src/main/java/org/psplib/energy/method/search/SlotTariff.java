package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.method.decode.RelaxedScale;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** The tariff and the agreed band as one value for each slot, for loads in the instance's scale. */
final class SlotTariff {
    private final double[] price;
    private final long[] agreedMin;
    private final long[] agreedMax;
    private final double[] belowSurcharge;
    private final double[] belowFine;
    private final double[] aboveSurcharge;
    private final double[] aboveFine;

    /** The least allowed load; the most allowed is one of the instance's capacities. */
    final long[] allowedMin;

    SlotTariff(Instance instance, int slots) {
        RelaxedScale scale = instance.loadScale;
        Tariff tariff = instance.project.tariff().orElse(Tariff.of("", Series.constant(0)));
        Optional<LoadShape> shape = instance.project.loadShape();
        // Each rounded load may be one unit short.
        long rounding = scale.isExact() ? 0 : instance.size;
        ToLongFunction<Rational> least = value -> scale.down(value) - rounding;
        price = rates(tariff.price(), scale.factor(), slots);
        belowSurcharge = rates(tariff.below().surcharge(), scale.factor(), slots);
        aboveSurcharge = rates(tariff.above().surcharge(), scale.factor(), slots);
        belowFine = rates(tariff.below().fine(), Rational.ONE, slots);
        aboveFine = rates(tariff.above().fine(), Rational.ONE, slots);
        agreedMin = bounds(shape.flatMap(one -> one.agreed().min()), least, 0, slots);
        agreedMax = bounds(shape.flatMap(one -> one.agreed().max()), scale::up, Long.MAX_VALUE, slots);
        allowedMin = bounds(shape.flatMap(one -> one.allowed().min()), least, 0, slots);
    }

    double bill(int slot, long load) {
        double bill = price[slot] * (double) load;
        if (load < agreedMin[slot]) {
            bill += belowFine[slot] + belowSurcharge[slot] * (double) (agreedMin[slot] - load);
        }
        if (load > agreedMax[slot]) {
            bill += aboveFine[slot] + aboveSurcharge[slot] * (double) (load - agreedMax[slot]);
        }
        return bill;
    }

    private static double[] rates(Series series, Rational per, int slots) {
        double divisor = per.doubleValue();
        return IntStream.range(0, slots)
                .mapToDouble(slot -> series.at(slot).doubleValue() / divisor)
                .toArray();
    }

    private static long[] bounds(Optional<Series> series, ToLongFunction<Rational> toWhole, long absent, int slots) {
        return IntStream.range(0, slots)
                .mapToLong(slot ->
                        series.isPresent() ? toWhole.applyAsLong(series.get().at(slot)) : absent)
                .toArray();
    }
}
