package org.psplib.energy.testing;

import java.util.function.Consumer;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;

/** Runs one part of {@code auto} as a solver, so that no other part can cover for it. */
public record OneMethod(Consumer<SolverThreads> method) implements Solver {
    @Override
    public String name() {
        return "alone";
    }

    @Override
    public String description() {
        return name();
    }

    @Override
    public Support support() {
        return Support.PLANTS;
    }

    @Override
    public void solve(Run run) {
        try (SolverThreads threads = new SolverThreads(run)) {
            method.accept(threads);
        }
    }
}
