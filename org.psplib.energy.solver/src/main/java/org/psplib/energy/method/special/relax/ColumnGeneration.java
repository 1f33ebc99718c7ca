package org.psplib.energy.method.special.relax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Solves the linear relaxation. A small model gets all its columns at once, and a large one those that pay. */
final class ColumnGeneration {
    private static final long MOST_USES_AT_ONCE = 60_000;
    private static final int COLUMNS_PER_ROUND = 1_000;
    /** A column pays if it lowers the value by this share of the dearest column. */
    private static final double LEAST_GAIN = 1e-7;

    private final CountedModel model;
    private final LinearProgram program;
    private final double leastGain;
    private CellPrices best;
    private double bestBound;

    private record Candidate(StartColumn column, double pricedCost) {}

    ColumnGeneration(CountedModel model, LinearProgram program, BooleanSupplier leave) {
        this(model, program, MOST_USES_AT_ONCE, leave);
    }

    ColumnGeneration(CountedModel model, LinearProgram program, long usesAtOnce, BooleanSupplier leave) {
        this.model = model;
        this.program = program;
        leastGain = LEAST_GAIN * model.dearestColumn;
        long uses = model.groups.stream()
                .flatMap(group -> group.footprints().stream())
                .mapToLong(footprint ->
                        (long) footprint.costs().length * footprint.uses().size())
                .sum();
        best = uses <= usesAtOnce ? CellPrices.none(model) : Subgradient.prices(model, leave);
        bestBound = best.roughBound();
        if (uses <= usesAtOnce) {
            model.columns().forEach(program::add);
        } else {
            double[] any = new double[model.groups.size()];
            Arrays.fill(any, Double.POSITIVE_INFINITY);
            addPaying(best, any);
        }
    }

    /** The prices with the highest bound so far. */
    CellPrices bestPrices() {
        return best;
    }

    /** The last solution's counts; none where no solve ended in time. */
    Map<StartColumn, Double> solve(BooleanSupplier leave) {
        Map<StartColumn, Double> counts = Map.of();
        while (!leave.getAsBoolean() && program.solve(false, leave)) {
            counts = program.counts();
            CellPrices prices = program.prices();
            double bound = prices.roughBound();
            if (bound > bestBound) {
                best = prices;
                bestBound = bound;
            }
            if (!addPaying(prices, program.groupPrices())) {
                break;
            }
        }
        return counts;
    }

    /** Adds the best of each group's columns that pay at the last solution's duals. False where there is none. */
    boolean addPaying() {
        return addPaying(program.prices(), program.groupPrices());
    }

    private boolean addPaying(CellPrices prices, double[] groupPrices) {
        boolean added = false;
        for (int group = 0; group < groupPrices.length; group++) {
            double limit = groupPrices[group] - leastGain;
            if (prices.cheapest(group) < limit) {
                List<StartColumn> paying = model.columns(group)
                        .map(column ->
                                new Candidate(column, prices.pricedCost(model.footprint(column), column.start())))
                        .filter(candidate -> candidate.pricedCost() < limit)
                        .sorted(Comparator.comparingDouble(Candidate::pricedCost))
                        .map(Candidate::column)
                        .toList();
                int room = 1 + COLUMNS_PER_ROUND / groupPrices.length;
                for (int index = 0; index < paying.size() && room > 0; index++) {
                    if (program.add(paying.get(index))) {
                        added = true;
                        room--;
                    }
                }
            }
        }
        return added;
    }
}
