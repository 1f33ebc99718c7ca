package org.psplib.energy.formats.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.testing.SharedData;

/** The public benchmark sets, read in full. */
class PublicSetsTest {
    private static List<Path> projectsIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path("data/" + folder))) {
            return files.filter(file -> !file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void extendsTheSampleByteForByte() throws Exception {
        Project project = BenchmarkFiles.read(SharedData.path("data/psplib/j30/j301_2.sm"))
                .project();
        Export export = BenchmarkFormat.MM.write(EnergyExtension.extend(project, 0));
        Path sample = SharedData.path("data/energy-sample/j301_2.mm");
        assertThat(export.text()).isEqualTo(Files.readString(sample));
        assertThat(export.losses()).isEmpty();
        assertThat(BenchmarkFiles.read(sample).project()).isEqualTo(EnergyExtension.extend(project, 0));
    }

    @Test
    void extendedProjectsHaveTheReferenceBounds() throws Exception {
        List<String> rows = Files.readAllLines(SharedData.path("reference/efficiency.csv"));
        assertThat(rows).hasSize(205);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            String set = cells[0].startsWith("j120") ? "j120" : cells[0].substring(0, 3);
            Project project = BenchmarkFiles.read(SharedData.path("data/psplib/" + set + "/" + cells[0] + ".sm"))
                    .project();
            assertThat(EfficiencyBounds.of(EnergyExtension.extend(project, 0)))
                    .as(cells[0])
                    .isEqualTo(new EfficiencyBounds(Long.parseLong(cells[1]), Rational.parse(cells[2])));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "psplib/j30, SM, 30",
        "psplib-mm/j10, MM, 10",
        "psplib-mm/mmlib100, MM, 100",
        "patterson, RCP, 0",
        "rg300, RCP, 300",
        "rcpsp-max/sm_j10, SCH, 10",
        "rcpsp-max/ubo100, SCH, 100",
        "rcpsp-max/ubo1000, SCH, 1000"
    })
    void readsEveryFileWithoutComplaintAndWritesItBack(String folder, BenchmarkFormat format, int size)
            throws Exception {
        List<Path> files = projectsIn(folder);
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            LoadedProject loaded = BenchmarkFiles.read(file);
            assertThat(loaded.warnings()).as(file.toString()).isEmpty();
            assertThat(loaded.project().origin().dummyNumbers()).hasSize(2);
            assertThat(size).isIn(0, loaded.project().size());
            Export export = format.write(loaded.project());
            assertThat(export.losses()).isEmpty();
            Project again =
                    BenchmarkFiles.parse(file, export.text(), Optional.empty()).project();
            assertThat(again.toBuilder().origin(loaded.project().origin()).build())
                    .isEqualTo(loaded.project());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "extra-sections.DAT, 3, ignored-section:38", "mmlib-crlf-tabs.mm, 50, ''", "mmlib-plus.mm, 50, ''",
        "stale-header.sm, 10, stale-figure:15", "trailing-risk-table.sm, 30, ignored-section:92",
                "upper-case.RCP, 120, ''"
    })
    void readsHandEditedFiles(String file, int size, String warning) throws Exception {
        LoadedProject loaded = BenchmarkFiles.read(SharedData.path("data/hand-edited/" + file));
        assertThat(loaded.project().size()).isEqualTo(size);
        assertThat(loaded.warnings().stream()
                        .map(found -> found.code() + ":" + found.location().line())
                        .findFirst()
                        .orElse(""))
                .isEqualTo(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "wrong-successor-count.txt, :23:, declares 7 successors but lists 1",
        "not-plain-rcpsp.rcp, :1:, another problem"
    })
    void refusesHandEditedFilesThatCannotBeTrusted(String file, String line, String cause) {
        Path path = SharedData.path("data/hand-edited/" + file);
        assertThatThrownBy(() -> BenchmarkFiles.read(path))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(line, cause);
    }

    @Test
    void publishedSchedulesPassTheCheckerAndFailOnceAStartIsMoved() throws Exception {
        int checked = 0;
        for (String table : List.of("J60_C", "J90_BKS", "J120_BKS")) {
            String set = table.substring(0, table.indexOf('_')).toLowerCase(Locale.ROOT);
            for (String row : TextFiles.read(SharedData.path("data/psplib/solutions/ugent/" + table + ".csv"))
                    .lines()
                    .toList()) {
                List<String> cells = List.of(row.replaceAll(";+$", "").split(";", -1));
                if (cells.size() > 5 && cells.get(0).matches("[0-9]+")) {
                    int id = Integer.parseInt(cells.get(0)) - 1;
                    Path file = SharedData.path(
                            "data/psplib/" + set + "/" + set + (id / 10 + 1) + "_" + (id % 10 + 1) + ".sm");
                    checkPublished(BenchmarkFiles.read(file).project(), cells);
                    checked++;
                }
            }
        }
        assertThat(checked).isEqualTo(1429);
    }

    private static void checkPublished(Project project, List<String> cells) {
        long[] starts = cells.stream()
                .skip(5)
                .limit(project.size())
                .mapToLong(Long::parseLong)
                .toArray();
        int[] modes = new int[project.size()];
        Checker checker = new Checker(project);
        Verdict verdict = checker.check(Schedule.of(modes, starts));
        assertThat(verdict.violations()).as(project.name()).isEmpty();
        assertThat(verdict.measures().orElseThrow().makespan())
                .as(project.name())
                .isEqualTo(Long.parseLong(cells.get(2)));
        Link link = project.links().get(project.links().size() / 2);
        starts[link.to()] = Schedule.of(modes, starts).finishIn(project, link.from()) - 1;
        assertThat(checker.check(Schedule.of(modes, starts)).isFeasible()).isFalse();
    }
}
