package org.psplib.energy.method.special.metered;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.SolverThreads;

/**
 * Anneals the list and the delays of a {@link MeteredDecoder}. Under a metered cap, moving one activity changes the
 * room of all later ones, so decoding the whole list beats the search's moves of a few activities. For one thread.
 */
public final class MeteredAnnealing {
    public static final Support SUPPORT = Support.NONE.and(
            Feature.MAKESPAN_OBJECTIVE,
            Feature.ENERGY,
            Feature.MODE_COSTS,
            Feature.SKILLS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.DUE_DATES,
            Feature.TARDINESS_OBJECTIVE,
            Feature.HORIZON,
            Feature.ASSUMED_HORIZON,
            Feature.CLOCK,
            Feature.TARIFF,
            Feature.BASE_LOAD,
            Feature.GENERATION,
            Feature.METERING,
            Feature.METERED_MAX,
            Feature.FAMILIES,
            Feature.ORDERS);

    /** Beyond this, a decode for each move is too slow. */
    private static final int MOST_ACTIVITIES = 200;

    /** The temperatures, in mean durations. */
    private static final double HOT = 0.1;

    private static final double COLD = 0.015;

    /** The moves of a cooling, per square of the number of activities. Each cooling is twice as long as the last. */
    private static final long FIRST_COOLING = 20;

    private static final long LONGEST_COOLING = 2_000;
    private static final int MOVES_PER_STEP = 500;

    /** One in this many moves changes a delay, and one in this many of those sets one. */
    private static final int DELAY_ODDS = 6;

    private final SolverThreads solverThreads;
    private final Project project;
    private final MeteredDecoder decoder;
    private final SplittableRandom random;
    private final int size;
    private final double meanDuration;
    private final int[] list;
    private final int[] delays;
    private final int[] triedList;
    private final int[] triedDelays;
    private long cooling = FIRST_COOLING;
    private double value = Double.POSITIVE_INFINITY;

    /** Only a schedule below this value is worth offering. */
    private double valueToBeat = Double.POSITIVE_INFINITY;

    public MeteredAnnealing(SolverThreads solverThreads, long seed) {
        this.solverThreads = solverThreads;
        project = solverThreads.run().project();
        decoder = new MeteredDecoder(project);
        random = new SplittableRandom(seed);
        size = project.size();
        meanDuration = project.activities().stream()
                .mapToLong(activity -> activity.modes().get(0).duration())
                .average()
                .orElseThrow();
        TemporalNetwork network = TemporalNetwork.of(project);
        list = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(network::earliestStart).thenComparingLong(network::earliestFinish))
                .mapToInt(Integer::intValue)
                .toArray();
        delays = new int[size];
        triedList = new int[size];
        triedDelays = new int[size];
    }

    /** Releases and durations must lie within the horizon, as they do in any run. */
    public static boolean suits(Project project) {
        return project.size() <= MOST_ACTIVITIES
                && Feature.METERED_MAX.isUsedBy(project)
                && Feature.MAKESPAN_OBJECTIVE.isUsedBy(project)
                && SUPPORT.covers(project)
                && project.orders().stream().allMatch(order -> order.due().isEmpty())
                && project.activities().stream()
                        .flatMap(activity -> activity.modes().get(0).demands().stream())
                        .allMatch(demand -> demand.amount() == 1
                                && project.resources()
                                        .get(demand.resource())
                                        .capacity()
                                        .equals(Optional.of(Series.constant(1))))
                && Arrays.stream(MeteredDecoder.caps(project)).allMatch(cap -> cap >= 0);
    }

    /** Offers the run each shorter schedule, until it is time to leave. */
    public void improve(BooleanSupplier leave) {
        while (!leave.getAsBoolean()) {
            long steps = 1 + cooling * size * size / MOVES_PER_STEP;
            for (long step = 0; step < steps && !leave.getAsBoolean(); step++) {
                solverThreads.checkpoint();
                double temperature = meanDuration * HOT * Math.pow(COLD / HOT, (double) step / (double) steps);
                for (int move = 0; move < MOVES_PER_STEP; move++) {
                    tryMove(temperature);
                }
                solverThreads.run().countPlacements((long) MOVES_PER_STEP * size);
            }
            cooling = Math.min(LONGEST_COOLING, 2 * cooling);
        }
    }

    private void tryMove(double temperature) {
        System.arraycopy(list, 0, triedList, 0, size);
        System.arraycopy(delays, 0, triedDelays, 0, size);
        int from = random.nextInt(size);
        if (random.nextInt(DELAY_ODDS) == 0) {
            int interval = (int) project.site().meteringSlots();
            triedDelays[list[from]] = random.nextInt(DELAY_ODDS) == 0 ? random.nextInt(interval + 1) : 0;
        } else {
            reorder(from, random.nextInt(size));
        }
        // Metropolis's threshold is drawn first, so that a hopeless decode can stop early.
        double threshold = value - temperature * Math.log(random.nextDouble());
        if (decoder.decode(triedList, triedDelays, threshold)) {
            value = decoder.value();
            System.arraycopy(triedList, 0, list, 0, size);
            System.arraycopy(triedDelays, 0, delays, 0, size);
            if (value < valueToBeat) {
                valueToBeat = value;
                solverThreads.report(run -> run.offerIfFeasible(decoder.schedule()));
            }
        }
    }

    /** Swaps two places of the list, or moves the activity at one to the other. */
    private void reorder(int from, int to) {
        if (random.nextBoolean()) {
            triedList[from] = list[to];
        } else if (from < to) {
            System.arraycopy(list, from + 1, triedList, from, to - from);
        } else {
            System.arraycopy(list, to, triedList, to + 1, from - to);
        }
        triedList[to] = list[from];
    }
}
