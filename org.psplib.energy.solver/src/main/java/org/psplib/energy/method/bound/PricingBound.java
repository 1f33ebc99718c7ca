package org.psplib.energy.method.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ProjectWindow;
import org.psplib.energy.method.compile.ResourcePools;
import org.psplib.energy.method.compile.SimpleBounds;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.SolverThreads;

/**
 * Raises the bound of a {@link PricedPlant} by the volume algorithm (Barahona and Anbil 2000): it steps from the best
 * prices so far along a running mean of the rules' excesses.
 */
public final class PricingBound {
    /**
     * It leaves out what can only forbid schedules or add to the objective: the time of changeovers, shared machines,
     * budgets, maximum lags, the cap on cost, the least load, fines and the span.
     */
    public static final Support SUPPORT = Support.PLANTS.except(Feature.EFFICIENCY_OBJECTIVE);

    /** The most slots times activities and resources. An answer then takes some hundredths of a second. */
    private static final double MOST_CELLS = 1.2e7;

    /** The weight of the newest excesses in the mean, which falls with the step. */
    private static final double NEWEST_WEIGHT = 0.1;

    private static final double WEIGHT_SHRINKAGE = 0.8;
    private static final double LEAST_WEIGHT = 0.01;

    /** A step aims at this share of the gap. It grows after a gain, and shrinks after some tries without one. */
    private static final double FIRST_STEP = 0.1;

    private static final double LAST_STEP = 1e-4;
    private static final double GROWTH = 1.1;
    private static final double SHRINKAGE = 0.66;
    private static final int PATIENCE = 20;
    /** It ends once so many answers together raise the bound by less than this share. */
    private static final int ANSWERS_PER_LOOK = 200;

    private static final double LEAST_GAIN = 3e-4;
    private static final int MOST_ANSWERS = 10_000;
    private static final MathContext DIGITS = new MathContext(9, RoundingMode.FLOOR);

    private PricingBound() {}

    /** Where neither cost nor lateness counts, other bounds are better. */
    public static boolean suits(Project project) {
        Objective objective = project.objective();
        return SUPPORT.covers(project)
                && (objective.weighs(Measure.COST) || objective.weighs(Measure.TARDINESS))
                && (double) Horizons.sufficient(project)
                                * (project.size() + project.resources().size())
                        <= MOST_CELLS;
    }

    /** Gives the run the best bound that it has when it stalls or must leave. */
    public static void prove(SimpleBounds simple, SolverThreads threads, BooleanSupplier leave) {
        Project whole = threads.run().project();
        Project project = threads.run()
                .best()
                .map(best -> noLaterThanPays(whole, best.measures().objective().minus(simple.energyAndCost())))
                .orElse(whole);
        ModeWindows.of(project, ProjectWindow.upTo(Horizons.sufficient(project)))
                .ifPresent(windows -> {
                    ResourcePools pools = new ResourcePools(windows);
                    List<List<Mode>> modes = IntStream.range(0, project.size())
                            .mapToObj(activity -> windows.modes(activity).stream()
                                    .map(pools::pooled)
                                    .distinct()
                                    .toList())
                            .toList();
                    if ((double) windows.window().endTo()
                                    * modes.stream()
                                            .flatMap(List::stream)
                                            .mapToInt(
                                                    mode -> mode.loads().steps().size())
                                            .sum()
                            <= MOST_CELLS) {
                        threads.checkpoint();
                        climb(new PricedPlant(windows, pools, modes, simple.makespan), threads, leave);
                    }
                });
    }

    /** A schedule that is as good as the best one spends at most so much on lateness, which gives it deadlines. */
    private static Project noLaterThanPays(Project project, Rational room) {
        Rational perSlot = ObjectiveTerms.perSlot(project, Measure.TARDINESS);
        List<Activity> activities = new ArrayList<>(project.activities());
        BiConsumer<Integer, DueDate> limit = (index, due) -> {
            Activity activity = activities.get(index);
            if (perSlot.signum() > 0 && due.weight().signum() > 0) {
                Rational last = room.dividedBy(perSlot.times(due.weight())).plus(Rational.of(due.time()));
                long deadline = last.min(Rational.of(activity.deadline().orElse(Limits.WHOLE_NUMBER)))
                        .floor()
                        .longValueExact();
                activities.set(index, activity.withWindow(activity.release(), OptionalLong.of(deadline)));
            }
        };
        IntStream.range(0, project.size())
                .forEach(index -> project.activity(index).due().ifPresent(due -> limit.accept(index, due)));
        project.orders()
                .forEach(order ->
                        order.due().ifPresent(due -> order.activities().forEach(index -> limit.accept(index, due))));
        return project.toBuilder().activities(activities).build();
    }

    private static void climb(PricedPlant plant, SolverThreads threads, BooleanSupplier leave) {
        Multipliers multipliers = plant.multipliers;
        double best = plant.answer();
        double[] bestPrices = multipliers.prices.clone();
        double[] direction = multipliers.excess.clone();
        report(plant, best, threads);
        double step = FIRST_STEP;
        double weight = NEWEST_WEIGHT;
        int tries = 0;

        int answers = 0;
        double lastLook = best;
        while (Double.isFinite(best) && step > LAST_STEP && !leave.getAsBoolean() && !threads.isOver()) {
            double target = threads.run()
                    .best()
                    .map(found -> found.measures().objective().doubleValue())
                    .orElse(best + Math.abs(best) + 1);
            multipliers.step(bestPrices, direction, step * Math.max(0, target - best));
            double value = plant.answer();
            double agreement = 0;
            for (int row = 0; row < direction.length; row++) {
                agreement += multipliers.excess[row] * (multipliers.prices[row] - bestPrices[row]);
                direction[row] += weight * (multipliers.excess[row] - direction[row]);
            }
            if (value > best) {
                best = value;
                System.arraycopy(multipliers.prices, 0, bestPrices, 0, bestPrices.length);
                report(plant, best, threads);
                step = agreement > 0 ? Math.min(2, step * GROWTH) : step;
                tries = 0;
            } else if (++tries == PATIENCE) {
                step *= SHRINKAGE;
                weight = Math.max(LEAST_WEIGHT, weight * WEIGHT_SHRINKAGE);
                tries = 0;
            }
            if (++answers % ANSWERS_PER_LOOK == 0) {
                if ((best - lastLook <= LEAST_GAIN * Math.abs(best) && step < FIRST_STEP) || answers == MOST_ANSWERS) {
                    return;
                }
                lastLook = best;
            }
        }
    }

    private static void report(PricedPlant plant, double value, SolverThreads threads) {
        double bound = value - plant.roundingError();
        if (Double.isFinite(bound)) {
            threads.report(run -> run.proveBound(Rational.of(new BigDecimal(bound, DIGITS))));
        }
    }
}
