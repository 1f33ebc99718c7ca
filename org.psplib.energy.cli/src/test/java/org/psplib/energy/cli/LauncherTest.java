package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with stand-ins for Maven and Java that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
    @TempDir
    Path folder;

    private Path root;
    private Path source;

    @BeforeEach
    void makeACheckout() throws IOException {
        root = Files.createDirectory(folder.resolve("my checkout"));
        executable(
                root.resolve("psplib-energy"),
                Files.readString(Path.of(System.getProperty("psplib.root", ".."), "psplib-energy")));
        source = Files.writeString(
                Files.createDirectories(root.resolve("org.psplib.energy.cli/src/main"))
                        .resolve("A.java"),
                "");
        Path bin = Files.createDirectories(folder.resolve("jdk/bin"));
        executable(bin.resolve("java"), "#!/bin/sh\npwd\nprintf '%s\\n' \"$@\"\nexit 3\n");
        executable(bin.resolve("mvn"), """
                #!/bin/sh
                echo built >>builds
                echo noise
                [ ! -f broken ] || exit 1
                for module in solver tables report dsl cli; do
                    mkdir -p org.psplib.energy.$module/target
                    : >org.psplib.energy.$module/target/org.psplib.energy.$module-1.0.0.jar
                done
                printf %s "$PWD/builds" >org.psplib.energy.cli/target/libraries.txt
                """);
        Files.createSymbolicLink(folder.resolve("link"), root.resolve("psplib-energy"));
    }

    private static void executable(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("./link", "solve", "a b.sm", "*").directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx64m -XX:+UseG1GC");
        builder.environment().merge("PATH", folder.resolve("jdk/bin").toString(), (usual, own) -> own + ":" + usual);
        return builder.start();
    }

    @Test
    void callsAtOnceShareOneBuildAndPassOnArgumentsAndStatus() throws Exception {
        for (Process process : List.of(launch(), launch(), launch())) {
            assertThat(process.inputReader().lines().toList())
                    .startsWith(folder.toRealPath().toString())
                    .contains("--enable-native-access=ALL-UNNAMED", "-Xmx64m", "-XX:+UseG1GC")
                    .doesNotContain("noise", "-XX:+UseParallelGC")
                    .endsWith("solve", "a b.sm", "*");
            assertThat(process.waitFor()).isEqualTo(3);
        }
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
    }

    @Test
    void aChangedSourceIsBuiltEvenAfterAKilledBuild() throws Exception {
        Process first = launch();
        assertThat(first.waitFor()).isEqualTo(3);
        String host = new ProcessBuilder("uname", "-n").start().inputReader().readLine();
        Files.createSymbolicLink(root.resolve("target/launcher/lock"), Path.of(host + ":" + first.pid()));
        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        assertThat(launch().waitFor()).isEqualTo(3);
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
    }

    @Test
    void theArchiveOfClassesIsUsedOnceItIsComplete() throws Exception {
        assertThat(launch().inputReader().lines()).noneMatch(line -> line.contains("SharedArchiveFile"));
        Path archive;
        try (Stream<Path> logs = Files.find(root, 5, (file, attributes) -> file.endsWith("log"))) {
            archive = logs.findFirst().orElseThrow().toRealPath().resolveSibling("classes.jsa");
        }
        Files.writeString(archive.resolveSibling("classpath"), "an unsigned.jar\n");
        assertThat(launch().inputReader().lines())
                .containsSequence("-XX:SharedArchiveFile=" + archive, "-cp", "an unsigned.jar");
    }

    @Test
    void aFailedBuildIsShownOnStandardError() throws Exception {
        Files.createFile(root.resolve("broken"));
        Process process = launch();
        assertThat(process.errorReader().lines().toList()).contains("noise");
        assertThat(process.inputReader().readLine()).isNull();
        assertThat(process.waitFor()).isOne();
    }
}
