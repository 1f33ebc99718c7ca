package org.psplib.energy.soak;

import java.time.Duration;
import java.util.Optional;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.BruteForce;

/**
 * One solver's proof on one project, held against a method that shares no model with it: brute force where that is
 * cheap, and otherwise the best schedule of the search. Needs assertions enabled, which turn a solver's own
 * contradictions into errors.
 */
record Trial(ProjectKind kind, long seed, String solver, int threads) {
    private static final double MOST_ENUMERATED = 600;
    private static final long SEARCHED_SCHEDULES = 300;
    /** On one thread, auto may give its proofs no more of the time limit than this. */
    private static final double LEAST_SHARE_FOR_PROOFS = 0.2;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** How a trial that found no fault ended. */
    enum Outcome {
        AGREES_WITH_BRUTE_FORCE,
        AGREES_WITH_SEARCH,
        BOUND_HOLDS_WITHOUT_PROOF,
        REFUSED_BY_MILP,
        /** The bound holds, but the proof was not finished. */
        OUT_OF_TIME
    }

    /**
     * Solves and compares.
     *
     * @throws AssertionError on a false or missing proof
     */
    Outcome run() {
        Outcome outcome = runFor(PATIENCE);
        require(outcome != Outcome.OUT_OF_TIME, "no proof within " + PATIENCE);
        return outcome;
    }

    /** The same, but a proof that this time does not suffice for is no failure. */
    Outcome runFor(Duration limit) {
        Project project = kind.make(seed);
        Result result;
        try {
            // The budget of schedules makes auto turn to its proofs at once.
            result = Solving.solve(
                    Workbench.solver(solver),
                    project,
                    SolveOptions.DEFAULT
                            .withTimeLimit(limit)
                            .withSeed(seed)
                            .withThreads(threads)
                            .withSchedules(10));
        } catch (RefusalException refusal) {
            require(solver.equals("milp"), "refused: " + refusal.getMessage());
            return Outcome.REFUSED_BY_MILP;
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError(this + ": " + failure, failure);
        }
        boolean enumerated = schedules(project) <= MOST_ENUMERATED;
        Optional<Solution> known = enumerated ? BruteForce.solve(project) : searched(project);
        known.ifPresent(one -> requireNotExcluded(one.measures(), result));
        if (result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE) {
            if (result.seconds() >= LEAST_SHARE_FOR_PROOFS * limit.toSeconds()) {
                return Outcome.OUT_OF_TIME;
            }
            require(!kind.isAlwaysProved() && !result.notices().isEmpty(), "no proof: " + result.notices());
            return Outcome.BOUND_HOLDS_WITHOUT_PROOF;
        }
        if (enumerated) {
            require(result.value().equals(known.map(one -> one.measures().objective())), "brute force misses it");
        }
        return enumerated ? Outcome.AGREES_WITH_BRUTE_FORCE : Outcome.AGREES_WITH_SEARCH;
    }

    private Optional<Solution> searched(Project project) {
        SolveOptions options =
                SolveOptions.DEFAULT.withSchedules(SEARCHED_SCHEDULES).withSeed(seed + 1);
        return Solving.solve(Workbench.solver("search"), project, options).solution();
    }

    private void requireNotExcluded(Measures known, Result result) {
        require(result.status() != Status.INFEASIBLE, "called infeasible, but " + known.objective() + " is reached");
        result.bound()
                .ifPresent(bound -> require(
                        result.project().objective().compare(bound, known.objective()) <= 0,
                        "proved the bound " + bound + ", but " + known.objective() + " is reached"));
    }

    /** About how many schedules brute force would try. */
    private static double schedules(Project project) {
        long end = Horizons.sufficient(project);
        double count = 1;
        for (Activity activity : project.activities()) {
            count *= activity.modes().stream()
                    .mapToDouble(mode -> (double) Math.max(1, end - activity.release() - mode.duration() + 1))
                    .sum();
        }
        return count / (1 + project.links().size());
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(this + ": " + otherwise);
        }
    }
}
