package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.Job;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;

/** Reads the three tables of a PSPLIB or MMLIB file. Counts that disagree with the rows are errors. */
public final class PsplibReader {
    /** The key in {@link Origin#header()} of the line "file with basedata". */
    public static final String BASE_DATA = Header.BASE_DATA;

    static final String PRECEDENCE = "precedencerelation";
    static final String REQUESTS = "requestsduration";
    static final String AVAILABILITIES = "resourceavailabilit";

    /** In place of a resource's index, for the columns that hold none. */
    private static final int ENERGY = -1;

    private static final int UNUSED = -2;

    private final BenchmarkText source;
    private final WordLines rows;
    private final JobTable table;
    private final Header header;
    private final TrailingSections closing;
    private final List<Integer> modeCounts = new ArrayList<>();
    private final List<Integer> jobOffsets = new ArrayList<>();

    private PsplibReader(BenchmarkText source) throws InputException {
        this.source = source;
        rows = new WordLines(source);
        table = new JobTable(source, 1);
        header = Header.read(rows);
        closing = new TrailingSections(source, header);
    }

    /** Whether a line can only be from this layout. */
    public static boolean isLandmark(WordLine row) {
        String key = row.key();
        return key.startsWith(PRECEDENCE) || key.startsWith("jobsincl") || key.startsWith("filewithbasedata");
    }

    /** The energy column, such as {@code N1}, is for files that do not name one themselves. */
    public static LoadedProject read(BenchmarkText source, String name, Optional<String> energyColumn)
            throws InputException {
        return new PsplibReader(source).read(name, energyColumn);
    }

    private LoadedProject read(String name, Optional<String> askedColumn) throws InputException {
        readPrecedence();
        FieldReader links = closing.modelSections().get(ModelSection.LINKS);
        if (links != null) {
            table.replaceLinks(LinkSection.read(links, modeCounts.size()));
        }
        WordLine title = enter(REQUESTS, "REQUESTS/DURATIONS");
        List<Column> columns = readLabels(title, header.columns());
        Optional<Column> energy = energyColumn(columns, askedColumn);
        Map<Column, Column> budgets = closing.budgetColumns(columns, energy);
        Set<Column> apart = new HashSet<>(budgets.values());
        energy.ifPresent(apart::add);
        Optional<Column> unused = closing.unusedColumn(columns);
        unused.ifPresent(apart::add);
        List<Column> resources = closing.inStatedOrder(
                columns.stream().filter(column -> !apart.contains(column)).toList());
        Map<Column, Integer> places = new HashMap<>();
        resources.forEach(column -> places.put(column, places.size()));
        budgets.forEach((owner, budget) -> places.put(budget, places.getOrDefault(owner, ENERGY)));
        unused.ifPresent(column -> places.put(column, UNUSED));
        int[] resourceOf = columns.stream()
                .mapToInt(column -> places.getOrDefault(column, ENERGY))
                .toArray();
        for (int job = 0; job < modeCounts.size(); job++) {
            readModes(job, resourceOf, resources.size());
        }
        Map<Column, Header.Figure> available = readAvailabilities(columns);
        closing.requireAnnounced();
        Details details = new Details(source, header, closing);
        for (Column column : resources) {
            Header.Figure figure = Objects.requireNonNull(available.get(column));
            Header.Figure budget = available.getOrDefault(budgets.getOrDefault(column, column), figure);
            table.add(
                    details.resource(
                            column,
                            figure,
                            column.kind() == 'R' && !budgets.containsKey(column)
                                    ? Optional.empty()
                                    : Optional.of(budget)),
                    figure.offset());
        }
        return details.applyTo(
                table.load(name, header.repeated(), closing.warnings()), resources, energy.map(available::get));
    }

    private void readPrecedence() throws InputException {
        rows.skipWhile(
                row -> row.isRule() || (!row.startsWithDigit() && row.key().startsWith("job")));
        int highest = header.jobs().orElse(Limits.ACTIVITIES + 2);
        Header.Figure furthest = new Header.Figure(0, 0);
        do {
            int job = modeCounts.size() + 1;
            WordLine row = rows.next("the successors of job " + job);
            if (job > highest) {
                throw row.error(
                        "job-count",
                        "The file may have " + highest
                                + " jobs, but this is one more. Correct the number of jobs, or remove the line.");
            }
            row.count("the number of the next job", job, job);
            jobOffsets.add(row.start());
            modeCounts.add(row.count("the number of modes", 1, Limits.MODES_PER_ACTIVITY));
            int countAt = row.position();
            long declared = row.amount("the number of successors");
            if (declared != row.wordsLeft()) {
                throw source.error(
                        countAt,
                        "successor-count",
                        "Job " + job + " declares " + declared + " successors but lists " + row.wordsLeft()
                                + ". Correct the count or the list.");
            }
            while (row.hasMore()) {
                int at = row.position();
                int successor = row.count("a successor of job " + job, 1, highest);
                furthest = successor > furthest.value() ? new Header.Figure(successor, at) : furthest;
                table.add(Link.finishToStart(job - 1, successor - 1), at);
            }
        } while (rows.nextIs(WordLine::startsWithDigit));
        if (header.jobs().isPresent() && modeCounts.size() < highest) {
            throw rows.next("the successors of job " + (modeCounts.size() + 1))
                    .error(
                            "job-count",
                            "The header declares " + highest + " jobs, but the precedence relations end after "
                                    + modeCounts.size() + ". Correct the header, or add the jobs.");
        }
        if (furthest.value() > modeCounts.size()) {
            throw source.error(
                    furthest.offset(),
                    "out-of-range",
                    "There is no job " + furthest.value() + ". Name one from 1 to " + modeCounts.size() + ".");
        }
    }

