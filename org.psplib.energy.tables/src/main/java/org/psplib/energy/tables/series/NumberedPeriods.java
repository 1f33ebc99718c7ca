package org.psplib.energy.tables.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TimeCell;

/**
 * Gives a time to rows that are numbered within their day. The numbers count the time since midnight where a day has as
 * many as it is long, and else follow the wall clock.
 */
final class NumberedPeriods {
    private static final Pattern HOURS = Pattern.compile(".*(hour|hora|ora|heure|stunde|uur|godzina|hodina).*|he?|hr");

    private final Timing timing;
    private final ZoneId zone;
    private final int column;
    private final List<Fault> faults;
    private final NavigableMap<LocalDateTime, List<Stamp>> days = new TreeMap<>();

    NumberedPeriods(Timing timing, ZoneId zone, int column, List<Fault> faults) {
        this.timing = timing;
        this.zone = zone;
        this.column = column;
        this.faults = faults;
    }

    /** The same rows, none of them numbered; those that were have a start and {@code periodSeconds}. */
    List<Stamp> onTheClock(List<Stamp> stamps) throws InputException {
        List<Stamp> result = new ArrayList<>();
        for (Stamp stamp : stamps) {
            (stamp.period() < 0 ? result : days.computeIfAbsent(stamp.wall(), day -> new ArrayList<>())).add(stamp);
        }
        if (days.isEmpty()) {
            return result;
        }
        int base = stamps.stream().anyMatch(stamp -> stamp.period() == 0) ? 0 : 1;
        int first = base;
        Optional<Integer> shown = days.values().stream()
                .flatMap(day -> lengthShownBy(day, first).stream())
                .findFirst();
        if (shown.isEmpty()) {
            base = baseOfLooseHours(base);
        }
        int length = shown.orElse(TimeCell.HOUR);
        for (List<Stamp> day : days.values()) {
            int own = lengthShownBy(day, base).orElse(length);
            if (own > length) {
                // Fewer periods than the day before: they are longer, or the day is cut off.
                long start = day.get(0).wall().atZone(zone).toEpochSecond();
                faults.add(new Fault(
                        day.get(0).row(),
                        start,
                        start + TimeCell.DAY,
                        TableCodes.TIME,
                        "This day has fewer periods than the one before, so their length is not clear.",
                        "Download whole days of one resolution.",
                        List.of()));
            } else {
                length = own;
                place(day, base, length, result);
            }
        }
        return result;
    }

    private static Optional<Integer> lengthShownBy(List<Stamp> day, int base) {
        return day.get(0).periodSeconds() > 0
                ? Optional.of(day.get(0).periodSeconds())
                : PeriodColumns.perHourOfDayWith(last(day) + 1 - base).map(parts -> TimeCell.HOUR / parts);
    }

    private static int last(List<Stamp> day) {
        return day.stream().mapToInt(Stamp::period).max().orElse(0);
    }

    /** Without a whole day, hour 6 may begin or end at 06:00. */
    private int baseOfLooseHours(int base) throws InputException {
        Layout layout = timing.table().layout();
        int key = timing.table().columns().key();
        boolean hours = layout.has(key, SeriesRole.HOUR)
                || HOURS.matcher(Cells.words(layout.name(key))).matches();
        if (!hours || days.values().stream().anyMatch(day -> last(day) > 25)) {
            throw timing.source()
                    .error(
                            TableCodes.TIME,
                            "The rows are numbered within each day, but no day is whole, so nothing shows how long a"
                                    + " period is. Download whole days.");
        }
        if (base == 1 && timing.side().isEmpty()) {
            List<Remedy> remedies = List.of(StampSide.END.remedy(), StampSide.START.remedy());
            throw timing.source()
                    .error(
                            TableCodes.TIME,
                            "No day is whole, so nothing shows whether hour 6 ends or begins at 06:00. After the file's"
                                    + " name, write " + Remedy.listed(remedies) + ".",
                            remedies);
        }
        return base == 1 && timing.marksEnds() ? 1 : 0;
    }

    private void place(List<Stamp> day, int base, int length, List<Stamp> result) {
        LocalDateTime midnight = day.get(0).wall();
        long dayStart = midnight.atZone(zone).toEpochSecond();
        long dayLength = midnight.plusDays(1).atZone(zone).toEpochSecond() - dayStart;
        boolean counts = (last(day) + 1L - base) * length == dayLength;
        OptionalInt inserted = counts ? insertedHour(day, base, length) : OptionalInt.empty();
        for (Stamp stamp : day) {
            long elapsed = (long) (stamp.period() - base) * length;
            if (inserted.isPresent()) {
                boolean extra = elapsed >= TimeCell.DAY;
                long wall = extra ? elapsed - TimeCell.DAY + inserted.getAsInt() : elapsed;
                result.add(at(stamp, new Stamp.Local(midnight.plusSeconds(wall), null), length, extra));
            } else if (counts) {
                ZonedDateTime start = Instant.ofEpochSecond(dayStart + elapsed).atZone(zone);
                result.add(at(stamp, new Stamp.Local(start.toLocalDateTime(), start.getOffset()), length, false));
            } else if (elapsed < TimeCell.DAY) {
                result.add(at(stamp, new Stamp.Local(midnight.plusSeconds(elapsed), null), length, stamp.flagged()));
            } else if (!Cells.isMissing(stamp.row().cell(column))) {
                faults.add(new Fault(
                        stamp.row(),
                        dayStart,
                        dayStart + dayLength,
                        TableCodes.ZONE,
                        "In " + zone + " this day has no period " + stamp.period() + ".",
                        "State the zone that the file really uses.",
                        List.of()));
            }
        }
    }

    /** Some markets call the repeated hour 25 and list it in its place: 1, 2, 25, 3. Gives the second at which it begins. */
    private static OptionalInt insertedHour(List<Stamp> day, int base, int length) {
        return IntStream.range(1, day.size())
                .filter(i -> (day.get(i).period() - base) * length == TimeCell.DAY)
                .map(i -> (day.get(i - 1).period() + 1 - base) * length - TimeCell.HOUR)
                .filter(second -> second >= 0 && second < TimeCell.LATEST_CHANGE)
                .findFirst();
    }

    private static Stamp at(Stamp numbered, Stamp.Local start, int length, boolean flagged) {
        return new Stamp(numbered.row(), start, null, -1, length, flagged);
    }
}
