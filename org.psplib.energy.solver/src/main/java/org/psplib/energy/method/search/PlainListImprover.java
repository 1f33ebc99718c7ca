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

    private final SearchContext problem;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final ListDecoder decoder;
    private final BudgetUse ledger;
    private final ModeTuner tuner;
    private final long horizon;
    private Direction direction = Direction.FORWARD;

    PlainListImprover(SearchContext problem, ScheduleCounter counter, Incumbent incumbent, SplittableRandom random) {
        this.problem = problem;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new ListDecoder(problem.instance, counter);
        ledger = new BudgetUse(problem);
        tuner = new ModeTuner(problem, ledger, counter, random);
        horizon = problem.instance.project.horizon().orElse(Long.MAX_VALUE);
    }

    @Override
    public Direction direction() {
        return direction;
    }

    @Override
    public boolean develop(Individual individual, double hopeless) {
        Draft draft = individual.draft;
        ledger.repair(draft.modes, random);
        if (problem.tradesResources) {
            decoder.serialNear(draft, tuner.hurrying());
        } else {
            decoder.serialNear(draft);
        }
        assess(individual);
        if (individual.loss > hopeless) {
            return false;
        }
        justify(individual);
        return true;
    }

    @Override
    public void developSample(Individual individual) {
        ledger.repair(individual.draft.modes, random);
        if (problem.instance.size <= LARGEST_PARALLEL && random.nextDouble() < PARALLEL_SAMPLES) {
            decoder.parallel(individual.draft);
        } else {
            decoder.serialNear(individual.draft);
        }
        assess(individual);
        justify(individual);
    }

    @Override
    public void developForeign(Individual individual) {
        if (direction == Direction.BACKWARD) {
            decoder.turn(individual.draft);
        }
        ledger.open(individual.draft.modes);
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
                ledger.open(individual.draft.modes);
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
            if (problem.flexible.length > 0) {
                decoder.serialNear(draft, tuner.thrifty(draft));
            } else {
                decoder.serialNear(draft);
            }
            assess(individual);
        }
        decoder.turn(draft);
    }

    private void assess(Individual individual) {
        Draft draft = individual.draft;
        individual.violation = ledger.excess()
                + (draft.makespan > horizon ? (double) (draft.makespan - horizon) / (double) draft.makespan : 0);
        individual.loss = problem.loss.of(draft.makespan, draft.makespan, problem.loss.priceOf(draft.modes), 0, 0);
        if (individual.violation == 0) {
            incumbent.consider(draft, individual.loss);
        }
    }
}
