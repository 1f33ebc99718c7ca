package org.psplib.energy.study.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.testing.SharedData;

class PsplibIndicatorsTest {
    /** PSPLIB numbers its parameter cells with RS changing fastest, then RF, then NC. */
    @ParameterizedTest
    @CsvSource({"j60, 0.2 0.5 0.7 1", "j120, 0.1 0.2 0.3 0.4 0.5"})
    void eachCellShowsItsDesignValues(String set, String strengths) throws InputException {
        int cell = 0;
        for (String complexity : List.of("1.5", "1.8", "2.1")) {
            for (String factor : List.of("0.25", "0.5", "0.75", "1")) {
                for (String strength : strengths.split(" ", -1)) {
                    cell++;
                    Path file = SharedData.path("data/psplib/" + set + "/" + set + cell + "_1.sm");
                    Indicators found = Indicators.of(BenchmarkFiles.read(file).project());
                    Indicators.Resources resources = found.renewable().orElseThrow();
                    assertThat(List.of(found.designComplexity(), resources.designFactor(), resources.designStrength()))
                            .as(file.toString())
                            .hasToString(List.of(complexity, factor, strength).toString());
                }
            }
        }
    }
}
