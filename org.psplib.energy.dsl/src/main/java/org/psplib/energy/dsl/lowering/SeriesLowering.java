package org.psplib.energy.dsl.lowering;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.psplib.energy.dsl.energy.DailyOption;
import org.psplib.energy.dsl.energy.WindowPart;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** Works a written series out, slot by slot, for one project. */
final class SeriesLowering {
    /** For all the series of a project together. */
    private static final int MOST_STEPS = 5 * Limits.PRICED_SLOTS;

    private final TimeBase time;
    private final UnitConversion units;
    private final LoweringProblems report;
    private long stepsMade;

    SeriesLowering(TimeBase time, UnitConversion units, LoweringProblems report) {
        this.time = time;
        this.units = units;
        this.report = report;
    }

    /** A series that needs a horizon has one here, unless that could not be found; this is reported elsewhere. */
    Series lower(WrittenSeries written, OptionalLong horizon) {
        NavigableMap<Long, Rational> steps = new TreeMap<>();
        base(written, horizon).steps().forEach(step -> steps.put(step.from(), step.value()));
        for (SeriesOverride exception : written.exceptions()) {
            Rational value = value(written, exception.value(), exception.per().or(written::per));
            overlay(steps, exception.window(), value, horizon, () -> WrittenSeries.placeOfValues(written.source()));
        }
        return seriesOf(steps);
    }

    /** 1 in the slots of the window, and 0 in the others. */
    Series indicator(List<WindowPart> window, OptionalLong horizon) {
        NavigableMap<Long, Rational> steps = new TreeMap<>(Map.of(0L, Rational.ZERO));
        overlay(steps, new WrittenWindow(window), Rational.ONE, horizon, () -> Place.of(window.get(0)));
        steps.tailMap(Math.max(1, horizon.orElseThrow(Rejection::silent))).clear();
        return seriesOf(steps);
    }

    private void overlay(
            NavigableMap<Long, Rational> steps,
            WrittenWindow window,
            Rational value,
            OptionalLong horizon,
            Supplier<Place> place) {
        long end = window.followsCalendar() ? horizon.orElseThrow(Rejection::silent) : Long.MAX_VALUE;
        List<Period> periods = window.periods(time, end);
        count(place, 2L * periods.size());
        for (Period period : periods) {
            if (period.length() > 0) {
                Rational after =
                        Objects.requireNonNull(steps.floorEntry(period.to())).getValue();
                steps.subMap(period.from(), period.to()).clear();
                steps.put(period.from(), value);
                if (period.to() < end) {
                    steps.put(period.to(), after);
                }
            }
        }
    }

    private static Series seriesOf(NavigableMap<Long, Rational> steps) {
        return new Series(steps.entrySet().stream()
                .map(step -> new Series.Step(step.getKey(), step.getValue()))
                .toList());
    }

    /** How many slots one pass through a list or a file of plain values covers. */
    long length(WrittenSeries written) {
        if (written.isDaily()) {
            long slotSeconds = time.clockFor(written.source()).slot().toSeconds();
            return (Dates.DAY_SECONDS + slotSeconds - 1) / slotSeconds;
        }
        long count = written.values().size();
        if (written.source().getFile() != null) {
            FileSeries file = new FileSeries(written, time, units, report);
            if (file.isTimed()) {
                throw Rejection.of(
                        Problem.error(
                                WrittenSeries.placeOfValues(written.source()),
                                IssueCodes.MISSING_HORIZON,
                                "A file with times is read up to the project's horizon, and there is none. Add one, as in: horizon 24 h."));
            }
            count = file.values().size();
        }
        return Numbers.bounded(Rational.of(slotsPerValue(written)).times(count), written.source());
    }

