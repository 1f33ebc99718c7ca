package org.psplib.energy.formats.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.Job;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;

/**
 * Reads a job shop or flexible job shop. An operation becomes an activity with a mode for each of its machines, and a
 * machine a resource of capacity 1 that keeps the file's number.
 */
public final class ShopReader {
    /** One machine that can perform an operation. */
    private record Choice(int machine, long duration, int offset) {}

    private record Operation(int job, int step, List<Choice> choices) {}

    private final BenchmarkText source;
    private final WordLines lines;
    private final List<Operation> operations = new ArrayList<>();
    private final int countsOffset;
    private final int jobs;
    private final int machines;
    private WordLine line;

    private ShopReader(BenchmarkText source) throws InputException {
        this.source = source;
        lines = ShopLines.afterTitle(source);
        line = lines.next("the numbers of jobs and machines");
        countsOffset = line.start();
        jobs = line.count("the number of jobs", 1, Limits.ACTIVITIES);
        machines = line.count("the number of machines", 1, Limits.RESOURCES);
    }

    /** Whether a text has the shape of a shop file. It may still have errors. */
    public static boolean recognizes(BenchmarkText source) {
        return ShopShape.layoutOf(source).isPresent();
    }

    /** For a text that it {@linkplain #recognizes recognizes}. */
    public static LoadedProject read(BenchmarkText source, String name) throws InputException {
        ShopReader reader = new ShopReader(source);
        reader.readJobs(ShopShape.layoutOf(source).orElseThrow());
        return reader.load(name, reader.readRest());
    }

    private void readJobs(ShopLayout layout) throws InputException {
        if (layout == ShopLayout.TABLES) {
            readTables();
            return;
        }
        for (int job = 1; job <= jobs; job++) {
            nextLine("job " + job + " of " + jobs);
            if (layout == ShopLayout.FLEXIBLE || layout == ShopLayout.WRAPPED_FLEXIBLE) {
                readFlexibleJob(job, layout == ShopLayout.WRAPPED_FLEXIBLE);
            } else {
                readPairs(job, layout == ShopLayout.WRAPPED_PAIRS);
            }
        }
        if (layout == ShopLayout.PAIRS) {
            requireWholeLastJob();
        }
    }

    private void readPairs(int job, boolean wraps) throws InputException {
        for (int step = 1; wraps ? step <= machines : hasNumber(); step++) {
            if (step > 1 && source.text().startsWith("-1", line.position())) {
                line.word();
                line.whole("the second half of the closing -1 -1", -1, -1);
                break;
            }
            add(new Operation(job, step, List.of(readChoice(job, wraps))));
        }
        requireEnd("Job " + job + " is complete, but more numbers follow. Begin each job on a new line.");
    }

    /** Jobs may differ in length, but a file in which only the last falls short has lost its end. */
    private void requireWholeLastJob() throws InputException {
        int steps = operations.get(operations.size() - 1).step();
        if (jobs > 2
                && steps < machines
                && operations.size() - steps == (long) (jobs - 1) * machines
                && !source.text().substring(line.start(), line.position()).contains("-1")) {
            throw line.error(
                    "cut-short",
                    "The last job has " + steps + " operations, and the others " + machines
                            + ". The file may have been cut short: get a complete copy, or close the job with -1 -1.");
        }
    }

    private void readFlexibleJob(int job, boolean wraps) throws InputException {
        int steps = line.count("the number of operations of job " + job, 1, Limits.ACTIVITIES);
        for (int step = 1; step <= steps; step++) {
            String what = "the number of machines for operation " + step + " of job " + job;
            int count = more(what, wraps).count(what, 1, Limits.MODES_PER_ACTIVITY);
            List<Choice> choices = new ArrayList<>();
            while (choices.size() < count) {
                choices.add(readChoice(job, wraps));
            }
            add(new Operation(job, step, choices));
        }
        requireEnd("Job " + job + " declares " + steps
                + " operations, but more numbers follow. Correct the count or the list.");
    }

    private Choice readChoice(int job, boolean wraps) throws InputException {
        String what = "a machine of job " + job;
        int offset = more(what, wraps).position();
        int machine = line.count(what, 0, machines);
        what = "a duration of job " + job;
        return new Choice(machine, more(what, wraps).amount(what), offset);
    }

