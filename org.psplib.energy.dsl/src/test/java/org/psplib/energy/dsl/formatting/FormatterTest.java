package org.psplib.energy.dsl.formatting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Project;

class FormatterTest {
    private static String format(String text) throws InputException {
        return Edit.apply(text, Formatter.edits(new Snapshot(Path.of("test.energy"), text, Workspace.NONE)));
    }

    static List<Path> samples() throws IOException {
        List<Path> samples = new ArrayList<>();
        for (String folder : List.of("../examples", "src/test/resources/stored", "../../shared/spec/language")) {
            if (Files.isDirectory(Path.of(folder))) {
                try (Stream<Path> files = Files.walk(Path.of(folder))) {
                    files.filter(file -> file.toString().endsWith(".energy"))
                            .sorted()
                            .forEach(samples::add);
                }
            }
        }
        return samples;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void keepsTheMeaningAndTheCommentsOfEverySample(Path sample) throws InputException {
        String text = TextFiles.read(sample);
        Random random = new Random(0);
        String scrambled = Tokens.of(text).stream()
                .map(token -> token.text() + (token.text().startsWith("//") || random.nextInt(6) == 0 ? "\n\t" : "   "))
                .collect(Collectors.joining());
        for (String source : List.of(text, scrambled)) {
            String formatted = format(source);
            assertThat(words(formatted)).isEqualTo(words(text));
            assertThat(projects(sample, formatted)).isEqualTo(projects(sample, text));
            assertThat(format(formatted)).isEqualTo(formatted);
        }
        if (sample.startsWith("../examples")) {
            assertThat(format(text))
                    .as("The examples are in the standard style")
                    .isEqualTo(text);
        }
    }

    private static List<String> words(String text) {
        return Tokens.of(text).stream()
                .map(token -> token.text().replaceAll("\\s+", " ").strip())
                .toList();
    }

    private static List<Project> projects(Path file, String text) throws InputException {
        return EnergyFiles.sketch(file, text).stream()
                .map(LoadedProject::project)
                .toList();
    }

    @Test
    void laysOutAMess() throws InputException {
        assertThat(format("""

                project   P{resource r capacity 2 // two
                except 1 from 1 to 2



                  /* Digs
                       * deep. */
                activity a
                {

                duration 2 energy 1 / 3 uses r 1 levels 80 % ,100%
                // last
                }activity b after a{mode m{duration 1 cost - 2}}
                tariff{price[
                1 ,2
                ]}}""")).isEqualTo("""
                project P {
                    resource r capacity 2 // two
                        except 1 from 1 to 2

                    /* Digs
                     * deep. */
                    activity a {
                        duration 2  energy 1/3
                        uses r 1
                        levels 80%, 100%
                        // last
                    }
                    activity b after a { mode m { duration 1  cost -2 } }
                    tariff {
                        price [
                            1, 2
                        ]
                    }
                }
                """);
    }

    @Test
    void keepsWindowsLineEndsAndEmptyFiles() throws InputException {
        assertThat(format("project P { // x\r\nhorizon 1}")).isEqualTo("project P { // x\r\n    horizon 1\r\n}\r\n");
        assertThat(format("")).isEmpty();
        assertThat(format("  // only")).isEqualTo("// only\n");
    }

    @Test
    void refusesBrokenTextAndDecimalCommas() {
        assertThatThrownBy(() -> format("project P {\n activity { }")).hasMessageContaining("test.energy:2:");
        assertThatThrownBy(() -> format("tariff T { price [0,15, 0,20] }")).hasMessageContaining("comma");
    }
}
