package org.psplib.energy.method.special.relax;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.solve.SolverThreads;

/**
 * The model's linear relaxation in GLOP, with the columns added so far. A cell's row is its sum less that of the slot
 * before, so a column has entries only where its use changes, and machines flow through time as in a network. Every row
 * can be broken at a high cost, so that there are always duals to price further columns with.
 */
final class LinearProgram implements AutoCloseable {
    /** What a missing activity or a passed limit costs, in units of the dearest column. */
    private static final double PENALTY = 200;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final CountedModel model;
    private final SolverThreads solverThreads;
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final MPObjective objective = solver.objective();
    private final List<MPConstraint> groupRows = new ArrayList<>();
    private final List<MPConstraint> cellRows = new ArrayList<>();
    private final Map<StartColumn, MPVariable> variables = new LinkedHashMap<>();
    /** The cost that counts as 1. */
    private final double money;

    private boolean closed;

    LinearProgram(CountedModel model, SolverThreads solverThreads) {
        this.model = model;
        this.solverThreads = solverThreads;
        money = model.dearestColumn;
        double leastBefore = 0;
        for (Cell cell : model.table.cells) {
            double least = cell.least().doubleValue() / cell.scale();
            double step = least - (cell.continues() ? leastBefore : 0);
            cellRows.add(solver.makeConstraint(step, step));
            leastBefore = least;
        }
        for (int cell = 0; cell < cellRows.size(); cell++) {
            addSum(cell);
        }
        for (CountedModel.Group group : model.groups) {
            MPConstraint row = solver.makeConstraint(group.count(), group.count());
            row.setCoefficient(variable(0, INFINITY, PENALTY), 1);
            groupRows.add(row);
        }
    }

    /** False where it was there already. */
    boolean add(StartColumn column) {
        if (variables.containsKey(column)) {
            return false;
        }
        Footprint footprint = model.footprint(column);
        MPVariable variable = variable(0, INFINITY, footprint.cost(column.start()) / money);
        groupRows.get(column.group()).setCoefficient(variable, 1);
        model.table
                .changes(footprint.uses(), column.start(), use -> use.roughAmount(), Double::sum, amount -> -amount)
                .forEach((cell, change) -> cellRows.get(cell)
                        .setCoefficient(
                                variable, change / model.table.cells.get(cell).scale()));
        variables.put(column, variable);
        return true;
    }

    void requireAtLeast(StartColumn column, int count) {
        add(column);
        Optional.ofNullable(variables.get(column)).orElseThrow().setLb(count);
    }

    /**
     * Goes on from the last basis. False where it was stopped or failed, and no result may be read.
     *
     * @param dual true for the dual simplex, which suits changed bounds; the primal suits new columns
     */
    boolean solve(boolean dual, BooleanSupplier leave) {
        // Presolve and scaling would change the matrix, and so lose the basis.
        solver.setSolverSpecificParametersAsString(
                "use_preprocessing: false use_scaling: false use_dual_simplex: " + dual);
        return solverThreads.interruptibly(
                        solver::solve, () -> interruptIf(solverThreads.isOver() || leave.getAsBoolean()))
                == MPSolver.ResultStatus.OPTIMAL;
    }

    CellPrices prices() {
        double[] duals = cellRows.stream().mapToDouble(MPConstraint::dualValue).toArray();
        double[] prices = new double[duals.length];
        for (int cell = 0; cell < duals.length; cell++) {
            double next = model.table.continuesAfter(cell) ? duals[cell + 1] : 0;
            prices[cell] =
                    (next - duals[cell]) * money / model.table.cells.get(cell).scale();
        }
        return new CellPrices(model, prices);
    }

    /** By group, the priced cost below which a further column would improve the solution. */
    double[] groupPrices() {
        return groupRows.stream().mapToDouble(row -> row.dualValue() * money).toArray();
    }

    /** The columns in the solution, with their counts. */
    Map<StartColumn, Double> counts() {
        Map<StartColumn, Double> counts = new LinkedHashMap<>();
        variables.forEach((column, variable) -> {
            double count = variable.solutionValue();
            if (count > 0) {
                counts.put(column, count);
            }
        });
        return counts;
    }

    @Override
    public synchronized void close() {
        closed = true;
        solver.delete();
    }

    /** The watching thread may call this just after the solve has ended. */
    private synchronized void interruptIf(boolean due) {
        if (due && !closed) {
            solver.interruptSolve();
        }
    }

    /** A cell's sum is its least, plus one variable for each piece of its cost, plus what passes either end. */
    private void addSum(int index) {
        Cell cell = model.table.cells.get(index);
        List<SlotBill.Corner> corners = cell.corners();
        boolean mayFallShort = cell.least().signum() == 0;
        for (int piece = 1; piece < corners.size(); piece++) {
            double width = corners.get(piece)
                    .draw()
                    .minus(corners.get(piece - 1).draw())
                    .doubleValue();
            double slope =
                    Cell.slope(corners.get(piece - 1), corners.get(piece)).doubleValue();
            // No sum is negative, and saying so would only give the duals a needless choice.
            double least = piece == 1 && mayFallShort ? -INFINITY : 0;
            addToSum(index, variable(least, width / cell.scale(), slope * cell.scale() / money), -1);
        }
        if (corners.size() == 1 || !mayFallShort) {
            addToSum(index, variable(0, INFINITY, mayFallShort ? 0 : PENALTY), 1);
        }
        if (model.table.drawSlot(index).isPresent()) {
            addToSum(index, variable(0, INFINITY, PENALTY), -1);
        }
    }

    private void addToSum(int cell, MPVariable variable, double sign) {
        cellRows.get(cell).setCoefficient(variable, sign);
        if (model.table.continuesAfter(cell)) {
            cellRows.get(cell + 1).setCoefficient(variable, -sign);
        }
    }

    private MPVariable variable(double least, double most, double cost) {
        MPVariable variable = solver.makeNumVar(least, most, "");
        objective.setCoefficient(variable, cost);
        return variable;
    }
}
