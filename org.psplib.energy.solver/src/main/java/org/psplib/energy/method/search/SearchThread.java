package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.solve.Run;

/** One thread's plan: rounds of growing length, so that a good schedule comes soon and a better one by the limit. */
final class SearchThread {
    /** The length of a first round, in schedules. */
    private static final double FIRST_ROUND = 2000;

    /** A population has converged after this many schedules times the square of the number of activities. */
    private static final double LONGEST_EVOLUTION = 200;

    /** Beyond this many schedules times the number of activities, several coolings beat a longer one. */
    private static final double LONGEST_COOLING = 3000;

    /** Annealing also reaches schedules that no list decodes to; for a regular objective that pays only when small. */
    private static final int LARGEST_ANNEALED_REGULAR = 40;

    private static final double ROUND_GROWTH = 4;

    /** The most that the first, short round takes of the time limit. */
    private static final double FIRST_ROUND_SHARE = 0.05;

    /** The share of a round that goes to lists: small where starting as early as possible is seldom best. */
    private static final double LIST_SHARE = 0.7;

    private static final double LIST_SHARE_WHERE_TIMED = 0.05;
    private static final double LIST_SHARE_WITHOUT_SCHEDULE = 0.3;

    /** The most that annealing a new schedule, and then the best one, takes of what is left of the run's limits. */
    private static final double FRESH_ANNEALING_SHARE = 0.75;

    private static final double REANNEALING_SHARE = 0.9;

    /** Annealing the best schedule is this many times shorter than annealing a new one. */
    private static final double REANNEALING_DIVISOR = 4;

    private final SearchContext context;
    private final Run run;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Optional<Draft> start;
    private final double size;

    SearchThread(SearchContext context, Run run, BooleanSupplier leave, SplittableRandom random) {
        this.context = context;
        this.run = run;
        this.random = random;
        counter = new ScheduleCounter(run, leave);
        incumbent = new Incumbent(context, run, counter);
        size = context.instance.size;
        start = WarmStart.of(run, context);
    }

    /** See {@link PlantSearch#work} for the flag. */
    void work(boolean maySoftenDates) {
        if (context.plant.isPresent()) {
            new PlantSearch(context, context.plant.get(), run, counter, incumbent, random).work(start, maySoftenDates);
        } else if (context.isPlain) {
            PlainListImprover improver = new PlainListImprover(context, counter, incumbent, random);
            evolveOnly(new MemeticSearch(
                    context, counter, incumbent, random, improver, new StretchBreeding(context, random, improver)));
        } else {
            Optional<MutableSchedule> current = MutableSchedule.of(context);
            LagListImprover improver = new LagListImprover(context, counter, incumbent, random, current);
            if (current.isPresent()) {
                evolveAndAnneal(improver, new Annealing(context, counter, incumbent, random, current.get()));
            } else {
                evolveOnly(new MemeticSearch(context, counter, incumbent, random, improver));
            }
        }
        incumbent.handOver();
    }

    private void evolveOnly(MemeticSearch memetic) {
        if (run.options().schedules().isEmpty()) {
            memetic.evolve(stage(FIRST_ROUND, FIRST_ROUND_SHARE), start);
            incumbent.handOver();
        }
        while (counter.allows(1)) {
            memetic.evolve(stage(Math.max(FIRST_ROUND, LONGEST_EVOLUTION * size * size), 1), start);
            incumbent.handOver();
        }
    }

    private void evolveAndAnneal(WholeListImprover improver, Annealing annealing) {
        MemeticSearch memetic = new MemeticSearch(context, counter, incumbent, random, improver);
        boolean timed = context.loss.weighsBill() || context.loss.needsLeastLoad();
        double listShare = timed ? LIST_SHARE_WHERE_TIMED : LIST_SHARE;
        start.ifPresent(given -> annealing.fromGiven(given, stage(FIRST_ROUND, FIRST_ROUND_SHARE)));
        for (double round = FIRST_ROUND;
                counter.allows(1);
                round = Math.min(ROUND_GROWTH * round, Math.max(FIRST_ROUND, LONGEST_COOLING * size))) {
            Optional<Individual> bred = memetic.evolve(
                    stage(
                            listShare * round,
                            incumbent.exists() ? listShare : Math.max(LIST_SHARE_WITHOUT_SCHEDULE, listShare)),
                    start);
            incumbent.handOver();
            boolean worthAnnealing = !context.loss.isRegular()
                    || context.loss.weighsSpan()
                    || size <= LARGEST_ANNEALED_REGULAR
                    || !incumbent.exists();
            if (bred.isPresent() && worthAnnealing) {
                annealing.fromScratch(bred.get().draft, stage((1 - listShare) * round, FRESH_ANNEALING_SHARE));
                annealing.fromBest(stage((1 - listShare) * round / REANNEALING_DIVISOR, REANNEALING_SHARE));
                annealing.preferEarlierStarts();
                incumbent.handOver();
            }
        }
    }

    private Stage stage(double schedules, double shareOfRest) {
        return new Stage(run, counter, schedules * size, shareOfRest);
    }
}
