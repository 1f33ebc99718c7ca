package org.psplib.energy.method.special.relax;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;

/**
 * What one mode takes and costs at each start of a range. Each start is one column of the linear program.
 *
 * @param mode as {@link ResourcePools#pooled} gives it; absent for the project's end
 * @param length from the start to the finish
 * @param costs by start less {@code firstStart}; infinite where the mode does not fit even alone
 * @param exactCost by start
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
record Footprint(
        Optional<Mode> mode,
        int firstStart,
        int length,
        List<Use> uses,
        double[] costs,
        IntFunction<Rational> exactCost) {
    /**
     * The same amount in each of a run of cells.
     *
     * @param moves false for a budget, whose cell is the same for every start
     */
    record Use(int firstCell, int cells, boolean moves, Rational amount, double roughAmount) {
        static Use of(long firstCell, long cells, boolean moves, Rational amount) {
            return new Use((int) firstCell, (int) cells, moves, amount, amount.doubleValue());
        }

        int from(int start) {
            return moves ? firstCell + start : firstCell;
        }

        int to(int start) {
            return from(start) + cells;
        }
    }

    int lastStart() {
        return firstStart + costs.length - 1;
    }

    double cost(int start) {
        return costs[start - firstStart];
    }

    boolean allows(int start) {
        return start >= firstStart && start <= lastStart() && cost(start) < Double.POSITIVE_INFINITY;
    }
}
