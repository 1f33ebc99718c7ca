package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.SharedData;

/** Project files whose optima were found by other means. */
class KnownOptimaCasesTest {
    @ParameterizedTest
    @CsvSource({
        "nine-decimals-auto, 135.24",
        "nine-decimals-milp, 103.83",
        "nine-decimals-peak, 4",
        "six-decimals, 7130.82"
    })
    void manyDigitsGetATrueProof(String name, String optimum) throws InputException {
        Project project = load(SharedData.path("cases/proofs/" + name + ".energy"));

        for (String solver : List.of("exact", "auto", "milp")) {
            for (int threads : new int[] {1, 2, 8}) {
                assertThat(provedValue(project, solver, threads).toDecimalString(2))
                        .as("%s on %d threads", solver, threads)
                        .isEqualTo(optimum);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "auto"})
    void everyPlantIsProved(String solver) throws IOException, InputException {
        Path folder = SharedData.path("data/plant-cases");
        List<String> rows = Files.readAllLines(folder.resolve("optima.csv"));
        assertThat(rows).hasSizeGreaterThan(1);

        for (int row = 1; row < rows.size(); row++) {
            List<String> cells = List.of(rows.get(row).split(","));
            Project plant = load(folder.resolve(cells.get(0) + ".energy"));
            assertThat(provedValue(plant, solver, 1 + row % 2).doubleValue())
                    .as(cells.get(0))
                    .isCloseTo(Double.parseDouble(cells.get(1)), within(1e-6));
        }
    }

    private static Project load(Path file) throws InputException {
        return EnergyFiles.load(file, Optional.empty()).project();
    }

    private static Rational provedValue(Project project, String solver, int threads) {
        SolveOptions options =
                SolveOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2)).withThreads(threads);
        Result result = Solving.solve(Workbench.solver(solver), project, options);
        assertThat(result.status()).as("%s by %s", project.name(), solver).isEqualTo(Status.OPTIMAL);
        return result.value().orElseThrow();
    }
}
