package org.psplib.energy.tables.cells;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A written time, or a range of two. Whether the day or the month comes first is left to the whole column.
 *
 * @param flagged whether it is marked as files mark the hour that autumn repeats: {@code 02:00 DST}, {@code 2B:00}
 */
public record TimeCell(Moment from, @Nullable Moment to, boolean flagged) {
    /** A date, {@code ordered} where the spelling itself tells the day from the month. */
    public record WrittenDate(int year, int month, int day, boolean ordered) {}

    /** The second of the day runs up to 24:00, and is -1 where only a date is written. */
    public record Moment(
            @Nullable WrittenDate date,
            int second,
            @Nullable ZoneOffset offset) {}

    public static final int DAY = 86_400;
    public static final int HOUR = 3600;
    /** Spreadsheets count days from here. */
    public static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";
    private static final Pattern MOMENT = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?"
                    + "(?<date>\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.] ?\\d\\d?[-/.] ?(?:\\d{4}|\\d\\d)"
                    + "|" + MONTH + " \\d\\d?,? \\d{4}|\\d\\d?[- ]" + MONTH + "[- ](?:\\d{4}|\\d\\d))?"
                    + "(?:(?:^|t|,? )(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,]\\d{1,9})?)?"
                    + "(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?(?:uhr|h))?"
                    + "(?: ?\\(?(?<zone>z|(?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?|[a-z]{3,4})\\)?)?(?:\\[[\\w/+-]+])?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern HOURS = Pattern.compile("([01]?\\d|2[0-4])h? ?- ?([01]?\\d|2[0-5])h?");
    private static final Pattern CLOCKS = Pattern.compile("(\\d\\d?:\\d\\d) ?[-~〜～] ?(\\d\\d?:\\d\\d)");
    private static final Pattern TIGHT_RANGE = Pattern.compile("(.* (\\d\\d):\\d\\d)-((\\d\\d):\\d\\d)");
    private static final Pattern RANGE = Pattern.compile(" (?:-|to|bis|/) |(?<=Z)/");
    private static final Pattern EPOCH = Pattern.compile("[1-3]\\d{9}(000)?");
    private static final Pattern DATE_BREAK = Pattern.compile("[-/., ]+");

