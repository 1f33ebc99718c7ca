package org.psplib.energy.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Runs a solver on a project. Every schedule in a result has passed the checker. */
public final class Solving {
    private Solving() {}

    public static Result solve(Solver solver, Project project, SolveOptions options) {
        return solve(solver, project, options, new Cancellation(), progress -> {});
    }

    /**
     * Solves, and tells {@code progress} of each better schedule, from the solver's threads, one call at a time.
     *
     * @throws RefusalException where the solver cannot take the project or the options
     */
    public static Result solve(
            Solver solver,
            Project project,
            SolveOptions options,
            Cancellation cancellation,
            Consumer<Result> progress) {
        requireKnownParameters(solver, options);
        Run run = new Run(solver.name(), project, options, cancellation, progress);
        // This proof is the network's, not the solver's: it finds a conflict only where its own support covers the
        // project.
        Optional<TemporalNetwork.Conflict> conflict =
                TemporalNetwork.of(project).firstConflict();
        if (conflict.isPresent()) {
            run.proveInfeasible();
            List<Part> parts = conflict.get().parts();
            boolean restsOnAssumption = project.horizonIsAssumed() && parts.contains(Part.of(Part.Kind.HORIZON));
            return restsOnAssumption ? run.result() : run.resultWithinHorizon().withConflict(parts);
        }
        requireSupport(solver, project);
        if (project.objective().isMaximized() && !EfficiencyBounds.of(project).defineEfficiency()) {
            throw RefusalException.ofProject(
                    "Project " + project.name()
                            + " has no efficiency, because it can run without energy or without time. State the energies, or minimise the makespan.");
        }
        if (project.size() > 0) {
            options.start().ifPresent(run::beginFrom);
            solver.solve(run);
        } else if (run.offerIfFeasible(new Schedule(List.of()))) {
            run.proveOptimal();
        } else {
            run.proveInfeasible();
        }
        Result within = run.resultWithinHorizon();
        // A budget of schedules is spent on the project itself.
        return run.secondsLeft() == 0
                        || (options.schedules().isPresent() && within.solution().isPresent())
                ? run.result()
                : BeyondHorizon.settle(within, relaxed -> solveInTimeLeft(solver, relaxed, run, cancellation));
    }

    private static Result solveInTimeLeft(Solver solver, Project relaxed, Run first, Cancellation cancellation) {
        SolveOptions options = first.best()
                .map(best -> first.options().withStart(best.schedule()))
                .orElse(first.options());
        if (Double.isFinite(first.secondsLeft())) {
            options = options.withTimeLimit(Duration.ofMillis(Math.max(1, (long) (1000 * first.secondsLeft()))));
        }
        try {
            return solve(solver, relaxed, options, cancellation, progress -> {});
        } catch (RefusalException refused) {
            return Run.detached(relaxed, options).result();
        }
    }

    private static void requireSupport(Solver solver, Project project) {
        List<String> unhandled = solver.support().unhandled(project).stream()
                .map(feature -> feature.describeIn(project))
                .toList();
        if (!unhandled.isEmpty()) {
            throw RefusalException.ofProject("Solver " + solver.name() + " cannot honour "
                    + String.join(", ", unhandled) + ". Use solver auto, search or exact.");
        }
    }

    private static void requireKnownParameters(Solver solver, SolveOptions options) {
        List<String> known = solver.parameters().stream().map(Parameter::name).toList();
        for (String name : options.parameters().keySet()) {
            if (!known.contains(name)) {
                throw RefusalException.ofOptions("Solver " + solver.name() + " has no parameter " + name + ". "
                        + (known.isEmpty() ? "It takes none." : "It takes: " + String.join(", ", known) + "."));
            }
        }
    }
}
