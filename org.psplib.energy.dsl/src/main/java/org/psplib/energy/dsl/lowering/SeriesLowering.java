package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Limits;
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
            long end = exception.followsCalendar() ? horizon.orElseThrow(Rejection::silent) : Long.MAX_VALUE;
            List<SeriesOverride.Span> spans = exception.spans(time, end);
            count(written, 2L * spans.size());
            for (SeriesOverride.Span span : spans) {
                if (span.from() < span.to()) {
                    Rational after =
                            Objects.requireNonNull(steps.floorEntry(span.to())).getValue();
                    steps.subMap(span.from(), span.to()).clear();
                    steps.put(span.from(), value);
                    if (span.to() < end) {
                        steps.put(span.to(), after);
                    }
                }
            }
        }
        return new Series(steps.entrySet().stream()
                .map(step -> new Series.Step(step.getKey(), step.getValue()))
                .toList());
    }

    /** How many slots one pass through a list or a file of plain values covers. */
    long length(WrittenSeries written) {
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
        long count = Math.max(1, needed);
        count(written, count);
        return new Series(LongStream.range(0, count)
                .mapToObj(index -> new Series.Step(index * each, values.get((int) (index % values.size()))))
                .toList());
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

    private void count(WrittenSeries written, long steps) {
        stepsMade += steps;
        if (stepsMade > MOST_STEPS) {
            throw Rejection.of(Problem.error(
                    WrittenSeries.placeOfValues(written.source()),
                    IssueCodes.TOO_LARGE,
                    "The project's series change more than the limit of " + MOST_STEPS
                            + " times. Shorten the horizon or lengthen the slot."));
        }
    }
}
