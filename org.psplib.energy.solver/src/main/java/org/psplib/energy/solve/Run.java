package org.psplib.energy.solve;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.psplib.energy.check.TimeWords;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/**
 * What solvers share while they work on one project: the limits, the best checked schedule, the bound and the proofs.
 * Safe for many threads. Each engine may have a view of its own, with its name, seed and end.
 */
@Internal
public final class Run {
    private final Findings findings;
    private final SolveOptions options;
    private final Optional<String> engine;
    private final BooleanSupplier cancelled;
    private final double end;

    Run(String solver, Project project, SolveOptions options, Cancellation cancellation, Consumer<Result> progress) {
        this(
                new Findings(solver, project, options.seed(), stopwatch(), progress),
                options,
                Optional.empty(),
                cancellation::isCancelled,
                secondsOf(options));
    }

    private Run(
            Findings findings, SolveOptions options, Optional<String> engine, BooleanSupplier cancelled, double end) {
        this.findings = findings;
        this.options = options;
        this.engine = engine;
        this.cancelled = cancelled;
        this.end = end;
    }

    /** A run that no one listens to, for measuring a decoder on its own. */
    public static Run detached(Project project, SolveOptions options) {
        return detached(project, options, stopwatch());
    }

    /** The same with a clock that gives the seconds since the run began. */
    public static Run detached(Project project, SolveOptions options, DoubleSupplier clock) {
        return new Run(
                new Findings("none", project, options.seed(), clock, progress -> {}),
                options,
                Optional.empty(),
                () -> false,
                secondsOf(options));
    }

    /** A view whose schedules and proofs the result credits to this engine. */
    public Run creditedTo(String name) {
        return new Run(findings, options, Optional.of(name), cancelled, end);
    }

    /** A view with other options, whose time is up after so many seconds from now at the latest. */
    public Run turn(SolveOptions own, double seconds) {
        return new Run(findings, own, engine, cancelled, Math.min(end, seconds() + seconds));
    }

    /** A run on another project, with findings of its own. It stops when this one does, or after so many seconds. */
    public Run apart(Project other, SolveOptions own, double seconds, Consumer<Result> progress) {
        return new Run(
                findings.of(other, own.seed(), progress),
                own,
                engine,
                this::shouldStop,
                Math.min(secondsLeft(), seconds));
    }

    public Project project() {
        return findings.project;
    }

    public SolveOptions options() {
        return options;
    }

    public double seconds() {
        return findings.seconds();
    }

    /** Infinite without a time limit. */
    public double secondsLeft() {
        return Math.max(0, end - seconds());
    }

    /** True once time is up, the user has cancelled, or {@link #finish()} was called. Schedules are counted apart. */
    public boolean shouldStop() {
        return findings.finished || cancelled.getAsBoolean() || seconds() >= end;
    }

    /** Tells every solver on this run that nothing is left to do. */
    public void finish() {
        findings.finished = true;
    }

    /** Called by the decoders: giving each activity one start makes one schedule. */
    public void countPlacements(long count) {
        findings.placements.addAndGet(count);
    }

    /** The schedules generated so far, a begun one counting whole. */
    public long schedules() {
        return findings.schedules();
    }

    /** What is left of the budget of schedules, in placements; {@code Long.MAX_VALUE} without one. */
    public long placementsLeft() {
        long size = Math.max(1, project().size());
        long budget = options.schedules().orElse(Long.MAX_VALUE);
        return budget >= Long.MAX_VALUE / size ? Long.MAX_VALUE : budget * size - findings.placements.get();
    }

    /** Checks a schedule and keeps it if it is better, or as good and finishes earlier. A wrong one is the solver's bug. */
    public void offer(Schedule schedule) {
        if (!offerIfFeasible(schedule)) {
            fault("The checker rejected a schedule, so it was dropped: "
                    + findings.checker.check(schedule).violations().get(0).message());
        }
    }

    /** As {@link #offer}, for a solver that computes with rounded numbers. False where the checker rejects it. */
    public boolean offerIfFeasible(Schedule schedule) {
        Verdict verdict = findings.checker.check(schedule);
        if (verdict.isFeasible()) {
            findings.keep(new Solution(schedule, verdict.measures().orElseThrow()), engine);
        }
        return verdict.isFeasible();
    }

    void beginFrom(Schedule start) {
        if (!offerIfFeasible(start)) {
            notice("The schedule to start from breaks a rule, so the result may differ much from it: "
                    + findings.checker
                            .check(start, TimeWords.of(project()))
                            .violations()
                            .get(0)
                            .message());
        }
    }

    public Optional<Solution> best() {
        return findings.best;
    }

    public Optional<Rational> bound() {
        return findings.bound;
    }

    /** States that no schedule has a better objective value. The run is optimal once its best schedule meets a bound. */
    public void proveBound(Rational value) {
        findings.proveBound(value, engine);
    }

    /** States that no schedule is better than the best one offered. Ties may still be settled, so the run goes on. */
    public void proveOptimal() {
        proveBound(best().orElseThrow().measures().objective());
    }

    public void proveInfeasible() {
        findings.proveInfeasible(engine);
    }

    /** True once the solvers have nothing left to prove. Under an assumed horizon, the result may claim less. */
    public boolean isOptimal() {
        return findings.isOptimal();
    }

    public void notice(String message) {
        findings.notice(message);
    }

    /**
     * Reports that a method has contradicted the checker. Users get a notice; with assertions enabled, as in tests, it
     * throws.
     */
    public void fault(String message) {
        findings.fault(message);
    }

    Result result() {
        return BeyondHorizon.widen(resultWithinHorizon());
    }

    /** Its proofs take an assumed horizon for a stated one. */
    public Result resultWithinHorizon() {
        return findings.result();
    }

    private static double secondsOf(SolveOptions options) {
        return options.effectiveTimeLimit()
                .map(limit -> (double) limit.toSeconds() + limit.toNanosPart() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static DoubleSupplier stopwatch() {
        long began = System.nanoTime();
        return () -> (double) (System.nanoTime() - began) / 1e9;
    }
}
