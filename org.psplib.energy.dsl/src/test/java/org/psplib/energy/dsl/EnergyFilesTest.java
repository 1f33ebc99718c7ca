package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

class EnergyFilesTest {
    private static final String TWO_PROJECTS = """
            project Fine {
                activity a { duration 4 }
                activity b after a { duration 1
                    deadline 9 }
            }
            project Tight extends Fine { horizon 2 }
            """;

    @TempDir
    Path folder;

    @Test
    void aProjectLoadsBesideOneThatHasErrors() throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("two.energy"), TWO_PROJECTS);

        assertThat(EnergyFiles.projectNames(file)).containsExactly("Fine", "Tight");
        assertThat(EnergyFiles.load(file, Optional.of("Fine")).project().size()).isEqualTo(2);
        assertThatThrownBy(() -> EnergyFiles.load(file, Optional.of("Tight")))
                .hasMessageContaining("two.energy:6:38: error: The horizon");
        assertThatThrownBy(() -> EnergyFiles.load(file, Optional.empty()))
                .hasMessageContaining("--project: Fine, Tight");
        assertThatThrownBy(() -> EnergyFiles.load(file, Optional.of("fine")))
                .hasMessageContaining("no project named 'fine'");
    }

    @Test
    void anEmptyFileHoldsNoProject() throws IOException {
        Path file = Files.writeString(folder.resolve("empty.energy"), "");

        assertThat(EnergyFiles.validate(file)).isEmpty();
        assertThatThrownBy(() -> EnergyFiles.load(file, Optional.empty())).hasMessageContaining("holds no project");
    }

    @Test
    void everyPartHasItsPlaceEvenInAnImportedFile() throws InputException {
        Path file = Texts.ROOT.resolve("examples/bus-depot-repair.energy");
        SourceMap sources = EnergyFiles.load(file, Optional.empty()).sources();

        for (Part.Kind kind : Part.Kind.values()) {
            assertThat(sources.locate(Part.of(kind)).line()).as(kind.name()).isPositive();
        }
        assertThat(sources.locate(Part.of(Part.Kind.CAPACITY, 0)).sourceLine()).contains("plugs capacity 2");
        Location load = sources.locate(Part.of(Part.Kind.ALLOWED_MAX));
        assertThat(Path.of(load.file())).isEqualTo(file.resolveSibling("contracts/depot.energy"));
        assertThat(load.sourceLine()).contains("allowed at most");
    }

    @Test
    void aSketchKeepsWhatCanBeUnderstood() throws InputException {
        String text = "project P { activity a after b, nobody { duration 2 }  activity b after a { duration ";

        Project project =
                EnergyFiles.sketch(folder.resolve("p.energy"), text).get(0).project();

        assertThat(project.activities()).extracting(Activity::name).containsExactly("a", "b");
        assertThat(project.links()).containsExactly(Link.finishToStart(0, 1), Link.finishToStart(1, 0));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true,LF", "UTF-16LE,true,CRLF", "UTF-16BE,false,LF", "windows-1252,false,CRLF", "UTF-8,false,CR"
    })
    void encodingsLineEndsAndSpacesChangeNothing(String charset, boolean mark, String lineEnd)
            throws IOException, InputException {
        String base = "// fundición\nproject Base {\n\n activity café { duration 2 } // note\n}\n";
        String main =
                "import \"in #1%/básico.energy\" // note\nproject P \"Año\" extends Base {\n activity b after café { duration 1 }\n}";
        UnaryOperator<String> retyped = text -> (mark ? "\uFEFF" : "")
                + text.replace("duration ", "duration\u00A0")
                        .replace(" {", "\t{")
                        .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        Path imported = Files.createDirectories(folder.resolve("in #1%")).resolve("base.energy");
        Files.write(imported, retyped.apply(base).getBytes(charset));
        Path file = Files.write(
                folder.resolve("main.energy"),
                retyped.apply(main.replace("básico", "base")).getBytes(charset));

        assertThat(EnergyFiles.load(file, Optional.empty()).project())
                .isEqualTo(Texts.lower(base + main.substring(main.indexOf('\n'))));
    }

    @Test
    void importsHaveADepthLimit() throws IOException {
        for (int i = 0; i <= Limits.IMPORT_DEPTH + 1; i++) {
            Files.writeString(
                    folder.resolve(i + ".energy"), i > Limits.IMPORT_DEPTH ? "" : "import \"" + (i + 1) + ".energy\"");
        }

        assertThat(EnergyFiles.validate(folder.resolve("1.energy"))).isEmpty();
        assertThat(EnergyFiles.validate(folder.resolve("0.energy")))
                .extracting(Diagnostic::code)
                .containsExactly(IssueCodes.TOO_LARGE);
    }

    @Test
    void whatIsTooLargeOrNoTextIsRefusedUnparsed() throws IOException {
        Path large = Files.writeString(
                folder.resolve("large.energy"), "project P {" + " activity a {}".repeat(Limits.ACTIVITIES + 1));
        Files.write(folder.resolve("binary.energy"), new byte[] {1, 0, 0, 2, 3, 0, 0, 4});
        Path importer =
                Files.writeString(folder.resolve("main.energy"), "import \"large.energy\" import \"binary.energy\"");

        assertThat(EnergyFiles.validate(large)).extracting(Diagnostic::code).containsExactly(IssueCodes.TOO_LARGE);
        assertThat(EnergyFiles.validate(importer))
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("limit of 100000 activities"),
                        message -> assertThat(message).contains("not text"));
    }

    @Test
    void aProjectOfRelease1IsStillReadInTheSameWay() throws InputException {
        Path file = Texts.RESOURCES.resolve("stored/project-1.0.energy");
        Project project = EnergyFiles.load(file, Optional.of("Scenario")).project();

        assertThat(EnergyFiles.load(file, Optional.of("Base")).project().title())
                .contains("With \"quotes\"");
        assertThat(project.clock())
                .contains(new Clock(
                        Duration.ofMinutes(30),
                        Optional.of(ZonedDateTime.parse("2026-03-07T00:00+01:00[Europe/Madrid]"))));
        assertThat(project.horizon()).hasValue(12);
        assertThat(project.currency()).contains("EUR");
        Resource power = project.resources().get(0);
        assertThat(Texts.slots(power.capacity().orElseThrow(), 5)).isEqualTo("2 2 1 1 2");
        assertThat(power.budget()).hasValue(9);
        assertThat(Texts.modes(project, 0))
                .containsExactly("oven2: 1 1.5 2.5 power=1 oven2=1", "oven 1: 2 2 0 power=1 oven 1=1");
        assertThat(Texts.modes(project, 1)).containsExactly("only at 80%: 6 8 0", "only at 120%: 3 12 0");
        Activity end = project.activity(1);
        assertThat(end)
                .isEqualTo(new Activity(
                        "end",
                        Optional.of("The end"),
                        end.modes(),
                        1,
                        OptionalLong.of(11),
                        OptionalLong.of(4),
                        OptionalInt.of(1)));
        assertThat(project.links())
                .containsExactly(
                        Link.finishToStart(0, 1), new Link(0, Anchor.START, 1, Anchor.FINISH, 2, OptionalLong.of(10)));
        assertThat(project.energyBudget()).contains(Rational.of(100));
        assertThat(project.tariff().orElseThrow().series())
                .extracting(series -> Texts.slots(series, 5))
                .containsExactly("0.1 0.1 0.2 0.2 0.1", "1 1 2 2 1", "1/3 1/3 1/3 1/3 1/3", "0 0 0 0 0", "5 5 5 5 7");
        assertThat(project.loadShape().orElseThrow().series())
                .extracting(series -> series.at(4).toString())
                .containsExactly("0", "50", "0.5", "15");
        assertThat(project.objective().weights()).hasToString("{MAKESPAN=1, SPAN=2, ENERGY=0.5, COST=1, PEAK=3}");
    }
}
