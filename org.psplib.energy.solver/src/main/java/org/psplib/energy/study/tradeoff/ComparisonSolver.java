package org.psplib.energy.study.tradeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;

/** Makes a {@link Comparison}. A schedule found for one role also counts for the others, so none contradicts another. */
final class ComparisonSolver {
    private final Solver solver;
    private final Project project;
    private final SolveOptions options;
    private final Cancellation cancellation;
    private final Checker checker;
    private final List<Solution> found = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    ComparisonSolver(Solver solver, Project project, SolveOptions options, Cancellation cancellation) {
        this.solver = solver;
        this.project = project;
        this.options = options;
        this.cancellation = cancellation;
        checker = new Checker(project);
    }

    Comparison compare() {
        boolean onlySpeed = project.objective().equals(Objective.MAKESPAN);
        Result fastest = solve(project.toBuilder().objective(Objective.MAKESPAN).build());
        Result best = onlySpeed || fastest.status() == Status.INFEASIBLE ? fastest : solve(project);
        if (found.isEmpty()) {
            return new Comparison(
                    project,
                    List.of(new Comparison.Entry(
                            Comparison.Role.FASTEST, restated(best, Optional.empty(), best.status(), false))),
                    List.copyOf(notices));
        }
        if (onlySpeed) {
            notices.add(
                    "The project's objective is the makespan, so the fastest schedule is also the best. State another, such as: minimize cost.");
        }
        Comparator<Solution> bySpeed =
                Comparator.comparingLong(solution -> solution.measures().makespan());
        Comparator<Solution> byObjective = (a, b) -> project.objective()
                .compare(a.measures().objective(), b.measures().objective());
        long finish = first(bySpeed).measures().makespan();
        Optional<Result> asFast =
                first(byObjective.thenComparing(bySpeed)).measures().makespan() > finish && !cancellation.isCancelled()
                        ? Optional.of(solve(Caps.capped(project, Measure.MAKESPAN, Rational.of(finish))))
                        : Optional.empty();
        List<Comparison.Entry> entries = new ArrayList<>();
        entries.add(entry(Comparison.Role.FASTEST, fastest, first(bySpeed)));
        asFast.ifPresent(result ->
                entries.add(entry(Comparison.Role.AS_FAST, result, first(bySpeed.thenComparing(byObjective)))));
        entries.add(entry(Comparison.Role.BEST, best, first(byObjective.thenComparing(bySpeed))));
        return new Comparison(project, entries, List.copyOf(notices));
    }

    /** Among equals, the one found first. */
    private Solution first(Comparator<Solution> order) {
        return found.stream()
                .reduce((held, next) -> order.compare(next, held) < 0 ? next : held)
                .orElseThrow();
    }

    private Result solve(Project variant) {
        Result result = Solving.solve(solver, variant, options, cancellation, better -> {});
        result.solution().ifPresent(solution -> found.add(Remeasured.in(checker, solution)));
        notices.addAll(result.notices());
        return result;
    }

    private Comparison.Entry entry(Comparison.Role role, Result run, Solution solution) {
        Rational value = role == Comparison.Role.FASTEST
                ? project.hoursPerSlot().times(solution.measures().makespan())
                : solution.measures().objective();
        Status status = run.bound().equals(Optional.of(value)) ? Status.OPTIMAL : Status.FEASIBLE;
        return new Comparison.Entry(role, restated(run, Optional.of(solution), status, role == Comparison.Role.BEST));
    }

    /** Only the bound of the best is one on the project's own objective. */
    private Result restated(Result run, Optional<Solution> solution, Status status, boolean keepBound) {
        return new Result(
                project,
                run.solver(),
                run.seed(),
                status,
                solution,
                run.bound().filter(bound -> keepBound),
                run.schedules(),
                run.seconds(),
                List.of(),
                run.conflict(),
                List.of(),
                new Result.Engines(
                        run.engines().schedule(), run.engines().bound().filter(engine -> keepBound)));
    }
}
