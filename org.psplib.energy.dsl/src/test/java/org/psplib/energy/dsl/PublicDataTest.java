package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.model.Project;
import org.psplib.energy.testing.SharedData;

/** The language against files that others made. */
class PublicDataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "energy-sample/j301_2.mm",
                "psplib/j120/j12010_1.sm",
                "psplib-mm/j10/j1010_1.mm",
                "psplib-mm/mmlib50/J501_1.mm",
                "patterson/pat1.rcp",
                "rcpsp-max/sm_j10/PSP1.SCH"
            })
    void aBenchmarkFileStaysTheSameProjectAsText(String name) throws IOException, InputException {
        Project project = BenchmarkFiles.read(SharedData.path("data/" + name)).project();
        Path file = Files.writeString(folder.resolve("converted.energy"), EnergyFiles.print(project));

        Project read = EnergyFiles.load(file, Optional.empty()).project();

        assertThat(read.links()).containsExactlyInAnyOrderElementsOf(project.links());
        assertThat(read.toBuilder()
                        .links(project.links())
                        .origin(project.origin())
                        .build())
                .isEqualTo(project);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "entsoe-old_DE-LU_2024-03-25_14d_dst-spring.csv | 2024-03-24 23:00 | ''                             | EUR | 0.06251 0.06251 0.06229",
                "entsoe-new_FI_2025-10-23_7d_15min_dst-autumn.csv | 2025-10-22 22:00 | ''                           | EUR | 0.004355",
                "octopus-agile_A_2020-05-18_14d_halfhourly.csv  | 2020-05-18 00:30 | p per kWh                      | GBP | 0.03969 0.04053 0.02646",
                "nordpool_elspot_2018-10-22_14d_dst-autumn.csv  | 2018-10-21 22:00 | column \"Tromsø\" in \"Europe/Oslo\" | EUR | 0.02482"
            })
    void aPriceDownloadIsAlignedToTheProject(
            String name, String start, String options, String currency, String prices) {
        String path = Spelling.string(
                SharedData.path("data/prices/" + name).toAbsolutePath().toString());
        Project project = Texts.project("start \"" + start + "\" in \"UTC\"  slot 30 min  horizon 6 d  currency "
                + currency + "  tariff { price file " + path + " " + options + " }");

        assertThat(Texts.slots(project.tariff().orElseThrow().price(), 3)).startsWith(prices);
    }
}