    private WordLine enter(String key, String title) throws InputException {
        WordLine row = rows.skipWhile(WordLine::isRule).next("the section " + title);
        if (!row.key().startsWith(key)) {
            throw row.error(
                    "missing-section",
                    "The section " + title
                            + " should begin here. Add its title, or remove this line if it is one too many.");
        }
        return row;
    }

    private List<Column> readLabels(WordLine title, Optional<List<Column>> expected) throws InputException {
        Optional<WordLine> headings = rows.skipWhile(WordLine::isRule).peek().filter(row -> !row.startsWithDigit());
        List<Column> labels = headings.map(row -> Column.labelsIn(row.rest())).orElse(List.of());
        if (headings.isPresent()) {
            rows.skip();
            rows.skipWhile(WordLine::isRule);
        }
        if (labels.isEmpty()) {
            return expected.orElse(labels);
        }
        Set<Column> distinct = new HashSet<>(labels);
        if (distinct.size() < labels.size()
                || labels.size() > Limits.RESOURCES
                || !distinct.equals(new HashSet<>(expected.orElse(labels)))) {
            throw headings.orElse(title)
                    .error(
                            "resource-count",
                            "These columns are " + Column.list(labels) + ", but the file announces "
                                    + Column.list(expected.orElse(List.of()))
                                    + ". Make them agree, and name each once.");
        }
        return labels;
    }

    private Optional<Column> energyColumn(List<Column> columns, Optional<String> asked) throws InputException {
        Optional<WordLine> stated = closing.field("energycolumn");
        Optional<String> label = stated.map(WordLine::rest).or(() -> asked);
        if (label.isEmpty()) {
            return Optional.empty();
        }
        Location location = stated.map(row -> source.at(row.position())).orElse(Location.ofFile(source.file()));
        List<Column> candidates =
                columns.stream().filter(column -> column.kind() == 'N').toList();
        Optional<Column> column = Column.parse(label.get()).filter(candidates::contains);
        if (column.isEmpty()) {
            throw new InputException(
                    location,
                    "energy-column",
                    "The energy column must be one of the file's non-renewable columns: " + Column.list(candidates)
                            + ".");
        }
        if (asked.isPresent() && !Column.parse(asked.get()).equals(column)) {
            throw new InputException(
                    location,
                    "energy-column",
                    "The file says that its energy is in " + column.get() + ", not in " + asked.get()
                            + ". Leave the column unnamed.");
        }
        return column;
    }

    private void readModes(int job, int[] resourceOf, int resources) throws InputException {
        List<Mode> modes = new ArrayList<>();
        List<Integer> offsets = new ArrayList<>();
        for (int mode = 0; mode < modeCounts.get(job); mode++) {
            String which = "mode " + (mode + 1) + " of job " + (job + 1);
            WordLine row = rows.next(which);
            int words = row.wordsLeft();
            boolean numbered = words == resourceOf.length + 3;
            if (!row.startsWithDigit() || !(numbered || (mode > 0 && words == resourceOf.length + 2))) {
                throw row.error(
                        "mode-row",
                        "This line should be " + which + ": " + (mode == 0 ? "job, " : "") + "mode, duration and "
                                + resourceOf.length
                                + " demands. Correct the line, or the number of modes in the precedence relations.");
            }
            if (numbered) {
                row.count("the job of " + which, job + 1, job + 1);
            }
            row.count("the number of " + which, mode + 1, mode + 1);
            long duration = row.amount("a duration");
            long energy = 0;
            long[] demands = new long[resources];
            Arrays.fill(demands, -1);
            for (int resource : resourceOf) {
                if (resource == UNUSED) {
                    row.whole("a demand in the column that DETAILS calls unused", 0, 0);
                } else if (resource == ENERGY) {
                    energy = row.amount("an energy");
                } else if (demands[resource] < 0) {
                    demands[resource] = row.amount("a demand");
                } else {
                    row.whole("the second column of one resource", demands[resource], demands[resource]);
                }
            }
            modes.add(table.mode(mode, duration, energy, demands, row.start()));
            offsets.add(row.start());
        }
        table.add(new Job(jobOffsets.get(job), modes, offsets));
    }

    private Map<Column, Header.Figure> readAvailabilities(List<Column> columns) throws InputException {
        WordLine title = enter(AVAILABILITIES, "RESOURCEAVAILABILITIES");
        Map<Column, Header.Figure> available = new HashMap<>();
        if (columns.isEmpty()) {
            return available;
        }
        List<Column> labels = readLabels(title, Optional.of(columns));
        WordLine row = rows.next("the availabilities");
        for (Column column : labels) {
            int at = row.position();
            // The budget that never binds is the sum of all energies, which may pass the limit of a single figure.
            long most = column.kind() == 'N' ? Limits.WHOLE_NUMBER * Limits.ACTIVITIES : Limits.WHOLE_NUMBER;
            available.put(column, new Header.Figure(row.whole("the availability of " + column, 0, most), at));
        }
        row.requireEnd("There are " + labels.size()
                + " resources, but more availabilities. Remove the rest, or declare the resources.");
        if (rows.nextIs(WordLine::startsWithDigit)) {
            throw rows.next("its end")
                    .error(
                            "other-problem",
                            "A second row of availabilities cannot be read. Keep one, or state a calendar in a .energy file.");
        }
        return available;
    }
}
