package org.psplib.energy.method.effort;

import java.util.Arrays;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Warmup;
import org.psplib.energy.solve.Run;

/** Reports a fault where the search's incremental value of a schedule is not the checker's. */
final class ValueCheck {
    /** The share by which floating point may leave a value off the checker's. */
    private static final double TOLERANCE = 1e-8;

    private ValueCheck() {}

    /** After an offer, the run must hold that schedule at that loss, or else one that is as good. */
    static void compare(Run run, SearchContext context, Schedule offered, double loss) {
        run.best().ifPresent(held -> {
            double checked = context.loss.of(held.measures());
            double error = held.schedule().equals(offered) ? Math.abs(checked - loss) : checked - loss;
            if (error > TOLERANCE * Math.abs(loss) && error > TOLERANCE * largestTerms(context)) {
                run.fault("The search valued a schedule at " + loss + ", but the checker's best value is " + checked
                        + ".");
            }
        });
    }

    /** Large terms that cancel leave their rounding in a small sum. This is at least the size of any term. */
    private static double largestTerms(SearchContext context) {
        Project project = context.instance.project;
        double slots = (double) Horizons.sufficient(project);
        double energy = Arrays.stream(context.instance.energy).sum()
                + slots * size(project.site().overhead());
        double cost = Arrays.stream(context.instance.cost).map(Math::abs).sum();
        for (Resource resource : project.resources()) {
            Downtime downtime = resource.downtime();
            energy += slots * size(downtime.idleLoad())
                    + size(downtime.warmup().map(Warmup::energy).orElse(Rational.ZERO));
            cost += downtime.changeovers().stream()
                    .mapToDouble(rule -> size(rule.cost()))
                    .sum();
        }
        for (BillTable.Stretch stretch : context.bill.stretches()) {
            double length = (double) stretch.slots().length();
            cost += length * size(stretch.bill().constant())
                    + energy * size(stretch.bill().price());
            for (SlotBill.Charge charge : stretch.bill().charges()) {
                cost += length * size(charge.fine()) + (energy + length * size(charge.limit())) * size(charge.rate());
            }
        }
        double weights = context.tables.stream()
                .flatMap(tables -> Arrays.stream(tables.deliveries))
                .flatMap(Arrays::stream)
                .mapToDouble(WorkTables.Delivery::weight)
                .max()
                .orElse(0);
        Objective objective = project.objective();
        return energy * (objective.isMaximized() ? slots : size(objective.weight(Measure.ENERGY)))
                + energy * size(objective.weight(Measure.PEAK).dividedBy(project.hoursPerSlot()))
                + cost * size(objective.weight(Measure.COST))
                + weights * slots * size(objective.weight(Measure.TARDINESS).times(project.hoursPerSlot()));
    }

    private static double size(Rational value) {
        return Math.abs(value.doubleValue());
    }
}
