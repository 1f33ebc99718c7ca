package org.psplib.energy.study.replan;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** Reads the present moment of a project as users write it. */
public final class Now {
    private static final Pattern OFFSET = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,6})?) ?(min|h|d)");
    private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d:\\d\\d(?::\\d\\d)?)(.*)");

    private static final Pattern CLOCK_TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

    private Now() {}

    /**
     * The first slot that has not begun.
     *
     * @param text a slot, a time since the start such as {@code 90 min}, a clock time, which means its first coming from the start on, or a date and time in the project's zone
     * @throws IllegalArgumentException with a message fit to show
     */
    public static long parse(String text, Project project) {
        String now = text.strip();
        if (now.matches("\\d{1,12}")) {
            return Long.parseLong(now);
        }
        Matcher offset = OFFSET.matcher(now);
        Matcher time = TIME.matcher(withDate(now, project));
        if (!offset.matches() && !time.matches()) {
            throw new IllegalArgumentException("\"" + text
                    + "\" is no time. Write a slot (12), a time since the start (6h), 08:00 or 2026-03-02T12:00.");
        }
        Clock clock = project.clock()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Project " + project.name() + " has no slot length. Give the time as a number of slots."));
        Rational seconds = offset.matches() ? elapsed(offset) : Rational.of(sinceStart(time, clock));
        BigInteger slot = seconds.dividedBy(clock.slot().toSeconds()).ceiling();
        if (seconds.signum() < 0 || slot.compareTo(BigInteger.valueOf(Limits.WHOLE_NUMBER)) > 0) {
            throw new IllegalArgumentException(now + " is outside the project's time. Give a time from its start on.");
        }
        return slot.longValueExact();
    }

    private static String withDate(String now, Project project) {
        Matcher clockTime = CLOCK_TIME.matcher(now);
        if (!clockTime.matches()) {
            return now;
        }
        LocalDateTime start =
                project.clock().flatMap(Clock::start).orElseThrow(Now::noStart).toLocalDateTime();
        LocalDateTime sameDay =
                start.toLocalDate().atTime(Integer.parseInt(clockTime.group(1)), Integer.parseInt(clockTime.group(2)));
        return (sameDay.isBefore(start) ? sameDay.plusDays(1) : sameDay).toString();
    }

    private static Rational elapsed(Matcher offset) {
        long unit =
                switch (offset.group(2)) {
                    case "min" -> 60;
                    case "h" -> 3600;
                    default -> 86_400;
                };
        return Rational.parse(offset.group(1)).times(unit);
    }

    private static long sinceStart(Matcher time, Clock clock) {
        ZonedDateTime start = clock.start().orElseThrow(Now::noStart);
        try {
            LocalDateTime local = LocalDateTime.parse(time.group(1) + "T" + time.group(2));
            List<ZoneOffset> offsets = time.group(3).isEmpty()
                    ? start.getZone().getRules().getValidOffsets(local)
                    : List.of(ZoneOffset.of(time.group(3)));
            if (offsets.size() != 1) {
                throw new IllegalArgumentException("The clocks of " + start.getZone() + " change at " + time.group()
                        + ". Add the offset, like +01:00.");
            }
            return local.toEpochSecond(offsets.get(0)) - start.toEpochSecond();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    time.group() + " is no date and time. Write it like 2026-03-02T12:00.", e);
        }
    }

    private static IllegalArgumentException noStart() {
        return new IllegalArgumentException("The project has no start. Give a time since the start, like 6h.");
    }
}
