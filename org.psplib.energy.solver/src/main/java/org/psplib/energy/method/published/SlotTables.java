package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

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

    private final long[] agreedMin;
    private final long[] agreedMax;
    private final double[] priceBefore;
    /** Surcharge and fine below the agreed band, then above it. */
    private final double[][] penalties;

    SlotTables(Refusals refusals) {
        Project project = refusals.project();
        long slots = Horizons.sufficient(project);
        if (slots > MOST_CELLS / (project.resources().size() + 10)) {
            throw refusals.refuse("a horizon of " + slots + " slots, as it tries every start");
        }
        instance = new Instance(project);
        if (!instance.loadScale.isExact()) {
            throw refusals.refuse("loads with so many digits");
        }
        horizon = (int) slots;
        unit = 1 / instance.loadScale.factor().doubleValue();
        LoadShape.Band allowed = project.loadShape().map(LoadShape::allowed).orElse(LoadShape.Band.OPEN);
        LoadShape.Band agreed = project.loadShape().map(LoadShape::agreed).orElse(LoadShape.Band.OPEN);
        capacity = Stream.concat(
                        project.resources().stream()
                                .flatMap(resource -> resource.capacity().stream())
                                .map(series -> slots(series)
                                        .mapToLong(Rational::longValueExact)
                                        .toArray()),
                        allowed.max().stream().map(series -> loads(Optional.of(series), 0)))
                .toArray(long[][]::new);
        leastLoad = loads(allowed.min(), 0);
        agreedMin = loads(agreed.min(), 0);
        agreedMax = loads(agreed.max(), Long.MAX_VALUE);
        List<double[]> money = project.tariff().orElse(Tariff.of("", Series.constant(0))).series().stream()
                .map(series -> slots(series).mapToDouble(Rational::doubleValue).toArray())
                .toList();
        priceBefore = new double[horizon + 1];
        for (int slot = 0; slot < horizon; slot++) {
            priceBefore[slot + 1] = priceBefore[slot] + money.get(0)[slot];
        }
        penalties = money.subList(1, money.size()).toArray(double[][]::new);
    }

    private Stream<Rational> slots(Series series) {
        return IntStream.range(0, horizon).mapToObj(series::at);
    }

    private long[] loads(Optional<Series> bound, long otherwise) {
        return bound.map(series -> slots(series).mapToLong(instance.loadScale::up))
                .orElseGet(() -> LongStream.generate(() -> otherwise).limit(horizon))
                .toArray();
    }

    /** The mode's own cost, and its energy at the plain price. */
    double plainCost(int mode, int start) {
        double prices = priceBefore[start + (int) instance.duration[mode]] - priceBefore[start];
        return instance.cost[mode] + (double) instance.load[mode] * unit * prices;
    }

    double penaltyBelow(int slot, long load) {
        return load < agreedMin[slot]
                ? (double) (agreedMin[slot] - load) * unit * penalties[0][slot] + penalties[1][slot]
                : 0;
    }

    double penaltyAbove(int slot, long load) {
        return load > agreedMax[slot]
                ? (double) (load - agreedMax[slot]) * unit * penalties[2][slot] + penalties[3][slot]
                : 0;
    }

    boolean hasNegativePenalty() {
        return Arrays.stream(penalties).flatMapToDouble(Arrays::stream).anyMatch(value -> value < 0);
    }
}
