package org.psplib.energy.dsl.lowering;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/**
 * The horizon of a project that states none, but whose capacities can be worked out only up to one. Where the calendars
 * repeat exactly, it is proved long enough. Otherwise it is marked as assumed, with the span of the schedules it covers.
 */
final class ImpliedHorizon {
    /** The most changes of one calendar that are worked out unasked. */
    private static final int MOST_CHANGES = 50_000;

    private static final Duration WEEK = Duration.ofDays(7);

    /** Within this, every month and every season between two changes of the clocks has begun and run for a week. */
    private static final Duration YEAR = WEEK.multipliedBy(54);

    /** Covering longer schedules would only make every calendar longer. */
    private static final Duration LONGEST_COVERED_SPAN = WEEK.multipliedBy(13);

    private final TimeBase time;
    private final SeriesLowering lowering;
    private final LoweringProblems report;
    private Optional<WrittenSeries> cause = Optional.empty();
    private OptionalLong coveredSpan = OptionalLong.empty();
    private BigInteger period = BigInteger.ONE;
    private long lastDate;
    private long affordable = Limits.WHOLE_NUMBER;
    private boolean followsWallClock;
    private boolean namesMonths;

    ImpliedHorizon(TimeBase time, SeriesLowering lowering, LoweringProblems report) {
        this.time = time;
        this.lowering = lowering;
        this.report = report;
    }

    /** The series that called for a horizon. */
    Optional<EObject> cause() {
        return cause.map(WrittenSeries::source);
    }

    /** Present where the horizon is assumed; see {@link org.psplib.energy.model.AssumedHorizon}. */
    OptionalLong coveredSpan() {
        return coveredSpan;
    }

    /** The project is given without its calendars. Empty where no capacity needs a horizon. */
    OptionalLong of(Project project, Map<ResourceDecl, WrittenSeries> capacities) {
        cause = capacities.values().stream()
                .filter(series -> !series.isConstant() && !series.repeats())
                .min(Comparator.comparingLong(lowering::length));
        if (cause.isPresent()) {
            return limitedTo(project, lowering.length(cause.get()), 0, "this series ends");
        }
        capacities.values().forEach(this::take);
        if (cause.isEmpty()) {
            return OptionalLong.empty();
        }
        long dates = lastDate + Horizons.sufficient(project);
        // Once the calendars only repeat, no activity needs to wait longer than one period for its turn.
        long periods = project.size() + 1L + periodsSpentPausing(project, capacities);
        long enough = period.multiply(BigInteger.valueOf(periods))
                .add(BigInteger.valueOf(dates))
                .min(BigInteger.valueOf(Limits.WHOLE_NUMBER + 1))
                .longValueExact();
        Optional<ClockChanges> changes =
                time.clock().filter(clock -> followsWallClock).flatMap(ClockChanges::ahead);
        if (changes.isEmpty() && !namesMonths) {
            return enough <= affordable
                    ? OptionalLong.of(enough)
                    : unaffordable(project, Math.max(0, affordable - dates - period.longValueExact()));
        }
        long span = changes.map(this::spanWithOneChange).orElse(0L);
        long throughAYear = dates + slots(YEAR) + span;
        long horizon = Math.min(affordable, Math.max(enough, throughAYear));
        OptionalLong split = changes.map(ClockChanges::beforeSplitSlot).orElse(OptionalLong.empty());
        if (split.orElse(horizon) < horizon && !fitsSlots(capacities, horizon)) {
            return split.getAsLong() < enough
                    ? limitedTo(project, split.getAsLong(), 0, "the clocks change by a part of a slot")
                    : assumed(split.getAsLong(), 0);
        }
        long covered = horizon >= throughAYear ? span : 0;
        return enough <= affordable ? assumed(horizon, covered) : unaffordable(project, covered);
    }

    /** A schedule this short meets at most one change of the clocks, so it has a copy within the first year. */
    private long spanWithOneChange(ClockChanges changes) {
        boolean repeatsWeekly = !namesMonths
                && WEEK.toSeconds() % slotSeconds() == 0
                && BigInteger.valueOf(slots(WEEK)).mod(period).signum() == 0;
        long season = slots(changes.shortestSeason().minus(WEEK.multipliedBy(2)));
        return repeatsWeekly ? Math.max(0, Math.min(season, slots(LONGEST_COVERED_SPAN))) : 0;
    }

