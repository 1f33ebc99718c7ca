package org.psplib.energy.method.special.relax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Simulated annealing over the machines' sequences, in rounds that each begin at the best plan so far. The allowed band
 * may be broken on the way, at a penalty that rises while it is.
 */
final class SequenceAnnealing {
    /** The first temperatures of successive rounds, as shares of what a move typically loses. */
    private static final double[] FIRST_TEMPERATURES = {0.03, 0.15, 0.07};

    private static final double COOLING_PER_ROUND = 0.05;
    private static final int STAGES_PER_ROUND = 100;
    private static final int FIRST_MOVES_PER_ACTIVITY = 2_000;
    private static final int MOST_MOVES_PER_ROUND = 4_000_000;
    private static final double ROUND_GROWTH = 1.2;
    private static final int SAMPLED_MOVES = 2_000;
    /** The factor on the penalty after each stage, by whether the plan is then outside the allowed band. */
    private static final double PENALTY_STEP = 1.03;
    /** The penalty stays within this factor of its first value. */
    private static final double PENALTY_RANGE = 100;
    /** A plan is better only by this share of the dearest column, so that rounding errors do not count. */
    private static final double LEAST_GAIN = 1e-9;

    private final SequenceCosts costs;
    private final SplittableRandom random;
    private final SequenceMoves moves;
    private final Consumer<Map<StartColumn, Integer>> onBetter;
    private final double leastGain;
    private final double firstPenalty;
    private double penalty;
    private double movesPerRound;
    private int round;
    private Optional<Map<StartColumn, Integer>> best = Optional.empty();
    private double bestCost = Double.POSITIVE_INFINITY;
    private long bestExcess = Long.MAX_VALUE;
    private boolean unreported;

    /** {@code onBetter} hears of better plans within the allowed band, though not of each one. */
    SequenceAnnealing(SequenceCosts costs, long seed, Consumer<Map<StartColumn, Integer>> onBetter) {
        this.costs = costs;
        this.onBetter = onBetter;
        random = new SplittableRandom(seed);
        moves = new SequenceMoves(costs, random);
        CountedModel model = costs.model;
        leastGain = LEAST_GAIN * model.dearestColumn;
        firstPenalty =
                model.draws.magnitude() / model.horizon / Math.max(1, model.draws.loads.low(model.draws.largestLoad));
        penalty = firstPenalty;
        movesPerRound = Math.min(MOST_MOVES_PER_ROUND, (double) FIRST_MOVES_PER_ACTIVITY * model.project.size());
    }

    /** Completes these columns, and keeps the plan if it is the best so far. */
    void consider(Map<StartColumn, Integer> counts) {
        SequencePlans.complete(costs, counts, penalty).ifPresent(this::keepIfBest);
        report();
    }

    /** False until a plan holds every activity. */
    boolean hasPlan() {
        return best.isPresent();
    }

    void round(BooleanSupplier leave) {
        Optional<SequencePlan> begun = best.flatMap(counts -> SequencePlans.complete(costs, counts, penalty));
        if (begun.isEmpty()) {
            return;
        }
        SequencePlan plan = begun.get();
        double temperature = FIRST_TEMPERATURES[round++ % FIRST_TEMPERATURES.length] * typicalLoss(plan);
        for (int stage = 0; stage < STAGES_PER_ROUND && !leave.getAsBoolean(); stage++) {
            for (long left = Math.round(movesPerRound / STAGES_PER_ROUND); left > 0; left--) {
                tryMove(plan, temperature);
            }
            temperature *= Math.pow(COOLING_PER_ROUND, 1.0 / STAGES_PER_ROUND);
            penalty = plan.excess > 0
                    ? Math.min(firstPenalty * PENALTY_RANGE, penalty * PENALTY_STEP)
                    : Math.max(firstPenalty / PENALTY_RANGE, penalty / PENALTY_STEP);
            report();
        }
        movesPerRound = Math.min(MOST_MOVES_PER_ROUND, movesPerRound * ROUND_GROWTH);
    }

    private void tryMove(SequencePlan plan, double temperature) {
        if (moves.propose(plan)) {
            plan.value(moves.one, moves.other);
            double loss = loss(plan);
            if (loss <= 0 || random.nextDouble() < Math.exp(-loss / temperature)) {
                plan.commit(moves.one, moves.other);
                keepIfBest(plan);
            }
        }
    }

    private double loss(SequencePlan plan) {
        return plan.costChange + penalty * (double) plan.excessChange;
    }

    /** The median, over random moves that raise the cost. */
    private double typicalLoss(SequencePlan plan) {
        List<Double> losses = new ArrayList<>();
        for (int sample = 0; sample < SAMPLED_MOVES; sample++) {
            if (moves.propose(plan)) {
                plan.value(moves.one, moves.other);
                if (loss(plan) > leastGain && loss(plan) < Double.POSITIVE_INFINITY) {
                    losses.add(loss(plan));
                }
            }
        }
        Collections.sort(losses);
        return losses.isEmpty() ? costs.model.dearestColumn : losses.get(losses.size() / 2);
    }

    private void keepIfBest(SequencePlan plan) {
        if (plan.excess < bestExcess || (plan.excess == bestExcess && plan.cost < bestCost - leastGain)) {
            best = Optional.of(plan.counts());
            bestCost = plan.cost;
            bestExcess = plan.excess;
            unreported = plan.excess == 0;
        }
    }

    private void report() {
        if (unreported) {
            unreported = false;
            onBetter.accept(best.orElseThrow());
        }
    }
}
