package org.psplib.energy.method.cpsat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/** The proof for a weighted sum: first the least value, then the earliest end that has it. */
final class SumProof implements Proof {
    /** Here no measure but the cost can be negative. */
    private static final Support MAKESPAN_CUT = Support.PLANTS;

    /** Rounding makes a few schedules seem better than they are, or else a great many that tie. */
    private static final int MOST_EXCLUDED = 30;

    private final List<Schedule> excluded = new ArrayList<>();
    private final SolverThreads solverThreads;
    private final WindowQuery query;
    private final Project project;
    private final AtomicBoolean busy = new AtomicBoolean();
    private boolean valueSettled;
    private boolean bisecting;
    private long leastEnd;

    SumProof(SolverThreads solverThreads, WindowQuery query) {
        this.solverThreads = solverThreads;
        this.query = query;
        project = solverThreads.run().project();
    }

    @Override
    public boolean step(WindowQuery.Effort effort) {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        boolean goesOn = (valueSettled || solverThreads.run().isOptimal()) ? settleTie(effort) : settleValue(effort);
        busy.set(!goesOn);
        return goesOn;
    }

    private boolean settleValue(WindowQuery.Effort effort) {
        Optional<Rational> held =
                solverThreads.run().best().map(best -> best.measures().objective());
        WindowQuery.Answer answer = query.solveWithout(
                excluded,
                project,
                ProjectWindow.upTo(latestEnd(held)),
                held.map(value -> new WindowQuery.Cutoff(value, false)),
                effort,
                bound -> solverThreads.report(
                        run -> run.proveBound(held.orElse(bound).min(bound))));
        if (answer.isComplete() && answer.best().isEmpty()) {
            solverThreads.report(run -> held.ifPresentOrElse(run::proveBound, run::proveInfeasible));
        }
        valueSettled = answer.isComplete();
        answer.best()
                .filter(found -> answer.isComplete() && !solverThreads.run().isOptimal())
                .ifPresent(found -> {
                    if (!answer.isRounded()) {
                        solverThreads.report(
                                run -> run.fault("CP-SAT and the checker differ on the value of a schedule."));
                    } else if (excluded.size() < MOST_EXCLUDED) {
                        // The run has judged this one exactly. The proof stands once no other seems better than the
                        // best.
                        excluded.add(found);
                        valueSettled = false;
                    }
                });
        return true;
    }

    /** Where no other measure can be negative, a schedule that ends later costs more by its makespan alone. */
    private long latestEnd(Optional<Rational> held) {
        long end = Horizons.sufficient(project);
        Objective goal = project.objective();
        if (held.isEmpty()
                || !MAKESPAN_CUT.covers(project)
                || !goal.weighs(Measure.MAKESPAN)
                || (goal.weighs(Measure.COST) && costCanBeNegative())) {
            return end;
        }
        return held.get()
                .dividedBy(ObjectiveTerms.perSlot(project, Measure.MAKESPAN))
                .min(Rational.of(end))
                .floor()
                .longValueExact();
    }

    private boolean costCanBeNegative() {
        BillTable bill = BillTable.of(project);
        return bill.constant().signum() < 0
                || bill.lowestPrice().signum() < 0
                || bill.charges().anyMatch(SlotBill.Charge::rewards)
                || project.activities().stream()
                        .flatMap(activity -> activity.modes().stream())
                        .anyMatch(mode -> mode.cost().signum() < 0);
    }

    private boolean settleTie(WindowQuery.Effort effort) {
        Optional<Measures> best = solverThreads.run().best().map(Solution::measures);
        if (!solverThreads.run().isOptimal()) {
            solverThreads.report(run -> run.notice(CpSatRun.ROUNDED));
        }
        if (best.isEmpty()) {
            return false;
        }
        long end = best.get().makespan();
        if (leastEnd >= end || project.objective().weights().keySet().equals(Set.of(Measure.MAKESPAN))) {
            solverThreads.report(Run::finish);
            return false;
        }
        // Usually no schedule of this value ends sooner, so the slot before the end is tried before bisecting.
        long tried = bisecting ? (leastEnd + end - 1) / 2 : end - 1;
        WindowQuery.Cutoff cutoff = new WindowQuery.Cutoff(best.get().objective(), true);
        WindowQuery.Answer answer =
                query.solve(project, ProjectWindow.upTo(tried), Optional.of(cutoff), effort, bound -> {});
        if (answer.isComplete()
                && solverThreads.run().best().orElseThrow().measures().makespan() > tried) {
            leastEnd = tried + 1;
        }
        bisecting = true;
        return true;
    }
}
