package org.psplib.energy.method.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Loss;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.effort.Incumbent;
import org.psplib.energy.method.effort.Metropolis;
import org.psplib.energy.method.effort.MoveShares;
import org.psplib.energy.method.effort.Stage;

/**
 * One thread's simulated annealing of a schedule. Links, dates and machines always hold. Pools, limits on the load,
 * the budgets and the cost may break, at a price that rises while it finds no feasible schedule and falls while it does.
 */
public final class Annealing {
    /** The temperatures, as shares of what a move typically changes. */
    private static final double HOT = 1.2;

    private static final double WARM = 0.5;
    private static final double COOL = 0.025;
    private static final double COLD = 0.006;

    /** Where only time counts, this share of the changes that random moves make is smaller than the typical one. */
    private static final double TYPICAL_QUANTILE = 0.3;

    /** In a small project optima lie apart, so large rises, such as lateness, must be open at first. */
    public static final int SMALL = 40;

    private static final double LARGE_QUANTILE = 0.6;
    private static final double LEAST_HEAT_WHERE_SMALL = 0.4;
    private static final double HEAT_PER_LARGE_RISE = 0.2;
    private static final double COOL_WHERE_SMALL = 0.3;
    private static final double TWICE_AS_HOT_SIZE = 6;

    private static final int SAMPLED_MOVES = 800;
    private static final int SAMPLED_MOVES_PER_ACTIVITY = 15;

    /** Until there is a feasible schedule only violation counts, at temperatures between these. */
    private static final double HOT_REPAIR = 1;

    private static final double COLD_REPAIR = 0.01;

    /** The temperature, in activities, while some have no place. */
    private static final double PLACING_TEMPERATURE = 0.2;

    private static final int MOVES_PER_STEP = 128;
    private static final int STEPS_PER_UPDATE = 16;

    /** The most placements of one move, a block aside. Longer chains of pushes seldom pay for their time. */
    private static final int LONGEST_MOVE = 40;

    /** One in this many moves ignores the pools and the limits on the load where it looks for a place. */
    private static final int OVERLOAD_ODDS = 4;

    /** The most slots of delay that a move accepts to save one slot of changeover. */
    private static final double MOST_CHANGEOVER_WEIGHT = 8;

    /** Peaks are smoothed with this exponent at first, which falls to 0 with the temperature. */
    private static final double FIRST_SMOOTHING = 0.6;

    /** Where the makespan counts, the mean finish counts this share of it, so that any step towards a shorter one pays. */
    private static final double MEAN_FINISH_SHARE = 0.5;

    /** Losses closer than this share of a typical rise differ only by rounding. */
    private static final double SUM_ROUNDING = 1e-12;

    /** A sampled rise below this share of the largest is taken for none. */
    private static final double ROUNDING = 1e-9;

    /** A move, how it gets room, and whether what waited for the moved activities follows them forward. */
    private record Variant(Move move, Placing.Room room, boolean closesGaps) {}

    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final WorkingSchedule current;
    private final ScheduleValue value;
    private final Placing placing;
    private final Mover mover;
    private final List<Variant> variants = new ArrayList<>();
    private final MoveShares shares;
    private final int size;
    private double typicalRise;
    private double largeRise;
    private double perFinish;

    /** The loss with its smooth stand-ins, which is what the walk follows. */
    private double guide;

    private double violation;

    public Annealing(ScheduleCounter counter, Incumbent incumbent, SplittableRandom random, WorkingSchedule current) {
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        this.current = current;
        value = current.value;
        size = current.finishes.length;
        mover = new Mover(current, random);
        placing = mover.placing;
        for (Move move : Move.values()) {
            for (Placing.Room room : Placing.Room.values()) {
                variants.add(new Variant(move, room, false));
                variants.add(new Variant(move, room, true));
            }
        }
        variants.removeIf(variant -> !variant.move().suits(current.tables)
                || (variant.move() == Move.BLOCK && (variant.room() != Placing.Room.GAP || variant.closesGaps())));
        shares = new MoveShares(variants.size());
    }

