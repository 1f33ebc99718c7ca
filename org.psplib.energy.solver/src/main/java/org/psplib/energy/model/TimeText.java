package org.psplib.energy.model;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Writes slots for people: as times of day where the clock has a start, as hours where it has none, else as numbers. */
@Internal
public record TimeText(Optional<Clock> clock) {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);
    private static final double CALENDAR_SECONDS = 1e11;

    /** The moment when a slot begins, where the project has a start and the slot lies within a calendar's reach. */
    public Optional<ZonedDateTime> moment(long slot) {
        return clock.filter(set -> (double) slot * (double) set.slot().toSeconds() < CALENDAR_SECONDS)
                .flatMap(set -> set.timeOf(slot));
    }

    /** When a slot begins. The hour that a change of the clocks repeats carries its offset. */
    public String time(long slot) {
        return moment(slot)
                .map(at -> MOMENT.format(at)
                        + (at.getSecond() == 0 ? "" : String.format(Locale.ROOT, ":%02d", at.getSecond()))
                        + (at.withEarlierOffsetAtOverlap().equals(at.withLaterOffsetAtOverlap())
                                ? ""
                                : " " + at.getOffset()))
                .orElseGet(() -> duration(slot));
    }

    public String duration(long slots) {
        long slotSeconds = clock.map(set -> set.slot().toSeconds()).orElse(0L);
        if (slotSeconds == 0 || Math.abs(slots) > Long.MAX_VALUE / slotSeconds) {
            return Long.toString(slots);
        }
        return (slots < 0 ? "-" : "") + elapsed(Math.abs(slots) * slotSeconds);
    }

    public static String elapsed(long seconds) {
        long days = seconds < 48 * 3600 ? 0 : seconds / 86_400;
        long rest = seconds - days * 86_400;
        String text = part(days, "d") + part(rest / 3600, "h") + part(rest / 60 % 60, "min") + part(rest % 60, "s");
        return text.isEmpty() ? "0 h" : text.strip();
    }

    private static String part(long count, String unit) {
        return count == 0 ? "" : count + " " + unit + " ";
    }
}
