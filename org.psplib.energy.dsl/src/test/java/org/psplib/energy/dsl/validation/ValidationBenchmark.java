package org.psplib.energy.dsl.validation;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;

/**
 * Times what an editor does after a key: parse the text, then validate it. Prints medians once the JVM is warm. Given a
 * size, it prints the project of that size instead.
 */
public final class ValidationBenchmark {
    private static final int WARM_UP = 30;
    private static final int RUNS = 11;

    private ValidationBenchmark() {}

    public static void main(String[] arguments) throws InputException {
        if (arguments.length == 1) {
            System.out.println(project(Integer.parseInt(arguments[0])));
            return;
        }
        String small = project(1_000);
        measure(small, WARM_UP);
        System.out.println("activities  parse ms  validate ms  both ms  both, CPU ms");
        for (int size : new int[] {1_000, 10_000}) {
            List<long[]> runs = measure(project(size), RUNS);
            System.out.printf(
                    Locale.ROOT,
                    "%10d %9.0f %12.0f %8.0f %13.0f%n",
                    size,
                    median(runs, 0),
                    median(runs, 1),
                    median(runs, 2),
                    median(runs, 3));
        }
    }

    /** Each activity has three modes, two demands and two links, and all of them lie on one chain. */
    private static String project(int size) {
        Random random = new Random(0);
        StringBuilder text = new StringBuilder("project Large {\n");
        for (int resource = 0; resource < 4; resource++) {
            text.append("    resource r").append(resource).append(" capacity 20\n");
        }
        for (int i = 0; i < size; i++) {
            text.append("    activity a")
                    .append(i)
                    .append(i == 0 ? "" : " after a" + (i - 1))
                    .append(" {\n");
            if (i > 20) {
                text.append("        starts after start of a")
                        .append(i - 2 - random.nextInt(18))
                        .append(" lag 2\n");
            }
            text.append("        uses r")
                    .append(i % 4)
                    .append(" 3, r")
                    .append((i + 1) % 4)
                    .append(" 5\n");
            text.append("        duration ")
                    .append(2 + random.nextInt(9))
                    .append("  energy ")
                    .append(2 + random.nextInt(9));
            text.append("\n        levels 80%, 100%, 120%\n    }\n");
        }
        return text.append("    maximize efficiency\n}").toString();
    }

    private static List<long[]> measure(String text, int times) throws InputException {
        List<long[]> runs = new ArrayList<>();
        while (runs.size() < times) {
            runs.add(measure(text));
        }
        return runs;
    }

    private static long[] measure(String text) throws InputException {
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long start = System.nanoTime();
        XtextResource resource = EnergyFiles.parse(Path.of("large.energy"), text);
        long parsed = System.nanoTime();
        List<Issue> issues = resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        long end = System.nanoTime();
        if (!issues.isEmpty()) {
            throw new IllegalStateException("The benchmark's project is not clean: " + issues.get(0));
        }
        return new long[] {
            parsed - start,
            end - parsed,
            end - start,
            ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu
        };
    }

    private static double median(List<long[]> runs, int column) {
        return runs.stream().mapToLong(run -> run[column]).sorted().toArray()[runs.size() / 2] / 1e6;
    }
}
