package org.psplib.energy.formats.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.psplib.PsplibWriter;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.testing.BruteForce;
import org.psplib.energy.testing.Exported;
import org.psplib.energy.testing.Mutations;
import org.psplib.energy.testing.RandomProjects;

/** A PSPLIB-ENERGY file holds the whole model, and its tables stay readable by other parsers. */
class WholeExportTest {
    private static final String SECTIONS = Samples.PSPLIB + """
            DETAILS:
            finish by : 30
            ***
            UNITS:
            slot seconds : 900
            start : 2025-10-26T02:30+01:00 Europe/Madrid
            currency : "EUR"
            ***
            LINKS:
            link : finish 2 to start 4 min 1 max 9
            ***
            CALENDARS:
            capacity R 1 : 0=3 4=0
            capacity R 1 : 6=3
            ***
            TARIFF:
            price : 0=0.25 8=-1/3
            demand charge 1 : 12 beyond 4
            ***
            OBJECTIVE:
            minimize : 1 cost + 0.5 makespan
            ***
            """;

    private static Stream<Project> projects() {
        return LongStream.range(0, 250)
                .boxed()
                .flatMap(seed -> Stream.of(
                        RandomProjects.small(seed),
                        RandomProjects.plant(seed),
                        RandomProjects.ofSize(seed, 12),
                        RandomProjects.plantOfSize(seed, 12)));
    }

    @Test
    void exportThenReadGivesTheSameProject() throws InputException {
        Set<Feature> seen = EnumSet.noneOf(Feature.class);
        Project assumed =
                RandomProjects.small(1).toBuilder().assumedHorizon(40, 7).build();
        for (Project project : Stream.concat(
                        projects(), Stream.of(assumed, Samples.load(SECTIONS).project()))
                .toList()) {
            Export export = BenchmarkFormat.MM.write(project);
            LoadedProject read = Samples.load(export.text());
            assertThat(export.losses()).isEmpty();
            assertThat(read.warnings()).as(export.text()).isEmpty();
            assertThat(Exported.comparable(read.project())).as(export.text()).isEqualTo(Exported.comparable(project));
            assertThat(PsplibWriter.wrote(export.text(), read.project()))
                    .as(export.text())
                    .isTrue();
            seen.addAll(project.features());
        }
        assertThat(seen).containsExactly(Feature.values());
    }

    @Test
    void theExportHasTheSameOptimum() throws InputException {
        for (long seed = 0; seed < 40; seed++) {
            Project project = seed % 2 == 0 ? RandomProjects.small(seed) : RandomProjects.plant(seed);
            Project read =
                    Samples.load(BenchmarkFormat.MM.write(project).text()).project();
            assertThat(BruteForce.solve(read).map(best -> best.measures().objective()))
                    .isEqualTo(BruteForce.solve(project)
                            .map(best -> best.measures().objective()));
        }
    }

    /** Other parsers go by position: fixed offsets from the titles, R and N columns only, and whole numbers. */
    @Test
    void theTablesKeepTheShapeThatOtherParsersExpect() throws InputException {
        Project bare = Project.builder("p")
                .add(Activity.of("a", List.of(Mode.of("m1", 2, 0))))
                .build();
        Project doublyConstrained = Samples.load(Samples.PSPLIB).project();
        for (Project project : Stream.concat(
                        Stream.of(bare, doublyConstrained), projects().limit(200))
                .toList()) {
            String text = BenchmarkFormat.MM.write(project).text();
            List<String> lines = text.lines().map(String::strip).toList();
            int requests = lines.indexOf("REQUESTS/DURATIONS:");
            int available = lines.indexOf("RESOURCEAVAILABILITIES:");
            assertThat(lines.indexOf("PRECEDENCE RELATIONS:")).isEqualTo(16);
            assertThat(lines.get(available + 1)).matches("[RN] [0-9]+( +[RN] [0-9]+)*");
            int columns = lines.get(available + 1).split(" +").length / 2;
            assertThat(lines.get(available + 2)).matches("[0-9]+( +[0-9]+){" + (columns - 1) + "}");
            assertThat(lines.subList(requests + 3, available - 1))
                    .hasSize(2
                            + project.activities().stream()
                                    .mapToInt(one -> one.modes().size())
                                    .sum())
                    .allMatch(row -> row.matches("[0-9]+( +[0-9]+){" + (columns + 1) + "," + (columns + 2) + "}"));
            assertThat(Exported.comparable(Samples.load(text).project())).isEqualTo(Exported.comparable(project));
        }
    }

