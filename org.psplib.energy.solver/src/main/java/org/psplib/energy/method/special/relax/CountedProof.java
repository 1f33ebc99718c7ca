package org.psplib.energy.method.special.relax;

import com.google.ortools.sat.CpSolverStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.cpsat.CpSatCall;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/** Closes the gap between the linear bound and the best schedule with {@link WholeCounts}, and then settles ties. */
final class CountedProof {
    /** CP-SAT is not started on a model with more entries; a better schedule rules out more columns. */
    private static final long MOST_USES = 40_000;

    private static final int FIRST_PARTS_OF_GAP = 8;
    /** Where the linear bound is further off than this share, it is not worth its time in each node. */
    private static final double LOOSE_GAP = 0.03;

    private final SolverThreads solverThreads;
    private final Run run;
    private final CountedModel model;
    private final CellPrices prices;
    private final Rational bound;
    private final Consumer<Map<StartColumn, Integer>> offer;

    /** {@code bound} is the exact one of these prices, not rounded. */
    CountedProof(
            SolverThreads solverThreads,
            CountedModel model,
            CellPrices prices,
            Rational bound,
            Consumer<Map<StartColumn, Integer>> offer) {
        this.solverThreads = solverThreads;
        this.model = model;
        this.prices = prices;
        this.bound = bound;
        this.offer = offer;
        run = solverThreads.run();
    }

    /** True where it only ran out of time, so that a longer attempt may succeed. */
    boolean attempt(BooleanSupplier leave) {
        if (!WholeCounts.suits(model)) {
            return false;
        }
        if (run.best().isEmpty()) {
            Optional<CpSolverStatus> status = search(Optional.empty(), model.horizon, leave, this::proveBound);
            if (status.equals(Optional.of(CpSolverStatus.INFEASIBLE))) {
                solverThreads.report(Run::proveInfeasible);
            }
            if (run.best().isEmpty()) {
                return status.isPresent() && leave.getAsBoolean();
            }
        }
        // A low limit leaves few columns, and the best schedule is often just above the bound.
        for (int parts = FIRST_PARTS_OF_GAP; !run.isOptimal(); parts = Math.max(1, parts / 2)) {
            Rational grain = model.grain.orElseThrow().valueOf(1);
            Rational lowest = model.roundedUp(run.bound().orElse(bound));
            Rational above = model.roundedUp(best().objective());
            Rational beyond = model.roundedUp(lowest.plus(above.minus(lowest).dividedBy(parts)));
            Optional<CpSolverStatus> status = search(
                    Optional.of(beyond.minus(grain)), model.horizon, leave, least -> proveBound(least.min(beyond)));
            if (lowest.compareTo(above) < 0 && status.equals(Optional.of(CpSolverStatus.INFEASIBLE))) {
                proveBound(beyond);
            } else if (!run.isOptimal()) {
                return status.isPresent() && leave.getAsBoolean();
            }
        }
        return settleTies(leave);
    }

    /** Of the best schedules, the run wants one that ends first. */
    private boolean settleTies(BooleanSupplier leave) {
        long tooEarly = model.windows.earliestEnd() - 1;
        long step = 1;
        while (tooEarly + 1 < best().makespan()) {
            long end = Math.max(best().makespan() - step, (tooEarly + best().makespan()) / 2);
            Optional<CpSolverStatus> status = search(Optional.of(best().objective()), end, leave, least -> {});
            if (status.equals(Optional.of(CpSolverStatus.INFEASIBLE))) {
                tooEarly = end;
            } else if (best().makespan() > end) {
                return status.isPresent() && leave.getAsBoolean();
            }
            step *= 2;
        }
        solverThreads.report(Run::finish);
        return false;
    }

    /** Among the solutions with at most this value that end by then. Empty where the model is too large. */
    private Optional<CpSolverStatus> search(
            Optional<Rational> most, long end, BooleanSupplier leave, Consumer<Rational> onBound) {
        List<StartColumn> columns = prices.columnsWithin(
                        most.map(value -> value.minus(bound).doubleValue()).orElse(Double.POSITIVE_INFINITY))
                .filter(column -> model.finish(column) <= end)
                .toList();
        long uses = columns.stream()
                .mapToLong(column -> model.footprint(column).uses().size())
                .sum();
        if (uses > MOST_USES) {
            return Optional.empty();
        }
        CpSatCall call = new CpSatCall(solverThreads, 1, leave);
        boolean loose = model.table.firstDraw.isPresent()
                && run.best()
                        .map(Solution::measures)
                        .map(Measures::objective)
                        .map(value -> value.minus(bound).doubleValue() > LOOSE_GAP * Math.abs(value.doubleValue()))
                        .orElse(true);
        call.parameters()
                .setLinearizationLevel(loose ? 0 : 2)
                .setMaxPresolveIterations(1)
                .setCpModelProbingLevel(0)
                .setAddLpConstraintsLazily(false);
        return Optional.of(new WholeCounts(model, columns).solve(most, call, offer, onBound));
    }

    private void proveBound(Rational value) {
        solverThreads.report(whole -> whole.proveBound(value));
    }

    private Measures best() {
        return run.best().orElseThrow().measures();
    }
}