    private void readTables() throws InputException {
        List<long[]> durations = new ArrayList<>();
        skipHeading("times");
        for (int job = 1; job <= jobs; job++) {
            nextLine("the durations of job " + job + " of " + jobs);
            long[] row = new long[machines];
            for (int step = 0; step < machines; step++) {
                row[step] = line.amount("a duration of job " + job);
            }
            requireEnd("There are " + machines + " machines, but more durations. Correct the count or this line.");
            durations.add(row);
        }
        skipHeading("machines");
        for (int job = 1; job <= jobs; job++) {
            nextLine("the machines of job " + job + " of " + jobs);
            for (int step = 0; step < machines; step++) {
                int offset = line.position();
                int machine = line.count("a machine of job " + job, 0, machines);
                add(new Operation(
                        job, step + 1, List.of(new Choice(machine, durations.get(job - 1)[step], offset))));
            }
            requireEnd("There are " + machines + " machines, but this job has more. Correct the count or this line.");
        }
    }

    private void skipHeading(String key) {
        lines.skipWhile(next -> ShopLines.isComment(next) || next.key().equals(key));
    }

    /** Words after the last job are a remark. Numbers would be a part of the problem that is not read. */
    private List<Diagnostic> readRest() throws InputException {
        List<Diagnostic> warnings = new ArrayList<>();
        while (lines.skipWhile(ShopLines::isComment).peek().isPresent()) {
            WordLine rest = lines.next("its end");
            if (rest.startsWithDigit()) {
                throw rest.error(
                        "job-count",
                        "The file declares " + jobs + " jobs, but more numbers follow them. Correct the count, or give"
                                + " each instance a file of its own. Setup and transport times cannot be read.");
            } else if (warnings.isEmpty()) {
                warnings.add(Diagnostic.warning(
                        source.at(rest.start()), "ignored-text", "The text after the last job is ignored."));
            }
        }
        return warnings;
    }

    private LoadedProject load(String name, List<Diagnostic> warnings) throws InputException {
        int first = firstMachine();
        JobTable table = new JobTable(source, 1);
        for (int machine = 0; machine < machines; machine++) {
            table.add(Resource.renewable("M" + (first + machine), 1), countsOffset);
        }
        long[] demands = new long[machines];
        for (int index = 0; index < operations.size(); index++) {
            List<Choice> choices = operations.get(index).choices();
            List<Mode> modes = new ArrayList<>();
            for (Choice choice : choices) {
                demands[choice.machine() - first] = 1;
                modes.add(table.mode(modes.size(), choice.duration(), 0, demands, choice.offset()));
                demands[choice.machine() - first] = 0;
            }
            int offset = choices.get(0).offset();
            table.add(
                    new Job(offset, modes, choices.stream().map(Choice::offset).toList()));
            if (operations.get(index).step() > 1) {
                table.add(Link.finishToStart(index - 1, index), offset);
            }
        }
        LoadedProject numbered = table.load(name, Map.of(), warnings);
        return new LoadedProject(named(numbered.project()), numbered.sources(), numbered.warnings());
    }

    private Project named(Project project) {
        List<Activity> activities = IntStream.range(0, project.size())
                .mapToObj(index -> project.activity(index)
                        .withName(
                                "j" + operations.get(index).job() + "o"
                                        + operations.get(index).step(),
                                project.activity(index).title()))
                .toList();
        return project.toBuilder().activities(activities).build();
    }

    /** Files count their machines from 0 or from 1. */
    private int firstMachine() throws InputException {
        List<Choice> all = operations.stream()
                .flatMap(operation -> operation.choices().stream())
                .toList();
        if (all.stream().noneMatch(choice -> choice.machine() == 0)) {
            return 1;
        }
        for (Choice choice : all) {
            if (choice.machine() == machines) {
                throw source.error(
                        choice.offset(),
                        "out-of-range",
                        "The file declares " + machines + " machines, but uses both machine 0 and machine " + machines
                                + ". Number them from 0 or from 1, or correct the count.");
            }
        }
        return 0;
    }

    private void add(Operation operation) throws InputException {
        if (operations.size() == Limits.ACTIVITIES) {
            throw line.error(
                    "too-large", "The file is past the limit of " + Limits.ACTIVITIES + " operations. Split the shop.");
        }
        operations.add(operation);
    }

    private void nextLine(String what) throws InputException {
        line = lines.skipWhile(ShopLines::isComment).next(what);
    }

    private WordLine more(String what, boolean wraps) throws InputException {
        if (wraps && !hasNumber()) {
            nextLine(what);
        }
        return line;
    }

    private boolean hasNumber() {
        return ShopLines.hasNumber(source, line);
    }

    private void requireEnd(String message) throws InputException {
        if (hasNumber()) {
            line.requireEnd(message);
        }
    }
}
