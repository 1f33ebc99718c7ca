package org.psplib.energy.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.psplib.energy.method.decode.Direction;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.method.plant.Placing;
import org.psplib.energy.method.plant.PlantSchedule;
import org.psplib.energy.method.plant.PlantValue;

/**
 * One thread's simulated annealing of a plant. Links, dates, machines and capacities always hold. Limits on the load,
 * the budgets and the cost may break, at a price that rises while it finds no feasible schedule and falls while it does.
 */
final class PlantAnnealing {
    /** The temperatures, as shares of a typical rise in the loss. */
    private static final double HOT = 0.25;

    private static final double WARM = 0.05;
    private static final double COLD = 0.005;

    /** Of the rises that random moves make, this share is smaller than the typical one. */
    private static final double TYPICAL_QUANTILE = 0.3;

    /** In a small project one move changes much, and optima lie apart: of this size, it is kept twice as hot. */
    private static final double TWICE_AS_HOT_SIZE = 40;

    /** The same for the rise of which {@link #HOT} is a share: large rises, such as lateness, must be open at first. */
    private static final double HOT_QUANTILE = 0.6;

    private static final int SAMPLED_MOVES = 400;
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

    /** One in this many moves ignores the limits on the load where it looks for a place. */
    private static final int OVERLOAD_ODDS = 4;

    /** The most slots of delay that a move accepts to save one slot of changeover. */
    private static final double MOST_CHANGEOVER_WEIGHT = 8;

    /** Peaks are smoothed with this exponent at first, and are exact from this progress on. */
    private static final double FIRST_SMOOTHING = 0.7;

    private static final double SMOOTHING_ENDS = 0.9;

    /** Where the makespan counts, the mean finish counts this share of it, so that any step towards a shorter one pays. */
    private static final double MEAN_FINISH_SHARE = 0.5;

    /** Losses closer than this share of a typical rise differ only by rounding. */
    private static final double ROUNDING = 1e-9;

    /** A move, how it gets room, and whether what waited for the moved activities follows them forward. */
    private record Variant(PlantMove move, Placing.Room room, boolean closesGaps) {}

    private final ScheduleCounter counter;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final PlantSchedule current;
    private final PlantValue value;
    private final Placing placing;
    private final PlantMoves moves;
    private final List<Variant> variants = new ArrayList<>();
    private final MoveShares shares;
    private final int size;
    private double typicalRise;
    private double perFinish;

    /** The loss with its smooth stand-ins, which is what the walk follows. */
    private double guide;

    private double violation;

    PlantAnnealing(ScheduleCounter counter, Incumbent incumbent, SplittableRandom random, PlantSchedule current) {
        this.counter = counter;
        this.incumbent = incumbent;
        this.random = random;
        this.current = current;
        value = current.value;
        size = current.finishes.length;
        placing = new Placing(current, random);
        moves = new PlantMoves(current, placing, random);
        for (PlantMove move : PlantMove.values()) {
            for (Placing.Room room : Placing.Room.values()) {
                variants.add(new Variant(move, room, false));
                variants.add(new Variant(move, room, true));
            }
        }
        variants.removeIf(variant ->
                variant.move() == PlantMove.BLOCK && (variant.room() != Placing.Room.GAP || variant.closesGaps()));
        shares = new MoveShares(variants.size());
    }