    @Test
    void theHeadingAndANoteSayWhenTheTablesAreNotTheWholeProblem() throws InputException {
        Export export = BenchmarkFormat.MM.write(Samples.load(SECTIONS).project());
        String titles = "UNITS, LINKS, CALENDARS, TARIFF, OBJECTIVE";
        assertThat(export.text().lines().toList().get(1)).endsWith("not the whole problem: see " + titles + ")");
        assertThat(export.notes()).singleElement().asString().contains(titles);

        Export plain = BenchmarkFormat.MM.write(Samples.load(Samples.PSPLIB).project());
        assertThat(plain.text()).doesNotContain("whole problem");
        assertThat(plain.notes()).isEmpty();
    }

    @Test
    void sectionsMayBeWrittenByHand() throws InputException {
        LoadedProject loaded = Samples.load(SECTIONS);
        Project project = loaded.project();
        assertThat(project.links())
                .containsExactly(
                        new Link(0, Anchor.FINISH, 2, Anchor.START, 1, OptionalLong.of(9)), Link.finishToStart(1, 2));
        assertThat(project.tariff().orElseThrow().price().at(9)).isEqualTo(Rational.of(-1, 3));
        assertThat(project.resources().get(0).capacity().orElseThrow().steps()).hasSize(3);
        assertThat(project.clock().flatMap(Clock::start).orElseThrow())
                .hasToString("2025-10-26T02:30+01:00[Europe/Madrid]");
        assertThat(loaded.sources().locate(Part.of(Part.Kind.OBJECTIVE)).sourceLine())
                .startsWith("minimize");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0=0.25        | 0=0,25         | price     | bad-number
            0=0.25        | 0.25           | price     | bad-number
            0=0.25        | 1=0.25         | price     | out-of-range
            6=3           | 2=3            | capacity  | out-of-range
            6=3           | 6=2.5          | capacity  | out-of-range
            R 1 : 6       | R 7 : 6        | capacity  | unknown-name
            start 4       | start 5        | link      | out-of-range
            max 9         | max 9 9        | link      | extra-number
            Madrid        | Madird         | start     | bad-text
            price :       | prise :        | TARIFF    | missing-line
            charge 1      | charge 2       | demand    | unknown-name
            finish by : 30 | title : "a"   | demand    | out-of-range
            1 cost        | 1 costs        | minimize  | bad-text
            """)
    void aSlipInASectionGetsItsLineAndCause(String good, String bad, String line, String code) {
        assertThatThrownBy(() -> Samples.load(SECTIONS.replace(good, bad)))
                .isInstanceOfSatisfying(InputException.class, failure -> {
                    assertThat(failure.diagnostics().get(0).code()).isEqualTo(code);
                    assertThat(failure.diagnostics().get(0).location().sourceLine())
                            .startsWith(line);
                });
    }

    @Test
    void anExportThatIsCutShortIsNeverReadAsASmallerProblem() throws InputException {
        String text = BenchmarkFormat.MM.write(Samples.load(SECTIONS).project()).text();
        for (int end = text.indexOf("DETAILS"); end <= text.lastIndexOf("\n*"); end++) {
            String cut = text.substring(0, end);
            assertThatThrownBy(() -> Samples.load(cut)).as(cut).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aTableThatDisagreesWithItsSectionIsPointedOut() throws InputException {
        assertThat(Samples.load(SECTIONS.replace("3 11 6", "5 11 6")).warnings())
                .extracting(Diagnostic::code)
                .containsExactly("stale-figure");
    }

    @Test
    void otherPeoplesSectionsWithOurTitlesAreStillIgnored() throws InputException {
        assertThat(Samples.load(Samples.PSPLIB + "CALENDARS:\n1 0 0 1\n").warnings())
                .extracting(Diagnostic::code)
                .containsExactly("ignored-section");
    }

    @Test
    void mutatedSectionsAreReadOrRefusedWithAPlace() {
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String mutant = Mutations.of(
                    BenchmarkFormat.MM.write(RandomProjects.plant(trial)).text(), random);
            try {
                Samples.load(mutant);
            } catch (InputException e) {
                assertThat(e.getMessage()).as(mutant).startsWith("sample.txt");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1490);
    }
}
