package org.psplib.energy.method.compile;

import java.util.Arrays;
import org.psplib.energy.check.Measures;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Support;

/** The objective as a double to minimise. For efficiency it is makespan times energy. */
public final class Loss {
    /** Values closer than this, relative to their size, differ only by rounding. */
    private static final double ROUNDING = 1e-11;

    /** Where the start of an activity changes the objective only through the makespan and the span. */
    private static final Support TIMELESS = Instance.SUPPORT.except(Feature.PEAK_OBJECTIVE);

    private final Instance instance;
    private final boolean regular;
    private final boolean product;
    private final double perMakespan;
    private final double perSpan;
    private final double perPeak;
    private final double perCost;

    /** What each mode adds wherever it runs: its energy for efficiency, else its weighted energy and cost. */
    public final double[] price;

    public Loss(Instance instance) {
        this.instance = instance;
        Objective objective = instance.project.objective();
        Rational hours = instance.project.hoursPerSlot();
        product = objective.isMaximized();
        perMakespan = objective.weight(Measure.MAKESPAN).times(hours).doubleValue();
        perSpan = objective.weight(Measure.SPAN).times(hours).doubleValue();
        perPeak = objective
                .weight(Measure.PEAK)
                .dividedBy(hours.times(instance.loadScale.factor()))
                .doubleValue();
        perCost = objective.weight(Measure.COST).doubleValue();
        double perEnergy = product ? 1 : objective.weight(Measure.ENERGY).doubleValue();
        price = new double[instance.duration.length];
        regular = TIMELESS.covers(instance.project) && !needsSlots();
        Arrays.setAll(price, mode -> perEnergy * instance.energy[mode] + perCost * instance.cost[mode]);
    }

    public double of(long makespan, long span, double prices, long peak) {
        return product
                ? (double) makespan * prices
                : perMakespan * (double) makespan + perSpan * (double) span + prices + perPeak * (double) peak;
    }

    /** The loss of a checked schedule. */
    public double of(Measures measures) {
        return product
                ? (double) measures.makespan() * measures.energy().doubleValue()
                : measures.objective().doubleValue();
    }

    public double priceOf(int[] modes) {
        double sum = 0;
        for (int mode : modes) {
            sum += price[mode];
        }
        return sum;
    }

    /** How much in mode prices one slot less is worth, near a schedule with these figures. */
    public double worthOfSlot(long makespan, double prices) {
        return product ? prices / (double) Math.max(1, makespan) : perMakespan + perSpan;
    }

    /** By how much one slot more raises the loss of a schedule with these mode prices. */
    public double perSlot(double prices) {
        return product ? prices : perMakespan + perSpan;
    }

    public boolean weighsPeak() {
        return perPeak > 0;
    }

    public boolean weighsSpan() {
        return perSpan > 0;
    }

    private boolean weighsBill() {
        return perCost > 0 && instance.project.tariff().isPresent();
    }

    private boolean needsLeastLoad() {
        return instance.project
                .loadShape()
                .flatMap(shape -> shape.allowed().min())
                .filter(min -> min.max().signum() > 0)
                .isPresent();
    }

    /** True where decoding a list of a project that {@link Instance} describes in full cannot give its loss. */
    public boolean needsSlots() {
        return weighsBill() || needsLeastLoad();
    }

    /** True where a left-shifted schedule says all that there is to know about a list and its modes. */
    public boolean isRegular() {
        return regular;
    }

    /** Negative where the first is lower by more than rounding. */
    public static int compare(double first, double second) {
        return Math.abs(first - second) <= ROUNDING * (Math.abs(first) + Math.abs(second))
                ? 0
                : Double.compare(first, second);
    }
}
