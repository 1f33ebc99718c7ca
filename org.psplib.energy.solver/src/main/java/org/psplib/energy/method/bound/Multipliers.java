package org.psplib.energy.method.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The prices on the rules that are relaxed, and by how much the latest answers to them break each rule. */
final class Multipliers {
    double[] prices = new double[0];
    double[] excess = new double[0];

    private final List<Row> rows = new ArrayList<>();
    private final List<Budget> budgets = new ArrayList<>();

    /** @param unit the size of a typical term of the rule, which makes the steps of different rules comparable */
    record Row(double least, double most, double unit) {}

    /** The prices of the rows {@code from} to {@code to - 1} add up to at most {@code most}. */
    private record Budget(int from, int to, double most) {}

    /** Adds equal rows, and returns the number of the first. */
    int add(int count, Row row) {
        rows.addAll(Collections.nCopies(count, row));
        return rows.size() - count;
    }

    /** The rows from this one on are not negative, and share a budget. */
    void limitSumFrom(int first, double most) {
        budgets.add(new Budget(first, rows.size(), most));
    }

    /** Once all rows are added. Every price begins at 0. */
    void allocate() {
        prices = new double[rows.size()];
        excess = new double[rows.size()];
    }

    /** Moves from some prices along a direction, as far as would gain so much if the bound were linear. */
    void step(double[] from, double[] direction, double gain) {
        double length = Double.MIN_NORMAL;
        for (int index = 0; index < prices.length; index++) {
            Row row = rows.get(index);
            boolean blocked = direction[index] < 0 ? from[index] <= row.least : from[index] >= row.most;
            prices[index] = blocked ? 0 : direction[index] / (row.unit * row.unit);
            length += prices[index] * direction[index];
        }
        for (int index = 0; index < prices.length; index++) {
            Row row = rows.get(index);
            prices[index] = Math.max(row.least, Math.min(row.most, from[index] + gain * (prices[index] / length)));
        }
        budgets.forEach(this::keep);
    }

    /** Lowers all prices by the same amount. The last division makes up for rounding. */
    private void keep(Budget budget) {
        for (double over = sum(budget) - budget.most; over > budget.most * 1e-6; over = sum(budget) - budget.most) {
            double cut = over
                    / (double) Arrays.stream(prices, budget.from, budget.to)
                            .filter(price -> price > 0)
                            .count();
            for (int index = budget.from; index < budget.to; index++) {
                prices[index] = Math.max(0, prices[index] - cut);
            }
        }
        double ratio = sum(budget) / budget.most * (1 + 1e-12);
        for (int index = budget.from; index < budget.to && ratio > 1; index++) {
            prices[index] /= ratio;
        }
    }

    private double sum(Budget budget) {
        return Arrays.stream(prices, budget.from, budget.to).sum();
    }
}
