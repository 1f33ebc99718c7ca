package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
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

    private final SearchContext problem;
    private final Run run;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final double size;

    SearchThread(SearchContext problem, Run run, BooleanSupplier leave, SplittableRandom random) {
        this.problem = problem;
        this.run = run;
        this.random = random;
        counter = new ScheduleCounter(run, leave);
        incumbent = new Incumbent(problem, run, counter);
        size = problem.instance.size;
    }

    void work() {
        if (problem.isPlain) {
            evolveOnly(new PlainListImprover(problem, counter, incumbent, random));
        } else {
            Optional<MutableSchedule> timetable = MutableSchedule.of(problem);
            LagListImprover developer = new LagListImprover(problem, counter, incumbent, random, timetable);
            if (timetable.isPresent()) {
                evolveAndAnneal(developer, new Annealing(problem, counter, incumbent, random, timetable.get()));
            } else {
                evolveOnly(developer);
            }
        }
        incumbent.handOver();
    }

    private void evolveOnly(ListImprover developer) {
        MemeticSearch evolution = new MemeticSearch(problem, counter, incumbent, random, developer);
        if (run.options().schedules().isEmpty()) {
            evolution.evolve(stage(FIRST_ROUND, 0.05));
            incumbent.handOver();
        }
        while (counter.allows(1)) {
            evolution.evolve(stage(Math.max(FIRST_ROUND, LONGEST_EVOLUTION * size * size), 1));
            incumbent.handOver();
        }
    }

    private void evolveAndAnneal(ListImprover developer, Annealing annealing) {
        MemeticSearch evolution = new MemeticSearch(problem, counter, incumbent, random, developer);
        boolean timed = problem.loss.weighsBill() || problem.loss.needsLeastLoad();
        double listShare = timed ? 0.05 : 0.7;
        for (double round = FIRST_ROUND;
                counter.allows(1);
                round = Math.min(4 * round, Math.max(FIRST_ROUND, LONGEST_COOLING * size))) {
            Optional<Individual> bred = evolution.evolve(
                    stage(listShare * round, incumbent.exists() ? listShare : Math.max(0.3, listShare)));
            incumbent.handOver();
            boolean worthAnnealing = !problem.loss.isRegular()
                    || problem.loss.weighsSpan()
                    || size <= LARGEST_ANNEALED_REGULAR
                    || !incumbent.exists();
            if (bred.isPresent() && worthAnnealing) {
                annealing.fromScratch(bred.get().draft, stage((1 - listShare) * round, 0.75));
                annealing.fromBest(stage((1 - listShare) * round / 4, 0.9));
                annealing.settleTies();
                incumbent.handOver();
            }
        }
    }

    private Stage stage(double schedules, double shareOfRest) {
        return new Stage(run, counter, schedules * size, shareOfRest);
    }
}
