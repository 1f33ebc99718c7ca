package org.psplib.energy.dsl.lowering;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Day;
import org.psplib.energy.dsl.energy.Days;
import org.psplib.energy.dsl.energy.Months;
import org.psplib.energy.dsl.energy.TimeRange;
import org.psplib.energy.dsl.energy.WindowPart;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.model.Period;

/** When an exception or a demand charge holds: in ranges of time, on certain days, in certain months. */
final class WrittenWindow {
    private final List<WindowPart> parts;
    private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final Set<Month> months = EnumSet.noneOf(Month.class);

    /** Ranges between two offsets or dates. */
    private final List<TimeRange> once = new ArrayList<>();

    /** Ranges between two clock times, in seconds after midnight. */
    private final Map<TimeRange, Period> daily = new LinkedHashMap<>();

    WrittenWindow(List<WindowPart> parts) {
        this.parts = parts;
        if (parts.isEmpty()) {
            throw Rejection.silent();
        }
        Set<EClass> seen = new HashSet<>();
        boolean afterRange = false;
        for (WindowPart part : parts) {
            boolean addsRange = afterRange && part instanceof TimeRange;
            afterRange = part instanceof TimeRange;
            if (!seen.add(part.eClass()) && !addsRange) {
                throw Rejection.at(
                        part,
                        IssueCodes.REPEATED_STATEMENT,
                        "The window has a '" + Place.ofKeyword(part).text()
                                + "' already. Put the two side by side, as in: on sat, sun; or write a second statement.");
            }
            if (part instanceof TimeRange range) {
                take(range);
            } else if (part instanceof Days days) {
                days.getDays().forEach(this::take);
            } else {
                ((Months) part).getRanges().forEach(range -> months.addAll(Dates.months(range)));
            }
        }
    }

    /** True where the window goes by the calendar, so that it can be worked out only up to a horizon. */
    boolean followsCalendar() {
        return once.size() < parts.size();
    }

    boolean namesMonths() {
        return !months.isEmpty();
    }

    /** After how many days the window repeats, its months aside. */
    int periodDays() {
        return weekdays.isEmpty() ? 1 : 7;
    }

    /** A slot after which the window holds no more, or only repeats. */
    long lastDate(TimeBase time) {
        long last = once.stream()
                .mapToLong(range -> time.slotOf(range.getTo()))
                .max()
                .orElse(0);
        if (!dates.isEmpty()) {
            ZonedDateTime start = time.startFor(parts.get(0));
            long days = dates.last().toEpochDay() - start.toLocalDate().toEpochDay() + 3;
            last = Math.max(
                    last,
                    days
                                    * Dates.DAY_SECONDS
                                    / time.clockFor(parts.get(0)).slot().toSeconds()
                            + 1);
        }
        return last;
    }

    /** In slots. */
    List<Period> periods(TimeBase time, long horizon) {
        List<Period> ranges = once.isEmpty()
                ? List.of(new Period(0, horizon))
                : once.stream().map(range -> slotsOf(range, time)).toList();
        if (!followsCalendar()) {
            return ranges;
        }
        List<Period> periods = new ArrayList<>();
        for (Period range : ranges) {
            if (daily.isEmpty()) {
                periods.addAll(eachDay(
                        time, range, horizon, new Period(0, Dates.DAY_SECONDS), firstDayOrMonth(), firstDayOrMonth()));
            }
            daily.forEach((stated, times) ->
                    periods.addAll(eachDay(time, range, horizon, times, stated.getFrom(), stated.getTo())));
        }
        return periods;
    }

    private List<Period> eachDay(
            TimeBase time, Period range, long horizon, Period times, EObject written, EObject ending) {

        ZonedDateTime start = time.startFor(written);
        long slotSeconds = time.clockFor(written).slot().toSeconds();
        long end = Math.min(range.to(), horizon);
        WallClock.requireWithinReach(end, slotSeconds, written);
        Period within = new Period(Math.min(range.from(), end) * slotSeconds, end * slotSeconds);
        return WallClock.showing(start, within, times, this::holdsOn).stream()
                .map(seconds -> new Period(time.slotAt(seconds.from(), written), time.slotAt(seconds.to(), ending)))
                .toList();
    }

    private EObject firstDayOrMonth() {
        return parts.stream()
                .filter(part -> !(part instanceof TimeRange))
                .flatMap(part -> part.eContents().stream())
                .findFirst()
                .orElseThrow(Rejection::silent);
    }

    private void take(Day day) {
        if (day.getDate() == null) {
            weekdays.addAll(Dates.weekdays(day));
        } else {
            dates.add(Dates.date(day));
        }
    }

    private void take(TimeRange range) {
        boolean isClock = Rejection.unlessMissing(range.getFrom()).getClock() != null;
        if (isClock == (Rejection.unlessMissing(range.getTo()).getClock() == null)) {
            throw Rejection.at(
                    range.getTo(),
                    IssueCodes.BAD_TIME,
                    "One end of this range is a clock time and the other is not. Write both in the same way.");
        }
        if (isClock) {
            int from = Dates.clockTime(range.getFrom());
            int to = Dates.clockTime(range.getTo());
            daily.put(range, new Period(from, to > from ? to : to + Dates.DAY_SECONDS));
        } else {
            once.add(range);
        }
        if (!once.isEmpty() && !daily.isEmpty()) {
            throw Rejection.at(
                    range,
                    IssueCodes.BAD_TIME,
                    "One range is of clock times and another is not. Write all in the same way.");
        }
    }

    private static Period slotsOf(TimeRange range, TimeBase time) {
        long from = time.slotOf(range.getFrom());
        long to = time.slotOf(range.getTo());
        if (to <= from && from >= 0) {
            throw Rejection.at(
                    range.getTo(),
                    IssueCodes.BAD_TIME,
                    "The range does not end after it begins"
                            + (range.getTo().getDate() == null
                                    ? ""
                                    : ": a date without a time is the midnight that begins it")
                            + ". Write the earlier time first.");
        }
        return new Period(Math.max(0, from), Math.max(0, to));
    }

    private boolean holdsOn(LocalDate day) {
        boolean anyDay = weekdays.isEmpty() && dates.isEmpty();
        return (anyDay || weekdays.contains(day.getDayOfWeek()) || dates.contains(day))
                && (months.isEmpty() || months.contains(day.getMonth()));
    }
}
