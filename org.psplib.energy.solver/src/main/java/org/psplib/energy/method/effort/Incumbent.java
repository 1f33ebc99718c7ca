package org.psplib.energy.method.effort;

import java.util.Optional;
import org.psplib.energy.check.Measures;
import org.psplib.energy.method.compile.Loss;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;

/**
 * One thread's best schedule. The exact check costs as much as dozens of schedules, so a run of quick improvements is
 * handed over together. Under a budget of schedules the clock plays no part in that, and a run repeats exactly.
 */
public final class Incumbent {
    /** The work may grow by this share before an improvement is handed over. */
    private static final double WAIT_SHARE = 0.1;

    /** A plant takes longer to check, and its annealing improves it all the time. */
    private static final double WAIT_SHARE_OF_PLANT = 0.5;

    private static final long LEAST_WAIT_SCHEDULES = 20;
    private static final long LONGEST_WAIT_SCHEDULES = 5000;

    /** Under a time limit, checks take at most this share of the time, but an improvement waits no longer than this. */
    private static final double MOST_CHECKING_SHARE = 0.04;

    private static final double LONGEST_WAIT_SECONDS = 2;

    private final SearchContext context;
    private final Run run;
    private final ScheduleCounter counter;
    private final Draft best;

    /** Whether rounding can hide a breach of a limit, and whether it can change a value by more than the tolerance. */
    private final boolean limitsAreRounded;

    private final boolean loadsAreRounded;
    private final double waitShare;
    private final double bound;
    private double loss = Double.POSITIVE_INFINITY;
    private boolean pending;
    private boolean checkEach;
    private long nextOffer;
    private double nextOfferSeconds;
    private Optional<Solution> lastSeen = Optional.empty();

    public Incumbent(SearchContext context, Run run, ScheduleCounter counter) {
        this.context = context;
        this.run = run;
        this.counter = counter;
        best = new Draft(context.instance.size);
        Optional<WorkTables> tables = context.tables;
        loadsAreRounded = !context.instance.loadScale.isExact()
                || tables.filter(work -> !work.site.isExact()).isPresent();
        limitsAreRounded = loadsAreRounded
                || !context.instance.budgets.isExact
                || tables.filter(WorkTables::roundsLimits).isPresent();
        waitShare = context.instance.isComplete ? WAIT_SHARE : WAIT_SHARE_OF_PLANT;
        bound = run.bound().map(Rational::doubleValue).orElse(Double.NaN);
    }

    public boolean exists() {
        return loss < Double.POSITIVE_INFINITY;
    }

    /** Infinite without a schedule. */
    public double loss() {
        return loss;
    }

    public boolean isBeatenBy(double otherLoss, long makespan) {
        int order = exists() ? Loss.compare(otherLoss, loss) : -1;
        return order < 0 || (order == 0 && makespan < best.makespan);
    }

    /** Takes note of a feasible schedule. */
    public void consider(Draft draft, double draftLoss) {
        if (!isBeatenBy(draftLoss, draft.makespan)) {
            return;
        }
        if (checkEach && !run.offerIfFeasible(draft.toSchedule(context.instance))) {
            return;
        }
        best.copyFrom(draft);
        loss = draftLoss;
        pending = true;
        if (Loss.compare(loss, bound) == 0) {
            nextOffer = 0;
            nextOfferSeconds = 0;
        }
        handOverWhenDue();
    }

    public void handOverWhenDue() {
        if (pending && counter.placements() >= nextOffer) {
            if (run.seconds() >= nextOfferSeconds) {
                handOver();
            } else {
                nextOffer += LEAST_WAIT_SCHEDULES * context.instance.size;
            }
        }
    }

    public void handOver() {
        counter.flush();
        if (pending) {
            pending = false;
            double before = run.seconds();
            offer();
            if (run.options().schedules().isEmpty()) {
                nextOfferSeconds =
                        before + Math.min(LONGEST_WAIT_SECONDS, (run.seconds() - before) / MOST_CHECKING_SHARE);
            }
            long size = context.instance.size;
            long wait = (long) (waitShare * (double) counter.placements());
            nextOffer = counter.placements()
                    + Math.max(LEAST_WAIT_SCHEDULES * size, Math.min(LONGEST_WAIT_SCHEDULES * size, wait));
            if (isSettled()) {
                run.finish();
                counter.flush();
            }
        }
    }

    private void offer() {
        Schedule schedule = best.toSchedule(context.instance);
        if (!limitsAreRounded) {
            run.offer(schedule);

        } else if (!run.offerIfFeasible(schedule)) {
            // Rounding hid a breach. From now on nothing counts until the checker has passed it.
            checkEach = true;
            loss = Double.POSITIVE_INFINITY;
        }
        if (exists() && !loadsAreRounded) {
            ValueCheck.compare(run, context, schedule, loss);
        }
    }

    /** True where no schedule is better, nor as good and earlier. */
    private boolean isSettled() {
        Objective objective = run.project().objective();
        return run.isOptimal()
                && (objective.kind() == Objective.Kind.MAKESPAN
                        || run.best().orElseThrow().measures().makespan() == context.bounds.makespan);
    }

    /** Copies the best of this thread into a draft. */
    public void copyTo(Draft draft) {
        draft.copyFrom(best);
    }

    /** Fills a draft with the run's best schedule, if it is new and better than this thread's: another solver's find. */
    public boolean adopt(Draft draft) {
        Optional<Solution> shared = run.best();
        if (shared.isEmpty() || shared.equals(lastSeen)) {
            return false;
        }
        lastSeen = shared;
        Measures measures = shared.get().measures();
        double sharedLoss = context.loss.of(measures);
        if (!isBeatenBy(sharedLoss, measures.makespan())) {
            return false;
        }
        best.take(context.instance, shared.get().schedule());
        loss = sharedLoss;
        pending = false;
        copyTo(draft);
        return true;
    }
}
