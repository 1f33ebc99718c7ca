package org.psplib.energy.method.special.relax;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.method.cpsat.CpSatCall;
import org.psplib.energy.model.Rational;

/**
 * The counted model in whole numbers, for CP-SAT, with only the columns that the prices leave a chance. Where it has no
 * solution within a value, the project has no such schedule either.
 */
final class WholeCounts {
    private final CountedModel source;
    private final IntegerScale money;
    private final CpModel model = new CpModel();
    private final Map<StartColumn, IntVar> variables = new LinkedHashMap<>();
    private final LinearExprBuilder value = LinearExpr.newBuilder();
    private final List<LinearExprBuilder> rows;
    private final List<IntegerScale> units;

    /** The model must {@linkplain #suits suit}. */
    WholeCounts(CountedModel source, List<StartColumn> columns) {
        this.source = source;
        money = source.grain.orElseThrow();
        rows = Stream.generate(LinearExpr::newBuilder)
                .limit(source.table.cells.size())
                .toList();
        IntegerScale whole = new IntegerScale(Rational.ONE, true);
        units = IntStream.range(0, rows.size())
                .mapToObj(cell -> isDraw(cell) ? source.draws.loads.units() : whole)
                .toList();
        List<LinearExprBuilder> members = Stream.generate(LinearExpr::newBuilder)
                .limit(source.groups.size())
                .toList();
        columns.forEach(column -> members.get(column.group()).add(addColumn(column)));
        for (int group = 0; group < members.size(); group++) {
            model.addEquality(members.get(group), source.groups.get(group).count());
        }
        for (int cell = 0; cell < rows.size(); cell++) {
            addSum(cell);
        }
        rows.forEach(row -> model.addEquality(row, 0));
    }

    /** Its numbers must be whole, and a charge must not be a reward, which the rows here could claim unearned. */
    static boolean suits(CountedModel source) {
        return source.grain.isPresent()
                && source.project.energyBudget().isEmpty()
                && (source.table.firstDraw.isEmpty()
                        || source.draws.table.charges().noneMatch(SlotBill.Charge::rewards));
    }

    /**
     * Looks for the best solution with at most this value.
     *
     * @param onBound hears of values below which this model has no solution
     */
    CpSolverStatus solve(
            Optional<Rational> most,
            CpSatCall call,
            Consumer<Map<StartColumn, Integer>> onSolution,
            Consumer<Rational> onBound) {
        Rational constant = source.draws.constant();
        most.ifPresent(limit -> model.addLessOrEqual(value, money.floor(limit.minus(constant))));
        model.minimize(value);
        return call.solve(
                model,
                values -> onSolution.accept(counts(values)),
                count -> onBound.accept(money.valueOf(count).plus(constant)));
    }

    private Map<StartColumn, Integer> counts(ToLongFunction<LinearArgument> values) {
        Map<StartColumn, Integer> counts = new LinkedHashMap<>();
        variables.forEach((column, variable) -> counts.put(column, (int) values.applyAsLong(variable)));
        return counts;
    }

    private IntVar addColumn(StartColumn column) {
        Footprint footprint = source.footprint(column);
        IntVar count = model.newIntVar(0, source.groups.get(column.group()).count(), "");
        value.addTerm(count, money.floor(footprint.exactCost().apply(column.start())));
        for (Footprint.Use use : footprint.uses()) {
            for (int cell = use.from(column.start()); cell < use.to(column.start()) && isDraw(cell); cell++) {
                rows.get(cell).addTerm(count, units.get(cell).floor(use.amount()));
            }
        }
        source.table
                .changes(
                        footprint.uses().stream()
                                .filter(use -> !isDraw(use.firstCell()))
                                .toList(),
                        column.start(),
                        use -> units.get(use.firstCell()).floor(use.amount()),
                        Long::sum,
                        amount -> -amount)
                .forEach((cell, change) -> rows.get(cell).addTerm(count, change));
        variables.put(column, count);
        return count;
    }

    /** A draw's row is its plain sum, from which CP-SAT infers more. The others are differences, as in {@link LinearProgram}. */
    private boolean isDraw(int cell) {
        return source.table.drawSlot(cell).isPresent();
    }

    private void addSum(int index) {
        Cell cell = source.table.cells.get(index);
        long most = units.get(index).floor(cell.most());
        IntVar sum = model.newIntVar(0, most, "");
        model.addGreaterOrEqual(sum, units.get(index).ceiling(cell.least()));
        rows.get(index).addTerm(sum, -1);
        if (source.table.continuesAfter(index) && !isDraw(index)) {
            rows.get(index + 1).add(sum);
        }
        source.table
                .drawSlot(index)
                .ifPresent(slot -> source.draws
                        .charges(slot)
                        .charges()
                        .forEach(charge -> addCharge(charge, sum, most, units.get(index))));
    }

    private void addCharge(SlotBill.Charge charge, IntVar draw, long mostDraw, IntegerScale loads) {
        int side = charge.kind().side();
        long limit = loads.floor(charge.limit());
        long furthest = Math.max(0, side > 0 ? mostDraw - limit : limit);
        IntVar beyond = model.newIntVar(0, furthest, "");
        model.addGreaterOrEqual(beyond, LinearExpr.affine(draw, side, -side * limit));
        value.addTerm(beyond, money.floor(charge.rate().times(loads.valueOf(1))));
        if (charge.fine().signum() > 0) {
            BoolVar fined = model.newBoolVar("");
            model.addLessOrEqual(beyond, LinearExpr.term(fined, furthest));
            value.addTerm(fined, money.floor(charge.fine()));
        }
    }
}
