package org.psplib.energy.dsl.validation;

import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.psplib.energy.dsl.energy.Due;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.lowering.Dates;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Sources;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;

/** Says which dates the times of a project were taken for. A clock time means its first occurrence after the start. */
final class UnderstoodTimes {
    private final Project project;
    private final Sources sources;

    UnderstoodTimes(LoweredProject lowered) {
        project = lowered.project();
        sources = lowered.sources();
    }

    /** The dates of the statements that a finding is about, to go before its remedy. Empty without a start. */
    String sentenceFor(Part part) {
        List<String> dates = new ArrayList<>();
        switch (part.kind()) {
            case DEADLINE, FIXED, RELEASE -> {
                Activity activity = project.activity(part.index());
                add(
                        dates,
                        "the release",
                        activity.release() > 0 ? OptionalLong.of(activity.release()) : OptionalLong.empty());
                add(dates, "the fixed start", activity.fixedStart());
                add(dates, "the deadline", activity.deadline());
            }
            case HORIZON -> add(dates, "the horizon", project.horizon());
            default -> {}
        }
        return dates.isEmpty() ? "" : "Here " + String.join(", and ", dates) + ". ";
    }

    /** For a clock time that has to move to this slot or later: the same time of day on the first day that will do. */
    Optional<String> nextOccurrence(Moment written, long slot, long least) {
        if (written.getClock() == null || least - slot > Limits.PRICED_SLOTS) {
            return Optional.empty();
        }
        return timeOf(slot)
                .flatMap(time -> timeOf(least).map(earliest -> {
                    ZonedDateTime next = time.plusDays(ChronoUnit.DAYS.between(time, earliest));
                    return next.isBefore(earliest) ? next.plusDays(1) : next;
                }))
                .map(time -> Spelling.string(time.toLocalDateTime().toString().replace('T', ' ')));
    }

    /** A due date that is a clock time, and was taken for the day before the one on which the work is released. */
    List<Problem> dueBeforeRelease() {
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            check(
                            sources.activity(index).stated(Due.class),
                            project.activity(index).due(),
                            project.activity(index).release())
                    .ifPresent(problems::add);
        }
        for (Order order : project.orders()) {
            long release = order.activities().stream()
                    .mapToLong(index -> project.activity(index).release())
                    .max()
                    .orElseThrow();
            check(sources.activity(order.activities().get(0)).ordered(Due.class), order.due(), release)
                    .ifPresent(problems::add);
        }
        return problems;
    }

    private Optional<Problem> check(Optional<Due> written, Optional<DueDate> due, long release) {
        return due.map(DueDate::time)
                .filter(time -> time <= release && written.isPresent())
                .flatMap(time -> nextOccurrence(written.orElseThrow().getTime(), time, release + 1)
                        .map(next -> Problem.warning(
                                        Place.of(written.orElseThrow().getTime()),
                                        IssueCodes.BAD_TIME,
                                        "This is due on " + shown(time) + ", before its release on " + shown(release)
                                                + ". For the next day write " + next + ".")
                                .withData(List.of(next))));
    }

    private void add(List<String> dates, String what, OptionalLong slot) {
        slot.stream()
                .filter(known -> timeOf(known).isPresent())
                .forEach(known -> dates.add(what + " is " + shown(known)));
    }

    private String shown(long slot) {
        return Dates.shown(timeOf(slot).orElseThrow());
    }

    private Optional<ZonedDateTime> timeOf(long slot) {
        try {
            return project.clock().flatMap(clock -> clock.timeOf(slot));
        } catch (DateTimeException | ArithmeticException e) {
            // The slot lies past the end of the calendar.
            return Optional.empty();
        }
    }
}
