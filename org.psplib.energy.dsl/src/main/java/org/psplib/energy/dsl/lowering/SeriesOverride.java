package org.psplib.energy.dsl.lowering;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Day;
import org.psplib.energy.dsl.energy.SeriesException;
import org.psplib.energy.dsl.problems.IssueCodes;

/** An exception of a series: its value, and the slots in which it holds. */
final class SeriesOverride {
    /** The slots from {@code from} to before {@code to}. */
    record Span(long from, long to) {}

    private static final int MOST_DAYS = 40_000;

    private final SeriesException source;
    private final Amount value;
    private final Optional<Unit> per;
    private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final boolean hasRange;
    private final int dailyFrom;
    private final int dailyTo;

    SeriesOverride(SeriesException source, SeriesKind kind) {
        this.source = source;
        value = Amount.of(source.getValue(), kind.dimension());
        per = Optional.ofNullable(source.getPer()).map(option -> WrittenSeries.perUnit(option, kind));
        for (Day day : source.getDays()) {
            if (day.getDate() == null) {
                weekdays.addAll(Dates.weekdays(day));
            } else {
                dates.add(Dates.date(day));
            }
        }
        boolean timed = source.getFrom() != null || source.getDays().isEmpty();
        boolean byClock = timed && Rejection.unlessMissing(source.getFrom()).getClock() != null;
        if (timed && byClock == (Rejection.unlessMissing(source.getTo()).getClock() == null)) {
            throw Rejection.at(
                    source.getTo(),
                    IssueCodes.BAD_TIME,
                    "One end of this range is a clock time and the other is not. Write both in the same way.");
        }
        hasRange = timed && !byClock;
        dailyFrom = byClock ? Dates.clockTime(source.getFrom()) : 0;
        int to = byClock ? Dates.clockTime(source.getTo()) : 0;
        dailyTo = to > dailyFrom ? to : to + Dates.DAY_SECONDS;
    }

    Amount value() {
        return value;
    }

    Optional<Unit> per() {
        return per;
    }

    /** True where the exception goes by the calendar, so that it can be worked out only up to a horizon. */
    boolean followsCalendar() {
        return !hasRange || !source.getDays().isEmpty();
    }

    /** After how many days the exception repeats. */
    int periodDays() {
        return weekdays.isEmpty() ? 1 : 7;
    }

    /** A slot after which the exception holds no more, or only repeats. */
    long lastDate(TimeBase time) {
        long last = hasRange ? time.slotOf(source.getTo()) : 0;
        if (!dates.isEmpty()) {
            ZonedDateTime start = time.startFor(source);
            long days = dates.last().toEpochDay() - start.toLocalDate().toEpochDay() + 3;
            last = Math.max(
                    last,
                    days * Dates.DAY_SECONDS / time.clockFor(source).slot().toSeconds() + 1);
        }
        return last;
    }

    List<Span> spans(TimeBase time, long horizon) {
        Span range = hasRange ? range(time) : new Span(0, horizon);
        if (!followsCalendar()) {
            return List.of(range);
        }
        EObject written =
                hasRange || source.getFrom() == null ? source.getDays().get(0) : source.getFrom();
        ZonedDateTime start = time.startFor(written);
        long slotSeconds = time.clockFor(written).slot().toSeconds();
        long end = Math.min(range.to(), horizon);
        if (end > (long) MOST_DAYS * Dates.DAY_SECONDS / slotSeconds) {
            throw Rejection.at(
                    written,
                    IssueCodes.TOO_LARGE,
                    "A calendar is worked out for at most " + MOST_DAYS + " days. Shorten the horizon.");
        }
        EObject ending = hasRange || source.getTo() == null ? written : source.getTo();
        return seconds(start, Math.min(range.from(), end) * slotSeconds, end * slotSeconds).stream()
                .map(span -> new Span(time.slotAt(span.from(), written), time.slotAt(span.to(), ending)))
                .toList();
    }

    private Span range(TimeBase time) {
        long from = time.slotOf(source.getFrom());
        long to = time.slotOf(source.getTo());
        if (to <= from && from >= 0) {
            throw Rejection.at(
                    source.getTo(),
                    IssueCodes.BAD_TIME,
                    "The range does not end after it begins. Write the earlier time first.");
        }
        return new Span(Math.max(0, from), Math.max(0, to));
    }

    /**
     * The seconds after the start in which the wall clock shows a time of the exception. Between two changes of the
     * clocks that is plain arithmetic, so a skipped hour never counts and a repeated one counts twice.
     */
    private List<Span> seconds(ZonedDateTime start, long first, long end) {
        List<Span> spans = new ArrayList<>();
        long origin = start.toEpochSecond();
        long from = first;
        while (from < end) {
            Instant instant = Instant.ofEpochSecond(origin + from);
            ZoneOffsetTransition change = start.getZone().getRules().nextTransition(instant);
            long to = change == null ? end : Math.min(end, change.toEpochSecond() - origin);
            long wall = origin + start.getZone().getRules().getOffset(instant).getTotalSeconds();
            long lastDay = Math.floorDiv(wall + to, Dates.DAY_SECONDS);
            for (long day = Math.floorDiv(wall + from, Dates.DAY_SECONDS) - 1; day <= lastDay; day++) {
                long midnight = day * Dates.DAY_SECONDS - wall;
                if (holdsOn(LocalDate.ofEpochDay(day))) {
                    append(spans, Math.max(from, midnight + dailyFrom), Math.min(to, midnight + dailyTo));
                }
            }
            from = to;
        }
        return spans;
    }

    private boolean holdsOn(LocalDate day) {
        return source.getDays().isEmpty() || weekdays.contains(day.getDayOfWeek()) || dates.contains(day);
    }

    private static void append(List<Span> spans, long from, long to) {
        if (from < to) {
            boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).to() == from;
            spans.add(new Span(joins ? spans.remove(spans.size() - 1).from() : from, to));
        }
    }
}
