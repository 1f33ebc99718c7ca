package org.psplib.energy.solve;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** Makes what was proved within an assumed horizon true of all schedules, and says what was assumed. */
final class BeyondHorizon {
    /** With these, every measure is at least what the modes alone make it. */
    private static final Support SUPPORT = Support.PLANTS.except(Feature.TARIFF, Feature.BASE_LOAD, Feature.GENERATION);

    /** With these, more capacity loses no schedule and changes no measure. */
    private static final Support CAPACITY_ONLY_HELPS = SUPPORT.except(
            Feature.ALLOWED_MIN,
            Feature.ALLOWED_MAX,
            Feature.AGREED_BAND,
            Feature.METERING,
            Feature.METERED_MAX,
            Feature.PAUSES);

    /** The same where activities pause: they may then finish sooner, which these do not mind. */
    private static final Support FINISHING_SOONER_HELPS = CAPACITY_ONLY_HELPS
            .and(Feature.PAUSES)
            .except(Feature.LAGS, Feature.IDLE, Feature.WARMUP, Feature.PEAK_OBJECTIVE);

    private BeyondHorizon() {}

    /**
     * As {@link #widen(Result)}, but where that would withdraw a proof, it first solves the project with no horizon and
     * with full capacity after it. That admits every schedule, so what it proves holds for the project.
     */
    static Result settle(Result within, Function<Project, Result> solver) {
        Result widened = widen(within);
        Project project = within.project();
        if (widened.status() == within.status()
                || !(CAPACITY_ONLY_HELPS.covers(project) || FINISHING_SOONER_HELPS.covers(project))) {
            return widened;
        }
        Result relaxed = solver.apply(project.toBuilder()
                .horizon(OptionalLong.empty())
                .resources(project.resources().stream()
                        .map(resource -> openAfterHorizon(project, resource))
                        .toList())
                .build());
        boolean holds = relaxed.status() == Status.INFEASIBLE
                || (within.bound().isPresent() && within.bound().equals(relaxed.bound()));
        return (holds ? within : widened).withSeconds(within.seconds() + relaxed.seconds());
    }

    private static Resource openAfterHorizon(Project project, Resource resource) {
        long horizon = project.horizon().orElseThrow();
        // A horizon that covers some span has seen every value of the calendars.
        boolean mostIsKnown = project.assumedHorizon().orElseThrow().coveredSpan() > 0
                || !resource.downtime().equals(Downtime.NONE);
        return resource.withLimits(
                resource.capacity()
                        .map(capacity -> new Series(Stream.concat(
                                        capacity.steps().stream().filter(step -> step.from() < horizon),
                                        Stream.of(new Series.Step(
                                                horizon,
                                                mostIsKnown
                                                        ? capacity.max().max(Rational.ONE)
                                                        : Rational.of(Limits.WHOLE_NUMBER))))
                                .toList())),
                resource.budget());
    }

    static Result widen(Result within) {
        Project project = within.project();
        if (!project.horizonIsAssumed()) {
            return within;
        }
        Optional<Rational> beyond = bestBeyond(project);
        Optional<Rational> bound = within.bound()
                .flatMap(inside ->
                        beyond.map(outside -> project.objective().compare(inside, outside) <= 0 ? inside : outside));
        if (within.status() == Status.OPTIMAL && bound.equals(within.bound())) {
            return within;
        }
        String assumed = "The project states no horizon, so only schedules that finish within "
                + Wording.time(project, project.horizon().orElseThrow()) + " were tried. ";
        return switch (within.status()) {
            case OPTIMAL ->
                within.withProof(Status.FEASIBLE, bound)
                        .withNotice(
                                assumed
                                        + "This is the best of them, but a later one may be better. State a horizon to settle it.");
            case INFEASIBLE ->
                within.withProof(Status.UNKNOWN, beyond)
                        .withNotice(
                                assumed + "There is none, but there may be a later one. State a horizon to settle it.");
            case FEASIBLE, UNKNOWN ->
                bound.equals(within.bound()) && within.solution().isPresent()
                        ? within
                        : within.withProof(within.status(), bound)
                                .withNotice(assumed + "State a horizon to look further, or less far.");
        };
    }

    /** A bound on the schedules that the horizon cuts off: they finish after it, and span at least what it covers. */
    private static Optional<Rational> bestBeyond(Project project) {
        if (!SUPPORT.covers(project)) {
            return Optional.empty();
        }
        long makespan = project.horizon().orElseThrow() + 1;
        long span = project.assumedHorizon().orElseThrow().coveredSpan();
        Rational energy = least(project, Mode::energy).reduce(Rational.ZERO, Rational::plus);
        Objective objective = project.objective();
        if (objective.isMaximized()) {
            return EfficiencyBounds.of(project).efficiency(makespan, energy);
        }
        Rational cost = least(project, Mode::cost).reduce(Rational.ZERO, Rational::plus);
        Rational load = least(project, Mode::load).reduce(Rational.ZERO, Rational::max);
        return Optional.of(objective
                .weight(Measure.MAKESPAN)
                .times(makespan)
                .plus(objective.weight(Measure.SPAN).times(span))
                .times(project.hoursPerSlot())
                .plus(objective.weight(Measure.ENERGY).times(energy))
                .plus(objective.weight(Measure.COST).times(cost))
                .plus(objective
                        .weight(Measure.PEAK)
                        .times(load)
                        .dividedBy(project.hoursPerSlot())
                        .dividedBy(project.site().meteringSlots())));
    }

    private static Stream<Rational> least(Project project, Function<Mode, Rational> figure) {
        return project.activities().stream()
                .map(activity -> activity.allowedModes().stream()
                        .map(figure)
                        .min(Rational::compareTo)
                        .orElseThrow());
    }
}
