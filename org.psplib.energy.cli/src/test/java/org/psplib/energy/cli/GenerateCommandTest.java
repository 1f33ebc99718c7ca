package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Runs the words, followed by a file in the test's folder. */
    private int run(String words, String file) {
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" ", -1)),
                        Stream.of(folder.resolve(file).toString()))
                .toArray(String[]::new);
        return Main.run(
                InputStream.nullInputStream(), new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.sm", "p.mm", "p.rcp", "p.energy"})
    void infoGivesBackWhatWasAskedFor(String file) {
        assertThat(run("generate --activities 40 --nc 1.8 --rf 0.75 --rs 0.3 --out", file))
                .as("%s", err)
                .isZero();
        assertThat(run("info", file)).isZero();
        assertThat(out.toString())
                .containsPattern("NC\\W+1\\.8\\s")
                .containsPattern("RF\\W+0\\.75\\s")
                .containsPattern("RS\\W+0\\.3\\s");
    }

    @Test
    void tariffProjectsAreValid() {
        assertThat(run("generate --tariff --activities 6 --seed 4 --count 2 --out", "plants"))
                .isZero();
        assertThat(folder.resolve("plants").toFile().list())
                .containsExactlyInAnyOrder("tariff6_4.energy", "tariff6_5.energy");
        assertThat(run("validate", "plants/tariff6_5.energy"))
                .as("%s%s", out, err)
                .isZero();
    }

    @Test
    void aHandWrittenFileStays() throws IOException {
        Files.writeString(folder.resolve("p.sm"), "mine");
        assertThat(run("generate --out", "p.sm")).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(folder.resolve("p.sm")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "--rf 2, RF is 2",
        "--nc 9, Lower NC",
        "--rs half, --rs is half",
        "--tariff --nc 2, does not go with --tariff",
        "--machines 3, needs --tariff",
        "--tariff, cannot hold this project",
        "--to pdf, no format pdf"
    })
    void badUsageWritesNothing(String options, String message) {
        assertThat(run("generate " + options + " --out", "p.sm")).isEqualTo(ExitStatus.BAD_USAGE);
        assertThat(err.toString()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
