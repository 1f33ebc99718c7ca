package org.psplib.energy.dsl.lowering;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;

/** The horizon of a project that states none, but whose capacities are known only up to one. */
final class ImpliedHorizon {
    /** The most changes of one calendar that are worked out unasked. */
    private static final int MOST_CHANGES = 50_000;

    private final TimeBase time;
    private final SeriesLowering lowering;
    private final LoweringProblems report;
    private Optional<WrittenSeries> cause = Optional.empty();
    private BigInteger period = BigInteger.ONE;
    private long lastDate;
    private long affordable = Limits.WHOLE_NUMBER;

    ImpliedHorizon(TimeBase time, SeriesLowering lowering, LoweringProblems report) {
        this.time = time;
        this.lowering = lowering;
        this.report = report;
    }

    /** The series that called for a horizon. */
    Optional<EObject> cause() {
        return cause.map(WrittenSeries::source);
    }

    /** The project is given without its calendars. Empty where no capacity needs a horizon. */
    OptionalLong of(Project project, Collection<WrittenSeries> capacities) {
        cause = capacities.stream()
                .filter(series -> !series.isConstant() && !series.repeats())
                .min(Comparator.comparingLong(lowering::length));
        if (cause.isPresent()) {
            return limitedTo(project, lowering.length(cause.get()), "this series ends");
        }
        capacities.forEach(this::take);
        if (cause.isEmpty()) {
            return OptionalLong.empty();
        }
        // Once the calendars only repeat, no activity needs to wait longer than one period for its turn.
        long work = Horizons.sufficient(project);
        BigInteger enough =
                period.multiply(BigInteger.valueOf(project.size() + 1L)).add(BigInteger.valueOf(lastDate + work));
        if (enough.compareTo(BigInteger.valueOf(affordable)) <= 0) {
            return OptionalLong.of(enough.longValueExact());
        }
        return limitedTo(project, affordable, "this calendar is worked out no further");
    }

    private OptionalLong limitedTo(Project project, long horizon, String why) {
        report.add(Problem.warning(
                WrittenSeries.placeOfValues(cause.orElseThrow().source()),
                IssueCodes.IMPLIED_HORIZON,
                "The project has no horizon, so it must finish within " + Wording.time(project, horizon) + ", where "
                        + why + ". State a horizon."));
        return OptionalLong.of(horizon);
    }

    private void take(WrittenSeries series) {
        if (series.repeats()) {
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
                repeatEvery(
                        ((long) exception.window().periodDays() * Dates.DAY_SECONDS + slotSeconds - 1) / slotSeconds,
                        series);
                affordable = Math.min(affordable, (long) MOST_CHANGES / 2 * Dates.DAY_SECONDS / slotSeconds);
            }
        }
    }

    private void repeatEvery(long slots, WrittenSeries series) {
        BigInteger other = BigInteger.valueOf(slots);
        period = period.divide(period.gcd(other)).multiply(other).min(BigInteger.valueOf(Limits.WHOLE_NUMBER));
        cause = cause.or(() -> Optional.of(series));
    }
}
