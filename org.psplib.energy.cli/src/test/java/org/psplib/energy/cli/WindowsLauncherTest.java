package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java part of {@code psplib-energy.bat}, with a shell script for Maven. */
@DisabledOnOs(OS.WINDOWS)
class WindowsLauncherTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("psplib.root", ".."));
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void itBuildsOnlyWhatIsStaleAndLeavesOptionsThatJavaReads() throws Exception {
        Path root = Files.createDirectory(folder.resolve("my checkout"));
        Path source = Files.createFile(Files.createDirectories(root.resolve("org.psplib.energy.cli/src/main"))
                .resolve("A.java"));
        String modules =
                Files.readString(CHECKOUT.resolve("psplib-energy")).replaceFirst("(?s).*\nmodules='(.*?)'.*", "$1");
        Path maven = Files.writeString(folder.resolve("mvn"), """
                #!/bin/sh
                echo built >>builds
                [ ! -f broken ] || { echo no compiler; exit 1; }
                for module in MODULES; do mkdir -p $module/target; : >$module/target/$module-1.0.jar; done
                echo "$LIBRARIES" >org.psplib.energy.cli/target/libraries.txt
                """.replace("MODULES", modules));
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        String[] prepare = {CHECKOUT.resolve("releng/windows/BuildIfStale.java").toString(), root + "/.", "solve"};

        assertThat(java(0, prepare)).contains("building");
        assertThat(java(0, prepare)).isEmpty();
        Path options = root.resolve("target/launcher/windows/java.args");
        assertThat(Files.readString(options)).contains(modules.split(" ", -1));
        assertThat(java(0, "@" + options, Main.class.getName(), "--version")).startsWith("psplib-energy ");

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        Files.createFile(root.resolve("broken"));
        assertThat(java(1, prepare)).contains("no compiler", "Maven failed");
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
    }

    private String java(int status, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(JAVA, "-XX:TieredStopAtLevel=1"), Stream.of(arguments))
                                .toList())
                .redirectErrorStream(true);
        command.environment().put("PATH", folder + ":" + System.getenv("PATH"));
        command.environment()
                .put(
                        "LIBRARIES",
                        Stream.of(System.getProperty("java.class.path").split(":", -1))
                                .filter(entry -> Files.exists(Path.of(entry)))
                                .collect(Collectors.joining(":")));
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
