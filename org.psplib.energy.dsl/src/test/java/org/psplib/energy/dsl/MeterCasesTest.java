package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.testing.SharedData;

/** Downloads of meters and markets in their publishers' layouts. */
class MeterCasesTest {
    private static Path project(String name) {
        return SharedData.path("cases/meters/" + name + "/p.energy");
    }

    private static List<String> messages(String name) {
        return EnergyFiles.validate(project(name)).stream()
                .map(Diagnostic::message)
                .filter(message -> message.startsWith("In "))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "ebner-obis-code, 8",
        "eww-day-total-rows, 8",
        "fluvius-day-night, 7.5",
        "fluvius-unit-column, 8",
        "greenbutton-xml, 7.75",
        "nem12, 5.5",
        "pvgis, 28",
        "pvwatts, 31",
        "tinetz-side-by-side, 8"
    })
    void aDownloadGivesItsCost(String name, String cost) throws InputException {
        Project project = EnergyFiles.load(project(name), Optional.empty()).project();
        Verdict verdict = new Checker(project).check(Schedule.of(new int[] {0}, new long[] {0}));
        assertThat(verdict.measures().orElseThrow().cost()).isEqualTo(Rational.parse(cost));
        assertThat(messages(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            entsoe-P1D         | from 2026-03-28 00:00 to 2026-03-31 00:00
            entsoe-seq-by-day  | different auctions
            entsoe-spain       | write 'column "day-ahead"', 'column "intraday sequence 1"'
            epias-lira-as-euro | in TL per MWh, but the project's currency is EUR
            graz-reading-time  | write 'stamps at end'
            ikb-no-unit        | write 'kWh'
            """)
    void aDoubtIsNamedWithItsRemedy(String name, String message) {
        assertThat(messages(name)).singleElement().asString().contains(message);
    }
}
