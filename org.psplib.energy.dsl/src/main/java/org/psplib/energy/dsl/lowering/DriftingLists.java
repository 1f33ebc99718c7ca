package org.psplib.energy.dsl.lowering;

import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.RepeatingOption;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.Timing;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Rational;

/** A list that repeats counts elapsed time. This warns where it was most likely meant to follow the wall clock. */
final class DriftingLists {
    private static final int WEEK_DAYS = 7;

    private DriftingLists() {}

    /** @param length of one pass through the list, in slots */
    static Optional<Problem> check(WrittenSeries written, Clock clock, Rational length, long horizon) {
        long slotSeconds = clock.slot().toSeconds();
        Rational days = length.times(slotSeconds).dividedBy(Dates.DAY_SECONDS);
        Optional<RepeatingOption> repeating = written.option(RepeatingOption.class);
        if (repeating.isEmpty()
                || clock.start().isEmpty()
                || slotSeconds % Dates.DAY_SECONDS == 0
                || !(days.equals(Rational.ONE) || days.equals(Rational.of(WEEK_DAYS)))) {
            return Optional.empty();
        }
        ZonedDateTime start = clock.start().get();
        ZoneOffsetTransition change = start.getZone().getRules().nextTransition(start.toInstant());
        if (change == null || (change.toEpochSecond() - start.toEpochSecond()) / slotSeconds >= horizon) {
            return Optional.empty();
        }
        String cause = "This list repeats in elapsed time, so after the clocks change on "
                + change.getDateTimeBefore().toLocalDate() + " each value comes "
                + Wording.hours(Rational.of(change.getDuration().abs().toSeconds(), 3600))
                + (change.isGap() ? " later" : " earlier") + " in the day. ";
        if (!days.equals(Rational.ONE)) {
            return Optional.of(
                    Problem.warning(
                            Place.of(repeating.get()),
                            IssueCodes.DRIFTING_LIST,
                            cause
                                    + "To follow the wall clock, write exceptions such as: except 2 from 08:00 to 16:00 on weekdays."));
        }
        return Optional.of(asDaily(
                written,
                start.toLocalTime().toSecondOfDay(),
                cause + "To follow the wall clock, begin it at midnight and write 'daily'."));
    }

    /** A daily list begins at midnight, and one that repeats at the project's start. */
    private static Problem asDaily(WrittenSeries written, int startSecond, String message) {
        Series series = written.source();
        Place keyword = Place.of(written.option(RepeatingOption.class).orElseThrow());
        if (startSecond == 0 && written.every().isEmpty()) {
            return Problem.warning(keyword, IssueCodes.DRIFTING_LIST, message).withData(List.of("daily"));
        }
        long shift = (long) startSecond * written.values().size();
        if (shift % Dates.DAY_SECONDS != 0 || (series.getList() == null && startSecond != 0)) {
            return Problem.warning(keyword, IssueCodes.DRIFTING_LIST, message);
        }
        Place values = WrittenSeries.placeOfValues(series);
        String text = series.getList() == null ? "file " + values.text() : values.text();
        if (startSecond != 0) {
            List<String> listed = new ArrayList<>(series.getList().getValues().stream()
                    .map(value -> Place.of(value).text())
                    .toList());
            Collections.rotate(listed, (int) (shift / Dates.DAY_SECONDS));
            text = "[" + String.join(", ", listed) + "]";
        }
        String options = series.getOptions().stream()
                .filter(option -> !(option instanceof Timing))
                .map(option -> " " + Place.of(option).text())
                .collect(Collectors.joining());
        Place last = Place.of(series.getOptions().get(series.getOptions().size() - 1));
        int from = Place.of(series).offset();
        int to = Math.max(values.offset() + values.length(), last.offset() + last.length());
        return Problem.warning(new Place(series, from, to - from), IssueCodes.DRIFTING_LIST, message)
                .withData(List.of(text + options + " daily"));
    }
}
