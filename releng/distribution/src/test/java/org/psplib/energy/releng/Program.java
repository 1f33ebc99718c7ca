package org.psplib.energy.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process of a test. Closing it ends the process and all that it started. */
final class Program implements AutoCloseable {
    static final Checkout CHECKOUT = new Checkout(Path.of(System.getProperty("psplib.root")));
    private static final int PATIENCE_MINUTES = 20;

    private final Process process;
    private final Path log;

    Program(Path folder, List<String> command) throws IOException {
        log = Files.createTempFile(folder, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("NO_AT_BRIDGE", "1");
        builder.environment().put("GDK_BACKEND", "x11");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.start();
    }

    /** Runs a command that must succeed, and returns what it printed. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        try (Program program = new Program(folder, List.of(command))) {
            assertThat(program.exitStatus()).as(program.output()).isZero();
            return program.output();
        }
    }

    /** On Linux, gives the command a display of its own. */
    static List<String> withDisplay(List<String> command) {
        List<String> all = new ArrayList<>();
        if (Platform.host().os.equals("linux")) {
            all.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
        }
        all.addAll(command);
        return all;
    }

    int exitStatus() throws IOException, InterruptedException {
        boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        assertThat(ended).as("It hangs after:%n%s", output()).isTrue();
        return process.exitValue();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        children.forEach(ProcessHandle::destroy);
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        children.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