    /**
     * Takes a schedule, feasible or not, as the one to anneal. What fits is taken as it is, and costs no placements.
     *
     * @param seed listed by start
     * @param stage for finding a place for the rest
     * @return false where some activity is left without a place
     */
    public boolean load(Draft seed, Stage stage) {
        current.clear();

        for (int activity : seed.order) {
            placing.begin(Placing.Room.GAP, LONGEST_MOVE, 0);
            placing.fitting.keepAllLimits(!current.tables.site.limitsDraw());
            if (!placing.putSomewhere(activity, seed.modes[activity], seed.starts[activity], Direction.FORWARD)) {
                placing.fitting.keepAllLimits(false);
                placing.putSomewhere(activity, seed.modes[activity], seed.starts[activity], Direction.FORWARD);
            }
            placing.placeDisplaced(false);
        }
        current.commit();
        placeAll(stage);
        if (current.unplaced() == 0) {
            accept();
        }
        return current.unplaced() == 0;
    }

    /** From a temperature at which little of the loaded schedule survives. */
    public void coolFromHot(Stage stage) {
        perFinish = MEAN_FINISH_SHARE * value.worthOfSlot() / size;
        sampleRises();
        double heat =
                size <= SMALL ? Math.max(LEAST_HEAT_WHERE_SMALL, HEAT_PER_LARGE_RISE * largeRise / typicalRise) : 1;
        cool(HOT * heat * (1 + Math.pow(TWICE_AS_HOT_SIZE / size, 2)), stage);
    }

    /** From one at which its sequences survive, but not its times. */
    public void coolFromWarm(Stage stage) {
        perFinish = 0;
        sampleRises();
        cool(WARM, stage);
    }

    /** From one that changes only details. */
    public void polish(Stage stage) {
        perFinish = 0;
        sampleRises();
        cool(size <= SMALL ? COOL_WHERE_SMALL : COOL, stage);
    }

    private void cool(double hottest, Stage stage) {
        double hottestRepair = HOT_REPAIR * Math.min(1, hottest / HOT);
        Penalty penalty = new Penalty(typicalRise);
        int steps = 0;
        for (double progress = 0; progress < 1 && counter.allowsPlacements(1); progress = stage.progress()) {
            boolean repairing = !incumbent.exists();
            double share = hottest * Math.pow(COLD / hottest, progress);
            double temperature =
                    repairing ? hottestRepair * Math.pow(COLD_REPAIR / hottestRepair, progress) : share * typicalRise;
            if (steps++ % STEPS_PER_UPDATE == 0) {
                shares.update();
                double warmth = Math.log(share / COLD) / Math.log(Math.max(HOT, hottest) / COLD);
                value.smoothPeaks(repairing ? 0 : FIRST_SMOOTHING * Math.max(0, warmth));
                guide = guide();
            }
            int feasible = 0;
            for (int move = 0; move < MOVES_PER_STEP && counter.allowsPlacements(1); move++) {
                tryMove(temperature, repairing ? 0 : 1, repairing ? 1 : penalty.perViolation());
                feasible += violation == 0 ? 1 : 0;
            }
            penalty.adapt(feasible, MOVES_PER_STEP, repairing);
            incumbent.handOverWhenDue();
        }
    }

    /** Forces activities without a place in, and moves others at random, until all have one. */
    private void placeAll(Stage stage) {
        while (current.unplaced() > 0 && stage.progress() < 1 && counter.allowsPlacements(1)) {
            int before = current.unplaced();
            int activity = random.nextInt(size);
            for (boolean force = random.nextBoolean(); force && current.isPlaced(activity); ) {
                activity = (activity + 1) % size;
            }
            begin(random.nextBoolean() ? Placing.Room.PUSH : Placing.Room.GAP_IN_ANY_MODE, LONGEST_MOVE);
            Move move = current.isPlaced(activity) && random.nextBoolean() ? Move.CLOSE_GAP : Move.JUMP;
            (random.nextBoolean() ? Move.SCATTER : move).make(mover, activity);
            placing.placeDisplaced(false);
            counter.count(Math.max(1, placing.placements()));
            if (random.nextDouble() < Math.exp((before - current.unplaced()) / PLACING_TEMPERATURE)) {
                current.commit();
            } else {
                current.revert();
            }
        }
    }

