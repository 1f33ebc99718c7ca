package org.psplib.energy.method.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.psplib.energy.method.decode.Instance;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.SolveOptions;

/**
 * Finds a first schedule where the deadlines or the horizon are tight. It searches a copy of the plant in which they
 * may be passed, and minimises by how much: that tells a near miss from a wide one, which a count of activities
 * without a place does not.
 */
final class SoftDates {
    /** The most that it takes of what is left of the run's limits. */
    private static final double SHARE = 0.6;

    private static final double NANOS_PER_SECOND = 1e9;

    private final Instance instance;
    private final Project project;
    private final long horizon;
    private final boolean hasDeadlines;

    SoftDates(Instance instance) {
        this.instance = instance;
        project = instance.project;
        horizon = project.horizon().orElse(Limits.WHOLE_NUMBER);
        hasDeadlines = Feature.DEADLINES.isUsedBy(project);
    }

    /** The schedule that misses the dates least. It may break other rules too, such as a cap on the cost. */
    Optional<Schedule> search(Run run, ScheduleCounter counter, SplittableRandom random) {
        long schedules = (long) (SHARE * (double) counter.placementsLeft() / instance.size);
        long nanos = (long) (SHARE * NANOS_PER_SECOND * run.secondsLeft());
        if ((!hasDeadlines && project.horizon().isEmpty()) || schedules == 0 || nanos == 0) {
            return Optional.empty();
        }
        Run soft = Run.detached(
                softened(),
                run.options().schedules().isPresent()
                        ? SolveOptions.DEFAULT.withSchedules(schedules)
                        : SolveOptions.DEFAULT.withTimeLimit(Duration.ofNanos(nanos)));
        new SearchThread(
                        new SearchContext(soft.project()),
                        soft,
                        () -> {
                            counter.flush();
                            return !counter.allows(0)
                                    || run.best().isPresent()
                                    || soft.best().filter(this::meetsDates).isPresent();
                        },
                        random)
                .work(false);
        counter.count(soft.schedules() * instance.size);
        return soft.best().map(Solution::schedule);
    }

    private boolean meetsDates(Solution solution) {
        return solution.measures().tardiness().signum() == 0
                && solution.measures().makespan() <= horizon;
    }

    /** Without prices, and without the site unless it takes up room under a limit. */
    private Project softened() {
        Optional<LoadShape> limits = project.loadShape()
                .filter(shape ->
                        shape.allowed().max().isPresent() || shape.meteredMax().isPresent())
                .map(shape -> new LoadShape(
                        shape.name(),
                        new LoadShape.Band(Optional.empty(), shape.allowed().max()),
                        LoadShape.Band.OPEN,
                        shape.meteredMax()));
        long metering = project.site().meteringSlots();
        long longer = Math.min(2 * horizon, Limits.PRICED_SLOTS / metering * metering);
        return project.toBuilder()
                .horizon(limits.isPresent() ? OptionalLong.of(longer) : OptionalLong.empty())
                .site(limits.isPresent() ? project.site() : Site.NONE)
                .loadShape(limits)
                .tariff(Optional.empty())
                .costCap(Optional.empty())
                .orders(List.of())
                .resources(
                        project.resources().stream().map(this::openAfterHorizon).toList())
                .activities(IntStream.range(0, instance.size)
                        .mapToObj(this::withSoftDates)
                        .toList())
                .objective(hasDeadlines ? Objective.minimize(Measure.TARDINESS) : Objective.MAKESPAN)
                .build();
    }

    private Resource openAfterHorizon(Resource resource) {
        return resource.withLimits(
                resource.capacity()
                        .map(capacity -> horizon == 0 || project.horizon().isEmpty()
                                ? capacity
                                : capacity.combine(
                                        new Series(List.of(
                                                new Series.Step(0, Rational.ZERO),
                                                new Series.Step(horizon, capacity.max()))),
                                        Rational::max)),
                resource.budget());
    }

    private Activity withSoftDates(int index) {
        Activity activity = project.activity(index);
        boolean isDated =
                hasDeadlines && (activity.deadline().isPresent() || instance.network.successors[index].length == 0);
        DueDate due = new DueDate(Math.min(horizon, activity.deadline().orElse(horizon)), Rational.ONE);
        return activity.withWindow(activity.release(), OptionalLong.empty())
                .withDue(Optional.of(due).filter(any -> isDated));
    }
}
