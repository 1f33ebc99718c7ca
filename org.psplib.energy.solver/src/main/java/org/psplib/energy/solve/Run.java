package org.psplib.energy.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.TimeWords;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/**
 * What solvers share while they work on one project: the limits, the best checked schedule, the bound and the proofs.
 * Safe for many threads, so several solvers can work on one run.
 */
@Internal
public final class Run {
    private final long began = System.nanoTime();
    private final String solver;
    private final Project project;
    private final SolveOptions options;
    private final Cancellation cancellation;
    private final Consumer<Result> progress;
    private final Checker checker;
    private final double secondsAllowed;
    private final AtomicLong placements = new AtomicLong();
    private final List<Result.Improvement> history = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private volatile Optional<Solution> best = Optional.empty();
    private volatile Optional<Rational> bound = Optional.empty();
    private volatile boolean infeasible;
    private volatile boolean finished;
    private boolean proofsWithdrawn;

    Run(String solver, Project project, SolveOptions options, Cancellation cancellation, Consumer<Result> progress) {
        this.solver = solver;
        this.project = project;
        this.options = options;
        this.cancellation = cancellation;
        this.progress = progress;
        checker = new Checker(project);
        secondsAllowed = options.effectiveTimeLimit()
                .map(limit -> (double) limit.toSeconds() + limit.toNanosPart() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A run that no one listens to, for measuring a decoder on its own. */
    public static Run detached(Project project, SolveOptions options) {
        return new Run("none", project, options, new Cancellation(), progress -> {});
    }

    public Project project() {
        return project;
    }

    public SolveOptions options() {
        return options;
    }

    public double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }

    /** Infinite without a time limit. */
    public double secondsLeft() {
        return Math.max(0, secondsAllowed - seconds());
    }

    /** True once time is up, the user has cancelled, or {@link #finish()} was called. Schedules are counted apart. */
    public boolean shouldStop() {
        return finished || cancellation.isCancelled() || seconds() >= secondsAllowed;
    }

    /** Tells every solver on this run that nothing is left to do. */
    public void finish() {
        finished = true;
    }

    /** Called by the decoders: giving each activity one start makes one schedule. */
    public void countPlacements(long count) {
        placements.addAndGet(count);
    }

    /** The schedules generated so far, a begun one counting whole. */
    public long schedules() {
        long size = Math.max(1, project.size());
        return (placements.get() + size - 1) / size;
    }

    /** What is left of the budget of schedules, in placements; {@code Long.MAX_VALUE} without one. */
    public long placementsLeft() {
        long size = Math.max(1, project.size());
        long budget = options.schedules().orElse(Long.MAX_VALUE);
        return budget >= Long.MAX_VALUE / size ? Long.MAX_VALUE : budget * size - placements.get();
    }

    /** Checks a schedule and keeps it if it is better, or as good and finishes earlier. A wrong one is the solver's bug. */
    public void offer(Schedule schedule) {
        Verdict verdict = checker.check(schedule);
        if (verdict.isFeasible()) {
            keep(new Solution(schedule, verdict.measures().orElseThrow()));
        } else {
            fault("The checker rejected a schedule, so it was dropped: "
                    + verdict.violations().get(0).message());
        }
    }

    /** As {@link #offer}, for a solver that computes with rounded numbers. False where the checker rejects it. */
    public boolean offerIfFeasible(Schedule schedule) {
        Verdict verdict = checker.check(schedule);
        if (verdict.isFeasible()) {
            keep(new Solution(schedule, verdict.measures().orElseThrow()));
        }
        return verdict.isFeasible();
    }

    void beginFrom(Schedule start) {
        if (!offerIfFeasible(start)) {
            notice("The schedule to start from breaks a rule, so the result may differ much from it: "
                    + checker.check(start, TimeWords.of(project))
                            .violations()
                            .get(0)
                            .message());
        }
    }

    public Optional<Solution> best() {
        return best;
    }

    public Optional<Rational> bound() {
        return bound;
    }

    /** States that no schedule has a better objective value. The run is optimal once its best schedule meets a bound. */
    public synchronized void proveBound(Rational value) {
        if (!proofsWithdrawn && (bound.isEmpty() || project.objective().compare(value, bound.get()) > 0)) {
            bound = Optional.of(value);
            withdrawContradictedProofs();
        }
    }

    /** States that no schedule is better than the best one offered. Ties may still be settled, so the run goes on. */
    public synchronized void proveOptimal() {
        proveBound(best.orElseThrow().measures().objective());
    }

    public synchronized void proveInfeasible() {
        infeasible = !proofsWithdrawn;
        finished = true;
        withdrawContradictedProofs();
    }

    /** True once the solvers have nothing left to prove. Under an assumed horizon, the result may claim less. */
    public boolean isOptimal() {
        return best.isPresent()
                && bound.equals(best.map(found -> found.measures().objective()));
    }

    public synchronized void notice(String message) {
        notices.add(message);
    }

    /** Reports that a method has contradicted the checker. Users get a notice; with assertions enabled, as in tests, it throws. */
    public void fault(String message) {
        String notice = message + " This is a fault in solver " + solver + "; please report it with the project.";
        notice(notice);
        if (Run.class.desiredAssertionStatus()) {
            throw new AssertionError(notice);
        }
    }

    Result result() {
        return BeyondHorizon.widen(resultWithinHorizon());
    }

    synchronized Result resultWithinHorizon() {
        Status status = best.isPresent()
                ? (isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
                : (infeasible ? Status.INFEASIBLE : Status.UNKNOWN);
        return new Result(
                project,
                solver,
                options.seed(),
                status,
                best,
                infeasible ? Optional.empty() : bound,
                schedules(),
                seconds(),
                history,
                List.of(),
                List.copyOf(notices));
    }

    private synchronized void keep(Solution found) {
        if (best.isPresent()) {
            Measures held = best.get().measures();
            int order = project.objective().compare(found.measures().objective(), held.objective());
            if (order > 0 || (order == 0 && found.measures().makespan() >= held.makespan())) {
                return;
            }
        }
        best = Optional.of(found);
        history.add(
                new Result.Improvement(seconds(), schedules(), found.measures().objective()));
        withdrawContradictedProofs();
        progress.accept(result());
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
            fault("A checked schedule of value " + value.get() + " contradicts a proof that " + claim
                    + ". The schedule is kept, and the proof is withdrawn.");
        }
    }
}
