package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.LagDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;

/** Develops individuals of any project: a forward pass that repairs lags, then a shift to the right and one back. */
final class LagListImprover implements ListImprover {
    private final SearchContext problem;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final LagDecoder decoder;
    private final BudgetUse ledger;
    private final Optional<MutableSchedule> meter;
    private final long leastPeak;

    /** The timetable prices schedules, where the bill or the least load matters. */
    LagListImprover(
            SearchContext problem,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            Optional<MutableSchedule> timetable) {
        this.problem = problem;
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        decoder = new LagDecoder(problem.instance, problem.earliestStart, counter);
        ledger = new BudgetUse(problem);
        meter = timetable.filter(any -> problem.loss.weighsBill() || problem.loss.needsLeastLoad());
        leastPeak = Arrays.stream(problem.modes)
                .mapToLong(modes -> Arrays.stream(modes)
                        .mapToLong(mode -> problem.instance.load[mode])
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
    public void developSample(Individual individual) {
        individual.loadCap = random.nextInt(4) == 0
                ? Individual.NO_CAP
                : (long) Math.min(
                        (double) Individual.NO_CAP,
                        (double) leastPeak * Math.pow(problem.instance.size, random.nextDouble()));
        improve(individual, Double.POSITIVE_INFINITY);
    }

    @Override
    public void developForeign(Individual individual) {
        individual.loadCap = Individual.NO_CAP;
        improve(individual, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean develop(Individual individual, double hopeless) {
        if (problem.loss.weighsPeak() && random.nextBoolean()) {
            double factor = Math.exp(0.15 * random.nextGaussian());
            individual.loadCap =
                    (long) Math.min((double) Individual.NO_CAP, (double) (individual.loadCap + 1) * factor);
        }
        return improve(individual, hopeless);
    }

    private boolean improve(Individual individual, double hopeless) {
        Draft draft = individual.draft;
        ledger.repair(draft.modes, random);
        double missed = decoder.decode(draft, Math.max(leastPeak, individual.loadCap))
                / (double) Math.max(1, problem.bounds.makespan);
        individual.violation = Double.POSITIVE_INFINITY;
        assess(individual, missed);
        if (missed > 0) {
            return true;
        }
        if (individual.loss > hopeless && !problem.loss.weighsSpan() && meter.isEmpty()) {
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
        double violation = missed + ledger.excess();
        double bill = 0;
        if (missed == 0 && meter.isPresent()) {
            meter.get().show(draft);
            bill = meter.get().bill();
            violation += meter.get().violation() / problem.instance.size;
        }
        long firstStart = Long.MAX_VALUE;
        for (long start : draft.starts) {
            firstStart = Math.min(firstStart, start);
        }
        double loss = problem.loss.of(
                draft.makespan, draft.makespan - firstStart, problem.loss.priceOf(draft.modes), bill, decoder.peak());
        if (violation == 0) {
            incumbent.consider(draft, loss);
        }
        if (violation < individual.violation || (violation == individual.violation && loss < individual.loss)) {
            individual.violation = violation;
            individual.loss = loss;
        }
    }
}
