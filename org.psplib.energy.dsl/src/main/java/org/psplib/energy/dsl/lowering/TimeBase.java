package org.psplib.energy.dsl.lowering;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.SlotSetting;
import org.psplib.energy.dsl.energy.StartSetting;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Rational;

/** A project's slot length and start, which turn written times into slots. */
final class TimeBase {
    private static final long LONGEST_SLOT_SECONDS = 366L * Dates.DAY_SECONDS;

    private final boolean statesSlot;
    private final boolean statesStart;
    private final boolean statesZone;
    private final Optional<Clock> clock;
    private final BareTimes bareTimes = new BareTimes();

    TimeBase(Scenario scenario, LoweringProblems report) {
        Optional<SlotSetting> slot = scenario.setting(SlotSetting.class);
        Optional<StartSetting> start = scenario.setting(StartSetting.class);
        statesSlot = slot.isPresent();
        statesStart = start.isPresent();
        statesZone = start.filter(setting -> setting.getZone() != null
                        || (setting.getDate() != null && Dates.statesOffset(setting.getDate())))
                .isPresent();
        Optional<ZonedDateTime> moment = start.flatMap(setting -> report.attempt(() -> startOf(setting)));
        clock = slot.flatMap(setting -> report.attempt(() -> new Clock(lengthOf(setting), moment)));
        if (statesStart && !statesSlot) {
            report.add(Problem.error(
                    Place.ofKeyword(start.get()),
                    IssueCodes.MISSING_SLOT,
                    "A start needs the length of a slot. Add one to the project, as in: slot 1 h."));
        } else if (moment.isPresent() && !statesZone) {
            report.add(
                    Problem.warning(
                            Place.of(start.orElseThrow()),
                            IssueCodes.MISSING_ZONE,
                            "The start has no time zone, so times count in UTC, with no summer time. Add one, as in: in \"Europe/Madrid\"."));
        }
    }

    Optional<Clock> clock() {
        return clock;
    }

    /** For times that come from elsewhere, which a guessed zone would shift unseen. */
    void requireZone(EObject user) {
        startFor(user);
        if (!statesZone) {
            throw Rejection.at(
                    user,
                    IssueCodes.MISSING_ZONE,
                    "A file with times needs the time zone of the project's start. Add it there, as in: in \"Europe/Madrid\".");
        }
    }

    Rational hoursPerSlot() {
        return clock.map(Clock::hoursPerSlot).orElse(Rational.ONE);
    }

    /** For example "Mon 2026-03-02 06:00". */
    String dateOf(long slot, EObject user) {
        startFor(user);
        try {
            return Dates.shown(clockFor(user).timeOf(slot).orElseThrow());
        } catch (DateTimeException | ArithmeticException e) {
            throw Rejection.at(
                    user, IssueCodes.TOO_LARGE, "This time lies past the end of the calendar. Choose an earlier one.");
        }
    }

    /** A length of time as it could be typed. */
    String spell(long slots) {
        return clock.isPresent() ? Wording.hours(hoursPerSlot().times(slots)) : Long.toString(slots);
    }

    /** The clock, for something that has a unit. */
    Clock clockFor(EObject user) {
        return clock.orElseThrow(
                () -> statesSlot || statesStart
                        ? Rejection.silent()
                        : Rejection.at(
                                user,
                                IssueCodes.MISSING_SLOT,
                                "Units need the length of a slot. Add one to the project, as in: slot 1 h, or remove the unit."));
    }

    /** The start, for a clock time, day or date. */
    ZonedDateTime startFor(EObject user) {
        return clock.flatMap(Clock::start)
                .orElseThrow(
                        () -> statesStart
                                ? Rejection.silent()
                                : Rejection.at(
                                        user,
                                        IssueCodes.MISSING_START,
                                        "Clock times and dates need the project's start. Add one, as in: start \"2026-03-02 06:00\" in \"Europe/Madrid\"."));
    }

    long length(@Nullable Quantity written) {
        return slots(Amount.of(written, Unit.Dimension.TIME).notNegative());
    }

    /** To be called when all times have been read. */
    void reportBareTimes(LoweringProblems report) {
        bareTimes.report(this, report);
    }

    Rational exactSlots(Amount time) {
        bareTimes.note(time);
        return time.hasUnit() ? time.value().dividedBy(clockFor(time.source()).hoursPerSlot()) : time.value();
    }

    long slots(Amount time) {
        Rational slots = exactSlots(time);
        if (slots.isWhole()) {
            return Numbers.bounded(slots, time.source());
        }
        Optional<String> meant = Optional.of(time.source())
                .filter(source -> source.eContainer() instanceof Moment
                        && clock.flatMap(Clock::start).isPresent())
                .flatMap(source -> BareTimes.asClock((Quantity) source));
        if (meant.isPresent()) {
            throw Rejection.of(Problem.error(
                            Place.of(time.source()),
                            IssueCodes.BAD_TIME,
                            "A bare number counts whole slots. For the time of day write " + meant.get() + ".")
                    .withData(List.of(meant.get())));
        }
        List<String> rounded = Stream.of(slots.ceiling(), slots.floor())
                .filter(whole -> whole.signum() != 0)
                .map(whole -> new Rational(whole, BigInteger.ONE))
                .map(whole -> time.hasUnit() ? Wording.hours(whole.times(hoursPerSlot())) : whole.toString())
                .toList();
        Place place = Place.of(time.source());
        String size = time.hasUnit() ? " of " + Wording.hours(hoursPerSlot()) : "";
        String remedy = rounded.isEmpty() ? "0" : String.join(" or ", rounded);
        throw Rejection.of(Problem.error(
                        place,
                        IssueCodes.NOT_WHOLE_SLOTS,
                        place.text() + " is no whole number of slots" + size + ". Write " + remedy
                                + ", or use a shorter slot.")
                .withData(rounded));
    }

