package org.psplib.energy.study.bench;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.bounds.Bounds;
import org.psplib.energy.formats.bounds.PublishedValue;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Status;

/** The literature's table: a row for each set, solver and limit. It does not depend on the order of the runs. */
public final class CampaignTable {
    /** The first columns of {@link #csv()}. */
    public static final String CSV_OPENING = "Set,Solver,Limit,";

    private static final List<String> HEADINGS = List.of(
            "Set",
            "Solver",
            "Limit",
            "Objective",
            "Runs",
            "Solved",
            "Optimal",
            "Infeasible",
            "Unknown",
            "Efficiency",
            "Value",
            "Makespan",
            "%ADOS",
            "%ADLB",
            "%Worst",
            "At best",
            "Contradict",
            "Seconds");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> contradictions = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private CampaignTable() {}

    /** A run that is given twice counts once. Bounds that lie in a set's own folder hold for that set alone. */
    public static CampaignTable of(List<LoggedRun> runs, List<Bounds> bounds) throws InputException {
        CampaignTable summary = new CampaignTable();
        Set<String> sets = runs.stream().map(LoggedRun::set).collect(Collectors.toSet());
        Map<String, List<Bounds>> boundsOfSet = sets.stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        set -> bounds.stream()
                                .filter(file ->
                                        liesIn(file, set) || sets.stream().noneMatch(other -> liesIn(file, other)))
                                .toList()));
        Map<List<String>, List<ComparedRun>> groups = new HashMap<>();
        for (LoggedRun run : summary.newest(runs)) {
            Optional<PublishedValue> known = Optional.empty();
            for (String name : run.instanceNames()) {
                known = known.isPresent()
                        ? known
                        : Bounds.combined(boundsOfSet.getOrDefault(run.set(), List.of()), name, run.objective());
            }
            groups.computeIfAbsent(
                            List.of(run.set(), run.key().solver(), run.key().limits(), objectiveOf(run)),
                            unused -> new ArrayList<>())
                    .add(new ComparedRun(run, known));
        }
        groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> sortKey(String.join("\0", group.getKey()))))
                .forEach(group -> summary.addRow(group.getKey(), group.getValue(), !bounds.isEmpty()));
        return summary;
    }

    public String text() {
        if (rows.isEmpty()) {
            return "No runs.\n";
        }
        TextTable table = new TextTable(HEADINGS);
        rows.forEach(table::add);
        return table.toString();
    }

    public String csv() {
        return Csv.row(HEADINGS) + rows.stream().map(Csv::row).collect(Collectors.joining());
    }

    /** Each run whose result or bound contradicts the published ones. */
    public List<String> contradictions() {
        return List.copyOf(contradictions);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    private static boolean liesIn(Bounds bounds, String set) {
        return bounds.file()
                .toAbsolutePath()
                .normalize()
                .resolveSibling("")
                .toString()
                .replace(File.separatorChar, '/')
                .endsWith("/" + set);
    }

    private static String objectiveOf(LoggedRun run) {
        return run.key().settings().getOrDefault("objective", run.objective().label());
    }

    /** Where a file was changed and run again, the later run replaces the earlier. */
    private Collection<LoggedRun> newest(List<LoggedRun> runs) {
        Map<List<Object>, LoggedRun> newest = new LinkedHashMap<>();
        int outdated = 0;
        for (LoggedRun run : runs) {
            RunKey key = run.key();
            LoggedRun earlier = newest.put(
                    List.of(
                            run.set(),
                            key.file(),
                            key.project(),
                            key.solver(),
                            key.seed(),
                            key.settings(),
                            run.objective()),
                    run);
            outdated += earlier != null && !earlier.key().equals(key) ? 1 : 0;
        }
        if (outdated > 0) {
            notices.add("Runs on earlier versions of the same files are left out: " + outdated + ".");
        }
        return newest.values();
    }

    private void addRow(List<String> labels, List<ComparedRun> group, boolean hasBounds) {
        List<LoggedRun> runs = group.stream().map(ComparedRun::run).toList();
        List<String> found = group.stream()
                .flatMap(one -> one.contradiction().stream()
                        .map(cause -> one.run().set() + "/" + one.run().project() + " ("
                                + one.run().key().solver() + ", seed "
                                + one.run().key().seed() + ") " + cause + "."))
                .sorted()
                .toList();
        contradictions.addAll(found);
        long known = group.stream().filter(one -> one.known().isPresent()).count();
        if (hasBounds && known < group.size()) {
            notices.add(labels.get(0) + ", " + labels.get(1) + ": the bounds say nothing of this objective ("
                    + labels.get(3) + ") for " + (group.size() - known) + " of " + group.size() + " runs.");
        }
        List<String> row = new ArrayList<>(labels);
        row.add(String.valueOf(runs.size()));
        row.add(String.valueOf(
                runs.stream().filter(run -> run.value().isPresent()).count()));
        Stream.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNKNOWN)
                .forEach(status -> row.add(String.valueOf(
                        runs.stream().filter(run -> run.status() == status).count())));
        row.add(mean(runs.stream().map(LoggedRun::efficiency), 4));
        row.add(mean(
                runs.stream()
                        .filter(run -> run.objective() == Objective.Kind.WEIGHTED)
                        .map(LoggedRun::value),
                4));
        row.add(mean(runs.stream().map(LoggedRun::makespan), 2));
        row.add(mean(group.stream().map(ComparedRun::deviation), 2));
        row.add(mean(group.stream().map(ComparedRun::aboveCriticalPath), 2));
        row.add(mean(
                Stream.of(
                        group.stream().flatMap(one -> one.deviation().stream()).max(Rational::compareTo)),
                2));
        row.add(
                known == 0
                        ? ""
                        : String.valueOf(
                                group.stream().filter(ComparedRun::reachesBest).count()));
        row.add(known == 0 ? "" : String.valueOf(found.size()));
        row.add(mean(runs.stream().map(run -> Optional.of(run.seconds())), 3));
        rows.add(row);
    }

    /** Of the values that are present. Decimals add exactly, so their order does not matter. */
    private static String mean(Stream<Optional<Rational>> values, int places) {
        List<BigDecimal> present =
                values.flatMap(Optional::stream).map(Decimals::of).toList();
        return present.isEmpty()
                ? ""
                : present.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(present.size()), places, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    /** Orders j30 before j120. */
    public static String sortKey(String name) {
        return DIGITS.matcher(name)
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group())
                + "\0" + name;
    }
}
