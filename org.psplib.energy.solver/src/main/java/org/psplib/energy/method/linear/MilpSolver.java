package org.psplib.energy.method.linear;

import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;

/** The time-indexed formulation of Pritsker and Talbot with the tariff's terms, solved through OR-Tools. */
public final class MilpSolver implements Solver {
    @Override
    public String name() {
        return "milp";
    }

    @Override
    public String description() {
        return "the time-indexed linear model of Pritsker and Talbot, solved through OR-Tools";
    }

    @Override
    public Support support() {
        return TimeIndexedModel.SUPPORT;
    }

    @Override
    public void solve(Run run) {
        try (SolverThreads solverThreads = new SolverThreads(run)) {
            solverThreads.start(() -> {
                TimeIndexedModel model = new TimeIndexedModel(run.project(), solverThreads::checkpoint);
                NativeLibrary.problem().ifPresent(problem -> {
                    throw RefusalException.ofOptions(problem + " Use the solver search, or convert the project to LP.");
                });
                new IntegerProgram(solverThreads, model).solve();
            });
            solverThreads.await();
        }
    }
}
