package org.psplib.energy.benchmarks.papers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;

/** What the experiments share. They print Markdown tables. */
final class Experiments {
    private Experiments() {}

    /** Reads {@code FOLDER/j30/j301_1.sm}, or ends the program with the cause. */
    static Project read(String folder, String set, String instance) {
        try {
            return BenchmarkFiles.read(Path.of(folder, set, instance + ".sm")).project();
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(1);
            throw new IllegalStateException(e);
        }
    }

    static void requireUsage(boolean correct, String usage) {
        if (!correct) {
            System.err.println("Usage: " + usage);
            System.exit(2);
        }
    }

    /** An optional argument, which is a positive whole number. */
    static int count(String[] arguments, int index, int otherwise, String usage) {
        if (index >= arguments.length) {
            return otherwise;
        }
        requireUsage(arguments[index].matches("[1-9]\\d{0,5}"), usage);
        return Integer.parseInt(arguments[index]);
    }

    static Result solve(Project project, String solver, long schedules, long seed) {
        return Workbench.solve(
                project, solver, SolveOptions.DEFAULT.withSchedules(schedules).withSeed(seed));
    }

    static double value(Result result) {
        return result.value().orElseThrow().doubleValue();
    }

    static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** The standard deviation of a sample. */
    static <T> double deviation(List<T> items, ToDoubleFunction<T> value) {
        double mean = mean(items, value);
        double squares = items.stream()
                .mapToDouble(item -> Math.pow(value.applyAsDouble(item) - mean, 2))
                .sum();
        return Math.sqrt(squares / Math.max(1, items.size() - 1));
    }

    static void table(String title, String... columns) {
        System.out.println("\n" + title + "\n\n| " + String.join(" | ", columns) + " |");
        System.out.println("|---".repeat(columns.length) + "|");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
