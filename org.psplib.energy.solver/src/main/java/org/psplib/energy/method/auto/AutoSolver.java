package org.psplib.energy.method.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;

/**
 * The search and the exact methods together: one finds schedules, the others bound them and prove them. Where CP-SAT
 * cannot load, or its model would be too large, the search works alone.
 */
public final class AutoSolver implements Solver {
    private static final String WITHOUT = "without";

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
    public List<Parameter> parameters() {
        return List.of(new Parameter(WITHOUT, "", "engines to turn off, with commas between them: " + Engine.labels()));
    }

    @Override
    public Support support() {
        return Support.PLANTS;
    }

    @Override
    public void solve(Run run) {
        Set<Engine> without = Engine.named(run.options().parameters().getOrDefault(WITHOUT, ""));
        try (SolverThreads solverThreads = new SolverThreads(run)) {
            Situation situation = new Situation(solverThreads, nativeProblem, without);
            Simplifying.attempt(situation);
            new Portfolio(Timetable.ROWS, situation).solve();
            if (situation.isTimed && !run.isOptimal() && !Timetable.hasStrongBound(situation)) {
                run.notice("The project is too large for CP-SAT, so the bound is a simple one.");
            }
        }
    }
}