    /** The slot at which something may begin. A clock time means its first occurrence from the start on. */
    long beginning(@Nullable Moment moment) {
        return notBeforeStart(Rejection.unlessMissing(moment), false);
    }

    /** As {@link #beginning}, but a date that has passed binds nothing. */
    long release(@Nullable Moment moment) {
        return Rejection.unlessMissing(moment).getDate() == null
                ? beginning(moment)
                : Math.max(0, slotOf(Rejection.unlessMissing(moment)));
    }

    /** As {@link #end}, but a date that has passed gives a negative slot: the work is late already. */
    long due(@Nullable Moment written) {
        Moment moment = Rejection.unlessMissing(written);
        if (moment.getOffset() != null) {
            return slots(Amount.of(moment.getOffset(), Unit.Dimension.TIME));
        }
        return moment.getDate() == null ? end(moment) : slotAt(secondsTo(moment), moment);
    }

    /** The slot by which something has ended. A clock time means its first occurrence after the start. */
    long end(@Nullable Moment moment) {
        return notBeforeStart(Rejection.unlessMissing(moment), true);
    }

    /** An offset or a date, which may lie before the start. */
    long slotOf(Moment moment) {
        if (moment.getDate() == null) {
            return length(moment.getOffset());
        }
        long seconds = secondsTo(moment);
        return seconds < 0 ? -1 : slotAt(seconds, moment);
    }

    private long secondsTo(Moment date) {
        ZonedDateTime start = startFor(date);
        return Duration.between(start, Dates.moment(date.getDate(), Optional.of(start.getZone()), Place.of(date)))
                .toSeconds();
    }

    /** The slot that begins this many seconds after the start. Slots of whole days follow the calendar's days. */
    long slotAt(long seconds, EObject at) {
        Clock known = clockFor(at);
        long slotSeconds = known.slot().toSeconds();
        if (seconds % slotSeconds == 0) {
            return seconds / slotSeconds;
        }
        ZonedDateTime start = startFor(at);
        LocalDateTime time = start.plusSeconds(seconds).toLocalDateTime();
        long onTheWall = Duration.between(start.toLocalDateTime(), time).toSeconds();
        boolean shifted = onTheWall % slotSeconds == 0;
        if (shifted && slotSeconds % Dates.DAY_SECONDS == 0) {
            return onTheWall / slotSeconds;
        }
        throw Rejection.at(
                at,
                IssueCodes.NOT_WHOLE_SLOTS,
                time.toString().replace('T', ' ') + " falls inside a slot of " + Wording.hours(known.hoursPerSlot())
                        + (shifted
                                ? ", because the clocks change before then. Use slots of at most 1 h, or state a horizon that ends before the change."
                                : ". Move the time or the project's start, or use a shorter slot."));
    }

    private long notBeforeStart(Moment moment, boolean isEnd) {
        if (moment.getClock() != null) {
            int time = Dates.clockTime(moment);
            ZonedDateTime start = startFor(moment);
            LocalDateTime local = start.toLocalDate().atStartOfDay().plusSeconds(time);
            boolean past = local.isBefore(start.toLocalDateTime()) || (isEnd && local.equals(start.toLocalDateTime()));
            ZonedDateTime instant =
                    Dates.onTheWall(past ? local.plusDays(1) : local, start.getZone(), Place.of(moment));
            return slotAt(Duration.between(start, instant).toSeconds(), moment);
        }
        long slot = slotOf(moment);
        if (slot < 0) {
            throw Rejection.at(
                    moment,
                    IssueCodes.BAD_TIME,
                    Dates.shown(startFor(moment).plusSeconds(secondsTo(moment))) + " lies before the project's start, "
                            + Dates.shown(startFor(moment)) + ". Move one of them.");
        }
        return slot;
    }

    private static ZonedDateTime startOf(StartSetting start) {
        Optional<ZoneId> zone = Optional.ofNullable(start.getZone())
                .map(name -> Dates.zone(name, Place.of(start, EnergyPackage.Literals.START_SETTING__ZONE)));
        return Dates.moment(
                Rejection.unlessMissing(start.getDate()),
                zone,
                Place.of(start, EnergyPackage.Literals.START_SETTING__DATE));
    }

    private static Duration lengthOf(SlotSetting slot) {
        Amount length = Amount.of(slot.getLength(), Unit.Dimension.TIME);
        if (!length.hasUnit()) {
            throw Rejection.of(Problem.error(
                            Place.of(length.source()),
                            IssueCodes.MISSING_UNIT,
                            "The length of a slot needs a unit. Add min, h or d.")
                    .withData(Unit.Dimension.TIME.symbols().stream()
                            .map(unit -> length.value() + " " + unit)
                            .toList()));
        }
        Rational seconds = length.value().times(3600);
        if (seconds.signum() <= 0 || !seconds.isWhole() || seconds.compareTo(Rational.of(LONGEST_SLOT_SECONDS)) > 0) {
            throw Rejection.at(
                    length.source(),
                    IssueCodes.BAD_NUMBER,
                    "A slot lasts a whole number of seconds, from one second to a year. Choose such a length.");
        }
        return Duration.ofSeconds(seconds.longValueExact());
    }
}
