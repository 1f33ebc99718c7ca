package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.Instance;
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

    private static final double LIST_SHARE_WHERE_TIMED = 0.02;

    /** The share of the annealing that starts hot. The rest goes to the best schedule of all threads. */
    private static final double HOT_SHARE = 0.85;

    private final Instance instance;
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
        instance = context.instance;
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

    void work() {
        double longest = Math.max(FIRST_ROUND, LONGEST_ROUND * size) * size;
        for (double round = FIRST_ROUND * size; counter.allows(1); round = Math.min(longest, ROUND_GROWTH * round)) {
            round(round > LAST_ROUND_SHARE * placementsLeft() ? longest : round);
        }
    }

    private void round(double placements) {
        Optional<Individual> bred = memetic.evolve(new Stage(run, counter, listShare * placements, listShare));
        incumbent.handOver();
        double annealed = (1 - listShare) * placements;
        if (bred.isPresent()) {
            annealing.anneal(
                    bred.get().draft, PlantAnnealing.HOT, new Stage(run, counter, HOT_SHARE * annealed, HOT_SHARE));
            incumbent.handOver();
        }
        if (incumbent.adopt(best) || incumbent.exists()) {
            incumbent.copyTo(best);
            best.listByStart(instance);
            annealing.anneal(best, PlantAnnealing.WARM, new Stage(run, counter, (1 - HOT_SHARE) * annealed, 1));
            incumbent.handOver();
        }
    }

    /** Under a time limit, a guess from the speed so far. A budget of schedules keeps the clock out of it. */
    private double placementsLeft() {
        if (run.options().schedules().isPresent() || counter.placements() == 0) {
            return (double) counter.placementsLeft();
        }
        return (double) counter.placements() / (run.seconds() - began) * run.secondsLeft();
    }
}
