package org.psplib.energy.method.local;

import java.util.Arrays;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** Turns the sums that a {@link WorkingSchedule} keeps into its loss and its violation. Read it after it was evaluated. */
public final class ScheduleValue {
    /** A sum within this share of a limit is taken to meet it; the checker has the last word. */
    private static final double ROUNDING = 1e-11;

    private final Totals totals;
    private final SiteDraw draw;
    private final Term[] terms;
    private final boolean product;
    private final boolean isTimed;
    private final double perMakespan;
    private final double perSpan;
    private final double perTardiness;
    private final double perEnergy;
    private final double perCost;
    private final double overhead;
    private final double energyBudget;
    private final double costCap;

    /** What one activity takes and costs, roughly: the units in which a breach of those two limits is measured. */
    private final double typicalEnergy;

    private final double typicalCost;

    ScheduleValue(WorkingSchedule schedule) {
        Instance instance = schedule.tables.instance;
        totals = schedule.totals;
        draw = schedule.draw;
        terms = schedule.terms;
        Project project = instance.project;
        Objective objective = project.objective();
        product = objective.isMaximized();
        isTimed = schedule.tables.site.rewardsTiming();
        perMakespan =
                objective.weight(Measure.MAKESPAN).times(project.hoursPerSlot()).doubleValue();
        perSpan = objective.weight(Measure.SPAN).times(project.hoursPerSlot()).doubleValue();
        perTardiness = objective
                .weight(Measure.TARDINESS)
                .times(project.hoursPerSlot())
                .doubleValue();
        perEnergy = objective.weight(Measure.ENERGY).doubleValue();
        perCost = objective.weight(Measure.COST).doubleValue();
        overhead = project.site().overhead().doubleValue();
        energyBudget = project.energyBudget().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY);
        costCap = project.costCap().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY);
        typicalEnergy = positive(Arrays.stream(instance.energy).average().orElse(0));
        double price = project.tariff()
                .map(tariff -> Math.abs(tariff.price().max().doubleValue()))
                .orElse(0.0);
        typicalCost =
                positive(Arrays.stream(instance.cost).map(Math::abs).average().orElse(0) + price * typicalEnergy);
    }

    /** The objective, to minimise; for efficiency it is makespan times energy. */
    public double loss() {
        return loss(false);
    }

    /** The loss with the stand-ins of {@link #smoothPeaks} in place of the peaks. */
    double smoothLoss() {
        return loss(true);
    }

    /** The part of the loss that the makespan and lateness make up. */
    public double lossOfTime() {
        return product ? loss() : worthOfSlot() * (double) totals.makespan + perTardiness * totals.tardiness;
    }

    private double loss(boolean smooth) {
        if (product) {
            return (double) totals.makespan * energy();
        }
        double loss = perMakespan * (double) totals.makespan
                + perSpan * (double) (totals.makespan - totals.firstStart)
                + perTardiness * totals.tardiness
                + perEnergy * energy()
                + perCost * (totals.cost + draw.bill());
        for (PeakMeter peak : draw.peaks) {
            loss += (peak.price.isCharge() ? perCost : 1) * (smooth ? peak.smoothAmount() : peak.amount());
        }
        return loss;
    }

    /** Lets the mean of the highest intervals stand in for each peak: their number is that of all to this power. */
    public void smoothPeaks(double exponent) {
        for (PeakMeter peak : draw.peaks) {
            peak.smooth(exponent);
        }
    }

    /** The sum of all finishes, which tells schedules of one makespan apart. */
    public double sumOfFinishes() {
        return totals.sumOfFinishes;
    }

    /** What one more slot of makespan adds to the loss, its overhead's bill aside. Under prices a span need not begin early. */
    public double worthOfSlot() {
        return product ? energy() : perMakespan + (isTimed ? 0 : perSpan) + perEnergy * overhead;
    }

    /** By how much the placed activities break the rules that placing does not enforce; exactly 0 where all hold. */
    public double violation() {
        double sum = beyond(energy(), energyBudget, typicalEnergy)
                + (costCap < Double.POSITIVE_INFINITY ? beyond(cost(), costCap, typicalCost) : 0);
        for (Term term : terms) {
            sum += term.violation();
        }
        return sum;
    }

    /** How many slots and metering intervals are above their limit. */
    public long overloads() {
        return draw.overloads();
    }

    private double energy() {
        return totals.energy + overhead * (double) totals.makespan;
    }

    private double cost() {
        double cost = totals.cost + draw.bill();
        for (PeakMeter peak : draw.peaks) {
            cost += peak.price.isCharge() ? peak.amount() : 0;
        }
        return cost;
    }

    private static double beyond(double value, double limit, double typical) {
        return value > limit + ROUNDING * (Math.abs(limit) + typical) ? 1 + (value - limit) / typical : 0;
    }

    private static double positive(double value) {
        return value > 0 ? value : 1;
    }
}
