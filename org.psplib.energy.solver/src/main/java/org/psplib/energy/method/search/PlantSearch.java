package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.plant.PlantSchedule;
import org.psplib.energy.method.plant.PlantTables;
import org.psplib.energy.solve.Run;

/** One thread's plan for a plant: rounds of growing length, in which lists give a schedule and annealing improves it. */
final class PlantSearch {
    /** The length of a first round, in schedules. */
    private static final double FIRST_ROUND = 150;

    private static final double ROUND_GROWTH = 4;

    /** Beyond this many schedules times the number of activities, several rounds beat a longer one. */
    private static final double LONGEST_ROUND = 1000;

    /** A round that would take more than this share of what is left takes all of it, since one long cooling ends lower. */
    private static final double LAST_ROUND_SHARE = 0.1;

    /** The share of a round that goes to lists: small where starting as early as possible is seldom best. */
    private static final double LIST_SHARE = 0.3;

    private static final double LIST_SHARE_WHERE_TIMED = 0.04;

    /** The share of the annealing that starts hot. The rest goes to the best schedule of all threads. */
    private static final double HOT_SHARE = 0.85;

    /** The most that the first round takes of the run's limits. */
    private static final double FIRST_ROUND_SHARE = 0.15;

    /** The most of a round that goes to finding a place for activities that the lists left out. */
    private static final double PLACING_SHARE = 0.3;

    /** A plant with more activities goes on from its best schedule in each round, unless new lists beat it. */
    private static final int LARGEST_RESTARTED = 200;

    private final SearchContext context;
    private final SplittableRandom random;
    private final Run run;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final MemeticSearch memetic;
    private final PlantAnnealing annealing;
    private final Draft best;
    private final double size;
    private final double listShare;
    private final double began;

    PlantSearch(
            SearchContext context,
            PlantTables tables,
            Run run,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random) {
        this.context = context;
        this.random = random;
        this.run = run;
        this.counter = counter;
        this.incumbent = incumbent;
        PlantSchedule current = new PlantSchedule(tables);
        memetic = new MemeticSearch(
                context,
                counter,
                incumbent,
                random,
                new PlantListImprover(context, counter, incumbent, random, current));
        annealing = new PlantAnnealing(counter, incumbent, random, current);
        best = new Draft(context.instance.size);
        size = context.instance.size;
        listShare = tables.site.rewardsTiming() ? LIST_SHARE_WHERE_TIMED : LIST_SHARE;
        began = run.seconds();
    }

    /** Where {@code maySoftenDates} and a first round leaves activities without a place, it turns to {@link SoftDates}. */
    void work(Optional<Draft> start, boolean maySoftenDates) {
        double first = FIRST_ROUND * size;
        double longest = Math.max(first, LONGEST_ROUND * size * size);
        start.ifPresent(given -> refine(given, first, LAST_ROUND_SHARE));
        if (!round(first, FIRST_ROUND_SHARE) && maySoftenDates && counter.allows(1)) {
            new SoftDates(context.instance)
                    .search(run, counter, random)
                    .ifPresent(found -> refine(WarmStart.draftOf(found, context), first, FIRST_ROUND_SHARE));
        }
        for (double round = ROUND_GROWTH * first; counter.allows(1); round *= ROUND_GROWTH) {
            round(round > Math.min(longest, LAST_ROUND_SHARE * placementsLeft()) ? longest : round, 1);
        }
    }

    /** For at most a share of what is left of the run's limits. False where it never had a place for every activity. */
    private boolean round(double placements, double share) {
        Optional<Individual> bred = memetic.evolve(stage(placements, share, listShare), Optional.empty());
        incumbent.handOver();
        boolean loaded = (size > LARGEST_RESTARTED && loadBest())
                || (bred.isPresent() && annealing.load(bred.get().draft, stage(placements, share, PLACING_SHARE)))
                || loadBest();
        if (loaded) {
            annealing.coolFromHot(stage(placements, share, HOT_SHARE));
            incumbent.handOver();
            if (loadBest()) {
                annealing.coolFromWarm(new Stage(run, counter, (1 - HOT_SHARE) * placements, share));
                incumbent.handOver();
            }
        }
        return loaded;
    }

    /** Repairs a given schedule and improves its details. */
    private void refine(Draft given, double placements, double share) {
        if (annealing.load(given, stage(placements, share, 1))) {
            incumbent.handOver();
            annealing.coolFromWarm(stage(placements, share, 1));
            incumbent.handOver();
        }
    }

    /** Of all threads and solvers; false where there is none. */
    private boolean loadBest() {
        if (!incumbent.adopt(best) && !incumbent.exists()) {
            return false;
        }
        incumbent.copyTo(best);
        best.listByStart(context.instance);
        return annealing.load(best, stage(0, 0, 0));
    }

    private Stage stage(double placements, double share, double part) {
        return new Stage(run, counter, part * placements, part * share);
    }

    /** Under a time limit, a guess from the speed so far. A budget of schedules keeps the clock out of it. */
    private double placementsLeft() {
        if (run.options().schedules().isPresent() || counter.placements() == 0) {
            return (double) counter.placementsLeft();
        }
        return (double) counter.placements() / (run.seconds() - began) * run.secondsLeft();
    }
}
