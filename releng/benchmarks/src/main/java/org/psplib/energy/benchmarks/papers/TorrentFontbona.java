package org.psplib.energy.benchmarks.papers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.generate.TariffProjects;

/** Torrent-Fontbona and López's three scenarios, on generated projects with seven machines. */
public final class TorrentFontbona {
    private static final String USAGE = "torrent-fontbona [PROJECTS_PER_SIZE [GA_RUNS [SECONDS]]]";
    private static final int MACHINES = 7;
    /** More than the 1,000 generations use, so that no default time limit applies. */
    private static final long ENOUGH_SCHEDULES = 1_000_000;

    private final int projects;
    private final int runs;
    private final SolveOptions limited;

    /** One small project: the best known schedules for its own objective and for the makespan, and the paper's methods. */
    private record Case(Result best, Result fastest, Result ga, Result bnb) {}

    private TorrentFontbona(String[] arguments) {
        Experiments.requireUsage(arguments.length <= 3, USAGE);
        projects = Experiments.count(arguments, 0, 20, USAGE);
        runs = Experiments.count(arguments, 1, 20, USAGE);
        limited = SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(Experiments.count(arguments, 2, 10, USAGE)));
    }

    public static void main(String[] arguments) {
        TorrentFontbona experiment = new TorrentFontbona(arguments);
        List<List<Case>> bySize =
                IntStream.rangeClosed(4, 9).mapToObj(experiment::cases).toList();
        savings(bySize.stream().flatMap(List::stream).toList());
        methods(bySize);
        experiment.largeProjects();
    }

    private static Project project(int size, int seed) {
        return TariffProjects.generate("n" + size + "_" + seed, size, MACHINES, 100L * size + seed);
    }

    private List<Case> cases(int size) {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < projects; seed++) {
            Project project = project(size, seed);
            cases.add(new Case(
                    Workbench.solve(project, "auto", limited),
                    Workbench.solve(
                            project.toBuilder().objective(Objective.MAKESPAN).build(), "auto", limited),
                    Experiments.solve(project, "tariff-ga", ENOUGH_SCHEDULES, 0),
                    Workbench.solve(project, "bnb", limited)));
        }
        return cases;
    }

    private static void savings(List<Case> cases) {
        Experiments.table(
                "Scenario 0: change from the fastest schedule to the energy-aware one, over " + cases.size()
                        + " projects",
                "measure",
                "mean, %",
                "least, %",
                "most, %");
        for (Measure measure : List.of(Measure.ENERGY, Measure.COST, Measure.SPAN)) {
            var changes = cases.stream()
                    .mapToDouble(one -> 100 * (of(one.best(), measure) / of(one.fastest(), measure) - 1))
                    .summaryStatistics();
            Experiments.row(
                    "%s | %+.1f | %+.1f | %+.1f",
                    measure.label(), changes.getAverage(), changes.getMin(), changes.getMax());
        }
    }

    private static double of(Result result, Measure measure) {
        return result.solution().orElseThrow().measures().of(measure).doubleValue();
    }

    private static void methods(List<List<Case>> bySize) {
        Experiments.table(
                "Scenario 1: the paper's methods beside `auto`",
                "activities",
                "projects",
                "proved by `auto`",
                "`tariff-ga` above `auto`, %",
                "`tariff-ga`, s",
                "proved by `bnb`",
                "`bnb`, s");
        for (List<Case> cases : bySize) {
            Experiments.row(
                    "%d | %d | %d | %.2f | %.2f | %d | %.2f",
                    cases.get(0).best().project().size(),
                    cases.size(),
                    cases.stream().filter(one -> isProved(one.best())).count(),
                    Experiments.mean(cases, one -> 100 * (value(one.ga()) / value(one.best()) - 1)),
                    Experiments.mean(cases, one -> one.ga().seconds()),
                    cases.stream().filter(one -> isProved(one.bnb())).count(),
                    Experiments.mean(cases, one -> one.bnb().seconds()));
        }
    }

    private static boolean isProved(Result result) {
        return result.status() == Status.OPTIMAL;
    }

    /** Infinite for a run without a schedule, so that it shows in every mean. */
    private static double value(Result result) {
        return result.solution().isPresent() ? Experiments.value(result) : Double.POSITIVE_INFINITY;
    }

    private void largeProjects() {
        Experiments.table(
                "Scenario 2: " + runs + " runs of `tariff-ga` on each project",
                "activities",
                "projects",
                "runs without a schedule",
                "deviation, % of the mean",
                "above the best run, %",
                "runs that meet the best run, %");
        for (int size = 15; size <= 40; size += 5) {
            List<List<Double>> found = new ArrayList<>();
            int count = Math.min(projects, size <= 25 ? 10 : 5);
            for (int seed = 0; seed < count; seed++) {
                Project project = project(size, seed);
                found.add(IntStream.range(0, runs)
                        .parallel()
                        .mapToObj(run -> value(Experiments.solve(project, "tariff-ga", ENOUGH_SCHEDULES, run)))
                        .filter(Double::isFinite)
                        .sorted()
                        .toList());
            }
            found.removeIf(List::isEmpty);
            Experiments.row(
                    "%d | %d | %d | %.2f | %.2f | %.0f",
                    size,
                    count,
                    count * runs - found.stream().mapToInt(List::size).sum(),
                    Experiments.mean(
                            found, all -> 100 * Experiments.deviation(all, x -> x) / Experiments.mean(all, x -> x)),
                    Experiments.mean(found, all -> 100 * (Experiments.mean(all, x -> x) / all.get(0) - 1)),
                    Experiments.mean(found, all -> Experiments.mean(all, x -> x.equals(all.get(0)) ? 100 : 0)));
        }
    }
}
