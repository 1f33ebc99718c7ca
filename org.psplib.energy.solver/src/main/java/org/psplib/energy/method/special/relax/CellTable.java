package org.psplib.energy.method.special.relax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The cells of a model in one list: slot by slot for each pool, then for the draw, and then one for each budget. */
final class CellTable {
    final List<Cell> cells = new ArrayList<>();
    /** The draw's cell in slot 0; empty where the draws need none. */
    final OptionalInt firstDraw;

    private final int horizon;
    private final ResourcePools pools;
    private final Map<Integer, Integer> budgetCells = new HashMap<>();
    private final OptionalInt energyBudget;

    /** Every slot must allow some draw. */
    CellTable(Project project, ResourcePools pools, DrawCosts draws) {
        this.pools = pools;
        horizon = (int) project.horizon().orElseThrow();
        for (int pool = 0; pool < pools.count(); pool++) {
            Series capacity = pools.capacity(pool);
            double scale = Math.max(1, Math.sqrt(capacity.max().doubleValue()));
            for (int slot = 0; slot < horizon; slot++) {
                cells.add(Cell.upTo(capacity.at(slot), scale, slot > 0));
            }
        }
        firstDraw = draws.needsCells() ? OptionalInt.of(cells.size()) : OptionalInt.empty();
        for (int slot = 0; slot < horizon && firstDraw.isPresent(); slot++) {
            cells.add(Cell.of(
                    draws.charges(slot).corners(draws.least(slot), draws.most(slot)),
                    draws.largestLoad.doubleValue(),
                    slot > 0));
        }
        for (int resource = 0; resource < project.resources().size(); resource++) {
            OptionalLong budget = project.resources().get(resource).budget();
            if (budget.isPresent()) {
                budgetCells.put(resource, addBudget(Rational.of(budget.getAsLong()), project.size()));
            }
        }
        energyBudget = project.energyBudget().stream()
                .mapToInt(budget -> addBudget(budget.max(Rational.ZERO), project.size()))
                .findFirst();
    }

    /** What a pooled mode takes from the pools and the budgets. Its work is counted from its start. */
    List<Footprint.Use> resourceUses(Mode mode, List<Period> work) {
        List<Footprint.Use> uses = new ArrayList<>();
        for (Demand demand : mode.demands()) {
            Rational amount = Rational.of(demand.amount());
            pools.poolOf(demand.resource())
                    .ifPresent(pool -> work.forEach(period -> uses.add(poolUse(pool, period, amount))));
            Optional.ofNullable(budgetCells.get(demand.resource()))
                    .ifPresent(cell -> uses.add(Footprint.Use.of(cell, 1, false, amount)));
        }
        energyBudget.ifPresent(cell -> uses.add(Footprint.Use.of(cell, 1, false, mode.energy())));
        return uses;
    }

    Footprint.Use poolUse(int pool, Period slots, Rational amount) {
        return Footprint.Use.of((long) pool * horizon + slots.from(), slots.length(), true, amount);
    }

    Optional<Footprint.Use> drawUse(Period slots, Rational load) {
        return firstDraw.stream()
                .filter(first -> load.signum() > 0 && slots.length() > 0)
                .mapToObj(first -> Footprint.Use.of(first + slots.from(), slots.length(), true, load))
                .findFirst();
    }

    boolean continuesAfter(int cell) {
        return cell + 1 < cells.size() && cells.get(cell + 1).continues();
    }

    /** By cell, how much more a column takes there than in the slot before, in the caller's kind of number. */
    <T> Map<Integer, T> changes(
            List<Footprint.Use> uses,
            int start,
            Function<Footprint.Use, T> amount,
            BinaryOperator<T> plus,
            UnaryOperator<T> negate) {
        Map<Integer, T> changes = new TreeMap<>();
        for (Footprint.Use use : uses) {
            T taken = amount.apply(use);
            changes.merge(use.from(start), taken, plus);
            if (continuesAfter(use.to(start) - 1)) {
                changes.merge(use.to(start), negate.apply(taken), plus);
            }
        }
        return changes;
    }

    /** The slot whose draw a cell holds. */
    OptionalInt drawSlot(int cell) {
        return firstDraw.stream()
                .map(first -> cell - first)
                .filter(slot -> slot >= 0 && slot < horizon)
                .findFirst();
    }

    private int addBudget(Rational budget, int activities) {
        cells.add(Cell.upTo(budget, budget.doubleValue() / activities, false));
        return cells.size() - 1;
    }
}
