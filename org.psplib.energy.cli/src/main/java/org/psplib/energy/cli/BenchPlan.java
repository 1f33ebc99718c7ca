package org.psplib.energy.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.model.Measure;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.study.bench.BenchProject;
import org.psplib.energy.study.bench.PlannedRun;
import org.psplib.energy.study.bench.Shard;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which runs make up a campaign. */
final class BenchPlan {
    private static final int MOST_SEEDS = 10_000;
    private static final int MOST_RUNS = 1_000_000;
    private static final Pattern SEEDS = Pattern.compile("(-?[0-9]{1,18})(?:\\.\\.(-?[0-9]{1,18}))?");

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            split = ",",
            order = 10,
            description = "One or more solvers. Default: auto.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            split = ",",
            order = 13,
            description = "One or more seeds, or a range such as 0..9. Default: 0.")
    List<String> seeds = new ArrayList<>();

    @Option(
            names = "--match",
            paramLabel = "GLOB",
            order = 4,
            description = "Only files whose name fits, with or without its extension, such as '*_1'.")
    List<String> patterns = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            order = 17,
            description = "Make only part K of N, from 1. The parts do not overlap.")
    @Nullable
    String shard;

    @Mixin
    LimitOptions limits;

    @Mixin
    ProjectOptions reading;

    /** One thread unless more are asked for: many runs side by side use the cores best. */
    int threads() {
        return limits.withSeed(0).threads().orElse(1);
    }

    List<PlannedRun> tasks(List<Path> paths) throws InputException {
        Shard part = shard();
        List<Long> allSeeds = seeds();
        Map<String, Map<String, String>> parameters = parametersBySolver();
        Map<String, String> changes = new TreeMap<>();
        Optional.ofNullable(reading.objective)
                .ifPresent(objective -> changes.put(
                        "objective",
                        objective.weights().keySet().stream()
                                .findFirst()
                                .map(Measure::label)
                                .orElse("efficiency")));
        Optional.ofNullable(reading.energyColumn).ifPresent(column -> changes.put("energyColumn", column));
        List<BenchProject> subjects = subjects(paths);
        if ((long) subjects.size() * parameters.size() * allSeeds.size() > MOST_RUNS) {
            throw RefusalException.ofOptions(
                    "The campaign is past the limit of " + MOST_RUNS + " runs. Split it by set or by seed.");
        }
        List<PlannedRun> tasks = new ArrayList<>();
        for (long seed : allSeeds) {
            parameters.forEach((solver, own) -> {
                SolveOptions options =
                        limits.withSeed(seed).withThreads(threads()).withParameters(own);
                subjects.forEach(subject -> tasks.add(new PlannedRun(subject, solver, options, changes)));
            });
        }
        return part.of(tasks);
    }

    private Shard shard() {
        try {
            return shard == null ? Shard.WHOLE : Shard.parse(shard);
        } catch (IllegalArgumentException e) {
            throw RefusalException.ofOptions(String.valueOf(e.getMessage()));
        }
    }

    private List<Long> seeds() {
        Set<Long> all = new LinkedHashSet<>();
        for (String text : seeds) {
            Matcher range = SEEDS.matcher(text.strip());
            long first = range.matches() ? Long.parseLong(range.group(1)) : 0;
            long last =
                    range.matches() ? Long.parseLong(Objects.requireNonNullElse(range.group(2), range.group(1))) : -1;
            if (last < first || last - first >= MOST_SEEDS) {
                throw RefusalException.ofOptions("'" + text + "' is no seed. Write a number, or a range of up to "
                        + MOST_SEEDS + " such as 0..9.");
            }
            LongStream.rangeClosed(first, last).forEach(all::add);
        }
        return all.isEmpty() ? List.of(0L) : List.copyOf(all);
    }

    /** Each solver gets the parameters that it has. */
    private Map<String, Map<String, String>> parametersBySolver() {
        Map<String, Map<String, String>> bySolver = new LinkedHashMap<>();
        for (String solver : solvers.isEmpty() ? List.of(Workbench.DEFAULT_SOLVER) : solvers) {
            Map<String, String> own = new TreeMap<>(limits.parameters);
            own.keySet()
                    .retainAll(Workbench.solver(solver).parameters().stream()
                            .map(Parameter::name)
                            .toList());
            bySolver.put(solver, own);
        }
        for (String name : limits.parameters.keySet()) {
            if (bySolver.values().stream().noneMatch(own -> own.containsKey(name))) {
                throw RefusalException.ofOptions(
                        "None of these solvers has a parameter " + name + ". The solvers command lists them.");
            }
        }
        return bySolver;
    }

    private List<BenchProject> subjects(List<Path> paths) throws InputException {
        List<PathMatcher> matchers = patterns.stream().map(BenchPlan::matcher).toList();
        List<InputFolders.Found> files = InputFolders.projectsIn(paths).stream()
                .filter(found -> matchers.isEmpty()
                        || matchers.stream()
                                .anyMatch(glob -> glob.matches(found.relative().getFileName())
                                        || glob.matches(Path.of(BenchmarkFiles.nameOf(found.file())))))
                .toList();
        Map<Path, String> sets =
                BenchProject.setsOf(files.stream().map(InputFolders.Found::file).toList());
        List<BenchProject> subjects = new ArrayList<>();
        for (InputFolders.Found found : files) {
            subjects.addAll(subjectsIn(found, sets.getOrDefault(found.file(), "")));
        }
        if (subjects.isEmpty()) {
            throw new InputException(
                    Location.ofFile(paths.get(0).toString()),
                    "no-project",
                    "No project is left to run. Check --match and --project.");
        }
        return subjects;
    }

    private static PathMatcher matcher(String glob) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (IllegalArgumentException e) {
            throw RefusalException.ofOptions(
                    "'" + glob + "' is no pattern. Close its brackets; * stands for any text.");
        }
    }

    /** A file that cannot be read stays in the campaign, so that its run fails with the cause and the shards agree. */
    private List<BenchProject> subjectsIn(InputFolders.Found found, String set) {
        Path file = found.file();
        try {
            String text = TextFiles.read(file);
            if (!ProjectFiles.isEnergy(file, text)) {
                return List.of(new BenchProject(file, set, Optional.empty(), BenchProject.digestOf(List.of(text))));
            }
            List<String> texts = new ArrayList<>();
            for (Path source : ProjectFiles.withDependencies(file)) {
                texts.add(TextFiles.read(source));
            }
            String digest = BenchProject.digestOf(texts.stream().sorted().toList());
            List<String> names = EnergyFiles.projectNames(file);
            if (names.size() == 1 || (names.isEmpty() && found.wasNamed())) {
                return List.of(new BenchProject(file, set, Optional.empty(), digest));
            }
            return names.stream()
                    .filter(name -> reading.name == null || reading.name.equals(name))
                    .map(name -> new BenchProject(file, set, Optional.of(name), digest))
                    .toList();
        } catch (InputException e) {
            return List.of(new BenchProject(file, set, Optional.empty(), ""));
        }
    }
}
