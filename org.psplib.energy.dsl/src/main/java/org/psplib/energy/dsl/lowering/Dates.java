package org.psplib.energy.dsl.lowering;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.Day;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.MonthRange;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.ZoneNames;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.tables.cells.Zones;

/** Reads dates, clock times, time zones, days and months. */
public final class Dates {
    static final int DAY_SECONDS = 86_400;
    static final int DAY_MINUTES = 1_440;

    private static final Pattern DATE_TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:(?:T|\\h+)(\\d\\d?):(\\d\\d(?::\\d\\d)?)\\h*(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Map<String, Set<DayOfWeek>> DAYS = dayWords();

    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);

    private Dates() {}

    /** What can follow {@code on} in an exception, beside dates. Letter case is free, and three letters are enough. */
    public static List<String> dayNames() {
        return List.copyOf(DAYS.keySet());
    }

    /** A range such as "fri to mon" may run over the weekend. */
    static Set<DayOfWeek> weekdays(Day day) {
        Set<DayOfWeek> first =
                named(Rejection.unlessMissing(day.getWord()), Place.of(day, EnergyPackage.Literals.DAY__WORD));
        if (day.getLast() == null) {
            return first;
        }
        Set<DayOfWeek> last = named(day.getLast(), Place.of(day, EnergyPackage.Literals.DAY__LAST));
        if (first.size() + last.size() > 2) {
            throw Rejection.at(
                    day,
                    IssueCodes.BAD_TIME,
                    "A range runs from one day to another. Write, for example: monday to friday.");
        }
        Set<DayOfWeek> range = EnumSet.copyOf(last);
        for (DayOfWeek next = first.iterator().next(); !last.contains(next); next = next.plus(1)) {
            range.add(next);
        }
        return range;
    }

    private static Set<DayOfWeek> named(String written, Place place) {
        String word = written.toLowerCase(Locale.ROOT);
        for (Map.Entry<String, Set<DayOfWeek>> known : DAYS.entrySet()) {
            boolean shortened = word.length() >= 3
                    && !"week".startsWith(word)
                    && known.getKey().startsWith(word);
            if (shortened || word.equals(known.getKey() + "s")) {
                return known.getValue();
            }
        }
        List<String> near = Suggestions.near(word, DAYS.keySet());
        String remedy =
                Suggestions.offer(near, "Write weekdays, weekends, a day such as monday, or a date in double quotes.");
        throw Rejection.of(Problem.error(place, IssueCodes.BAD_TIME, "'" + written + "' is no day. " + remedy)
                .withData(near));
    }

