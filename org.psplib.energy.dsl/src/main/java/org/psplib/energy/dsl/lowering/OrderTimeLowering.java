package org.psplib.energy.dsl.lowering;

import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.orders.OrderCell;

/**
 * The times of orders. A typed one must fit the slots. One from a table is an ERP's, which knows no slots, and is
 * rounded to the safe side: a release up, a due date or deadline down.
 */
final class OrderTimeLowering {
    private record Rounded(Moment first, String result, int count) {}

    private final TimeBase time;
    /** By the statement that names the table. */
    private final Map<EObject, Rounded> rounded = new LinkedHashMap<>();

    private final Map<EObject, Problem> endingToday = new LinkedHashMap<>();

    OrderTimeLowering(TimeBase time) {
        this.time = time;
    }

    long release(@Nullable Moment moment) {
        return Math.max(0, slot(Rejection.unlessMissing(moment), true, time::release));
    }

    long due(@Nullable Moment moment) {
        return slot(Rejection.unlessMissing(moment), false, time::due);
    }

    long deadline(@Nullable Moment written) {
        Moment moment = Rejection.unlessMissing(written);
        return endOfToday(moment).orElseGet(() -> {
            long slot = slot(moment, false, time::end);
            return slot < 0 ? time.end(moment) : slot;
        });
    }

    /** To be called when all times have been read. */
    void report(LoweringProblems report) {
        rounded.values()
                .forEach(note -> report.add(Problem.warning(
                        Place.of(note.first()),
                        IssueCodes.NOT_WHOLE_SLOTS,
                        Place.of(note.first()).text() + " falls inside a slot of " + time.spell(1) + ", and counts as "
                                + note.result() + ". Releases are rounded up, and due dates and deadlines down"
                                + (note.count() == 1 ? "." : "; here " + note.count() + " times in all."))));
        endingToday.values().forEach(report::add);
    }

    /** The start of the first day lies before the project's, so such a deadline can only mean the day's end. */
    private Optional<Long> endOfToday(Moment moment) {
        if (CellOrigin.of(moment)
                .filter(origin -> origin.kind() == OrderCell.Kind.DAY)
                .isEmpty()) {
            return Optional.empty();
        }
        ZonedDateTime start = time.startFor(moment);
        ZonedDateTime day = instant(moment, false);
        if (!day.isBefore(start) || !day.plusDays(1).isAfter(start)) {
            return Optional.empty();
        }
        endingToday.putIfAbsent(
                CellOrigin.typed(moment),
                Problem.warning(
                        Place.of(moment),
                        IssueCodes.BAD_TIME,
                        "This deadline's day has begun already, so it counts as the end of that day. For another"
                                + " time, write it after the file's name, as in 'dates end at 22:00'."));
        return Optional.of(whole(slotsTo(day.plusDays(1), moment).floor(), moment));
    }

    private long slot(Moment moment, boolean isRelease, ToLongFunction<Moment> exactly) {
        if (CellOrigin.of(moment).isEmpty()) {
            return exactly.applyAsLong(moment);
        }
        Rational slots;
        if (moment.getOffset() == null) {
            slots = slotsTo(instant(moment, isRelease), moment);
        } else {
            Amount length = Amount.of(moment.getOffset(), Unit.Dimension.TIME);
            slots = time.exactSlots(length);
            // A bare 8.30 is more likely a time of day than a number of slots.
            if (slots.isWhole() || !length.hasUnit() || slots.signum() < 0) {
                return exactly.applyAsLong(moment);
            }
        }
        long slot = whole(isRelease ? slots.ceiling() : slots.floor(), moment);
        if (!slots.isWhole() && !(isRelease && slot <= 0)) {
            rounded.compute(
                    CellOrigin.typed(moment),
                    (table, before) -> before == null
                            ? new Rounded(
                                    moment,
                                    moment.getOffset() == null ? time.dateOf(slot, moment) : time.spell(slot),
                                    1)
                            : new Rounded(before.first(), before.result(), before.count() + 1));
        }
        return slot;
    }

    /** A time of day means its first occurrence from the start on, and for an end, after the start. */
    private ZonedDateTime instant(Moment moment, boolean isRelease) {
        ZonedDateTime start = time.startFor(moment);
        if (moment.getClock() == null) {
            return Dates.moment(moment.getDate(), Optional.of(start.getZone()), Place.of(moment));
        }
        LocalDateTime now = start.toLocalDateTime();
        LocalDateTime local = moment.getClock().equals("24:00")
                ? start.toLocalDate().plusDays(1).atStartOfDay()
                : start.toLocalDate().atTime(LocalTime.parse(moment.getClock()));
        boolean past = local.isBefore(now) || (!isRelease && local.equals(now));
        return Dates.onTheWall(past ? local.plusDays(1) : local, start.getZone(), Place.of(moment));
    }

    /** Slots of whole days follow the calendar's days. */
    private Rational slotsTo(ZonedDateTime instant, Moment at) {
        ZonedDateTime start = time.startFor(at);
        long slot = time.clockFor(at).slot().toSeconds();
        long seconds = Duration.between(start, instant).toSeconds();
        if (slot % Dates.DAY_SECONDS == 0 && seconds % slot != 0) {
            seconds = Duration.between(start.toLocalDateTime(), instant.toLocalDateTime())
                    .toSeconds();
        }
        return Rational.of(seconds).dividedBy(slot);
    }

    private static long whole(BigInteger slots, Moment at) {
        return Numbers.bounded(new Rational(slots, BigInteger.ONE), at);
    }
}
