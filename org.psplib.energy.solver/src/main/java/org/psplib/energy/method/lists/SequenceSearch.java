package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.psplib.energy.method.compile.Loss;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.MoveShares;
import org.psplib.energy.method.effort.Stage;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Support;

/**
 * One thread's annealing of a list, for projects in which the order of work on machines decides the value. Its schedules
 * start everything as early as they can, and may break the rules that {@link ListCosts} leaves out.
 */
public final class SequenceSearch {
    private static final Support SUPPORT = Support.PLANTS;

    /** Whole jobs begin where this share of the trials for the worse is accepted, and cool to this share of that. */
    private static final double JOBS_ACCEPTED = 0.1;

    private static final double JOBS_FALL = 0.06;

    /** Decoding by stages allows far fewer trials, so it stays colder. */
    private static final double BY_STAGES_ACCEPTED = 0.015;

    private static final double BY_STAGES_FALL = 0.25;

    /** The temperatures for single steps, as shares of what a delay by the mean duration can cost. */
    private static final double HOT_STEPS = 1.5;

    private static final double WARM_STEPS = 0.1;
    private static final double COLD_STEPS = 0.02;

    /** What making a trial costs, in placements. */
    private static final int TRIAL_OVERHEAD = 10;

    private static final int TRIALS_PER_STEP = 64;
    private static final int STEPS_PER_UPDATE = 32;

    /** In a flow-like shop, whole jobs get this share of the time, and single steps the rest. */
    private static final double JOB_SHARE = 0.85;

    /** How often a cooling hands its best schedule over. */
    private static final int REPORTS = 6;

    private final WorkTables tables;
    private final ScheduleCounter counter;
    private final SplittableRandom random;
    private final Sequence sequence;
    private final ListMoves jobMoves;
    private final ListMoves stepMoves;
    private final Consumer<Draft> taker;
    private final Draft best;
    private final Draft report;
    private final double delayCost;
    /** True where jobs choose among machines, and neither families nor due dates say which should go first. */
    private final boolean flowsFreely;

    private double bestLoss;

    /** @param taker gets good schedules, listed by start */
    public SequenceSearch(
            SearchContext context,
            WorkTables tables,
            ScheduleCounter counter,
            SplittableRandom random,
            Consumer<Draft> taker) {
        this.tables = tables;
        this.counter = counter;
        this.random = random;
        this.taker = taker;
        ListCosts costs = new ListCosts(context, tables);
        sequence = new Sequence(tables, costs, counter);
        jobMoves = new JobMoves(sequence, tables, random);
        stepMoves = new StepMoves(sequence, tables, random);
        best = new Draft(tables.instance.size);
        report = new Draft(tables.instance.size);
        flowsFreely = movesSteps()
                && tables.features.contains(Feature.MODES)
                && Collections.disjoint(tables.features, Set.of(Feature.CHANGEOVERS, Feature.TARDINESS_OBJECTIVE));
        delayCost = costs.perSlot * Math.max(1, tables.meanDuration());
    }

    /** Where lists are only about pools and the makespan, the memetic search does better. */
    public static boolean suits(WorkTables tables) {

        return SUPPORT.covers(tables.instance.project)
                && tables.poolsFitSlots()
                && (tables.instance.network.isAcyclic() || tables.jobs.flowOneWay)
                && (tables.jobs.mostlyOnMachines || tables.features.contains(Feature.TARDINESS_OBJECTIVE));
    }

    /** The share of the time that goes to whole jobs. */
    public double shareOfJobs() {
        if (!movesSteps()) {
            return 1;
        }
        return !tables.jobs.flowOneWay ? 0 : flowsFreely ? 1 : JOB_SHARE;
    }

    /** False where maximum lags let only whole jobs move. */
    private boolean movesSteps() {
        return tables.instance.network.isAcyclic();
    }

    /** Anneals the order of whole jobs, and leaves the best schedule in the draft. */
    public void annealJobs(Draft draft, Stage stage) {
        if (counter.allows(1)) {
            sequence.load(
                    JobMoves.gather(draft.order, tables),
                    draft.modes,
                    flowsFreely ? Sequence.Form.JOBS_BY_STAGES : Sequence.Form.JOBS);
            cool(
                    jobMoves,
                    flowsFreely
                            ? new Thermostat(WARM_STEPS * delayCost, BY_STAGES_FALL, BY_STAGES_ACCEPTED)
                            : new Thermostat(WARM_STEPS * delayCost, JOBS_FALL, JOBS_ACCEPTED),
                    stage);
            draft.copyFrom(report);
        }
    }

    /** The same for single activities, from a temperature at which little of the draft survives, or most of it. */
    public void annealSteps(Draft draft, boolean hot, Stage stage) {
        if (movesSteps() && counter.allows(1)) {
            double heat = hot ? HOT_STEPS : WARM_STEPS;
            sequence.load(draft.order, draft.modes, Sequence.Form.STEPS);
            cool(stepMoves, new Thermostat(delayCost * heat, COLD_STEPS / heat, 0), stage);
            draft.copyFrom(report);
        }
    }

    private void cool(ListMoves moves, Thermostat thermostat, Stage stage) {
        MoveShares shares = new MoveShares(moves.kinds());
        sequence.copyTo(best);
        bestLoss = sequence.unguidedLoss();
        double reported = Double.POSITIVE_INFINITY;
        int reports = 1;
        int steps = 0;
        for (double progress = 0; progress < 1 && bestLoss > 0 && counter.allows(2); progress = stage.progress()) {
            thermostat.advanceTo(progress);
            if (steps++ % STEPS_PER_UPDATE == 0) {
                shares.update();
            }
            for (int trial = 0; trial < TRIALS_PER_STEP && counter.allows(2); trial++) {
                if (moves.isWorthTrying()) {
                    tryMove(moves, shares, thermostat);
                }
                sequence.advance(moves.stride());
                keepIfBest();
            }
            if (progress * REPORTS > reports) {
                reports++;
                if (bestLoss < reported) {
                    reported = bestLoss;
                    report();
                }
            }
        }
        report();
    }

    private void tryMove(ListMoves moves, MoveShares shares, Thermostat thermostat) {
        int kind = shares.draw(random);
        long before = counter.placements();
        double loss = sequence.loss;

        int end = moves.propose(kind);
        if (end != ListMoves.IMPOSSIBLE) {
            // The threshold of Metropolis's rule is drawn first, so that a hopeless trial can stop early.
            boolean accepted =
                    sequence.accepts(end, loss - thermostat.temperature() * Math.log(1 - random.nextDouble()));
            if (!accepted || Loss.compare(sequence.loss, loss) > 0) {
                thermostat.record(accepted);
            }
            keepIfBest();
        }
        shares.record(kind, (double) (TRIAL_OVERHEAD + counter.placements() - before), Math.abs(sequence.loss - loss));
    }

    private void keepIfBest() {
        if (sequence.isDecodedWhole() && sequence.unguidedLoss() < bestLoss) {
            bestLoss = sequence.unguidedLoss();
            sequence.copyTo(best);
        }
    }

    private void report() {
        report.copyFrom(best);
        report.makespan = Arrays.stream(report.starts).max().orElseThrow();
        report.listByStart(tables.instance);
        taker.accept(report);
    }
}
