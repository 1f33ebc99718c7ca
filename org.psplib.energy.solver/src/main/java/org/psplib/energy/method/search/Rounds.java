package org.psplib.energy.method.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;
import org.psplib.energy.method.effort.Stage;
import org.psplib.energy.method.lists.LagListImprover;
import org.psplib.energy.method.lists.MemeticSearch;
import org.psplib.energy.method.lists.SequenceSearch;
import org.psplib.energy.method.local.Annealing;
import org.psplib.energy.method.local.PlacingImprover;
import org.psplib.energy.method.local.WorkingSchedule;
import org.psplib.energy.solve.Run;

/**
 * One thread's plan for a project that needs more than lists: rounds of growing length, in which a search over lists
 * chooses the sequences, and the annealing of one schedule then chooses the times.
 */
final class Rounds {
    /** The length of a first round, in schedules, and the most that it takes of the run's limits. */
    private static final double FIRST_ROUND = 150;

    private static final double FIRST_ROUND_SHARE = 0.15;
    private static final double ROUND_GROWTH = 4;

    /** Beyond this many schedules times the number of activities, several rounds beat a longer one. */
    private static final double LONGEST_ROUND = 700;

    /** A round that would take more than this share of what is left takes all of it, since one long cooling ends lower. */
    private static final double LAST_ROUND_SHARE = 0.1;

    /** The memetic search's share of a round: small where starting as early as possible is seldom best. */
    private static final double BREEDING_SHARE = 0.3;

    private static final double BREEDING_SHARE_WHERE_TIMED = 0.04;

    /** Where lists can reach a best schedule, they get more, and only a small project is annealed at all. */
    private static final double BREEDING_SHARE_WHERE_REGULAR = 0.7;

    /** Up to this size, annealing also reaches what no list decodes to, and needs no help with sequences under prices. */
    private static final int SMALL = Annealing.SMALL;

    /** So many placements at the end of a list, or in a decoder of lists, take as long as one into a schedule. */
    private static final double APPENDING_SPEED = 40;

    private static final double DECODING_SPEED = 10;

    /** The share of a round for sequences is that of lateness and the makespan in the loss, times this, within limits. */
    private static final double SEQUENCING_PER_TIME_SHARE = 1.5;

    private static final double LEAST_SEQUENCING = 0.05;
    private static final double MOST_SEQUENCING = 0.97;

    private static final double MOST_SEQUENCING_WHERE_SMALL = 0.4;

    /** Sequences that took at least this share of a round are kept, and only their times are annealed. */
    private static final double SEQUENCES_KEPT = 0.5;

    /** A large project in which times matter more gets its sequences once, in at most this share of the run. */
    private static final double SEQUENCING_ONCE = 0.07;

    /** The share of the annealing that starts hot. The rest goes to the best schedule of all threads. */
    private static final double HOT_SHARE = 0.95;

    private static final double HOT_SHARE_WHERE_SMALL = 0.6;

    /** The most of a round that goes to finding a place for activities that the lists left out. */
    private static final double PLACING_SHARE = 0.3;

    /** A larger project goes on from its best schedule in each round, unless new lists beat it. */
    private static final int LARGEST_RESTARTED = 200;

    private final SearchContext context;
    private final WorkTables tables;
    private final Run run;
    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final WorkingSchedule current;
    private final MemeticSearch memetic;
    private final Optional<SequenceSearch> sequences;
    private final Annealing annealing;
    private final boolean decodesLists;
    private final Draft seed;
    private final double size;

    /** The present round's length in placements, and the most that it takes of what is left of the run's limits. */
    private double placements;

    private double share;
    private boolean hasSequenced;

    Rounds(
            SearchContext context,
            WorkTables tables,
            Run run,
            ScheduleCounter counter,
            Incumbent incumbent,
            SplittableRandom random) {
        this.context = context;
        this.tables = tables;
        this.run = run;
        this.counter = counter;
        this.incumbent = incumbent;
        current = new WorkingSchedule(tables);
        decodesLists = context.instance.isComplete && !context.loss.needsSlots();
        memetic = new MemeticSearch(
                context,
                counter,
                incumbent,
                random,
                decodesLists
                        ? new LagListImprover(context, counter, incumbent, random)
                        : new PlacingImprover(context, counter, incumbent, random, current));
        annealing = new Annealing(counter, incumbent, random, current);
        sequences = SequenceSearch.suits(tables) && (context.instance.size > SMALL || !tables.site.rewardsTiming())
                ? Optional.of(new SequenceSearch(context, tables, counter, random, this::takeOver))
                : Optional.empty();
        seed = new Draft(context.instance.size);
        size = context.instance.size;
    }

    void work(Optional<Draft> start) {
        double longest = Math.max(FIRST_ROUND, LONGEST_ROUND * size) * size;
        begin(FIRST_ROUND * size, FIRST_ROUND_SHARE);
        start.ifPresent(this::refine);
        while (counter.allows(1)) {
            double began = run.seconds();
            long before = counter.placements();
            round(start);
            // A budget of schedules keeps the clock out of it.
            boolean last = run.options().schedules().isPresent()
                    ? ROUND_GROWTH * (double) (counter.placements() - before)
                            > LAST_ROUND_SHARE * (double) counter.placementsLeft()
                    : ROUND_GROWTH * (run.seconds() - began) > LAST_ROUND_SHARE * run.secondsLeft();
            begin(last ? longest : Math.min(longest, ROUND_GROWTH * placements), 1);
        }
    }

    /** Repairs a schedule that may break rules, and improves its details, for as long as the run goes on. */
    void mend(Draft given) {
        begin(LONGEST_ROUND * size * size, 1);
        refine(given);
    }

