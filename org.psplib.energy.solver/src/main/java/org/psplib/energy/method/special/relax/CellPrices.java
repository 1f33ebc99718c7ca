package org.psplib.energy.method.special.relax;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.Rational;

/**
 * A price for each unit in each cell, and the Lagrangian bound that follows: each group takes its cheapest column at
 * these prices, and each cell the sum that suits it best. That holds for any prices, so the errors of the linear
 * program, whose duals they are, can weaken the bound but never make it false.
 */
final class CellPrices {
    /** Prices are whole multiples of a power of two, so small that their sum over all cells is exact in a long. */
    private static final int PRICE_BITS = 47;
    /** Over fifty times the rounding error of a sum with as many terms as there are cells. */
    private static final double RELATIVE_ERROR = 1e-10;

    private static final int MOST_VALUED_EXACTLY = 40_000;

    private final CountedModel model;
    private final long[] before;
    private final double unit;
    /** By group, the least priced cost of a column. */
    private final double[] cheapest;

    private final StartColumn[] cheapestColumns;
    /** No priced cost in floating point is further from the exact one. */
    private final double error;

    CellPrices(CountedModel model, double[] prices) {
        this.model = model;
        double largest = Arrays.stream(prices)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Float.MIN_NORMAL)) - PRICE_BITS);
        before = new long[prices.length + 1];
        for (int cell = 0; cell < prices.length; cell++) {
            before[cell + 1] = before[cell] + (Double.isFinite(prices[cell]) ? Math.round(prices[cell] / unit) : 0);
        }
        cheapest = new double[model.groups.size()];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        cheapestColumns = new StartColumn[cheapest.length];
        for (int group = 0; group < cheapest.length; group++) {
            List<Footprint> footprints = model.groups.get(group).footprints();
            for (int index = 0; index < footprints.size(); index++) {
                double[] priced = pricedCosts(footprints.get(index));
                for (int offset = 0; offset < priced.length; offset++) {
                    if (priced[offset] < cheapest[group]) {
                        cheapest[group] = priced[offset];
                        cheapestColumns[group] = new StartColumn(
                                group, index, footprints.get(index).firstStart() + offset);
                    }
                }
            }
        }
        error = RELATIVE_ERROR * (model.magnitude + largest * model.largestUse);
    }

    static CellPrices none(CountedModel model) {
        return new CellPrices(model, new double[model.table.cells.size()]);
    }

    /** The column's cost, and what it takes from the cells at their prices. */
    double pricedCost(Footprint footprint, int start) {
        double sum = 0;
        for (Footprint.Use use : footprint.uses()) {
            sum += use.roughAmount() * (double) (before[use.to(start)] - before[use.from(start)]);
        }
        return footprint.cost(start) + sum * unit;
    }

    double price(int cell) {
        return (double) (before[cell + 1] - before[cell]) * unit;
    }

    StartColumn cheapestColumn(int group) {
        return cheapestColumns[group];
    }

    double cheapest(int group) {
        return cheapest[group];
    }

    /** The columns that a solution can hold if its value is at most {@code room} above the {@link #exactBound}. */
    Stream<StartColumn> columnsWithin(double room) {
        return model.columns().filter(column -> isWithin(column, room * (1 + RELATIVE_ERROR)));
    }

    /** Near the exact bound, and much cheaper; no proof. */
    double roughBound() {
        double bound = model.draws.constant().doubleValue();
        for (int group = 0; group < cheapest.length; group++) {
            bound += model.groups.get(group).count() * cheapest[group];
        }
        for (int cell = 0; cell < before.length - 1; cell++) {
            double price = price(cell);
            double least = Double.POSITIVE_INFINITY;
            for (SlotBill.Corner corner : model.table.cells.get(cell).corners()) {
                least = Math.min(
                        least,
                        corner.cost().doubleValue() - price * corner.draw().doubleValue());
            }
            bound += least;
        }
        return bound;
    }

    /**
     * In exact arithmetic. Floating point only rules out the columns that are clearly not their group's cheapest. Where
     * too many tie, the group counts with less than its cheapest can be for any rounding error.
     */
    Rational exactBound() {
        Rational exactUnit = Rational.of(new BigDecimal(unit));
        int mostValued = Math.max(1, MOST_VALUED_EXACTLY / cheapest.length);
        Rational bound = model.draws.constant();
        for (int group = 0; group < cheapest.length; group++) {
            model.checkpoint.run();
            List<StartColumn> near = model.columns(group)
                    .filter(column -> isWithin(column, 0))
                    .limit(mostValued + 1L)
                    .toList();
            Rational least = near.size() > mostValued
                    ? Rational.of(new BigDecimal(cheapest[group] - 2 * error))
                    : near.stream()
                            .map(column -> exactPricedCost(model.footprint(column), column.start(), exactUnit))
                            .reduce(Rational::min)
                            .orElseThrow();
            bound = bound.plus(least.times(model.groups.get(group).count()));
        }
        for (int cell = 0; cell < before.length - 1; cell++) {
            Rational price = exactUnit.times(before[cell + 1] - before[cell]);
            bound = bound.plus(model.table.cells.get(cell).corners().stream()
                    .map(corner -> corner.cost().minus(price.times(corner.draw())))
                    .reduce(Rational::min)
                    .orElseThrow());
        }
        return bound;
    }

    /** As {@link #pricedCost} for every start at once, which is faster. */
    private double[] pricedCosts(Footprint footprint) {
        double[] priced = footprint.costs().clone();
        for (Footprint.Use use : footprint.uses()) {
            double amount = use.roughAmount() * unit;
            int from = use.from(footprint.firstStart());
            int stride = use.moves() ? 1 : 0;
            for (int offset = 0; offset < priced.length; offset++) {
                int cell = from + offset * stride;
                priced[offset] += amount * (double) (before[cell + use.cells()] - before[cell]);
            }
        }
        return priced;
    }

    private boolean isWithin(StartColumn column, double room) {
        return pricedCost(model.footprint(column), column.start()) <= cheapest[column.group()] + room + 2 * error;
    }

    private Rational exactPricedCost(Footprint footprint, int start, Rational exactUnit) {
        Rational sum = Rational.ZERO;
        for (Footprint.Use use : footprint.uses()) {
            long prices = before[use.to(start)] - before[use.from(start)];
            sum = prices == 0 ? sum : sum.plus(use.amount().times(prices));
        }
        return footprint.exactCost().apply(start).plus(sum.times(exactUnit));
    }
}
