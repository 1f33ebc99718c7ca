package org.psplib.energy.tables.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** Puts the written times of one series on the calendar. */
final class Stamps {
    private final DateOrder order;
    private final Set<WrittenDate> datesWithTimes = new HashSet<>();
    private final Set<WrittenDate> countedDays = new HashSet<>();
    private final boolean oneSecondLate;

    private Stamps(List<WrittenTime> times, DateOrder order) {
        this.order = order;
        oneSecondLate = times.stream().allMatch(time -> time.from().second() % 60 == 1);
        Map<WrittenDate, List<Integer>> hours = new HashMap<>();
        for (WrittenTime time : times) {
            if (time.date() != null && time.from().second() >= 0) {
                datesWithTimes.add(time.date());
                if (time.to() != null
                        && time.to().date() == null
                        && time.to().second() - time.from().second() == TimeCell.HOUR) {
                    hours.computeIfAbsent(time.date(), date -> new ArrayList<>())
                            .add(time.from().second());
                }
            }
        }
        // Hours that run without a break from 00-01 to 22-23 or to 24-25 count the time since midnight.
        hours.forEach((date, starts) -> {
            if ((starts.size() == 23 || starts.size() == 25)
                    && IntStream.range(0, starts.size()).allMatch(hour -> starts.contains(hour * TimeCell.HOUR))) {
                countedDays.add(date);
            }
        });
    }

    /** Rows whose date is not in the calendar go to {@code unreadable}. */
    static List<Stamp> of(List<WrittenTime> times, DateOrder order, List<Fault> unreadable) {
        Stamps reader = new Stamps(times, order);
        List<Stamp> stamps = new ArrayList<>();
        for (WrittenTime time : times) {
            reader.stamp(time)
                    .ifPresentOrElse(
                            stamps::add,
                            () -> unreadable.add(Fault.unplaced(
                                    time.row(),
                                    TableCodes.TIME,
                                    "This row's date is not in the calendar.",
                                    "Correct it.")));
        }
        return stamps;
    }

    private Optional<Stamp> stamp(WrittenTime written) {
        Moment from = written.from();
        Moment to = written.to();
        Optional<LocalDate> day = written.date() == null ? Optional.of(Stamp.ANY_DAY) : order.read(written.date());
        Optional<LocalDate> endDay = to == null || to.date() == null ? day : order.read(to.date());
        if (day.isEmpty() || endDay.isEmpty()) {
            return Optional.empty();
        }
        LocalDateTime midnight = day.get().atStartOfDay();
        if (countedDays.contains(written.date()) && from.offset() == null) {
            int hour = from.second() / TimeCell.HOUR + 1;
            return Optional.of(
                    new Stamp(written.row(), new Stamp.Local(midnight, null), null, hour, TimeCell.HOUR, false));
        }
        LocalDateTime start = midnight.plusSeconds(Math.max(0, from.second()) - (oneSecondLate ? 1L : 0L));
        Stamp.Local end = null;
        if (to != null) {
            end = new Stamp.Local(end(start, endDay.get(), to, from.second() >= 0), to.offset());
        } else if (from.second() < 0 && !datesWithTimes.contains(written.date())) {
            // Among the times of its day, a bare date is how spreadsheets write midnight.
            end = new Stamp.Local(start.plusDays(1), null);
        }
        return Optional.of(new Stamp(
                written.row(),
                new Stamp.Local(start, from.offset()),
                end,
                written.period(),
                written.periodSeconds(),
                written.flagged()));
    }

    private static LocalDateTime end(LocalDateTime start, LocalDate day, Moment to, boolean startsWithinDay) {
        boolean bareMidnight = to.second() < 0
                && startsWithinDay
                && day.equals(start.toLocalDate().plusDays(1))
                && !start.toLocalTime().equals(LocalTime.MIDNIGHT);
        LocalDateTime end =
                day.atStartOfDay().plusSeconds(bareMidnight ? 0 : to.second() < 0 ? TimeCell.DAY : to.second());
        // An hour back is the autumn change of clocks; more than that, or midnight, is the next day.
        if (to.date() == null && (to.second() == 0 || end.isBefore(start.minusHours(1)))) {
            end = end.plusDays(1);
        }
        // Some files end an hour at 00:59 or 00:59:59.
        boolean inclusive = (end.getMinute() % 15 == 14 && ChronoUnit.MINUTES.between(start, end) >= 14)
                || (end.getMinute() % 5 == 4 && end.getSecond() == 59 && start.getSecond() == 0);
        return inclusive ? end.withSecond(0).plusMinutes(1) : end;
    }
}
