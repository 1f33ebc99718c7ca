package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.SharedData;

class ExamplesTest {
    @TestFactory
    Stream<DynamicTest> eachExampleIsCleanAndHasASchedule() throws IOException {
        List<Path> examples = Texts.energyFilesIn(Texts.ROOT.resolve("examples"));
        assertThat(examples).hasSizeGreaterThanOrEqualTo(5);
        return examples.stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    assertThat(EnergyFiles.validate(file)).isEmpty();
                    Project project = EnergyFiles.load(file, Optional.empty()).project();
                    assertThat(Workbench.solve(project, "search", SolveOptions.DEFAULT.withSchedules(2_000))
                                    .solution())
                            .isPresent();
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "first,First,66/143",
        "smart-grid,CaseA,14",
        "smart-grid,CaseB,13",
        "smart-grid,CaseC,18",
        "foundry,Foundry,140.62"
    })
    void theSpecificationsExamplesHaveTheirKnownOptima(String file, String name, String optimum) throws InputException {
        LoadedProject loaded =
                EnergyFiles.load(SharedData.path("spec/language/" + file + ".energy"), Optional.of(name));

        assertThat(loaded.warnings()).isEmpty();
        Result result =
                Workbench.solve(loaded.project(), "exact", SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().measures().objective()).isEqualTo(Rational.parse(optimum));
    }

    @Test
    void everyPublicTariffProjectLoads() throws IOException, InputException {
        List<Path> files = Texts.energyFilesIn(SharedData.path("data/tariff-projects"));

        assertThat(files).isNotEmpty();
        for (Path file : files) {
            assertThat(EnergyFiles.load(file, Optional.empty()).project().tariff())
                    .isPresent();
        }
    }
}
