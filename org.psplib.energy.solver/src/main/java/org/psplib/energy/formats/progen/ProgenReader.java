package org.psplib.energy.formats.progen;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.Job;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Resource;

/** Reads counts, a row of successors and lags for each job, a row of demands for each job, and the capacities. */
public final class ProgenReader {
    private final BenchmarkText source;
    private final WordLines rows;
    private final JobTable table;

    private ProgenReader(BenchmarkText source) {
        this.source = source;
        rows = new WordLines(source).skipWhile(row -> !row.holdsOnlyNumbers());
        table = new JobTable(source, 0);
    }

    public static LoadedProject read(BenchmarkText source, String name) throws InputException {
        return new ProgenReader(source).read(name);
    }

    private LoadedProject read(String name) throws InputException {
        WordLine counts = rows.next("the numbers of activities and resources");
        int jobs = counts.count("the number of activities", 0, Limits.ACTIVITIES) + 2;
        int renewable = counts.count("the number of renewable resources", 0, Limits.RESOURCES);
        int budgets = counts.hasMore()
                ? counts.count("the number of non-renewable resources", 0, Limits.RESOURCES - renewable)
                : 0;
        if (counts.hasMore() && (counts.amount("the number of doubly constrained resources") > 0 || counts.hasMore())) {
            throw counts.error(
                    "other-problem",
                    "This line announces doubly constrained resources or a further figure, such as a deadline. The file describes another problem than RCPSP/max, which cannot be read.");
        }
        int[] offsets = new int[jobs];
        for (int job = 0; job < jobs; job++) {
            offsets[job] = readLags(job, jobs);
        }
        int resources = renewable + budgets;
        for (int job = 0; job < jobs; job++) {
            readDemands(job, offsets[job], resources);
        }
        if (resources > 0) {
            WordLine row = rows.next("the capacities");
            for (int index = 0; index < resources; index++) {
                int at = row.position();
                long figure = row.amount("a capacity");
                table.add(
                        index < renewable
                                ? Resource.renewable("R" + (index + 1), figure)
                                : Resource.nonRenewable("N" + (index - renewable + 1), figure),
                        at);
            }
            row.requireEnd(
                    "There are " + resources + " resources, but more capacities. Correct the first line or this one.");
        }
        if (rows.peek().isPresent()) {
            throw rows.next("its end")
                    .error("extra-number", "More follows the capacities, which end a ProGen/max file. Remove it.");
        }
        return table.load(name, Map.of(), List.of());
    }

    private int readLags(int job, int jobs) throws InputException {
        WordLine row = rows.next("the successors of job " + job);
        row.count("the number of the next job", job, job);
        if (row.count("the number of modes", 1, Limits.MODES_PER_ACTIVITY) > 1) {
            throw row.error(
                    "other-problem",
                    "Job " + job + " has several modes. Lags that depend on the modes (MRCPSP/max) cannot be read.");
        }
        int countAt = row.position();
        long declared = row.amount("the number of successors");
        if (2 * declared != row.wordsLeft() || declared > Limits.LINKS) {
            throw source.error(
                    countAt,
                    "successor-count",
                    "Job " + job + " declares " + declared + " successors, each with a lag, but " + row.wordsLeft()
                            + " numbers follow. Correct the count or the list.");
        }
        int[] successors = new int[(int) declared];
        int[] offsets = new int[successors.length];
        for (int index = 0; index < successors.length; index++) {
            offsets[index] = row.position();
            successors[index] = row.count("a successor of job " + job, 0, jobs - 1);
        }
        for (int index = 0; index < successors.length; index++) {
            long lag = row.whole("a lag", -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
            table.add(
                    new Link(job, Anchor.START, successors[index], Anchor.START, lag, OptionalLong.empty()),
                    offsets[index]);
        }
        return row.start();
    }

    private void readDemands(int job, int offset, int resources) throws InputException {
        WordLine row = rows.next("the duration of job " + job);
        row.count("the number of the next job", job, job);
        row.count("the number of its mode", 1, 1);
        long duration = row.amount("a duration");
        long[] demands = new long[resources];
        for (int resource = 0; resource < resources; resource++) {
            demands[resource] = row.amount("a demand");
        }
        row.requireEnd("There are " + resources + " resources, but job " + job
                + " has more demands. Correct the first line or this one.");
        table.add(new Job(offset, List.of(table.mode(0, duration, 0, demands, row.start())), List.of(row.start())));
    }
}
