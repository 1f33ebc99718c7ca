package org.psplib.energy.formats.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.testing.Mutations;

class BenchmarkFilesTest {
    @Test
    void readsAllThreeKindsOfResourceAndLeavesOutTheDummies() throws Exception {
        Project project = Samples.load(Samples.PSPLIB).project();
        assertThat(project.activities()).extracting(Activity::name).containsExactly("j2", "j3", "j4");
        assertThat(project.activity(0).modes())
                .containsExactly(Mode.of("m1", 3, 0, 2, 4, 1), Mode.of("m2", 2, 0, 3, 7, 1));
        assertThat(project.links()).containsExactly(Link.finishToStart(0, 2), Link.finishToStart(1, 2));
        assertThat(project.resources())
                .containsExactly(
                        Resource.renewable("R1", 3),
                        Resource.nonRenewable("N1", 11),
                        new Resource(
                                "D1",
                                Optional.empty(),
                                Optional.of(Series.constant(6)),
                                OptionalLong.of(6),
                                List.of()));
        assertThat(project.horizon()).isEmpty();
        assertThat(project.objective()).isEqualTo(Objective.MAKESPAN);
    }

    @Test
    void aNamedEnergyColumnGivesEnergyAndABudgetThatBinds() throws Exception {
        Project project = BenchmarkFiles.parse(Path.of("a.mm"), Samples.PSPLIB, Optional.of("n 1"))
                .project();
        assertThat(project.activity(0).modes().get(1)).isEqualTo(Mode.of("m2", 2, 7, 3, 1));
        assertThat(project.energyBudget()).contains(Rational.of(11));
        assertThat(project.objective()).isEqualTo(Objective.EFFICIENCY);
        assertThatThrownBy(() -> BenchmarkFiles.parse(Path.of("a.mm"), Samples.PSPLIB, Optional.of("R1")))
                .hasMessageContaining("non-renewable columns: N 1");
    }

    @Test
    void aDummyThatTakesTimeStaysAnActivity() throws Exception {
        Project project = Samples.load(Samples.PATTERSON.replace("0 0 0 2 2 3", "2 0 0 2 2 3"))
                .project();
        assertThat(project.activities()).extracting(Activity::name).containsExactly("j1", "j2", "j3", "j4");
        assertThat(EfficiencyBounds.of(project).lb0min()).isEqualTo(11);
    }

    @Test
    void lagsAtTheSourceBecomeWindowsAndALongLagKeepsTheSink() throws Exception {
        Project project = Samples.load(Samples.PROGEN).project();
        assertThat(project.size()).isEqualTo(3);
        assertThat(project.activity(1).release()).isEqualTo(2);
        assertThat(project.activity(2).deadline()).hasValue(14);
        assertThat(project.links()).contains(new Link(2, Anchor.START, 0, Anchor.START, -6, OptionalLong.empty()));
        assertThat(EfficiencyBounds.of(Samples.load(Samples.PROGEN.replace("[5]", "[7]"))
                                .project())
                        .lb0min())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psplib    | 2 2 1 4      | 2 2 2 4      | 13 | successor-count
            psplib    | 2 2 1 4      | 2 2 1 9      | 13 | out-of-range
            psplib    | 2 2 1 4      | 2 3 1 4      | 24 | out-of-range
            psplib    | 2 2 1 4      | 2 1 1 4      | 23 | mode-row
            psplib    | 4 1 1 5      | 4 1 1 2      | 13 | cycle
            psplib    | ):  5        | ):  6        | 17 | job-count
            psplib    | ):  5        | ):  999999999 | 3 | out-of-range
            psplib    | 1   R        | 2   R        | 19 | resource-count
            psplib    | 3 1 4 1 2 2  | 3 1 4.5 1 2 2 | 24 | bad-number
            psplib    | 3 1 4 1 2 2  | 3 1 -4 1 2 2 | 24 | out-of-range
            psplib    | 3 1 4 1 2 2  | 3 1 99999999999999999999 1 2 2 | 24 | out-of-range
            psplib    | 3 11 6       | 3 11         | 30 | missing-number
            psplib    | 3 11 6       | 3 11 6 1     | 30 | extra-number
            patterson | 3 2 1 1 4    | 3 2 1 1 4 5  |  4 | extra-number
            patterson | 3 2 1 1 4    | 3 2 1 2 4    |  5 | extra-number
            patterson | 0 0 0 0      | ''           |  6 | cut-short
            progen    | 1 1 1 3 [3]  | 1 1 1 3      |  3 | successor-count
            progen    | 1 1 1 3 [3]  | 1 2 1 3 [3]  |  3 | other-problem
            """)
    void aFileThatContradictsItselfGetsLineAndCause(String layout, String good, String bad, int line, String code) {
        String text = Map.of("psplib", Samples.PSPLIB, "patterson", Samples.PATTERSON, "progen", Samples.PROGEN)
                .get(layout)
                .replace(good, bad);
        assertThatThrownBy(() -> Samples.load(text)).isInstanceOfSatisfying(InputException.class, failure -> {
            assertThat(failure.diagnostics().get(0).code()).isEqualTo(code);
            assertThat(failure.diagnostics().get(0).location().line()).isEqualTo(line);
        });
    }

    @Test
    void anEnergySectionWithoutItsColumnIsNotReadAsAPlainFile() throws Exception {
        String text = Samples.withEnergy().replaceFirst("energy column.*\n", "");
        assertThatThrownBy(() -> Samples.load(text)).hasMessageContaining("does not name its column");
    }

    @Test
    void otherEncodingsSpacesAndLineEndsGiveTheSameProject(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("sample.dat");
        for (String text : Samples.all()) {
            String plain = text.replaceFirst("title .*\n", "");
            for (String variant : List.of(
                    plain.replace("\n", "\r\n"),
                    plain.replace("\n", "\r"),
                    plain.replace("\n", "\n \n"),
                    plain.replace(' ', '\t'),
                    plain.replace(' ', '\u00A0'),
                    "Übung one\n" + plain)) {
                for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                    Files.writeString(file, variant, Charset.forName(charset));
                    assertThat(BenchmarkFiles.read(file).project())
                            .isEqualTo(Samples.load(plain).project());
                }
            }
        }
    }

    @Test
    void mutatedFilesAreReadOrRefusedWithAPlace() throws Exception {
        Random random = new Random(7);
        int refused = 0;
        for (String text : Samples.all()) {
            for (int trial = 0; trial < 1500; trial++) {
                String mutant = Mutations.of(text, random);
                try {
                    Project project = Samples.load(mutant).project();
                    assertThat(Samples.load(BenchmarkFormat.MM.write(project).text())
                                    .project()
                                    .size())
                            .as(mutant)
                            .isEqualTo(project.size());
                } catch (InputException e) {
                    assertThat(e.getMessage())
                            .as(mutant)
                            .startsWith("sample.txt")
                            .contains(": error: ");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(2000, 5900);
    }
}
