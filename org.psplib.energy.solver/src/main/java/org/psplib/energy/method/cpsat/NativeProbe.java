package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Tries OR-Tools in a child process. On Windows, a Java that brings an older {@code MSVCP140.dll} than OR-Tools was
 * built with is killed by it at the first lock (or-tools issue 4690), and no {@code catch} sees that.
 */
final class NativeProbe {
    /** The child prints this before it touches native code. Without it, its end says nothing about OR-Tools. */
    static final String BEGUN = "probing";

    private static final String PASSED = "passed";
    private static final String CRASHED = "crashed";
    private static final long PATIENCE_SECONDS = 60;
    /** Java's exit status after Ctrl-C, which reaches the child too, and after a request to end. */
    private static final Set<Integer> STOPPED_BY_USER = Set.of(130, 143);

    private NativeProbe() {}

    /** Ends with status 0 unless the process is killed. An ordinary failure is for the parent to meet and report. */
    public static void main(String[] args) {
        System.out.println(BEGUN);
        System.out.flush();
        if (NativeLibrary.link(NativeLibrary.unpacked()).isEmpty()) {
            CpModel model = new CpModel();
            model.minimize(model.newIntVar(0, 1, "x"));
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(2);
            System.out.println(solver.solve(model));
        }
    }

    /** Why OR-Tools must not be loaded into this Java. The answer is kept in the folder, where there is one. */
    static Optional<String> problem(Optional<Path> folder) {
        return problem(NativeProbe.class, folder.map(found -> found.resolve("probe-" + runtimeKey() + ".txt")));
    }

    static Optional<String> problem(Class<?> trial, Optional<Path> record) {
        Optional<String> outcome = record.flatMap(NativeProbe::recorded).or(() -> {
            Optional<String> found = run(trial);
            found.ifPresent(word -> record.ifPresent(file -> record(file, word)));
            return found;
        });
        return outcome.filter(CRASHED::equals)
                .map(crashed -> "OR-Tools crashes this Java (" + System.getProperty("java.home")
                        + "), most likely because its MSVCP140.dll is too old. Use a Java from 2025 or later, and the current Visual C++ Redistributable."
                        + record.map(file -> " To try this Java again, delete " + file + ".")
                                .orElse(""));
    }

    /** Changes with the Java, and with either copy of the C++ library that it may load. */
    private static String runtimeKey() {
        String home = System.getProperty("java.home");
        return HexFormat.of()
                .toHexDigits(Objects.hash(
                        home,
                        Runtime.version().toString(),
                        new File(home, "bin/msvcp140.dll").lastModified(),
                        new File(System.getenv("SystemRoot"), "System32/msvcp140.dll").lastModified()));
    }

    /** Empty where the child could not be started, or did not end. */
    private static Optional<String> run(Class<?> trial) {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        trial.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        try {
            Process child = command.start();
            child.onExit()
                    .completeOnTimeout(child, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
            if (child.isAlive()) {
                child.destroyForcibly();
                return Optional.empty();
            }
            try (InputStream output = child.getInputStream()) {
                boolean begun = new String(output.readAllBytes(), StandardCharsets.ISO_8859_1).contains(BEGUN);
                boolean stopped = STOPPED_BY_USER.contains(child.exitValue());
                return begun && !stopped ? Optional.of(child.exitValue() == 0 ? PASSED : CRASHED) : Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> recorded(Path file) {
        try {
            return Optional.of(Files.readString(file).strip()).filter(Set.of(PASSED, CRASHED)::contains);
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }

    private static void record(Path file, String outcome) {
        try {
            Files.writeString(file, outcome + "\n");
        } catch (IOException e) {
            // Then the next run probes again.
        }
    }
}
