package org.psplib.energy.benchmarks.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.psplib.energy.formats.benchmark.EnergyExtension;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;

/** Morillo, Barber and Salido (2017): Table 2, the convergence of Figure 7 and the energy levels of Figure 8. */
public final class Morillo {
    private static final String USAGE = "morillo PSPLIB_FOLDER [FILES_PER_CELL_AT_50000 [FILES_PER_CELL]]";
    private static final List<Integer> BUDGETS = List.of(1000, 5000, 50_000);
    private static final List<Library> SETS = List.of(
            new Library("j30", 48, List.of(.5966, .6091, .6293), List.of(.053, .198, 1.514)),
            new Library("j60", 48, List.of(.6029, .6182, .6424), List.of(.159, .544, 4.163)),
            new Library("j90", 48, List.of(.6052, .6216, .6478), List.of(.286, .957, 8.210)),
            new Library("j120", 60, List.of(.4760, .4875, .5032), List.of(.424, 1.282, 10.624)));

    private record Library(String name, int cells, List<Double> efficiency, List<Double> seconds) {}

    private Morillo() {}

    public static void main(String[] arguments) {
        Experiments.requireUsage(arguments.length >= 1 && arguments.length <= 3, USAGE);
        int few = Experiments.count(arguments, 1, 10, USAGE);
        int all = Experiments.count(arguments, 2, 10, USAGE);
        Experiments.requireUsage(few <= all && all <= 10, USAGE);
        List<List<Result>> longRuns = new ArrayList<>();
        Experiments.table(
                "Mean efficiency", "set", "schedules", "files", "paper", "`ga`", "difference", "paper, s", "`ga`, s");
        for (Library set : SETS) {
            List<Project> projects = projects(arguments[0], set, all);
            compare(set, 0, projects);
            compare(set, 1, projects);
            longRuns.add(compare(set, 2, projects.subList(0, few * set.cells())));
        }
        convergence(longRuns);
        levels(longRuns);
    }

    /** The first file of every parameter cell, then the second of every cell, and so on. */
    private static List<Project> projects(String folder, Library set, int perCell) {
        return IntStream.range(0, perCell * set.cells())
                .mapToObj(i -> set.name() + (i % set.cells() + 1) + "_" + (i / set.cells() + 1))
                .map(name -> EnergyExtension.extend(Experiments.read(folder, set.name(), name), 0))
                .toList();
    }

    private static List<Result> run(List<Project> projects, int schedules) {
        return IntStream.range(0, projects.size())
                .parallel()
                .mapToObj(i -> Experiments.solve(projects.get(i), "ga", schedules, 0))
                .toList();
    }

    private static List<Result> compare(Library set, int budget, List<Project> projects) {
        List<Result> results = run(projects, BUDGETS.get(budget));
        double mean = Experiments.mean(results, Experiments::value);
        Experiments.row(
                "%s | %,d | %d | %.4f | %.4f | %+.4f | %.3f | %.3f",
                set.name(),
                BUDGETS.get(budget),
                results.size(),
                set.efficiency().get(budget),
                mean,
                mean - set.efficiency().get(budget),
                set.seconds().get(budget),
                Experiments.mean(results, Result::seconds));
        return results;
    }

    private static void convergence(List<List<Result>> longRuns) {
        Experiments.table(
                "Mean efficiency during the runs of 50,000 schedules",
                "set",
                "1,000",
                "5,000",
                "10,000",
                "25,000",
                "49,990",
                "gain in the last 5,000, %",
                "after the final improvement");
        for (int i = 0; i < SETS.size(); i++) {
            List<Result> runs = longRuns.get(i);
            Experiments.row(
                    "%s | %.4f | %.4f | %.4f | %.4f | %.4f | %.3f | %.4f",
                    SETS.get(i).name(),
                    after(runs, 1000),
                    after(runs, 5000),
                    after(runs, 10_000),
                    after(runs, 25_000),
                    after(runs, 49_990),
                    100 * (after(runs, 49_990) / after(runs, 44_990) - 1),
                    after(runs, 50_000));
        }
    }

    private static double after(List<Result> runs, int schedules) {
        return Experiments.mean(
                runs,
                run -> run.history().stream()
                        .filter(point -> point.schedules() <= schedules)
                        .mapToDouble(point -> point.value().doubleValue())
                        .max()
                        .orElseThrow());
    }

    private static void levels(List<List<Result>> longRuns) {
        Experiments.table("Mean efficiency at 5,000 schedules", "set", "files", "one level", "three levels");
        for (int i = 0; i < SETS.size(); i++) {
            List<Project> three = longRuns.get(i).stream().map(Result::project).toList();
            List<Project> one = three.stream().map(Morillo::atStandardLevel).toList();
            Experiments.row(
                    "%s | %d | %.4f | %.4f",
                    SETS.get(i).name(),
                    three.size(),
                    Experiments.mean(run(one, 5000), Experiments::value),
                    Experiments.mean(run(three, 5000), Experiments::value));
        }
    }

    /** Fixing the mode, rather than dropping the others, keeps LB0min and emin, so the efficiencies compare. */
    private static Project atStandardLevel(Project project) {
        return project.toBuilder()
                .activities(project.activities().stream()
                        .map(activity -> activity.withFixed(OptionalLong.empty(), OptionalInt.of(1)))
                        .toList())
                .build();
    }
}