    private Series base(WrittenSeries written, OptionalLong horizon) {
        if (written.isConstant()) {
            return Series.constant(value(written, written.values().get(0), written.per()));
        }
        long end = horizon.orElseThrow(Rejection::silent);
        if (written.source().getFile() != null) {
            FileSeries file = new FileSeries(written, time, units, report);
            return file.isTimed() ? file.aligned(end) : inTurn(written, file.values(), end);
        }
        return inTurn(
                written,
                written.values().stream()
                        .map(amount -> value(written, amount, written.per()))
                        .toList(),
                end);
    }

    private Series inTurn(WrittenSeries written, List<Rational> values, long horizon) {
        if (written.isDaily()) {
            return daily(written, values, horizon);
        }
        long each = slotsPerValue(written);
        long needed = (horizon + each - 1) / each;
        if (!written.repeats() && values.size() < needed) {
            throw Rejection.of(
                    Problem.error(
                            WrittenSeries.placeOfValues(written.source()),
                            IssueCodes.SERIES_ENDS_EARLY,
                            "The series has " + values.size() + " of the " + needed
                                    + " values that the horizon needs. Add values, say how long each holds with 'every', or add 'repeating'."));
        }
        time.clock()
                .flatMap(clock ->
                        DriftingLists.check(written, clock, Rational.of(each).times(values.size()), horizon))
                .ifPresent(report::add);
        long count = Math.max(1, needed);
        count(() -> WrittenSeries.placeOfValues(written.source()), count);
        return new Series(LongStream.range(0, count)
                .mapToObj(index -> new Series.Step(index * each, values.get((int) (index % values.size()))))
                .toList());
    }

    private Series daily(WrittenSeries written, List<Rational> values, long horizon) {
        DailyOption option = written.option(DailyOption.class).orElseThrow();
        ZonedDateTime start = time.startFor(option);
        long slotSeconds = time.clockFor(option).slot().toSeconds();
        if (values.isEmpty() || Dates.DAY_MINUTES % values.size() != 0) {
            throw Rejection.of(
                    Problem.error(
                            WrittenSeries.placeOfValues(written.source()),
                            IssueCodes.BAD_TIME,
                            values.size()
                                    + " values do not divide a day into whole minutes. Give 24 for the hours, or 96 for the quarter hours."));
        }
        WallClock.requireWithinReach(horizon, slotSeconds, option);
        Period within = new Period(0, Math.max(1, horizon) * slotSeconds);
        long each = Dates.DAY_SECONDS / values.size();
        Series day = Series.perSlot(values);
        NavigableMap<Long, Rational> bySecond = new TreeMap<>();
        for (Series.Step step : day.steps()) {
            Period times =
                    new Period(step.from() * each, day.changeAfter(step.from()).orElse(values.size()) * each);
            List<Period> periods = WallClock.showing(start, within, times, date -> true);
            count(() -> Place.of(option), periods.size());
            periods.forEach(period -> bySecond.put(period.from(), step.value()));
        }
        NavigableMap<Long, Rational> steps = new TreeMap<>();
        bySecond.forEach((second, value) -> {
            // Only a change of value has to fall between two slots.
            if (steps.isEmpty() || !steps.lastEntry().getValue().equals(value)) {
                steps.put(time.slotAt(second, option), value);
            }
        });
        return seriesOf(steps);
    }

    private long slotsPerValue(WrittenSeries written) {
        return written.every().map(time::slots).orElse(1L);
    }

    private Rational value(WrittenSeries written, Amount amount, Optional<Unit> per) {
        if (per.isPresent()) {
            time.clockFor(written.source());
        }
        return units.inSeries(written.kind(), amount)
                .dividedBy(per.map(Unit::size).orElse(Rational.ONE));
    }

    private void count(Supplier<Place> place, long steps) {
        stepsMade += steps;
        if (stepsMade > MOST_STEPS) {
            throw Rejection.of(Problem.error(
                    place.get(),
                    IssueCodes.TOO_LARGE,
                    "The project's series change more than the limit of " + MOST_STEPS
                            + " times. Shorten the horizon or lengthen the slot."));
        }
    }
}
