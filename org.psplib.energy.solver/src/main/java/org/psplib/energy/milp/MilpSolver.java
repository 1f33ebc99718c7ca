package org.psplib.energy.milp;

import org.psplib.energy.exact.Crew;
import org.psplib.energy.exact.NativeLibrary;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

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
    public void solve(Run run) {
        try (Crew crew = new Crew(run)) {
            crew.start(() -> {
                TimeIndexedModel model = new TimeIndexedModel(run.project(), crew::checkpoint);
                NativeLibrary.problem().ifPresent(problem -> {
                    throw RefusalException.ofOptions(problem + " Use the solver search, or convert the project to LP.");
                });
                new IntegerProgram(crew, model).solve();
            });
            crew.await();
        }
    }
}
