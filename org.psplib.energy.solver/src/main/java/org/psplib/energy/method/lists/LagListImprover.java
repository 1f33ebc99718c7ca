package org.psplib.energy.method.lists;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;

/** Improves individuals of any project whose objective needs no slots: a forward pass that repairs lags, then a shift to the right and one back. */
public final class LagListImprover implements WholeListImprover {
    /** One in this many samples has no cap on its load. */
    private static final int UNCAPPED_ODDS = 4;

    /** The standard deviation of the logarithm of the factor by which a child's cap differs from its father's. */
    private static final double CAP_MUTATION = 0.15;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final LagDecoder decoder;
    private final BudgetUse budgetUse;

    private final long leastPeak;

    public LagListImprover(
            SearchContext context, ScheduleCounter counter, Incumbent incumbent, SplittableRandom random) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new LagDecoder(context.instance, context.earliestStart, counter);
        budgetUse = new BudgetUse(context);

        leastPeak = Arrays.stream(context.modes)
                .mapToLong(modes -> Arrays.stream(modes)
                        .mapToLong(mode -> context.instance.load[mode])
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    @Override
    public Direction direction() {
        return Direction.FORWARD;
    }

    @Override
    public void improveSample(Individual individual) {
        individual.loadCap = random.nextInt(UNCAPPED_ODDS) == 0
                ? Individual.NO_CAP
                : (long) Math.min(
                        (double) Individual.NO_CAP,
                        (double) leastPeak * Math.pow(context.instance.size, random.nextDouble()));
        decodeAndJustify(individual, Double.POSITIVE_INFINITY);
    }

    @Override
    public void improveAdopted(Individual individual) {
        individual.loadCap = Individual.NO_CAP;
        decodeAndJustify(individual, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean improve(Individual individual, double cutoff) {
        if (context.loss.weighsPeak() && random.nextBoolean()) {
            double factor = Math.exp(CAP_MUTATION * random.nextGaussian());
            individual.loadCap =
                    (long) Math.min((double) Individual.NO_CAP, (double) (individual.loadCap + 1) * factor);
        }
        return decodeAndJustify(individual, cutoff);
    }

    private boolean decodeAndJustify(Individual individual, double cutoff) {
        Draft draft = individual.draft;
        budgetUse.repair(draft.modes, random);
        double missed = decoder.decode(draft, Math.max(leastPeak, individual.loadCap))
                / (double) Math.max(1, context.bounds.makespan);
        individual.violation = Double.POSITIVE_INFINITY;
        assess(individual, missed);
        if (missed > 0) {
            return true;
        }
        if (individual.loss > cutoff && !context.loss.weighsSpan()) {
            return false;
        }
        decoder.listByStart(draft);
        if (counter.allows(1)) {
            decoder.shiftRight(draft);
            assess(individual, 0);
        }
        if (counter.allows(1)) {
            decoder.shiftLeft(draft);
            assess(individual, 0);
        }
        individual.loadCap = decoder.peak();
        return true;
    }

    /** An individual is worth the best of the schedules that it led to. */
    private void assess(Individual individual, double missed) {
        Draft draft = individual.draft;
        double violation = missed + budgetUse.excess();

        long firstStart = Long.MAX_VALUE;
        for (long start : draft.starts) {
            firstStart = Math.min(firstStart, start);
        }
        double loss = context.loss.of(
                draft.makespan, draft.makespan - firstStart, context.loss.priceOf(draft.modes), decoder.peak());
        if (violation == 0) {
            incumbent.consider(draft, loss);
        }
        if (violation < individual.violation || (violation == individual.violation && loss < individual.loss)) {
            individual.violation = violation;
            individual.loss = loss;
        }
    }
}