    private static final Pattern FLAG = Pattern.compile("(?i)(?<=\\d) ?(?:\\(?(dst)\\)?|([bx*])|a)(?![\\p{L}.])");
    private static final Pattern KANJI_DATE = Pattern.compile("^(\\d{4})年(\\d\\d?)月(\\d\\d?)日 ?");
    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d)(?::?(\\d\\d))?(Z?)");
    /** The days from 2001 to 2099. */
    private static final Pattern SERIAL = Pattern.compile("(?:3[7-9]|[4-6]\\d|7[0-2])\\d{3}(?:[.,]\\d{1,20})?");
    /** Clocks go back before this time of night. */
    public static final int LATEST_CHANGE = 4 * HOUR;

    private TimeCell(Moment from, @Nullable Moment to) {
        this(from, to, false);
    }

    public static Optional<TimeCell> parse(String cell) {
        if (cell.length() > Cells.LONGEST) {
            return Optional.empty();
        }
        return plain(cell).or(() -> withFlag(cell)).or(() -> respelt(cell));
    }

    /** A date as a spreadsheet saves it when the cell has lost its format: a count of days, read to the minute. */
    public static Optional<TimeCell> parseSerial(String cell) {
        if (!SERIAL.matcher(cell).matches()) {
            return Optional.empty();
        }
        LocalDateTime time = SERIAL_EPOCH
                .atStartOfDay()
                .plusMinutes(Math.round(Double.parseDouble(cell.replace(',', '.')) * DAY / 60));
        WrittenDate date = new WrittenDate(time.getYear(), time.getMonthValue(), time.getDayOfMonth(), true);
        int second = cell.chars().allMatch(Character::isDigit)
                ? -1
                : time.toLocalTime().toSecondOfDay();
        return Optional.of(new TimeCell(new Moment(date, second, null), null));
    }

    /** {@code 06:00}, with seconds only where there are any. */
    public static String clockText(int second) {
        return twoDigits(second / HOUR) + ":" + twoDigits(second / 60 % 60)
                + (second % 60 == 0 ? "" : ":" + twoDigits(second % 60));
    }

    /** {@code String.format} would take much of the time that a large sheet needs. */
    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }

    private static Optional<TimeCell> withFlag(String cell) {
        Matcher flag = FLAG.matcher(cell);
        if (!flag.find()) {
            return Optional.empty();
        }
        boolean anyHour = flag.group(1) != null;
        boolean flagged = anyHour || flag.group(2) != null;
        return plain(flag.replaceAll(""))
                .filter(time -> time.from.second >= 0 && (anyHour || time.from.second <= LATEST_CHANGE))
                .map(time -> new TimeCell(time.from, time.to, flagged));
    }

    private static Optional<TimeCell> respelt(String cell) {
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            return plain(compact.replaceFirst(compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7"));
        }
        Matcher kanji = KANJI_DATE.matcher(cell);
        return kanji.find() ? plain(kanji.replaceFirst("$1-$2-$3 ").strip()) : Optional.empty();
    }

    private static Optional<TimeCell> plain(String cell) {
        if (cell.length() < 3) {
            return Optional.empty();
        }
        if (EPOCH.matcher(cell).matches()) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(Long.parseLong(cell.substring(0, 10)), 0, ZoneOffset.UTC);
            WrittenDate date = new WrittenDate(time.getYear(), time.getMonthValue(), time.getDayOfMonth(), true);
            return Optional.of(
                    new TimeCell(new Moment(date, time.toLocalTime().toSecondOfDay(), ZoneOffset.UTC), null));
        }
        Matcher hours = HOURS.matcher(cell);
        if (hours.matches()) {
            return Optional.of(new TimeCell(
                    new Moment(null, Integer.parseInt(hours.group(1)) * HOUR, null),
                    new Moment(null, Integer.parseInt(hours.group(2)) * HOUR, null)));
        }
        Matcher clocks = CLOCKS.matcher(cell);
        if (clocks.matches()) {
            return range(clocks.group(1), clocks.group(2));
        }
        String[] ends = RANGE.split(cell, -1);
        return ends.length == 2 ? range(ends[0], ends[1]) : moment(cell).map(from -> new TimeCell(from, null));
    }

    /** {@code 2024-05-06 04:00-05:00} is an hour's range, or a time five hours behind UTC. Only a whole column tells. */
    public static Optional<TimeCell> parseAsTightRange(String cell) {
        Matcher tight = TIGHT_RANGE.matcher(cell);
        if (cell.length() > Cells.LONGEST || !tight.matches()) {
            return Optional.empty();
        }
        int hours = Math.floorMod(Integer.parseInt(tight.group(4)) - Integer.parseInt(tight.group(2)), 24);
        return hours <= 1 ? range(tight.group(1), tight.group(3)) : Optional.empty();
    }

    private static Optional<TimeCell> range(String from, String to) {
        return moment(from).flatMap(start -> moment(to).map(end -> new TimeCell(start, end)));
    }

    private static Optional<Moment> moment(String text) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches() || (parts.group("date") == null && parts.group("hour") == null)) {
            return Optional.empty();
        }
        WrittenDate date = parts.group("date") == null ? null : date(parts.group("date"));
        if (parts.group("hour") == null) {
            return Optional.of(new Moment(date, -1, null));
        }
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = hour * HOUR
                + Integer.parseInt(parts.group("minute")) * 60
                + (parts.group("second") == null ? 0 : Integer.parseInt(parts.group("second")));
        if (second > DAY) {
            return Optional.empty();
        }
        String zone = parts.group("zone");
        return zone == null
                ? Optional.of(new Moment(date, second, null))
                : Zones.offset(zone).map(offset -> new Moment(date, second, offset));
    }

    private static WrittenDate date(String text) {
        String[] parts = DATE_BREAK.split(text.toLowerCase(Locale.ROOT), -1);
        if (Character.isLetter(parts[0].charAt(0))) {
            return new WrittenDate(year(parts[2]), month(parts[0]), Integer.parseInt(parts[1]), true);
        }
        int first = Integer.parseInt(parts[0]);
        if (Character.isLetter(parts[1].charAt(0))) {
            return new WrittenDate(year(parts[2]), month(parts[1]), first, true);
        }
        int middle = Integer.parseInt(parts[1]);
        return parts[0].length() == 4
                ? new WrittenDate(first, middle, Integer.parseInt(parts[2]), true)
                : new WrittenDate(year(parts[2]), middle, first, text.contains("."));
    }

    private static int month(String name) {
        return MONTHS.indexOf(name.substring(0, 3)) + 1;
    }

    private static int year(String text) {
        return Integer.parseInt(text) + (text.length() == 2 ? 2000 : 0);
    }
}
