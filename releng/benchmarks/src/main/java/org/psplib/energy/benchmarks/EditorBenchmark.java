package org.psplib.energy.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;

/** Times what the editor does after a key, on one long chain of activities. With a number, prints that project. */
public final class EditorBenchmark {
    private static final int WARM_UP = 30;
    private static final int RUNS = 11;
    private static final int RESOURCES = 4;

    private record Times(long parse, long validate, long rest) {}

    private EditorBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length == 1) {
            System.out.println(project(Integer.parseInt(arguments[0])));
            return;
        }
        String small = project(1_000);
        IntStream.range(0, WARM_UP).forEach(run -> measure(small));
        System.out.println("| activities | parse, ms | validate, ms | both, ms | hints, outline and folds, ms |");
        System.out.println("|---|---|---|---|---|");
        double atSmall = report(1_000);
        double atLarge = report(10_000);
        System.out.printf(
                Locale.ROOT,
                "%nMedians of %d runs. Ten times the activities take %.1f times as long.%n",
                RUNS,
                atLarge / atSmall);
    }

    private static double report(int size) {
        String text = project(size);
        List<Times> runs =
                IntStream.range(0, RUNS).mapToObj(run -> measure(text)).toList();
        double both = median(runs, times -> times.parse() + times.validate());
        System.out.printf(
                Locale.ROOT,
                "| %,d | %.0f | %.0f | %.0f | %.0f |%n",
                size,
                median(runs, Times::parse),
                median(runs, Times::validate),
                both,
                median(runs, Times::rest));
        return both;
    }

    /** Each activity has three modes, two demands and two links. */
    private static String project(int size) {
        Random random = new Random(0);
        StringBuilder text = new StringBuilder("project Large {\n");
        IntStream.range(0, RESOURCES).forEach(resource -> text.append("    resource r" + resource + " capacity 20\n"));
        for (int i = 0; i < size; i++) {
            text.append("    activity a" + i + (i == 0 ? "" : " after a" + (i - 1)) + " {\n");
            if (i > 20) {
                text.append("        starts after start of a" + (i - 2 - random.nextInt(18)) + " lag 2\n");
            }
            text.append("        uses r" + i % RESOURCES + " 3, r" + (i + 1) % RESOURCES + " 5\n");
            text.append("        duration " + (2 + random.nextInt(9)) + "  energy " + (2 + random.nextInt(9)));
            text.append("\n        levels 80%, 100%, 120%\n    }\n");
        }
        return text.append("    maximize efficiency\n}").toString();
    }

    private static Times measure(String text) {
        long start = System.nanoTime();
        Snapshot snapshot = new Snapshot(Path.of("large.energy"), text, Workspace.NONE);
        long parsed = System.nanoTime();
        List<Issue> issues = snapshot.issues(CancelIndicator.NullImpl);
        long validated = System.nanoTime();
        boolean derived = !Hint.allIn(snapshot, CancelIndicator.NullImpl).isEmpty()
                && !Outline.of(snapshot).isEmpty()
                && !Outline.folds(text).isEmpty();
        long end = System.nanoTime();
        // An error would end validation early, and flatter the time.
        if (!issues.isEmpty() || !derived) {
            throw new IllegalStateException("The benchmark's project is not clean: " + issues);
        }
        return new Times(parsed - start, validated - parsed, end - validated);
    }

    private static double median(List<Times> runs, ToLongFunction<Times> part) {
        return runs.stream().mapToLong(part).sorted().toArray()[runs.size() / 2] / 1e6;
    }
}
