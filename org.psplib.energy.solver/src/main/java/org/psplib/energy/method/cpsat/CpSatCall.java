package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolverThreads;

/** One call of CP-SAT, and the only place that makes one. */
@Internal
public final class CpSatCall {
    /**
     * The presolve of OR-Tools 9.15 adds factors up in 32 bits, and proves what is false once a sum passes 2^31
     * (google/or-tools#5293). Half of that leaves room for the constraints that it merges.
     */
    private static final double LARGEST_PRESOLVED_SUM = 0x1p30;

    /** Without presolve, ten or more workers have been reported to call a model infeasible that is not (google/or-tools#5295). */
    private static final int MOST_WORKERS_WITHOUT_PRESOLVE = 8;

    private final SolverThreads solverThreads;
    private final BooleanSupplier leave;
    private final CpSolver solver = new CpSolver();

    public CpSatCall(SolverThreads solverThreads, int workers, BooleanSupplier leave) {
        this.leave = leave;
        this.solverThreads = solverThreads;
        parameters()
                .setNumWorkers(workers)
                .setRandomSeed(Long.hashCode(solverThreads.run().options().seed()) & Integer.MAX_VALUE)
                .setCatchSigintSignal(false);
        // The local searches of OR-Tools 9.15 crash the virtual machine on a cumulative constraint of constants.
        parameters().setUseFeasibilityJump(false).setNumViolationLs(0);
        // So does its search for symmetries, once presolve has found that no solution is within the cutoff.
        parameters().setSymmetryLevel(0);
        // With the clauses and bounds that they pass each other, several workers have proved false optima.
        parameters().setShareBinaryClauses(false).setShareGlueClauses(false).setShareLevelZeroBounds(false);
        if (solverThreads.run().project().objective().weighs(Measure.PEAK)) {
            // Otherwise CP-SAT tries the least peak first, and after each failure one that is a single unit higher.
            parameters().setExploitObjective(false);
        }
    }

    public SatParameters.Builder parameters() {
        return solver.getParameters();
    }

    /**
     * Solves.
     *
     * @param onSolution hears of each solution, as the values of the variables
     * @param onBound hears of lower bounds on the model's objective
     * @throws RefusalException where the numbers are too large for CP-SAT
     */
    public CpSolverStatus solve(
            CpModel model, Consumer<ToLongFunction<LinearArgument>> onSolution, LongConsumer onBound) {
        if (ModelMagnitude.of(model.getBuilder()) > LARGEST_PRESOLVED_SUM) {
            // CP-SAT's own neighbourhood search presolves too, and may end the proof. Probing has cut an optimum off
            // too.
            parameters().setCpModelPresolve(false).setUseLns(false).setCpModelProbingLevel(0);
            parameters().setNumWorkers(Math.min(parameters().getNumWorkers(), MOST_WORKERS_WITHOUT_PRESOLVE));
        }
        CpSolverSolutionCallback callback = new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                guarded(() -> {
                    onSolution.accept(this::value);
                    onBound.accept((long) Math.floor(bestObjectiveBound()));
                });
            }
        };

        // No setBestBoundCallback: in OR-Tools 9.15 it crashes the virtual machine.
        CpSolverStatus status = solverThreads.interruptibly(() -> solver.solve(model, callback), this::stopIfDue);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw RefusalException.ofProject("The numbers of this project are too large for CP-SAT ("
                    + solver.getSolutionInfo().lines().findFirst().orElse("")
                    + "). Use larger units, or the solver search.");
        }
        // Under a gap limit, CP-SAT also calls optimal what is only within that gap.
        if (status == CpSolverStatus.OPTIMAL && parameters().getRelativeGapLimit() == 0) {
            onBound.accept(Math.round(solver.objectiveValue()));
        } else if (status != CpSolverStatus.INFEASIBLE && solver.bestObjectiveBound() != 0) {
            // A solve that is stopped before it has any bound reports 0.
            onBound.accept((long) Math.floor(solver.bestObjectiveBound()));
        }
        return status;
    }

    /** Offers the schedule of a model that rounds nothing and leaves no rule out, so that a rejection is a fault. */
    public static void offerExact(Run run, Schedule schedule) {
        if (!run.offerIfFeasible(schedule)) {
            requireFeasible(run, run.project(), schedule);
        }
    }

    /** Reports a fault where a schedule breaks a rule of the project that its model stated exactly. */
    static void requireFeasible(Run run, Project modelled, Schedule schedule) {
        new Checker(modelled)
                .check(schedule).violations().stream()
                        .findFirst()
                        .ifPresent(broken ->
                                run.fault("The checker rejected a schedule from CP-SAT: " + broken.message()));
    }

    /** The value of a variable in the best solution. */
    public long value(LinearArgument variable) {
        return solver.value(variable);
    }

    private void stopIfDue() {
        if (solverThreads.isOver() || leave.getAsBoolean()) {
            solver.stopSearch();
        }
    }

    /** An exception must not cross native code. */
    private void guarded(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException | Error e) {
            solverThreads.fail(e);
        }
    }
}
