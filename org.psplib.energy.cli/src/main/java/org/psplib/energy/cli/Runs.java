package org.psplib.energy.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.psplib.energy.analysis.Finding;
import org.psplib.energy.analysis.ProjectRules;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;

/** Solves a loaded project, unless reading it has already proved that it has no schedule. */
final class Runs {
    private Runs() {}

    static Result solve(
            LoadedProject loaded,
            String solver,
            SolveOptions options,
            Cancellation cancellation,
            Consumer<Result> progress) {
        Project project = loaded.project();
        if (!Failures.provesInfeasible(loaded.warnings())) {
            return Workbench.solve(project, solver, options, cancellation, progress);
        }
        List<Part> conflict = TemporalNetwork.of(project)
                .firstConflict()
                .map(TemporalNetwork.Conflict::parts)
                .orElseGet(() -> ProjectRules.check(project).stream()
                        .filter(Finding::isError)
                        .map(Finding::part)
                        .distinct()
                        .toList());
        List<String> reasons = loaded.warnings().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .distinct()
                .toList();
        return new Result(
                project,
                solver,
                options.seed(),
                Status.INFEASIBLE,
                Optional.empty(),
                Optional.empty(),
                0,
                0,
                List.of(),
                conflict,
                reasons);
    }
}
