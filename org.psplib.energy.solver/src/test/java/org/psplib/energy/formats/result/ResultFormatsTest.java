package org.psplib.energy.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.SampleResult.PROJECT;
import static org.psplib.energy.testing.SampleResult.RESULT;
import static org.psplib.energy.testing.SampleResult.SCHEDULE;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;
import org.psplib.energy.testing.Mutations;

class ResultFormatsTest {
    @Test
    void aResultComesBackAsItWas() throws Exception {
        assertThat(ResultReader.result(ResultJson.line(RESULT), PROJECT)).isEqualTo(RESULT);
        assertThat(ResultReader.result(ResultJson.pretty(RESULT).replace("\n  ", "\n\u00A0\t"), PROJECT))
                .isEqualTo(RESULT);
        Result none = new Result(
                PROJECT,
                "exact",
                0,
                Status.INFEASIBLE,
                Optional.empty(),
                Optional.empty(),
                0,
                1,
                List.of(),
                List.of(Part.ofMode(0, 1), Part.of(Part.Kind.LINK, 0)),
                List.of());
        assertThat(ResultReader.result(ResultJson.line(none), PROJECT)).isEqualTo(none);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-29 03:00:00+02:00", "2026-03-29T03:00:00+0200"})
    void timesMayBeSpeltAsOtherProgramsDo(String time) throws Exception {
        String text = ResultJson.line(RESULT).replace("2026-03-29T03:00:00+02:00", time);
        assertThat(text).contains(time);
        assertThat(ResultReader.result(text, PROJECT)).isEqualTo(RESULT);
    }

    @Test
    void numbersServeAsWellAsNamesAndDummiesMayBeListed() throws Exception {
        assertThat(
                        schedule(
                                "{'number':1,'mode':1,'start':0},{'number':3,'mode':1,'start':2.0},{'name':'Job 2','number':2,'mode':2,'start':0},{'name':'j4','start':3}"))
                .isEqualTo(SCHEDULE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'number':2,'mode':2,'start':0}                                  | leaves out j3
            {'number':9,'mode':1,'start':0}                                  | has no activity number 9
            {'number':3,'start':0},{'name':'j3','start':0}                   | listed twice
            {'number':2,'mode':4294967297,'start':0},{'number':3,'start':2}  | has no mode 4294967297
            {'number':2,'start':0},{'number':3,'start':2}                    | none of its modes
            {'number':2,'mode':1,'start':0.5}                                | whole number
            {'number':2,'mode':1}                                            | has no "start"
            {'number':2,'start':0,'start':1}                                 | given twice
            {'number':2,'start':0},                                          | not valid JSON
            """)
    void aScheduleThatDoesNotFitIsRefused(String entries, String cause) {
        assertThatThrownBy(() -> schedule(entries))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("r.json")
                .hasMessageContaining(cause);
    }

    @Test
    void misstatedFiguresAreNamed() throws Exception {
        Measures measures = RESULT.solution().orElseThrow().measures();
        String text = ResultJson.pretty(RESULT);
        assertThat(StoredSchedule.parse("r", text).misstatements(PROJECT, measures))
                .isEmpty();
        assertThat(StoredSchedule.parse("r", text.replace("\"makespan\": 3", "\"makespan\": 2"))
                        .misstatements(PROJECT, measures))
                .singleElement()
                .extracting(Diagnostic::render)
                .asString()
                .startsWith("r:8:")
                .contains("makespan as 2");
    }

    @Test
    void mutatedAndDeepResultsAreReadOrRefused() {
        Random random = new Random(11);
        String text = ResultJson.pretty(RESULT);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            try {
                ResultReader.result(Mutations.of(text, random), PROJECT);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1500, 2990);
        assertThatThrownBy(() -> StoredSchedule.parse("r", "{\"a\":" + "[".repeat(100_000)))
                .isInstanceOf(InputException.class);
    }

    private static Schedule schedule(String entries) throws InputException {
        return StoredSchedule.parse("r.json", "{\"activities\": [\n" + entries.replace('\'', '"') + "]}")
                .scheduleOf(PROJECT);
    }
}
