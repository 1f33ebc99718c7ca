package org.psplib.energy.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.method.auto.AutoSolver;
import org.psplib.energy.method.cpsat.ExactSolver;
import org.psplib.energy.method.linear.MilpSolver;
import org.psplib.energy.method.local.LeftShift;
import org.psplib.energy.method.published.AnnealingSolver;
import org.psplib.energy.method.published.AntColonySolver;
import org.psplib.energy.method.published.BranchAndBoundSolver;
import org.psplib.energy.method.published.GeneticSolver;
import org.psplib.energy.method.published.NeurogeneticSolver;
import org.psplib.energy.method.published.PriorityRuleSolver;
import org.psplib.energy.method.published.TariffGeneticSolver;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.method.special.tabu.TabuSolver;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.explain.Conflicts;

/** Solves projects with any of the workbench's solvers. Safe for many threads. */
public final class Workbench {
    /** The solver for those who name none. */
    public static final String DEFAULT_SOLVER = "auto";

    /** The papers' methods keep the schedules that they made. */
    private static final List<String> TIDIED = List.of(DEFAULT_SOLVER, "search", "exact");

    private Workbench() {}

    /**
     * Reads a benchmark file: PSPLIB, PSPLIB-ENERGY, MMLIB, Patterson, ProGen/max or a job shop, recognised by its content.
     *
     * @throws IOException whose message gives file, line and cause
     */
    public static Project readBenchmark(Path file) throws IOException {
        try {
            return BenchmarkFiles.read(file).project();
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Every solver, the default first. Listing them loads no native code. */
    public static List<Solver> solvers() {
        return List.of(
                new AutoSolver(),
                new SearchSolver(),
                new ExactSolver(),
                new TabuSolver(),
                new PriorityRuleSolver(),
                new GeneticSolver(),
                new AnnealingSolver(),
                new AntColonySolver(),
                new NeurogeneticSolver(),
                new TariffGeneticSolver(),
                new BranchAndBoundSolver(),
                new MilpSolver());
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
        Result result = Solving.solve(solver(solver), project, options, cancellation, progress);
        if (result.solution().isPresent() && TIDIED.contains(solver)) {
            return result.withSolution(LeftShift.of(project, result.solution().get()));
        }
        return result.status() == Status.INFEASIBLE && result.conflict().isEmpty()
                ? explained(result, options, cancellation)
                : result;
    }

    /** Uses what is left of the time limit. */
    private static Result explained(Result result, SolveOptions options, Cancellation cancellation) {
        Duration left = options.effectiveTimeLimit()
                .map(limit -> limit.minusMillis((long) (1000 * result.seconds())))
                .orElse(SolveOptions.DEFAULT_TIME_LIMIT);
        Conflicts.Conflict conflict = Conflicts.find(result.project(), left, cancellation);
        Result explained = result.withConflict(conflict.parts());
        return conflict.isMinimal()
                ? explained
                : explained.withNotice("Some of the statements named may play no part: they could not all be tested"
                        + " within the time limit, or without OR-Tools.");
    }
}
