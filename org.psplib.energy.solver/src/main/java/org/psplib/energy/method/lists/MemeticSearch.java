package org.psplib.energy.method.lists;

import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;
import org.psplib.energy.method.effort.Stage;

/** One thread's memetic search: sample a population, then breed and improve one child at a time until a stage ends. */
public final class MemeticSearch {
    /** The population for the reference budget and size. It grows with the root of the budget. */
    private static final double POPULATION = 50;

    private static final double REFERENCE_SCHEDULES = 5000;
    private static final double REFERENCE_ACTIVITIES = 60;
    private static final double SMALLEST_POPULATION = 4;
    private static final double LARGEST_POPULATION = 400;
    private static final int SAMPLES_PER_MEMBER = 2;

    /** The first radius of the population, as a share of its spread, and the progress at which it reaches zero. */
    private static final double FIRST_RADIUS = 0.4;

    private static final double RADIUS_ENDS = 0.8;

    /** A child whose first schedule is this much worse than the worst member is not justified. */
    private static final double CUTOFF = 0.03;

    private static final int GENERATIONS_PER_DIRECTION = 20;

    /** Others' schedules come in only after this progress, so that they do not end the wide search early. */
    private static final double ADOPTION_BEGINS = 0.6;

    private static final double TYPICAL_PLACEMENTS_PER_SECOND = 12e6;

    /** Keeps a population of the largest projects within a few dozen megabytes. */
    private static final int MOST_GENES = 1_000_000;

    /** The progress at which sampling stops, even if the population is not full. */
    private static final double SAMPLING_ENDS = 0.25;

    private final SearchContext context;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;

    private final ListImprover improver;
    private final Sampler sampler;
    private final Breeding breeding;
    private final Individual child;

    public MemeticSearch(
            SearchContext context,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            WholeListImprover improver) {
        this(context, counter, incumbent, random, improver, Breeding.ofWholeLists(context, random, improver));
    }

    public MemeticSearch(
            SearchContext context,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random,
            ListImprover improver,
            Breeding breeding) {
        this.context = context;
        this.counter = counter;
        this.incumbent = incumbent;

        this.improver = improver;
        sampler = new Sampler(context, random);
        this.breeding = breeding;
        child = new Individual(context.instance.size);
    }

    /** Returns the best schedule, feasible or not; the incumbent has seen every feasible one. */
    public Optional<Draft> evolve(Stage stage, Optional<Draft> firstMember) {
        int capacity = populationFor(stage.expectedPlacements(TYPICAL_PLACEMENTS_PER_SECOND) / context.instance.size);
        Population population = new Population(context, capacity);
        if (firstMember.isPresent() && counter.allows(1)) {
            child.draft.copyFrom(firstMember.get());
            improver.improveAdopted(child);
            population.admit(child, 0);
        }

        for (int samples = 0;
                samples < SAMPLES_PER_MEMBER * capacity
                        && counter.allows(1)
                        && (samples == 0 || stage.progress() < SAMPLING_ENDS);
                samples++) {
            sampler.sample(child.draft, improver.direction());

            improver.improveSample(child);
            population.admit(child, 0);
        }
        if (population.size() == 0) {
            return Optional.empty();
        }
        double spread = population.spread();
        for (long children = 1; counter.allows(1) && stage.progress() < 1; children++) {

            Individual worst = population.worst();
            if (breeding.breed(
                    population,
                    child,
                    worst.violation > 0 ? Double.POSITIVE_INFINITY : worst.loss + CUTOFF * Math.abs(worst.loss))) {
                population.admit(child, FIRST_RADIUS * spread * Math.max(0, 1 - stage.progress() / RADIUS_ENDS));
            }
            incumbent.handOverWhenDue();
            if (children % ((long) GENERATIONS_PER_DIRECTION * capacity) == 0) {
                improver.turn(population);
                population.findWorst();
            }
            if (children % capacity == 0
                    && stage.progress() > ADOPTION_BEGINS
                    && counter.allows(1)
                    && incumbent.adopt(child.draft)) {
                improver.improveAdopted(child);
                population.admit(child, 0);
            }
        }
        return Optional.of(population.best().draft);
    }

    private int populationFor(double schedules) {
        double wanted =
                POPULATION * Math.sqrt(schedules / REFERENCE_SCHEDULES * REFERENCE_ACTIVITIES / context.instance.size);
        return (int) Math.max(
                SMALLEST_POPULATION,
                Math.min(wanted, Math.min(LARGEST_POPULATION, (double) MOST_GENES / context.instance.size)));
    }
}
