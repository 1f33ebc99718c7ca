package org.psplib.energy.method.auto;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.special.Simplified;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Status;

/**
 * Gives the specialists a project with a few rules left out, and lets the general search mend what they find. A short trial
 * comes first. It must give a schedule and, where those rules touch much of the project, show that they cost little.
 */
final class Simplifying {
    /** CP-SAT soon proves a smaller project as it is. */
    private static final int FEWEST_ACTIVITIES = 12;

    /** Shares of the time limit. The trial takes longer where it has no schedule yet. */
    private static final double TRIAL = 0.025;

    private static final double LONGEST_TRIAL = 0.15;
    private static final double TRIAL_MENDING = 0.025;

    /** Of the time that is left after the trial. The rest is for mending. */
    private static final double SPECIALISTS_SHARE = 0.88;

    /** The most that the omitted rules may add to a schedule's value, as a share. */
    private static final double HARMLESS = 0.04;

    private final Situation whole;
    private final Simplified simplified;
    private final Run run;

    private Simplifying(Situation whole, Simplified simplified) {
        this.whole = whole;
        this.simplified = simplified;
        run = whole.run;
    }

    /** Returns at once where no specialist comes near the project, or one takes it as it is. */
    static void attempt(Situation whole) {
        if (whole.uses(Engine.SIMPLIFYING) && !whole.hasAtMost(FEWEST_ACTIVITIES)) {
            Simplified.of(whole.project).ifPresent(simplified -> new Simplifying(whole, simplified).work());
        }
    }

    private void work() {
        boolean touchesLittle = simplified.touchesLittleOf(whole.project);
        if ((touchesLittle || !isFlowOfJobs()) && passesTrial(touchesLittle)) {
            Run specialists = solve(SPECIALISTS_SHARE * run.secondsLeft(), (portfolio, part) -> portfolio.solve());
            if (run.isOptimal()
                    && specialists.isOptimal()
                    && simplified.isRelaxation()
                    && run.best()
                            .map(Solution::schedule)
                            .equals(specialists.best().map(Solution::schedule))) {
                run.finish();
            } else if (!run.isOptimal()) {
                // Specialists that are done early leave time for the whole table.
                double seconds = (1 - SPECIALISTS_SHARE) * (run.seconds() + run.secondsLeft());
                mend(specialists, Math.min(1, seconds / run.secondsLeft()));
            }
        }
    }

    /** There the general engine is as strong as any specialist. */
    private boolean isFlowOfJobs() {
        return !whole.weighsCost() && whole.flowsEvenly();
    }

    /** Without any schedule, the whole project may be infeasible, and its proofs need the time. */
    private boolean passesTrial(boolean touchesLittle) {
        double pace = Math.min(run.secondsLeft(), (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds());
        BooleanSupplier tried = whole.threads.after(TRIAL);
        Run trial = solve(
                LONGEST_TRIAL * pace,
                (portfolio, part) -> portfolio.take(
                        Timetable.Lane.SEARCHES,
                        1,
                        () -> tried.getAsBoolean() && part.best().isPresent()));
        if (trial.best().isPresent() && !carriesOver(trial)) {
            mend(trial, TRIAL_MENDING * pace / run.secondsLeft());
        }
        return touchesLittle ? run.best().isPresent() : carriesOver(trial);
    }

    private Run solve(double seconds, BiConsumer<Portfolio, Run> work) {
        Run part = run.apart(simplified.project(), run.options(), seconds, this::takeOver);
        run.best().ifPresent(known -> part.creditedTo(Engine.SEARCH.label()).offerIfFeasible(known.schedule()));
        try (SolverThreads threads = new SolverThreads(part)) {
            work.accept(
                    new Portfolio(Timetable.ROWS, new Situation(threads, whole.nativeProblem, whole.without)), part);
        }
        run.countPlacements(part.schedules() * whole.project.size());
        Result result = part.resultWithinHorizon();
        if (simplified.isRelaxation()) {
            Run credited = credited(result.engines().bound());
            result.bound().ifPresent(credited::proveBound);
            if (result.status() == Status.INFEASIBLE) {
                credited.proveInfeasible();
            }
        }
        return part;
    }

    private void takeOver(Result progress) {
        whole.threads.report(any -> credited(progress.engines().schedule())
                .offerIfFeasible(progress.solution().orElseThrow().schedule()));
    }

    private Run credited(Optional<String> engine) {
        return run.creditedTo(engine.orElse(Engine.SIMPLIFYING.label()));
    }

    private void mend(Run part, double shareOfRest) {
        if (!run.shouldStop() && whole.uses(Engine.SEARCH)) {
            new Turn(
                            whole,
                            whole.threads.creditedTo(Engine.SEARCH.label()),
                            run.options().threadCount(),
                            shareOfRest,
                            run::isOptimal)
                    .search(part.best().map(Solution::schedule));
        }
    }

    /** True where the whole project has a schedule that is little worse than the best of the part. */
    private boolean carriesOver(Run part) {
        return run.best()
                .flatMap(held -> part.best().map(found -> {
                    double value = found.measures().objective().doubleValue();
                    double worse = held.measures().objective().doubleValue() - value;
                    return (whole.project.objective().isMaximized() ? -worse : worse) <= HARMLESS * Math.abs(value);
                }))
                .orElse(false);
    }
}
