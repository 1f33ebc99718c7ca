package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;

/** Improves individuals of any project: a forward pass that repairs lags, then a shift to the right and one back. */
final class LagListImprover implements WholeListImprover {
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
    private final Optional<MutableSchedule> pricing;
    private final long leastPeak;

    /** The mutable schedule prices what is decoded, where the bill or the least load matters. */
    LagListImprover(
            SearchContext context,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            Optional<MutableSchedule> current) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new LagDecoder(context.instance, context.earliestStart, counter);
        budgetUse = new BudgetUse(context);
        pricing = current.filter(any -> context.loss.weighsBill() || context.loss.needsLeastLoad());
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
        if (individual.loss > cutoff && !context.loss.weighsSpan() && pricing.isEmpty()) {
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
        double bill = 0;
        if (missed == 0 && pricing.isPresent()) {
            pricing.get().copyFrom(draft);
            bill = pricing.get().bill();
            violation += pricing.get().violation() / context.instance.size;
        }
        long firstStart = Long.MAX_VALUE;
        for (long start : draft.starts) {
            firstStart = Math.min(firstStart, start);
        }
        double loss = context.loss.of(
                draft.makespan, draft.makespan - firstStart, context.loss.priceOf(draft.modes), bill, decoder.peak());
        if (violation == 0) {
            incumbent.consider(draft, loss);
        }
        if (violation < individual.violation || (violation == individual.violation && loss < individual.loss)) {
            individual.violation = violation;
            individual.loss = loss;
        }
    }
}
