package org.psplib.energy.method.cpsat;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.ObjectiveTerms;
import org.psplib.energy.method.ProjectWindow;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolverThreads;

/** The proof for a weighted sum: first the least value, then the earliest end that has it. */
final class SumProof implements Proof {
    private final SolverThreads solverThreads;
    private final WindowQuery probe;
    private final Project project;
    private final AtomicBoolean busy = new AtomicBoolean();
    private boolean valueSettled;
    private boolean bisecting;
    private long leastEnd;

    SumProof(SolverThreads solverThreads, WindowQuery probe) {
        this.solverThreads = solverThreads;
        this.probe = probe;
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
        WindowQuery.Answer answer = probe.solve(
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
        return true;
    }

    /** Where no other measure can be negative, a schedule that ends later costs more by its makespan alone. */
    private long latestEnd(Optional<Rational> held) {
        long end = Horizons.sufficient(project);
        Objective goal = project.objective();
        if (held.isEmpty() || !goal.weighs(Measure.MAKESPAN) || goal.weighs(Measure.COST)) {
            return end;
        }
        return held.get()
                .dividedBy(ObjectiveTerms.perSlot(project, Measure.MAKESPAN))
                .min(Rational.of(end))
                .floor()
                .longValueExact();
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
        // Most optima have no earlier twin, and one question shows that.
        long tried = bisecting ? (leastEnd + end - 1) / 2 : end - 1;
        WindowQuery.Cutoff cutoff = new WindowQuery.Cutoff(best.get().objective(), true);
        WindowQuery.Answer answer =
                probe.solve(project, ProjectWindow.upTo(tried), Optional.of(cutoff), effort, bound -> {});
        if (answer.isComplete()
                && solverThreads.run().best().orElseThrow().measures().makespan() > tried) {
            leastEnd = tried + 1;
        }
        bisecting = true;
        return true;
    }
}