    /** What can follow {@code in} in an exception. Letter case is free, and three letters are enough. */
    public static List<String> monthNames() {
        return Stream.of(Month.values())
                .map(month -> month.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A range such as "nov to feb" may run over the new year. */
    static Set<Month> months(MonthRange range) {
        Month next = month(
                Rejection.unlessMissing(range.getFirst()), Place.of(range, EnergyPackage.Literals.MONTH_RANGE__FIRST));
        Month last = range.getLast() == null
                ? next
                : month(range.getLast(), Place.of(range, EnergyPackage.Literals.MONTH_RANGE__LAST));
        Set<Month> months = EnumSet.of(last);
        for (; next != last; next = next.plus(1)) {
            months.add(next);
        }
        return months;
    }

    private static Month month(String written, Place place) {
        String word = written.toLowerCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if (word.length() >= 3 && month.name().toLowerCase(Locale.ROOT).startsWith(word)) {
                return month;
            }
        }
        List<String> near = Suggestions.near(word, monthNames());
        throw Rejection.of(Problem.error(
                        place,
                        IssueCodes.BAD_TIME,
                        "'" + written + "' is no month. "
                                + Suggestions.offer(near, "Write, for example: in jun to sep."))
                .withData(near));
    }

    static LocalDate date(Day day) {
        try {
            return LocalDate.parse(day.getDate().strip());
        } catch (DateTimeException e) {
            throw Rejection.at(
                    day,
                    IssueCodes.BAD_TIME,
                    "\"" + day.getDate() + "\" is no date. Write year, month and day, as in \"2026-03-02\".");
        }
    }

    /** Seconds after midnight, from 00:00 to 24:00. */
    static int clockTime(Moment moment) {
        String text = moment.getClock();
        int colon = text.indexOf(':');
        if (!text.matches("([01]?\\d|2[0-3]):[0-5]\\d|24:00")) {
            throw Rejection.at(
                    moment, IssueCodes.BAD_TIME, text + " is no time of day. Write a time from 00:00 to 24:00.");
        }
        return 3600 * Integer.parseInt(text.substring(0, colon)) + 60 * Integer.parseInt(text.substring(colon + 1));
    }

    static ZoneId zone(String name, Place place) {
        return Zones.stated(name).orElseThrow(() -> Rejection.of(ZoneNames.unknown(name, place)));
    }

    /** For messages, as in "Mon 2026-03-02 06:00". */
    public static String shown(ZonedDateTime time) {
        return SHOWN.format(time);
    }

    static boolean statesOffset(String text) {
        Matcher parts = DATE_TIME.matcher(text.strip());
        return parts.matches() && parts.group(4) != null;
    }

    /** A date with an optional time and offset. Without a zone it keeps its own offset, or is in UTC. */
    static ZonedDateTime moment(String text, Optional<ZoneId> zone, Place place) {
        Matcher parts = DATE_TIME.matcher(text.strip());
        try {
            if (parts.matches()) {
                LocalDateTime local = localTime(parts);
                if (parts.group(4) == null) {
                    return onTheWall(local, zone.orElse(ZoneOffset.UTC), place);
                }
                ZoneOffset offset = ZoneOffset.of(parts.group(4));
                return local.atOffset(offset).atZoneSameInstant(zone.orElse(offset));
            }
        } catch (DateTimeException e) {
            throw Rejection.of(Problem.error(
                    place,
                    IssueCodes.BAD_TIME,
                    "The calendar has no \"" + text + "\". Check the month, day and time."));
        }
        throw Rejection.of(Problem.error(
                place, IssueCodes.BAD_TIME, "\"" + text + "\" is no date and time. Write it as \"2026-03-02 06:00\"."));
    }

    /** The one instant at which clocks in the zone show this time. */
    static ZonedDateTime onTheWall(LocalDateTime local, ZoneId zone, Place place) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        String shown = local.toString().replace('T', ' ');
        if (offsets.size() == 1) {
            return local.atZone(zone);
        }
        throw Rejection.of(Problem.error(
                        place,
                        IssueCodes.BAD_TIME,
                        offsets.isEmpty()
                                ? "Clocks in " + zone + " skip " + shown + " when they go forward. Choose another time."
                                : "Clocks in " + zone + " show " + shown
                                        + " twice when they go back. Say which, as in \"" + shown + offsets.get(0)
                                        + "\".")
                .withData(offsets.stream()
                        .map(offset -> Spelling.string(shown + offset))
                        .toList()));
    }

    private static LocalDateTime localTime(Matcher parts) {
        LocalDate date = LocalDate.parse(parts.group(1));
        if (parts.group(2) == null) {
            return date.atStartOfDay();
        }
        String time = (parts.group(2).length() == 1 ? "0" : "") + parts.group(2) + ":" + parts.group(3);
        return time.equals("24:00") ? date.plusDays(1).atStartOfDay() : date.atTime(LocalTime.parse(time));
    }

    private static Map<String, Set<DayOfWeek>> dayWords() {
        Map<String, Set<DayOfWeek>> words = new LinkedHashMap<>();
        words.put("weekdays", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        words.put("weekends", EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
        for (DayOfWeek day : DayOfWeek.values()) {
            words.put(day.name().toLowerCase(Locale.ROOT), EnumSet.of(day));
        }
        return words;
    }
}
