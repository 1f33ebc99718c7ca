package org.psplib.energy.study.tradeoff;

import java.util.Optional;
import java.util.OptionalLong;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.RefusalException;

/** Puts an upper limit on a measure, in the model's own terms, so that any solver can obey it. Cost has no such terms. */
final class Caps {
    private Caps() {}

    /** The project with only those schedules whose measure is at most the cap. The bill of each stays the same. */
    static Project capped(Project project, Measure measure, Rational cap) {
        try {
            return switch (measure) {
                case MAKESPAN -> finishingBy(project, cap.longValueExact());
                case ENERGY ->
                    project.toBuilder()
                            .energyBudget(Optional.of(
                                    project.energyBudget().map(cap::min).orElse(cap)))
                            .build();
                case PEAK -> loadedUpTo(project, cap.times(project.hoursPerSlot()));
                case SPAN, COST, TARDINESS -> throw new AssertionError(measure);
            };
        } catch (IllegalArgumentException e) {
            throw RefusalException.ofProject("The " + measure.label() + " of project " + project.name()
                    + " cannot be limited. " + e.getMessage() + " Use longer slots, or other measures.");
        }
    }

    /** Every value of the measure is a multiple of this. Zero where the measure always is. */
    static Rational step(Project project, Measure measure) {
        if (measure == Measure.MAKESPAN) {
            return Rational.ONE;
        }
        return project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .map(mode ->
                        measure == Measure.ENERGY ? mode.energy() : mode.load().dividedBy(project.hoursPerSlot()))
                .reduce(Rational.ZERO, Caps::commonDivisor);
    }

    private static Rational commonDivisor(Rational a, Rational b) {
        return new Rational(
                a.numerator().multiply(b.denominator()).gcd(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator()));
    }

    private static Project finishingBy(Project project, long end) {
        if (project.tariff().isEmpty() && project.loadShape().isEmpty()) {
            return project.toBuilder()
                    .horizon(OptionalLong.of(Math.min(end, project.horizon().orElse(end))))
                    .build();
        }
        // Idle slots up to the horizon are billed and bounded too, so it has to stay.
        return project.toBuilder()
                .activities(project.activities().stream()
                        .map(activity -> activity.withWindow(
                                activity.release(),
                                OptionalLong.of(
                                        Math.min(end, activity.deadline().orElse(end)))))
                        .toList())
                .build();
    }

    private static Project loadedUpTo(Project project, Rational load) {
        LoadShape shape = project.loadShape().orElse(new LoadShape("Peak", LoadShape.Band.OPEN, LoadShape.Band.OPEN));
        Series max = shape.allowed().max().map(series -> series.map(load::min)).orElse(Series.constant(load));
        return project.toBuilder()
                .horizon(OptionalLong.of(Horizons.sufficient(project)))
                .loadShape(Optional.of(new LoadShape(
                        shape.name(), new LoadShape.Band(shape.allowed().min(), Optional.of(max)), shape.agreed())))
                .build();
    }
}
