package org.psplib.energy.study.tradeoff;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.RefusalException;

/** Puts an upper limit on a measure, in the model's own terms, so that any solver can obey it. Span and tardiness have none. */
final class Caps {
    private Caps() {}

    /** The project with only those schedules whose measure is at most the cap. The bill of each stays the same. */
    static Project capped(Project project, Measure measure, Rational cap) {
        try {
            return switch (measure) {
                case MAKESPAN -> finishingBy(project, cap.longValueExact());
                case ENERGY ->
                    project.toBuilder()
                            .energyBudget(lower(project.energyBudget(), cap))
                            .build();
                case COST ->
                    project.toBuilder().costCap(lower(project.costCap(), cap)).build();
                case PEAK -> loadedUpTo(project, cap.times(project.hoursPerSlot()));
                case SPAN, TARDINESS -> throw new AssertionError(measure);
            };
        } catch (IllegalArgumentException e) {
            throw RefusalException.ofProject("The " + measure.label() + " of project " + project.name()
                    + " cannot be limited. " + e.getMessage() + " Use longer slots, or other measures.");
        }
    }

    private static Optional<Rational> lower(Optional<Rational> stated, Rational cap) {
        return Optional.of(stated.map(cap::min).orElse(cap));
    }

    private static Project finishingBy(Project project, long end) {
        if (project.tariff().isEmpty()
                && project.loadShape().isEmpty()
                && !project.site().needsHorizon()) {
            return end > project.horizon().orElse(end)
                    ? project
                    : project.toBuilder().horizon(OptionalLong.of(end)).build();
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
        LoadShape shape = project.loadShape()
                .orElse(new LoadShape("Peak", LoadShape.Band.OPEN, LoadShape.Band.OPEN, Optional.empty()));
        LoadShape limited = project.site().meteringSlots() == 1
                ? shape.withAllowed(new LoadShape.Band(
                        shape.allowed().min(), lower(shape.allowed().max(), load, UnaryOperator.identity())))
                : shape.withMeteredMax(lower(shape.meteredMax(), load, stated -> intervalMeans(project, stated)));
        ProjectBuilder builder = project.toBuilder().loadShape(Optional.of(limited));
        return (project.horizon().isPresent()
                        ? builder
                        : builder.horizon(OptionalLong.of(Horizons.sufficient(project))))
                .build();
    }

    private static Optional<Series> lower(Optional<Series> stated, Rational cap, UnaryOperator<Series> asMeasured) {
        return Optional.of(
                stated.map(asMeasured).map(series -> series.map(cap::min)).orElse(Series.constant(cap)));
    }

    private static Series intervalMeans(Project project, Series series) {
        long length = project.site().meteringSlots();
        return new Series(LongStream.iterate(
                        0, begin -> begin == 0 || begin < project.horizon().orElseThrow(), begin -> begin + length)
                .mapToObj(begin -> new Series.Step(
                        begin, series.sum(new Period(begin, begin + length)).dividedBy(length)))
                .toList());
    }
}
