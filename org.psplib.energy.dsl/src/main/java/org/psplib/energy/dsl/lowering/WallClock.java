package org.psplib.energy.dsl.lowering;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.model.Period;

/** Finds the stretches of elapsed time in which the clocks of a project's zone show certain times. */
final class WallClock {
    private static final int MOST_DAYS = 40_000;

    private WallClock() {}

    /** Refuses a calendar that would take too long to work out up to this slot. */
    static void requireWithinReach(long slot, long slotSeconds, EObject at) {
        if (slot > (long) MOST_DAYS * Dates.DAY_SECONDS / slotSeconds) {
            throw Rejection.at(
                    at,
                    IssueCodes.TOO_LARGE,
                    "A calendar is worked out for at most " + MOST_DAYS + " days. Shorten the horizon.");
        }
    }

    /**
     * Between two changes of the clocks this is plain arithmetic, so a skipped hour never counts and a repeated one
     * counts twice. The result is in seconds after the start.
     *
     * @param within in seconds after the start
     * @param times in seconds after the midnight of each day that counts; it may run into the next day
     */
    static List<Period> showing(ZonedDateTime start, Period within, Period times, Predicate<LocalDate> counts) {
        List<Period> found = new ArrayList<>();
        long origin = start.toEpochSecond();
        long from = within.from();
        while (from < within.to()) {
            Instant instant = Instant.ofEpochSecond(origin + from);
            ZoneOffsetTransition change = start.getZone().getRules().nextTransition(instant);
            long to = change == null ? within.to() : Math.min(within.to(), change.toEpochSecond() - origin);
            long wall = origin + start.getZone().getRules().getOffset(instant).getTotalSeconds();
            long lastDay = Math.floorDiv(wall + to, Dates.DAY_SECONDS);
            for (long day = Math.floorDiv(wall + from, Dates.DAY_SECONDS) - 1; day <= lastDay; day++) {
                long midnight = day * Dates.DAY_SECONDS - wall;
                if (counts.test(LocalDate.ofEpochDay(day))) {
                    append(found, Math.max(from, midnight + times.from()), Math.min(to, midnight + times.to()));
                }
            }
            from = to;
        }
        return found;
    }

    private static void append(List<Period> periods, long from, long to) {
        if (from < to) {
            boolean joins =
                    !periods.isEmpty() && periods.get(periods.size() - 1).to() == from;
            periods.add(new Period(joins ? periods.remove(periods.size() - 1).from() : from, to));
        }
    }
}
