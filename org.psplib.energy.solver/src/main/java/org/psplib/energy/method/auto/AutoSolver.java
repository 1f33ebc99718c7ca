package org.psplib.energy.method.auto;

import java.util.Optional;
import java.util.function.Supplier;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;

/**
 * The search and the exact methods together: one finds schedules, the others bound them and prove them. Where CP-SAT
 * cannot load, or its model would be too large, the search works alone.
 */
public final class AutoSolver implements Solver {
    private final Supplier<Optional<String>> nativeProblem;

    public AutoSolver() {
        this(NativeLibrary::problem);
    }

    AutoSolver(Supplier<Optional<String>> nativeProblem) {
        this.nativeProblem = nativeProblem;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "search and exact together; stops at a proof or at the time limit";
    }

    @Override
    public Support support() {
        return Support.PLANTS;
    }

    @Override
    public void solve(Run run) {
        try (SolverThreads solverThreads = new SolverThreads(run)) {
            new Portfolio(solverThreads, nativeProblem).solve();
        }
    }
}