    private void tryMove(double temperature, double perLoss, double perViolation) {
        int variant = shares.draw(random);
        double gain = 0;
        if (make(variants.get(variant))) {
            double rise = perLoss * (guide() - guide) + perViolation * (value.violation() - violation);
            if (Metropolis.accepts(rise, temperature, random)) {
                gain = Math.abs(rise);
                accept();
            }
        }
        current.revert();
        shares.record(variant, 1.0 + (double) placing.placements(), gain);
    }

    /** True where the move led to another schedule with every activity in it. */
    private boolean make(Variant variant) {
        begin(variant.room(), LONGEST_MOVE + (variant.move() == Move.BLOCK ? size : 0));
        boolean made = variant.move().make(mover, random.nextInt(size));
        if (made) {
            placing.placeDisplaced(true);
            made = current.unplaced() == 0 && current.differs();
        }
        if (made) {
            if (variant.closesGaps()) {
                placing.closeGaps();
            }
            current.evaluate();
        }
        counter.count(Math.max(1, placing.placements()));
        return made;
    }

    private void begin(Placing.Room room, int mostPlacements) {
        placing.begin(
                room, Math.min(mostPlacements, counter.placementsLeft()), MOST_CHANGEOVER_WEIGHT * random.nextDouble());
        placing.fitting.keepAllLimits(random.nextInt(OVERLOAD_ODDS) > 0);
    }

    private double guide() {
        return value.smoothLoss() + perFinish * value.sumOfFinishes();
    }

    private void accept() {
        current.commit();
        guide = guide();
        violation = value.violation();
        if (violation == 0) {
            double loss = value.loss();
            incumbent.consider(
                    current.draft,
                    Math.abs(loss - incumbent.loss()) < SUM_ROUNDING * typicalRise ? incumbent.loss() : loss);
        }
    }

    /**
     * Sets the typical rise from some random moves: their median change of all but lateness and the makespan, which come in
     * far larger steps.
     */
    private void sampleRises() {
        // A schedule that has been annealed resists every change, so a large project keeps its first sample.
        if (typicalRise > 0 && size > SMALL) {
            return;
        }
        value.smoothPeaks(0);
        guide = guide();
        double ofTime = value.lossOfTime();
        double loss = value.loss();
        double[] rises = new double[Math.min(SAMPLED_MOVES, SAMPLED_MOVES_PER_ACTIVITY * size)];
        int found = 0;
        double[] besideTime = new double[rises.length];
        for (int sample = 0; sample < rises.length && counter.allowsPlacements(1); sample++) {
            if (make(variants.get(random.nextInt(variants.size()))) && Loss.compare(guide(), guide) != 0) {
                rises[found] = Math.abs(guide() - guide);
                besideTime[found++] = Math.abs(value.loss() - loss - (value.lossOfTime() - ofTime));
            }
            current.revert();
        }
        double noise = ROUNDING * Arrays.stream(rises).max().orElse(0);
        double ofAll = quantile(rises, noise, TYPICAL_QUANTILE).orElse(loss == 0 ? 1 : Math.abs(loss));
        typicalRise = quantile(besideTime, noise, 0.5).orElse(ofAll);
        largeRise = quantile(rises, noise, LARGE_QUANTILE).orElse(ofAll);
    }

    private static OptionalDouble quantile(double[] rises, double noise, double share) {
        double[] sorted =
                Arrays.stream(rises).filter(rise -> rise > noise).sorted().toArray();
        return Arrays.stream(sorted).skip((long) (share * sorted.length)).findFirst();
    }
}
