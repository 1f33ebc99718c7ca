package org.psplib.energy.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** What a run has found and proved so far, and which engine did. Safe for many threads. */
final class Findings {
    final Project project;
    final Checker checker;
    final AtomicLong placements = new AtomicLong();
    volatile Optional<Solution> best = Optional.empty();
    volatile Optional<Rational> bound = Optional.empty();
    volatile boolean finished;

    private final String solver;
    private final long seed;
    private final DoubleSupplier clock;
    private final Consumer<Result> progress;
    private final List<Result.Improvement> history = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private Optional<String> foundBy = Optional.empty();
    private Optional<String> provedBy = Optional.empty();
    private boolean infeasible;
    private boolean proofsWithdrawn;

    Findings(String solver, Project project, long seed, DoubleSupplier clock, Consumer<Result> progress) {
        this.solver = solver;
        this.project = project;
        this.seed = seed;
        this.clock = clock;
        this.progress = progress;
        checker = new Checker(project);
    }

    /** For another project of the same solver, with a clock that begins now. */
    Findings of(Project other, long otherSeed, Consumer<Result> listener) {
        double began = seconds();
        return new Findings(solver, other, otherSeed, () -> seconds() - began, listener);
    }

    double seconds() {
        return clock.getAsDouble();
    }

    long schedules() {
        long size = Math.max(1, project.size());
        return (placements.get() + size - 1) / size;
    }

    boolean isOptimal() {
        return best.isPresent()
                && bound.equals(best.map(found -> found.measures().objective()));
    }

    synchronized void keep(Solution found, Optional<String> engine) {
        if (best.isPresent()) {
            Measures held = best.get().measures();
            int order = project.objective().compare(found.measures().objective(), held.objective());
            if (order > 0 || (order == 0 && found.measures().makespan() >= held.makespan())) {
                return;
            }
        }
        best = Optional.of(found);
        foundBy = engine;
        history.add(
                new Result.Improvement(seconds(), schedules(), found.measures().objective()));
        withdrawContradictedProofs();
        progress.accept(BeyondHorizon.widen(result()));
    }

    synchronized void proveBound(Rational value, Optional<String> engine) {
        if (!proofsWithdrawn && (bound.isEmpty() || project.objective().compare(value, bound.get()) > 0)) {
            bound = Optional.of(value);
            provedBy = engine;
            withdrawContradictedProofs();
        }
    }

    synchronized void proveInfeasible(Optional<String> engine) {
        infeasible = !proofsWithdrawn;
        provedBy = engine.filter(any -> infeasible);
        finished = true;
        withdrawContradictedProofs();
    }

    synchronized void notice(String message) {
        notices.add(message);
    }

    void fault(String message) {
        String notice = message + " This is a fault in solver " + solver + "; please report it with the project.";
        notice(notice);
        if (Run.class.desiredAssertionStatus()) {
            throw new AssertionError(notice);
        }
    }

    /** Within the horizon, whether that is stated or assumed. */
    synchronized Result result() {
        Status status = best.isPresent()
                ? (isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
                : (infeasible ? Status.INFEASIBLE : Status.UNKNOWN);
        return new Result(
                project,
                solver,
                seed,
                status,
                best,
                infeasible ? Optional.empty() : bound,
                schedules(),
                seconds(),
                history,
                List.of(),
                List.copyOf(notices),
                new Result.Engines(foundBy, provedBy));
    }

    /** A method that gave one false proof may have given others, so none of this run counts any more. */
    private void withdrawContradictedProofs() {
        Optional<Rational> value = best.map(found -> found.measures().objective());
        if (value.isPresent()
                && (infeasible
                        || bound.filter(limit -> project.objective().compare(value.get(), limit) < 0)
                                .isPresent())) {
            String claim = infeasible ? "there is no schedule" : "none is better than " + bound.orElseThrow();
            proofsWithdrawn = true;
            infeasible = false;
            bound = Optional.empty();
            provedBy = Optional.empty();
            fault("A checked schedule of value " + value.get() + " contradicts a proof that " + claim
                    + ". The schedule is kept, and the proof is withdrawn.");
        }
    }
}
