package org.psplib.energy.benchmarks;

import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.benchmark.EnergyExtension;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;

/** The plain CP-SAT model for 10 s beside {@code search} for 0.25 s, in one run, on the instances named {@code *_1}. */
public final class SideBySide {
    private static final SolveOptions PEER = SolveOptions.DEFAULT.withThreads(2).withTimeLimit(Duration.ofSeconds(10));
    private static final SolveOptions OURS = PEER.withTimeLimit(Duration.ofMillis(250));

    private SideBySide() {}

    /** {@code [--every K] FOLDER...}, each folder one set of PSPLIB's single-mode files. They get energy seed 0. */
    public static void main(String[] arguments) throws IOException {
        boolean sampled = arguments.length > 1 && arguments[0].equals("--every");
        int every = sampled && arguments[1].matches("[0-9]{1,6}") ? Integer.parseInt(arguments[1]) : sampled ? 0 : 1;
        List<String> folders = List.of(arguments).subList(sampled ? 2 : 0, arguments.length);
        if (folders.isEmpty() || every < 1) {
            System.err.println("Usage: SideBySide [--every K] FOLDER...");
            System.exit(2);
        }
        Loader.loadNativeLibraries();
        System.out.println(
                "| set | instances | plain CP-SAT, 10 s | proved | search, 0.25 s | search better | search worse |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (String folder : folders) {
            compare(Path.of(folder), every);
        }
    }

    private static void compare(Path folder, int every) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(file -> file.toString().endsWith("_1.sm"))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new IOException(folder + " holds no file named *_1.sm.");
        }
        List<Result> peer = new ArrayList<>();
        List<Result> ours = new ArrayList<>();
        for (int index = 0; index < files.size(); index += every) {
            Project project = EnergyExtension.extend(Workbench.readBenchmark(files.get(index)), 0);
            ours.add(Workbench.solve(project, "search", OURS));
            peer.add(Solving.solve(new PlainCpSat(), project, PEER));
            System.err.printf(
                    Locale.ROOT,
                    "%s plain %.4f search %.4f%n",
                    project.name(),
                    efficiency(peer.get(peer.size() - 1)),
                    efficiency(ours.get(ours.size() - 1)));
        }
        int[] order = IntStream.range(0, ours.size())
                .map(i -> Double.compare(efficiency(ours.get(i)), efficiency(peer.get(i))))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.4f | %d | %.4f | %d | %d |%n",
                folder.getFileName(),
                ours.size(),
                mean(peer),
                peer.stream()
                        .filter(result -> result.status() == Status.OPTIMAL)
                        .count(),
                mean(ours),
                Arrays.stream(order).filter(sign -> sign > 0).count(),
                Arrays.stream(order).filter(sign -> sign < 0).count());
    }

    private static double mean(List<Result> results) {
        return results.stream().mapToDouble(SideBySide::efficiency).average().orElseThrow();
    }

    /** Zero where no schedule was found. */
    private static double efficiency(Result result) {
        return result.value().orElse(Rational.ZERO).doubleValue();
    }
}
