package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;
import org.psplib.energy.method.effort.Stage;
import org.psplib.energy.method.lists.LagListImprover;
import org.psplib.energy.method.lists.MemeticSearch;
import org.psplib.energy.method.lists.PlainListImprover;
import org.psplib.energy.method.lists.SequenceSearch;
import org.psplib.energy.method.lists.StretchBreeding;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Run;

/** One thread of the search. A good schedule comes soon, and a better one by the limit. */
final class SearchThread {
    /** The length of a first evolution, in schedules, and the most that it takes of the time limit. */
    private static final double FIRST_EVOLUTION = 2000;

    private static final double FIRST_EVOLUTION_SHARE = 0.05;

    /** A population has converged after this many schedules times the square of the number of activities. */
    private static final double LONGEST_EVOLUTION = 200;

    private final SearchContext context;
    private final Run run;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;

    SearchThread(SearchContext context, Run run, BooleanSupplier leave, SplittableRandom random) {
        this.context = context;
        this.run = run;
        this.random = random;
        counter = new ScheduleCounter(run, leave);
        incumbent = new Incumbent(context, run, counter);
    }

    /** @param toMend a schedule of the project with some rules left out, on which all the work is then spent */
    void work(Optional<Schedule> toMend) {
        Optional<Draft> start =
                toMend.map(given -> WarmStart.draftOf(given, context)).or(() -> WarmStart.of(run, context));
        Optional<WorkTables> tables =
                context.tables.filter(work -> !context.isPlain || (work.jobs.flowOneWay && SequenceSearch.suits(work)));
        if (tables.isEmpty()) {
            evolve(start);
        } else {
            Rounds rounds = new Rounds(context, tables.get(), run, counter, incumbent, random);
            start.filter(any -> toMend.isPresent()).ifPresent(rounds::mend);
            rounds.work(start);
        }
        incumbent.handOver();
    }

    private void evolve(Optional<Draft> start) {
        MemeticSearch memetic;
        if (context.isPlain) {
            PlainListImprover improver = new PlainListImprover(context, counter, incumbent, random);
            memetic = new MemeticSearch(
                    context, counter, incumbent, random, improver, new StretchBreeding(context, random, improver));
        } else {
            memetic = new MemeticSearch(
                    context, counter, incumbent, random, new LagListImprover(context, counter, incumbent, random));
        }
        double size = context.instance.size;
        if (run.options().schedules().isEmpty()) {
            memetic.evolve(new Stage(run, counter, FIRST_EVOLUTION * size, FIRST_EVOLUTION_SHARE), start);
            incumbent.handOver();
        }
        while (counter.allows(1)) {
            memetic.evolve(
                    new Stage(run, counter, Math.max(FIRST_EVOLUTION, LONGEST_EVOLUTION * size * size) * size, 1),
                    start);
            incumbent.handOver();
        }
    }
}
