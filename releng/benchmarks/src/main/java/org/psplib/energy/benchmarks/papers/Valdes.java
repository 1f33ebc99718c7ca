package org.psplib.energy.benchmarks.papers;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;

/** Valdés (2012), Figure 6: the makespan of ten runs for each number of iterations. */
public final class Valdes {
    private static final int RUNS = 10;
    private static final List<Integer> ITERATIONS = List.of(1000, 5000, 10_000, 50_000, 100_000);
    private static final List<Published> INSTANCES = List.of(
            new Published("j30", "j301_1", List.of(48.1, 47.4, 47.5, 46.2, 46.1), List.of(46, 46, 47, 46, 46)),
            new Published("j60", "j601_2", List.of(76.7, 74.1, 72.8, 71.4, 71.0), List.of(75, 72, 70, 70, 70)),
            new Published("j90", "j901_1", List.of(83.5, 82.2, 80.8, 79.2), List.of(82, 80, 80, 77)),
            new Published("j120", "j1201_1", List.of(119.3, 117.8, 117.3, 115.6), List.of(117, 116, 115, 113)));

    private record Published(String set, String name, List<Double> means, List<Integer> minima) {}

    private Valdes() {}

    public static void main(String[] arguments) {
        Experiments.requireUsage(arguments.length == 1, "valdes PSPLIB_FOLDER");
        Experiments.table(
                "Makespan of ten runs",
                "instance",
                "iterations",
                "paper, mean",
                "`sa`, mean",
                "`sa`, deviation",
                "paper, least",
                "`sa`, least");
        for (Published instance : INSTANCES) {
            Project project = Experiments.read(arguments[0], instance.set(), instance.name());
            for (int i = 0; i < instance.means().size(); i++) {
                int iterations = ITERATIONS.get(i);
                List<Result> runs = IntStream.range(0, RUNS)
                        .parallel()
                        .mapToObj(seed -> Experiments.solve(project, "sa", iterations, seed))
                        .toList();
                Experiments.row(
                        "%s | %,d | %.1f | %.1f | %.2f | %d | %.0f",
                        instance.name(),
                        iterations,
                        instance.means().get(i),
                        Experiments.mean(runs, Experiments::value),
                        Experiments.deviation(runs, Experiments::value),
                        instance.minima().get(i),
                        runs.stream().mapToDouble(Experiments::value).min().orElseThrow());
            }
        }
    }
}
