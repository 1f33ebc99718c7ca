package org.psplib.energy.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;

/** How the solvers grow with the project, use a second core, and obey limits. Run it with {@code -Xmx1g}. */
public final class Scale {
    private static final int SHORT_RUN_SECONDS = 2;

    private Scale() {}

    public static void main(String[] arguments) {
        Project small = ScaleProjects.energy(120, 120, 1);
        microsecondsPerSchedule(small);
        double base = microsecondsPerSchedule(small);
        print("search, 120 activities: %.1f µs a schedule", base);
        print(
                "1,200 activities, as deep: %.1f times that",
                microsecondsPerSchedule(ScaleProjects.energy(1200, 1200, 1)) / base);
        print(
                "1,200 activities, as wide: %.1f times that",
                microsecondsPerSchedule(ScaleProjects.energy(1200, 120, 1)) / base);
        print(
                "120 activities, durations in the millions: %.1f times that",
                microsecondsPerSchedule(ScaleProjects.energy(120, 120, 1_000_000)) / base);
        int cores = Runtime.getRuntime().availableProcessors();
        print(
                "%d threads make %.2f times the schedules of one",
                cores,
                (double) search(small, cores).schedules()
                        / (double) search(small, 1).schedules());
        List<Project> large = List.of(ScaleProjects.energy(10_000, 120, 1), ScaleProjects.monthOfPrices());
        for (Project project : large) {
            Result result = Workbench.solve(project, SolveOptions.DEFAULT);
            print(
                    "auto, %s, heap %d MB: %s, first schedule after %.2f s, value from %.4f to %.4f, ended after %.2f s",
                    project.name(),
                    Runtime.getRuntime().maxMemory() >> 20,
                    result.status().label(),
                    result.history().get(0).seconds(),
                    result.history().get(0).value().doubleValue(),
                    result.value().orElseThrow().doubleValue(),
                    result.seconds());
        }
        for (String solver : List.of("search", "exact", "auto")) {
            for (Project project : List.of(small, large.get(0), large.get(1))) {
                print(
                        "%s, %s: %.2f s past the limit, %.2f s past a cancellation",
                        solver, project.name(), delay(solver, project, false), delay(solver, project, true));
            }
        }
    }

    private static Result search(Project project, int threads) {
        return Workbench.solve(
                project,
                "search",
                SolveOptions.DEFAULT.withThreads(threads).withTimeLimit(Duration.ofSeconds(SHORT_RUN_SECONDS)));
    }

    private static double microsecondsPerSchedule(Project project) {
        Result result = search(project, 1);
        return 1e6 * result.seconds() / (double) result.schedules();
    }

    private static double delay(String solver, Project project, boolean byCancellation) {
        Cancellation cancellation = new Cancellation();
        if (byCancellation) {
            CompletableFuture.delayedExecutor(SHORT_RUN_SECONDS, TimeUnit.SECONDS)
                    .execute(cancellation::cancel);
        }
        SolveOptions options =
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(byCancellation ? 60 : SHORT_RUN_SECONDS));
        return Workbench.solve(project, solver, options, cancellation, progress -> {})
                        .seconds()
                - SHORT_RUN_SECONDS;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