    /**
     * Takes a schedule, feasible or not, as the one to anneal. What fits is taken as it is, and costs no placements.
     *
     * @param seed listed by start
     * @param stage for finding a place for the rest
     * @return false where some activity is left without a place
     */
    boolean load(Draft seed, Stage stage) {
        current.clear();
        placing.fitting.keepLoadLimits(false);
        for (int activity : seed.order) {
            placing.begin(Placing.Room.GAP, LONGEST_MOVE, 0);
            placing.putSomewhere(activity, seed.modes[activity], seed.starts[activity], Direction.FORWARD);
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
    void coolFromHot(Stage stage) {
        cool(HOT, HOT_QUANTILE, MEAN_FINISH_SHARE * value.worthOfSlot() / size, stage);
    }

    /** From a temperature that changes only details. */
    void coolFromWarm(Stage stage) {
        cool(WARM, TYPICAL_QUANTILE, 0, stage);
    }

    private void cool(double heat, double heatQuantile, double weightOfFinishes, Stage stage) {
        perFinish = weightOfFinishes;
        value.smoothPeaks(0);
        guide = guide();
        double[] rises = sampleRises();
        typicalRise = quantile(rises, TYPICAL_QUANTILE);
        double hottest = heat * quantile(rises, heatQuantile) / typicalRise;
        double hottestRepair = HOT_REPAIR * heat / HOT;
        Penalty penalty = new Penalty(typicalRise);
        int steps = 0;
        for (double progress = 0; progress < 1 && counter.allowsPlacements(1); progress = stage.progress()) {
            boolean repairing = !incumbent.exists();
            double share = hottest * Math.pow(COLD / hottest, progress);
            double temperature = repairing
                    ? hottestRepair * Math.pow(COLD_REPAIR / hottestRepair, progress)
                    : share * typicalRise * (1 + TWICE_AS_HOT_SIZE / size);
            if (steps++ % STEPS_PER_UPDATE == 0) {
                shares.update();
                smooth(Math.max(0, Math.log(share / COLD) / Math.log(Math.max(HOT, hottest) / COLD)), repairing);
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
            PlantMove move = current.isPlaced(activity) && random.nextBoolean() ? PlantMove.CLOSE_GAP : PlantMove.JUMP;
            moves.make(random.nextBoolean() ? PlantMove.SCATTER : move, activity);
            placing.placeDisplaced(false);
            counter.count(Math.max(1, placing.placements()));
            if (random.nextDouble() < Math.exp((before - current.unplaced()) / PLACING_TEMPERATURE)) {
                current.commit();
            } else {
                current.revert();
            }
        }
    }

    /** The smoothing of peaks fades as {@code warmth} falls from 1 at the hottest to 0 at the coldest. */
    private void smooth(double warmth, boolean repairing) {
        double strength = repairing ? 0 : Math.max(0, 1 - (1 - warmth) / SMOOTHING_ENDS);
        value.smoothPeaks(FIRST_SMOOTHING * strength);
        guide = guide();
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
        begin(variant.room(), LONGEST_MOVE + (variant.move() == PlantMove.BLOCK ? size : 0));
        boolean made = moves.make(variant.move(), random.nextInt(size));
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
        placing.fitting.keepLoadLimits(random.nextInt(OVERLOAD_ODDS) > 0);
    }

    private double guide() {
        return value.loss() + value.smoothing() + perFinish * value.sumOfFinishes();
    }

    private void accept() {
        current.commit();
        guide = guide();
        violation = value.violation();
        if (violation == 0) {
            double loss = value.loss();
            incumbent.consider(
                    current.draft,
                    Math.abs(loss - incumbent.loss()) < ROUNDING * typicalRise ? incumbent.loss() : loss);
        }
    }

    /** By how much some random moves change the guide, in order of size; at least one value. */
    private double[] sampleRises() {
        double[] rises = new double[Math.min(SAMPLED_MOVES, SAMPLED_MOVES_PER_ACTIVITY * size)];
        int found = 0;
        for (int sample = 0; sample < rises.length && counter.allowsPlacements(1); sample++) {
            if (make(variants.get(random.nextInt(variants.size()))) && Loss.compare(guide(), guide) != 0) {
                rises[found++] = Math.abs(guide() - guide);
            }
            current.revert();
        }
        Arrays.sort(rises, 0, found);
        int noise = 0;
        while (noise < found && rises[noise] < ROUNDING * rises[found - 1]) {
            noise++;
        }
        return found == 0 ? new double[] {1} : Arrays.copyOfRange(rises, noise, found);
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) (share * sorted.length)];
    }
}
