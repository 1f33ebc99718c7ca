package org.psplib.energy.study.tradeoff;

import java.util.Optional;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.testing.BruteForce;

/** Brute force as a solver, so that the trade-offs are tested apart from the real solvers. */
enum Enumerator implements Solver {
    PROVING,
    SILENT;

    @Override
    public String description() {
        return "Tries every schedule.";
    }

    @Override
    public Support support() {
        return Support.PLANTS;
    }

    @Override
    public void solve(Run run) {
        Optional<Solution> best = BruteForce.solve(run.project());
        best.ifPresent(found -> run.offer(found.schedule()));
        if (this == PROVING) {
            best.ifPresentOrElse(found -> run.proveOptimal(), run::proveInfeasible);
        }
    }
}
