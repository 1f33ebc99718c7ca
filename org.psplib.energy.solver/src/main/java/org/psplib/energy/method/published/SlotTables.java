package org.psplib.energy.method.published;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.DoubleBill;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** A project's limits and prices slot by slot. Loads are exact whole numbers, and money is in floating point. */
final class SlotTables {
    private static final long MOST_CELLS = 4_000_000;

    final Instance instance;
    final int horizon;
    /** By index into the instance's capacities, then by slot. */
    final long[][] capacity;

    final long[] leastLoad;
    /** Energy in one unit of load. */
    final double unit;

    /** Its prices and rates are per unit of energy. */
    private final DoubleBill bill;

    private final double[] priceBefore;

    SlotTables(Preconditions preconditions) {
        Project project = preconditions.project();
        long slots = Horizons.sufficient(project);
        if (slots > MOST_CELLS / (project.resources().size() + 10)) {
            throw preconditions.refuse("a horizon of " + slots + " slots, as it tries every start");
        }
        instance = new Instance(project);
        if (!instance.loadScale.isExact()) {
            throw preconditions.refuse("loads with so many digits");
        }
        horizon = (int) slots;
        unit = 1 / instance.loadScale.factor().doubleValue();
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        capacity = Stream.concat(
                        project.resources().stream()
                                .flatMap(resource -> resource.capacity().stream())
                                .map(series -> slots(series)
                                        .mapToLong(Rational::longValueExact)
                                        .toArray()),
                        allowed.max().stream().map(series -> loads(series)))
                .toArray(long[][]::new);
        leastLoad = loads(allowed.min().orElse(Series.ZERO));
        bill = new DoubleBill(
                BillTable.of(project), horizon, Rational.ONE, instance.loadScale::up, instance.loadScale::up);
        priceBefore = new double[horizon + 1];
        for (int slot = 0; slot < horizon; slot++) {
            priceBefore[slot + 1] = priceBefore[slot] + bill.price(slot);
        }
    }

    private Stream<Rational> slots(Series series) {
        return IntStream.range(0, horizon).mapToObj(series::at);
    }

    private long[] loads(Series limit) {
        return slots(limit).mapToLong(instance.loadScale::up).toArray();
    }

    /** The mode's own cost, and its energy at the plain price. */
    double plainCost(int mode, int start) {
        double prices = priceBefore[start + (int) instance.duration[mode]] - priceBefore[start];
        return instance.cost[mode] + (double) instance.load[mode] * unit * prices;
    }

    double penaltyBelow(int slot, long load) {
        return bill.belowAgreed(slot, load, unit);
    }

    double penaltyAbove(int slot, long load) {
        return bill.aboveAgreed(slot, load, unit);
    }

    boolean hasNegativePenalty() {
        return instance.project.tariff().stream()
                .flatMap(tariff -> Stream.of(tariff.below(), tariff.above()))
                .flatMap(penalty -> Stream.of(penalty.surcharge(), penalty.fine()))
                .flatMap(this::slots)
                .anyMatch(value -> value.signum() < 0);
    }
}
