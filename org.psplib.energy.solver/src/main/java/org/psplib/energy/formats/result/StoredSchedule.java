package org.psplib.energy.formats.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/** Anyone's schedule, from a JSON object with a list {@code activities}. */
public final class StoredSchedule {
    /** A measure as the file states it. */
    record Claim(Location location, String number) {}

    private static final int MOST_ERRORS = 20;

    private final String file;
    private final Optional<String> projectName;
    private final List<Entry> entries;
    private final Map<String, Claim> claims;

    StoredSchedule(String file, Optional<String> projectName, List<Entry> entries, Map<String, Claim> claims) {
        this.projectName = projectName;
        this.file = file;
        this.entries = List.copyOf(entries);
        this.claims = claims;
    }

    public static StoredSchedule read(Path file) throws InputException {
        return parse(file.toString(), TextFiles.read(file));
    }

    public static StoredSchedule parse(String file, String text) throws InputException {
        return new ScheduleParser(file, text).parse();
    }

    public Optional<String> projectName() {
        return projectName;
    }

    /** Without the entries of the project's dummy source and sink. */
    public List<Entry> entriesFor(Project project) {
        Map<String, Integer> names = indexByName(project);
        return entries.stream().filter(entry -> !isDummy(entry, project, names)).toList();
    }

    /** Names decide, since numbers shift between formats; numbers do where no name is one of the project's. */
    public Schedule scheduleOf(Project project) throws InputException {
        Entry[] matched = match(project);
        List<Schedule.Assignment> assignments = new ArrayList<>();
        for (int index = 0; index < matched.length; index++) {
            assignments.add(
                    new Schedule.Assignment(modeOf(matched[index], project.activity(index)), matched[index].start()));
        }
        return new Schedule(assignments);
    }

    /** Warnings for the finishes and measures that the file states and the schedule does not give. */
    public List<Diagnostic> misstatements(Project project, Measures measures) throws InputException {
        List<Diagnostic> warnings = new ArrayList<>();
        Map<String, Rational> actual = new HashMap<>();
        Stream.of(Measure.values()).forEach(measure -> actual.put(measure.label(), measures.of(measure)));
        measures.efficiency().ifPresent(value -> actual.put("efficiency", value));
        claims.forEach((name, claim) -> {
            Rational value = actual.get(name);
            if (value != null && !agrees(claim.number(), value)) {
                warnings.add(misstated(claim.location(), "the " + name, claim.number(), value.toDecimalString(6)));
            }
        });
        Entry[] matched = match(project);
        Schedule schedule = scheduleOf(project);
        for (int index = 0; index < matched.length && warnings.size() < MOST_ERRORS; index++) {
            long finish = schedule.finishIn(project, index);
            Entry entry = matched[index];
            if (entry.finish().orElse(finish) != finish) {
                warnings.add(misstated(
                        entry.location(),
                        "the finish of " + entry.label(),
                        entry.finish().getAsLong(),
                        finish));
            }
        }
        return warnings;
    }

    private static Diagnostic misstated(Location location, String what, Object stated, Object actual) {
        return Diagnostic.warning(
                location,
                "misstated",
                "The result gives " + what + " as " + stated + ", but its modes and starts give " + actual + ".");
    }

    /** To the places that are written, and no closer than doubles can be. */
    private static boolean agrees(String number, Rational value) {
        int places = number.indexOf('.') < 0 ? 0 : number.length() - number.indexOf('.') - 1;
        double actual = value.doubleValue();
        return Math.abs(Double.parseDouble(number) - actual) <= 0.5 * Math.pow(10, -places) + 1e-9 * Math.abs(actual);
    }

    private Entry[] match(Project project) throws InputException {
        Map<String, Integer> names = indexByName(project);
        boolean byName = entries.stream()
                .anyMatch(entry -> entry.name().filter(names::containsKey).isPresent());
        Entry[] matched = new Entry[project.size()];
        List<Diagnostic> errors = new ArrayList<>();
        for (Entry entry : entriesFor(project)) {
            long index = entry.number().isEmpty() || (byName && entry.name().isPresent())
                    ? names.getOrDefault(entry.name().orElseThrow(), -1)
                    : entry.number().getAsLong() - project.origin().firstNumber();
            if (index < 0 || index >= matched.length) {
                errors.add(Diagnostic.error(
                        entry.location(),
                        "unknown-activity",
                        "Project " + project.name() + " has no activity " + entry.label()
                                + ". Correct it, or name the project that the result is for."));
            } else if (matched[(int) index] != null) {
                errors.add(Diagnostic.error(
                        entry.location(),
                        "duplicate",
                        "Activity " + entry.label() + " is listed twice. Remove one entry."));
            } else {
                matched[(int) index] = entry;
            }
        }
        List<String> missing = IntStream.range(0, matched.length)
                .filter(index -> matched[index] == null)
                .mapToObj(index -> project.activity(index).name())
                .toList();
        if (errors.isEmpty() && !missing.isEmpty()) {
            String which = missing.stream().limit(5).collect(Collectors.joining(", "))
                    + (missing.size() > 5 ? " and " + (missing.size() - 5) + " more" : "");
            errors.add(Diagnostic.error(
                    Location.ofFile(file),
                    "missing-activity",
                    (entries.isEmpty() ? "The result holds no schedule." : "The schedule leaves out " + which + ".")
                            + " Give every activity an entry with its name, a mode and a start."));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream().limit(MOST_ERRORS).toList());
        }
        return matched;
    }

    private static int modeOf(Entry entry, Activity activity) throws InputException {
        List<String> names = activity.modes().stream().map(Mode::name).toList();
        long mode = entry.mode()
                .orElseGet(() ->
                        entry.modeName().map(name -> names.indexOf(name) + 1).orElse(names.size() == 1 ? 1 : 0));
        if (mode < 1 || mode > names.size()) {
            throw new InputException(
                    entry.location(),
                    "unknown-mode",
                    "Activity " + activity.name()
                            + (entry.mode().isPresent() ? " has no mode " + mode : " is given none of its modes")
                            + ". Give \"mode\" a number from 1 to " + names.size() + ".");
        }
        return (int) mode - 1;
    }

    private static boolean isDummy(Entry entry, Project project, Map<String, Integer> names) {
        return entry.name().filter(names::containsKey).isEmpty()
                && project.origin().dummyNumbers().stream()
                        .anyMatch(dummy -> entry.number().isPresent()
                                ? entry.number().getAsLong() == dummy
                                : entry.name().orElseThrow().equals(JobTable.activityName(dummy)));
    }

    private static Map<String, Integer> indexByName(Project project) {
        Map<String, Integer> names = new HashMap<>();
        IntStream.range(0, project.size())
                .forEach(index -> names.put(project.activity(index).name(), index));
        return names;
    }
}
