package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.model.Limits;

/** What only a process of its own can show. The timeout is a guard against hanging, not a measure of speed. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private final List<Process> started = new CopyOnWriteArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(String option, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        started.add(new ProcessBuilder(command)
                .redirectError(folder.resolve("err").toFile())
                .start());
        return started.get(started.size() - 1);
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aBenchmarkFileLoadsNoXtextAndSearchLoadsNoOrTools() throws Exception {
        Path result = Call.stored("result.json", folder);
        Process process = start(
                "-verbose:class",
                "solve",
                Call.stored("kiln.mm", folder),
                "--solver",
                "search",
                "--schedules",
                50,
                "--json",
                result);
        List<String> loaded = output(process)
                .lines()
                .filter(line -> line.contains("class,load"))
                .map(line -> line.replaceFirst(" source:.*", ""))
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(loaded)
                .anyMatch(line -> line.contains("PsplibReader"))
                .noneMatch(line -> line.contains(" org.eclipse.") || line.contains(" com.google.ortools."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop", "end of input", "signal"})
    @DisabledOnOs(OS.WINDOWS)
    void aStoppedRunKeepsItsBestSchedule(String how) throws Exception {
        Path project = Call.stored("kiln.mm", folder);
        Path result = folder.resolve("best.json");
        // The genetic algorithm proves nothing, so only the stop ends it.
        Process process = start(
                "-Xmx64m", "solve", project, "--solver", "ga", "--time-limit", 3600, "--events", "--json", result);
        BufferedReader events = process.inputReader(StandardCharsets.UTF_8);
        assertThat(events.readLine()).contains("\"status\":\"feasible\"");
        switch (how) {
            case "stop" -> {
                process.outputWriter().write("stop\n");
                process.outputWriter().flush();
            }
            case "signal" -> process.toHandle().destroy();
            default -> process.getOutputStream().close();
        }
        String last = events.lines().reduce((first, second) -> second).orElseThrow();
        assertThat(process.waitFor()).isZero();
        assertThat(JsonParser.parseString(last)).isEqualTo(JsonParser.parseString(Files.readString(result)));
        Call.of("check", project, result).expect(0);
        assertThat(folder.resolve("err")).isEmptyFile();
    }

    @Test
    void filesPastTheLimitsAreRefusedInASmallHeap() throws Exception {
        Path files = Files.createDirectory(folder.resolve("files"));
        Files.writeString(files.resolve("bytes.sm"), " ".repeat(Limits.FILE_BYTES + 1));
        Files.writeString(files.resolve("jobs.rcp"), "2000000000 4\n");
        Files.writeString(
                files.resolve("demands.rcp"),
                "7000 1000\n" + "1 ".repeat(1000) + "\n" + ("1 ".repeat(1001) + "0\n").repeat(7000));
        Files.writeString(files.resolve("links.rcp"), "7000 0\n" + ("1 1000" + " 2".repeat(1000) + "\n").repeat(7000));
        Process process = start("-Xmx256m", "validate", files);
        assertThat(output(process))
                .containsPattern("bytes.sm: error: .*16 MB")
                .containsPattern("jobs.rcp:1:1: error: .*100002")
                .containsPattern("demands.rcp:[0-9:]+ error: .*limit")
                .containsPattern("links.rcp:[0-9:]+ error: .*limit");
        assertThat(process.waitFor()).isOne();
    }
}
