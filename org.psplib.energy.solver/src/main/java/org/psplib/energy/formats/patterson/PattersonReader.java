package org.psplib.energy.formats.patterson;

import java.util.List;
import java.util.Map;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.Job;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Resource;

/** Reads counts, capacities, then a record for each job. A record may wrap, but the next one begins a line. */
public final class PattersonReader {
    private final WordLines rows;
    private final JobTable table;
    private WordLine row;

    private PattersonReader(BenchmarkText source) throws InputException {
        rows = new WordLines(source).skipWhile(line -> !line.holdsOnlyNumbers());
        table = new JobTable(source, 1);
        row = rows.next("the numbers of jobs and resources");
    }

    public static LoadedProject read(BenchmarkText source, String name) throws InputException {
        return new PattersonReader(source).read(name);
    }

    private LoadedProject read(String name) throws InputException {
        int jobs = row.count("the number of jobs", 1, Limits.ACTIVITIES + 2);
        int resources = row.count("the number of resources", 0, Limits.RESOURCES);
        if (row.hasMore()) {
            throw row.error(
                    "other-problem",
                    "A Patterson file begins with two numbers, the jobs and the resources, but this line has "
                            + (2 + row.wordsLeft())
                            + ". The file describes another problem, such as one with production and consumption, which cannot be read.");
        }
        for (int resource = 1; resource <= resources; resource++) {
            int at = more("the capacities").position();
            table.add(Resource.renewable("R" + resource, row.amount("a capacity")), at);
        }
        row.requireEnd(
                "There are " + resources + " resources, but more capacities. Correct the first line or this one.");
        for (int job = 1; job <= jobs; job++) {
            readJob(job, jobs, resources);
        }
        if (rows.peek().isPresent()) {
            throw rows.next("its end")
                    .error(
                            "job-count",
                            "The first line declares " + jobs
                                    + " jobs, but more follows them. Correct the count, or remove the rest.");
        }
        return table.load(name, Map.of(), List.of());
    }

    private void readJob(int job, int jobs, int resources) throws InputException {
        row = rows.next("job " + job + " of " + jobs);
        int offset = row.start();
        long duration = row.amount("the duration of job " + job);
        long[] demands = new long[resources];
        for (int resource = 0; resource < resources; resource++) {
            demands[resource] = row.amount("a demand");
        }
        table.add(new Job(offset, List.of(table.mode(0, duration, 0, demands, offset)), List.of(offset)));
        int successors = row.count("the number of successors of job " + job, 0, jobs);
        String what = "one of the " + successors + " successors that job " + job + " declares";
        for (int index = 0; index < successors; index++) {
            int at = more(what).position();
            table.add(Link.finishToStart(job - 1, row.count(what, 1, jobs) - 1), at);
        }
        row.requireEnd("Job " + job + " declares " + successors
                + " successors, but more numbers follow. Correct the count or the list.");
    }

    private WordLine more(String what) throws InputException {
        if (!row.hasMore()) {
            row = rows.next(what);
        }
        return row;
    }
}