    private void begin(double length, double mostShare) {
        placements = length;
        share = mostShare;
    }

    private void round(Optional<Draft> start) {
        Optional<Draft> bred = Optional.empty();
        if (sequences.isEmpty() || !loadBest() || !wantsSequences()) {
            bred = memetic.evolve(
                    stage(breedingShare(), decodesLists ? DECODING_SPEED : 1), start.filter(any -> decodesLists));
            incumbent.handOver();
        }
        if (sequences.isPresent() && (!loadBest() || wantsSequences())) {
            double part = sequence(sequences.get(), bred);
            // New sequences have not been timed yet, so where times matter they go on even if another schedule is
            // better.
            if ((part == MOST_SEQUENCING && loadBest())
                    || annealing.load(seed, stage(PLACING_SHARE, 1))
                    || loadBest()) {
                placements *= 1 - part;
                anneal(part < SEQUENCES_KEPT);
                placements /= 1 - part;
            }
        } else if (isWorthAnnealing()
                && ((size > LARGEST_RESTARTED && loadBest())
                        || bred.filter(draft -> annealing.load(draft, stage(PLACING_SHARE, 1)))
                                .isPresent()
                        || loadBest())) {
            anneal(true);
        }
    }

    /** Returns the share of the round that it took. */
    private double sequence(SequenceSearch search, Optional<Draft> bred) {
        double part = incumbent.exists() ? sequencingShare() : MOST_SEQUENCING / 2;
        if (!incumbent.exists()) {
            bred.ifPresent(seed::copyFrom);
            System.arraycopy(tables.byDate(), 0, seed.order, 0, seed.order.length);
        }
        double ofJobs = search.shareOfJobs();
        if (incumbent.exists() && isMostlyTiming(part)) {
            hasSequenced = true;
            double once = Math.min(part, SEQUENCING_ONCE);
            Stage stage = new Stage(run, counter, APPENDING_SPEED * once * LONGEST_ROUND * size * size, once);
            if (ofJobs > 0) {
                search.annealJobs(seed, stage);
            } else {
                search.annealSteps(seed, true, stage);
            }
            return part;
        }
        if (ofJobs > 0) {
            search.annealJobs(seed, stage(part * ofJobs, APPENDING_SPEED));
        }
        if (ofJobs < 1) {
            double rest = part * (1 - ofJobs);
            search.annealSteps(
                    seed,
                    ofJobs == 0,
                    new Stage(run, counter, APPENDING_SPEED * rest * placements, share * rest / (1 - part * ofJobs)));
        }
        return part;
    }

    private void anneal(boolean hot) {
        double hotShare = size <= SMALL ? HOT_SHARE_WHERE_SMALL : HOT_SHARE;
        if (hot) {
            annealing.coolFromHot(stage(hotShare, 1));
        } else {
            annealing.coolFromWarm(stage(hotShare, 1));
        }
        incumbent.handOver();
        if (loadBest()) {
            annealing.polish(new Stage(run, counter, (1 - hotShare) * placements, share));
            incumbent.handOver();
        }
    }

    private void refine(Draft given) {
        if (annealing.load(given, stage(PLACING_SHARE, 1))) {
            incumbent.handOver();
            if (sequences.isPresent() && sequencingShare() > 0) {
                seed.copyFrom(given);
                sequences.get().annealSteps(seed, false, stage(sequencingShare(), APPENDING_SPEED));
                if (!annealing.load(seed, stage(PLACING_SHARE, 1)) && !loadBest()) {
                    return;
                }
            }
            annealing.coolFromWarm(stage(1, 1));
            incumbent.handOver();
        }
    }

    private void takeOver(Draft sequenced) {
        annealing.load(sequenced, stage(0, 1));
        incumbent.handOver();
    }

    private boolean wantsSequences() {
        double part = sequencingShare();
        return part > 0 && !(hasSequenced && isMostlyTiming(part));
    }

    private boolean isMostlyTiming(double part) {
        return size > LARGEST_RESTARTED && part < SEQUENCES_KEPT;
    }

    /** For the schedule that is loaded. */
    private double sequencingShare() {
        double ofTime = current.value.lossOfTime();
        double part = ofTime == 0
                ? 0
                : SEQUENCING_PER_TIME_SHARE * ofTime / (ofTime + Math.abs(current.value.loss() - ofTime));
        return part < LEAST_SEQUENCING
                ? 0
                : Math.min(size <= SMALL ? MOST_SEQUENCING_WHERE_SMALL : MOST_SEQUENCING, part);
    }

    private double breedingShare() {
        if ((tables.site.rewardsTiming() && !decodesLists) || sequences.isPresent()) {
            return BREEDING_SHARE_WHERE_TIMED;
        }
        return !decodesLists || !incumbent.exists()
                ? BREEDING_SHARE
                : isWorthAnnealing() ? BREEDING_SHARE_WHERE_REGULAR : 1;
    }

    private boolean isWorthAnnealing() {
        return !decodesLists
                || !context.loss.isRegular()
                || context.loss.weighsSpan()
                || size <= SMALL
                || !incumbent.exists();
    }

    /** Of all threads and solvers; false where there is none. */
    private boolean loadBest() {
        if (!incumbent.adopt(seed) && !incumbent.exists()) {
            return false;
        }
        incumbent.copyTo(seed);
        seed.listByStart(context.instance);
        return annealing.load(seed, stage(0, 1));
    }

    private Stage stage(double part, double speed) {
        return new Stage(run, counter, speed * part * placements, part * share);
    }
}
