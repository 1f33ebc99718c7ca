package org.psplib.energy.method.lists;

import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;
import org.psplib.energy.method.decode.ListSorter;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;

/**
 * Decodes a list and justifies it the other way, taking cheaper modes where there is slack. The list is then read off
 * the justified schedule, so that decoding a child is also the second justification of what it inherits.
 */
public final class PlainListImprover implements ListImprover {
    /** How many first schedules come from the parallel scheme, which packs resources tightly. */
    private static final double PARALLEL_SAMPLES = 0.9;

    /** The parallel scheme takes quadratic time. */
    private static final int LARGEST_PARALLEL = 400;

    /** In such a schedule an activity of the mean demand moves ahead by up to this share of the list, and others in proportion. */
    private static final double MOST_LEAD_BY_DEMAND = 0.4;

    /** The share of the list behind the last change that is decoded with it, since it has to make room. */
    private static final double MARGIN = 0.1;

    /** What it counts, in slots of makespan, that the scarce resources do their work one slot earlier on average. */
    private static final double WEIGHT_OF_EARLY_WORK = 1;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final ListDecoder decoder;
    private final BudgetUse budgetUse;
    private final ModeTuner tuner;
    private final long horizon;
    private final int size;
    private Direction direction = Direction.FORWARD;

    public PlainListImprover(
            SearchContext context, ScheduleCounter counter, Incumbent incumbent, SplittableRandom random) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new ListDecoder(context.instance, counter);
        budgetUse = new BudgetUse(context);
        tuner = new ModeTuner(context, budgetUse, counter, random);
        size = context.instance.size;
        horizon = context.instance.project.horizon().orElse(Long.MAX_VALUE);
    }

    @Override
    public Direction direction() {
        return direction;
    }

    /**
     * Improves a copy of a member with some changes. The first pass takes what comes before them from the member, and
     * stops soon after them. The justifying pass leaves what comes after that where the member has it.
     *
     * @return false where the child was given up, as in {@link Breeding#breed}
     */
    public boolean improveChanged(Individual child, Individual member, double cutoff) {
        Draft draft = child.draft;
        budgetUse.repair(draft.modes, random);
        int from = 0;
        // Even an exact copy is decoded in one place, so that no child is free.
        while (from < size - 1 && agreeAt(draft, member.draft, from)) {
            from++;
        }
        int to = size;
        while (to > from + 1 && agreeAt(draft, member.draft, to - 1)) {
            to--;
        }
        to = Math.min(size, to + (int) (MARGIN * size));
        decoder.begin(draft, member.asParent().passOnStarts(draft, from));
        decoder.extend(draft, from);
        member.asParent().takeStarts(draft, from);
        if (context.tradesResources) {
            decoder.extend(draft, to, tuner.fasterModes());
        } else {
            decoder.extend(draft, to);
        }
        if (to == size) {
            return justifyUnlessPoor(child, cutoff);
        }
        if (!counter.allowsPlacements(to)) {
            return false;
        }
        decoder.turnUnfinished(draft);
        justifyingPass(child, size - to, size - from);
        decoder.turn(draft);
        return true;
    }

    private static boolean agreeAt(Draft first, Draft second, int position) {
        int activity = first.order[position];
        return activity == second.order[position] && first.modes[activity] == second.modes[activity];
    }

    private boolean justifyUnlessPoor(Individual individual, double cutoff) {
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
        if (size <= LARGEST_PARALLEL && random.nextDouble() < PARALLEL_SAMPLES) {
            decoder.parallel(individual.draft, heavyFirst(individual.draft));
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
            individual.changed();
        }
    }

    private void justify(Individual individual) {
        Draft draft = individual.draft;
        decoder.turn(draft);
        if (counter.allows(1)) {
            justifyingPass(individual, 0, size);
        }
        decoder.turn(draft);
    }

    /** Keeps the starts before {@code kept}. The list has changed from there to {@code changedTo}. */
    private void justifyingPass(Individual individual, int kept, int changedTo) {
        Draft draft = individual.draft;
        decoder.begin(draft, kept);
        if (context.flexible.length > 0) {
            decoder.extend(draft, size, tuner.cheaperModes(draft, kept, changedTo));
        } else {
            decoder.extend(draft, size);
        }
        assess(individual);
    }

    /** Large demands are hard to fit in later, and small ones fill the gaps that they leave. */
    private int[] heavyFirst(Draft draft) {
        double lead = MOST_LEAD_BY_DEMAND * size * random.nextDouble();
        long[] keys = new long[size];
        for (int position = 0; position < size; position++) {
            int activity = draft.order[position];
            keys[activity] = position - (long) (lead * context.relativeDemand[draft.modes[activity]]);
        }
        return ListSorter.sortedCopy(draft.order, keys);
    }

    private void assess(Individual individual) {
        Draft draft = individual.draft;
        individual.violation = budgetUse.excess()
                + (draft.makespan > horizon ? (double) (draft.makespan - horizon) / (double) draft.makespan : 0);
        double prices = context.loss.priceOf(draft.modes);
        individual.loss = context.loss.of(draft.makespan, draft.makespan, prices, 0);
        if (individual.violation == 0) {
            incumbent.consider(draft, individual.loss);
        }
        individual.outlook = WEIGHT_OF_EARLY_WORK
                * context.loss.perSlot(prices)
                * (meanTimeOfWork(draft) - (double) draft.makespan / 2);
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
        return work > 0 ? moment / work : (double) draft.makespan / 2;
    }
}
