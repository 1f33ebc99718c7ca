package org.psplib.energy.method.search;

import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;

/**
 * Decodes a list and justifies it the other way, taking cheaper modes where there is slack. The list is then read off
 * the justified schedule, so that decoding a child is also the second justification of what it inherits.
 */
final class PlainListImprover implements ListImprover {
    /** How many first schedules come from the parallel scheme, which packs resources tightly. */
    private static final double PARALLEL_SAMPLES = 0.7;

    /** The parallel scheme takes quadratic time. */
    private static final int LARGEST_PARALLEL = 400;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final ListDecoder decoder;
    private final BudgetUse budgetUse;
    private final ModeTuner tuner;
    private final long horizon;
    private Direction direction = Direction.FORWARD;

    PlainListImprover(SearchContext context, ScheduleCounter counter, Incumbent incumbent, SplittableRandom random) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new ListDecoder(context.instance, counter);
        budgetUse = new BudgetUse(context);
        tuner = new ModeTuner(context, budgetUse, counter, random);
        horizon = context.instance.project.horizon().orElse(Long.MAX_VALUE);
    }

    @Override
    public Direction direction() {
        return direction;
    }

    @Override
    public boolean improve(Individual individual, double cutoff) {
        Draft draft = individual.draft;
        budgetUse.repair(draft.modes, random);
        if (context.tradesResources) {
            decoder.serialNear(draft, tuner.fasterModes());
        } else {
            decoder.serialNear(draft);
        }
        assess(individual);
        if (individual.loss > cutoff) {
            return false;
        }
        justify(individual);
        return true;
    }

    @Override
    public void improveSample(Individual individual) {
        budgetUse.repair(individual.draft.modes, random);
        if (context.instance.size <= LARGEST_PARALLEL && random.nextDouble() < PARALLEL_SAMPLES) {
            decoder.parallel(individual.draft);
        } else {
            decoder.serialNear(individual.draft);
        }
        assess(individual);
        justify(individual);
    }

    @Override
    public void improveAdopted(Individual individual) {
        if (direction == Direction.BACKWARD) {
            decoder.turn(individual.draft);
        }
        budgetUse.reset(individual.draft.modes);
        decoder.serialNear(individual.draft);
        assess(individual);
        justify(individual);
    }

    @Override
    public void turn(Population population) {
        direction = direction.opposite();
        for (int member = 0; member < population.size(); member++) {
            Individual individual = population.get(member);
            if (counter.allows(1)) {
                budgetUse.reset(individual.draft.modes);
                decoder.serialNear(individual.draft);
                assess(individual);
            }
            decoder.turn(individual.draft);
        }
    }

    private void justify(Individual individual) {
        Draft draft = individual.draft;
        decoder.turn(draft);
        if (counter.allows(1)) {
            if (context.flexible.length > 0) {
                decoder.serialNear(draft, tuner.cheaperModes(draft));
            } else {
                decoder.serialNear(draft);
            }
            assess(individual);
        }
        decoder.turn(draft);
    }

    private void assess(Individual individual) {
        Draft draft = individual.draft;
        individual.violation = budgetUse.excess()
                + (draft.makespan > horizon ? (double) (draft.makespan - horizon) / (double) draft.makespan : 0);
        individual.loss = context.loss.of(draft.makespan, draft.makespan, context.loss.priceOf(draft.modes), 0, 0);
        if (individual.violation == 0) {
            incumbent.consider(draft, individual.loss);
        }
        individual.meanTimeOfWork = meanTimeOfWork(draft);
    }

    private double meanTimeOfWork(Draft draft) {
        double work = 0;
        double moment = 0;
        for (int activity = 0; activity < draft.modes.length; activity++) {
            int mode = draft.modes[activity];
            double duration = (double) context.instance.duration[mode];
            double own = context.resourceShare[mode] * duration;
            work += own;
            moment += own * ((double) draft.starts[activity] + duration / 2);
        }
        return work > 0 ? moment / work : 0;
    }
}
