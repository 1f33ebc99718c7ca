package org.psplib.energy.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.psplib.energy.model.Project;
import org.psplib.energy.published.AnnealingSolver;
import org.psplib.energy.published.BranchAndBoundSolver;
import org.psplib.energy.published.GeneticSolver;
import org.psplib.energy.published.PriorityRuleSolver;
import org.psplib.energy.published.TariffGeneticSolver;
import org.psplib.energy.search.SearchSolver;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;

/** Solves projects with any of the workbench's solvers. Safe for many threads. */
public final class Workbench {
    /** The solver for those who name none. */
    public static final String DEFAULT_SOLVER = "auto";

    private Workbench() {}

    /** Every solver, the default first. Listing them loads no native code. */
    public static List<Solver> solvers() {
        return List.of(
                new SearchSolver(),
                new PriorityRuleSolver(),
                new GeneticSolver(),
                new AnnealingSolver(),
                new TariffGeneticSolver(),
                new BranchAndBoundSolver());
    }

    /**
     * The solver of this name.
     *
     * @throws RefusalException listing the names, where there is none
     */
    public static Solver solver(String name) {
        return solvers().stream()
                .filter(solver -> solver.name().equals(name))
                .findFirst()
                .orElseThrow(() -> RefusalException.ofOptions("There is no solver " + name + ". Choose one of: "
                        + solvers().stream().map(Solver::name).collect(Collectors.joining(", ")) + "."));
    }

    /** Solves with the default solver. */
    public static Result solve(Project project, SolveOptions options) {
        return solve(project, DEFAULT_SOLVER, options);
    }

    public static Result solve(Project project, String solver, SolveOptions options) {
        return solve(project, solver, options, new Cancellation(), progress -> {});
    }

    /**
     * Solves, and tells {@code progress} of each better schedule. An infeasible result names statements that cannot
     * hold together.
     *
     * @throws RefusalException where the solver is unknown, or cannot take the project or the options
     */
    public static Result solve(
            Project project,
            String solver,
            SolveOptions options,
            Cancellation cancellation,
            Consumer<Result> progress) {
        return Solving.solve(solver(solver), project, options, cancellation, progress);
    }
}
