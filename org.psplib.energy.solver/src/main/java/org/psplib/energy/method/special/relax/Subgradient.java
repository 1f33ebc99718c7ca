package org.psplib.energy.method.special.relax;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.SlotBill;

/**
 * Finds good prices without a linear program, in the manner of the volume algorithm: it steps from the best prices so
 * far along a running mean of what the cheapest columns take. A step costs one pass over the columns.
 */
final class Subgradient {
    private static final int STEPS = 200;
    /** The weight of the newest columns in the running mean. */
    private static final double NEWEST_WEIGHT = 0.1;

    private static final double FIRST_STEP = 0.01;
    private static final double GROWTH = 1.3;
    private static final double SHRINKAGE = 0.93;

    private final CountedModel model;
    private final double[] meanUse;

    private Subgradient(CountedModel model) {
        this.model = model;
        meanUse = new double[model.table.cells.size()];
    }

    static CellPrices prices(CountedModel model, BooleanSupplier leave) {
        return new Subgradient(model).climb(leave);
    }

    private CellPrices climb(BooleanSupplier leave) {
        CellPrices best = CellPrices.none(model);
        double bestBound = best.roughBound();
        double stepSize = FIRST_STEP * model.dearestColumn / model.horizon;
        blend(best, 1);
        for (int step = 0; step < STEPS && !leave.getAsBoolean(); step++) {
            double[] prices = new double[meanUse.length];
            for (int cell = 0; cell < prices.length; cell++) {
                prices[cell] = moved(model.table.cells.get(cell), best.price(cell), meanUse[cell], stepSize);
            }
            CellPrices next = new CellPrices(model, prices);
            blend(next, NEWEST_WEIGHT);
            double bound = next.roughBound();
            stepSize *= bound > bestBound ? GROWTH : SHRINKAGE;
            if (bound > bestBound) {
                best = next;
                bestBound = bound;
            }
        }
        return best;
    }

    private void blend(CellPrices prices, double weight) {
        Arrays.setAll(meanUse, cell -> meanUse[cell] * (1 - weight));
        for (int group = 0; group < model.groups.size(); group++) {
            StartColumn column = prices.cheapestColumn(group);
            double count = weight * model.groups.get(group).count();
            for (Footprint.Use use : model.footprint(column).uses()) {
                for (int cell = use.from(column.start()); cell < use.to(column.start()); cell++) {
                    meanUse[cell] += count * use.roughAmount();
                }
            }
        }
    }

    /** The price rises while the use is above the corner that the cell would choose, and rests at the slope of a piece. */
    private static double moved(Cell cell, double price, double use, double stepSize) {
        double perUnit = stepSize / (cell.scale() * cell.scale());
        List<SlotBill.Corner> corners = cell.corners();
        double result = price + perUnit * (use - corners.get(0).draw().doubleValue());
        for (int corner = 1; corner < corners.size(); corner++) {
            SlotBill.Corner from = corners.get(corner - 1);
            SlotBill.Corner to = corners.get(corner);
            double slope = (to.cost().doubleValue() - from.cost().doubleValue())
                    / (to.draw().doubleValue() - from.draw().doubleValue());
            if (result > slope) {
                result = Math.max(slope, price + perUnit * (use - to.draw().doubleValue()));
            }
        }
        return result;
    }
}
