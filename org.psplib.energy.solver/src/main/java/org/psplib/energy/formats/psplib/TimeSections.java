package org.psplib.energy.formats.psplib;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;

/** The sections UNITS and DATES. */
final class TimeSections {
    private TimeSections() {}

    static void writeUnits(Project project, FieldWriter out) {
        project.clock().ifPresent(clock -> {
            out.field("slot seconds", clock.slot().toSeconds());
            clock.start().ifPresent(start -> out.field("start", start.toOffsetDateTime(), start.getZone()));
        });
        project.currency().ifPresent(currency -> out.texts("currency", Stream.of(currency)));
    }

    static Project readUnits(Project project, FieldReader in) throws InputException {
        Optional<Long> seconds =
                in.optional("slot seconds", value -> value.whole("a slot length", 1, Limits.WHOLE_NUMBER));
        Optional<ZonedDateTime> start = in.optional("start", TimeSections::moment);
        if (start.isPresent() && seconds.isEmpty()) {
            throw in.missing("slot seconds : 3600");
        }
        return project.toBuilder()
                .clock(seconds.map(length -> new Clock(Duration.ofSeconds(length), start)))
                .currency(in.optional("currency", WordLine::quoted))
                .build();
    }

    private static ZonedDateTime moment(WordLine value) throws InputException {
        try {
            OffsetDateTime time = OffsetDateTime.parse(value.word());
            return value.hasMore() ? time.atZoneSameInstant(ZoneId.of(value.word())) : time.toZonedDateTime();
        } catch (DateTimeException e) {
            throw value.error(
                    "bad-text",
                    "This is no time with an offset and a zone. Write it like 2025-03-03T06:00+01:00 Europe/Madrid.");
        }
    }

    static void writeDates(Project project, Project tables, FieldWriter out) {
        project.assumedHorizon().ifPresent(assumed -> out.field("assumed horizon", "covers", assumed.coveredSpan()));
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            int job = FieldWriter.job(index);
            if (activity.release() != tables.activity(index).release()) {
                out.field("release " + job, activity.release());
            }
            activity.deadline().ifPresent(deadline -> out.field("deadline " + job, deadline));
            activity.due().ifPresent(due -> out.field("due " + job, words(due)));
            activity.fixedStart().ifPresent(start -> out.field("fixed start " + job, start));
            activity.fixedMode().ifPresent(mode -> out.field("fixed mode " + job, mode + 1));
        }
    }

    static Project readDates(Project project, FieldReader in) throws InputException {
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            activities.add(withDates(project.activity(index), index, project.numberOf(index), in));
        }
        ProjectBuilder dated = project.toBuilder().activities(activities);
        Optional<Long> covered =
                in.optional("assumed horizon", value -> value.expect("covers").amount("a span"));
        if (covered.isPresent()) {
            long horizon = project.horizon()
                    .orElseThrow(() -> new IllegalArgumentException("DETAILS has no line \"finish by\"."));
            dated.assumedHorizon(horizon, covered.get());
        }
        return dated.build();
    }

    private static Activity withDates(Activity activity, int index, int job, FieldReader in) throws InputException {
        Part fixed = Part.of(Part.Kind.FIXED, index);
        Optional<Long> release = in.optional("release " + job, Part.of(Part.Kind.RELEASE, index), TimeSections::slot);
        Optional<Long> deadline =
                in.optional("deadline " + job, Part.of(Part.Kind.DEADLINE, index), TimeSections::slot);
        Optional<Integer> mode = in.optional(
                "fixed mode " + job,
                fixed,
                value -> value.count("a mode of job " + job, 1, activity.modes().size()) - 1);
        Optional<Long> start = in.optional("fixed start " + job, fixed, TimeSections::slot);
        return activity.withWindow(release.orElse(activity.release()), unboxed(deadline))
                .withFixed(unboxed(start), mode.map(OptionalInt::of).orElse(OptionalInt.empty()))
                .withDue(in.optional("due " + job, Part.of(Part.Kind.DUE, index), TimeSections::dueDate));
    }

    static String words(DueDate due) {
        return due.time() + " weight " + due.weight();
    }

    static DueDate dueDate(WordLine value) throws InputException {
        long time = value.whole("a due date", -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
        return new DueDate(time, value.accept("weight") ? value.exact("a weight") : Rational.ONE);
    }

    private static long slot(WordLine value) throws InputException {
        return value.amount("a slot");
    }

    private static OptionalLong unboxed(Optional<Long> value) {
        return value.map(OptionalLong::of).orElse(OptionalLong.empty());
    }
}