    /** How many periods the activities that pause can take, one after the other. */
    private long periodsSpentPausing(Project project, Map<ResourceDecl, WrittenSeries> capacities) {
        if (!Feature.PAUSES.isUsedBy(project) || period.longValueExact() > affordable) {
            return 0;
        }
        Period sample = new Period(lastDate, lastDate + period.longValueExact());
        Map<String, Series> calendars = new HashMap<>();
        capacities.forEach((resource, written) ->
                lowered(written, sample.to()).ifPresent(series -> calendars.put(resource.getName(), series)));
        Map<List<String>, Long> workingSlots = new HashMap<>();
        long periods = 0;
        for (Activity activity :
                project.activities().stream().filter(Activity::pauses).toList()) {
            long most = 0;
            for (Mode mode : activity.modes()) {
                List<String> used = mode.demands().stream()
                        .map(demand ->
                                project.resources().get(demand.resource()).name())
                        .toList();
                long working = workingSlots.computeIfAbsent(
                        used,
                        names -> workingSlots(names.stream().map(calendars::get).filter(Objects::nonNull), sample));
                most = Math.max(most, mode.duration() / Math.max(1, working) + 1);
            }
            periods += most;
        }
        return periods;
    }

    private static long workingSlots(Stream<Series> calendars, Period sample) {
        return calendars
                .reduce(Series.constant(1), (open, capacity) -> open.combine(capacity, Rational::min))
                .sum(sample)
                .floor()
                .longValueExact();
    }

    private boolean fitsSlots(Map<ResourceDecl, WrittenSeries> capacities, long horizon) {
        return capacities.values().stream()
                .allMatch(written -> lowered(written, horizon).isPresent());
    }

    /** A fault is reported when the series is lowered for good. */
    private Optional<Series> lowered(WrittenSeries written, long horizon) {
        try {
            return Optional.of(lowering.lower(written, OptionalLong.of(horizon)));
        } catch (Rejection fault) {
            return Optional.empty();
        }
    }

    private OptionalLong unaffordable(Project project, long span) {
        return limitedTo(project, affordable, span, "this calendar is worked out no further");
    }

    private OptionalLong limitedTo(Project project, long horizon, long span, String why) {
        report.add(Problem.warning(
                WrittenSeries.placeOfValues(cause.orElseThrow().source()),
                IssueCodes.IMPLIED_HORIZON,
                "The project has no horizon, so it must finish within " + Wording.time(project, horizon) + ", where "
                        + why + ". State a horizon."));
        return assumed(horizon, span);
    }

    private OptionalLong assumed(long horizon, long span) {
        coveredSpan = OptionalLong.of(span);
        return OptionalLong.of(horizon);
    }

    private long slots(Duration length) {
        return length.toSeconds() / slotSeconds();
    }

    private long slotSeconds() {
        return time.clockFor(cause.orElseThrow().source()).slot().toSeconds();
    }

    private void take(WrittenSeries series) {
        if (series.isDaily()) {
            repeatEvery(lowering.length(series), series);
            followWallClock(Math.max(2, series.values().size()));
        } else if (series.repeats()) {
            long slots = lowering.length(series);
            repeatEvery(slots, series);
            long each = series.every().map(time::slots).orElse(1L);
            affordable = Math.min(affordable, Math.max(slots, each * MOST_CHANGES));
        }
        for (SeriesOverride exception : series.exceptions()) {
            lastDate = Math.max(lastDate, exception.window().lastDate(time));
            if (exception.window().followsCalendar()) {
                time.startFor(series.source());
                long slotSeconds = time.clockFor(series.source()).slot().toSeconds();
                long days = exception.window().periodDays();
                repeatEvery((days * Dates.DAY_SECONDS + slotSeconds - 1) / slotSeconds, series);
                followWallClock(2);
                namesMonths |= exception.window().namesMonths();
            }
        }
    }

    private void followWallClock(int changesADay) {
        followsWallClock = true;
        affordable = Math.min(affordable, slots(Duration.ofDays(MOST_CHANGES / changesADay)));
    }

    private void repeatEvery(long slots, WrittenSeries series) {
        BigInteger other = BigInteger.valueOf(slots);
        period = period.divide(period.gcd(other)).multiply(other).min(BigInteger.valueOf(Limits.WHOLE_NUMBER));
        cause = cause.or(() -> Optional.of(series));
    }
}
