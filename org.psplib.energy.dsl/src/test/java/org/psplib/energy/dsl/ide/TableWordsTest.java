package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;

/** What a project says about a table's columns and rows: its meaning, its faults and the editor's help. */
class TableWordsTest {
    private static final String PROJECT = """
            routing R {
                activity cut { duration 1 h each }
            }
            project P {
                start "2026-06-15 00:00" in "Europe/Berlin"
                slot 1 h
                horizon 2 d
                activity a { duration 1 h }
                %s
            }
            """;
    private static final String METER = "base load file \"m.csv\" ";
    private static final String ORDERS = "orders file \"o.csv\" ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(folder.resolve("m.csv"), """
                Klo;Tila;Halli;Uuni
                00:00;ok;1;10
                00:00;old;5;50
                12:00;new;2;20
                12:00;old;6;60""");
        Files.writeString(folder.resolve("o.csv"), """
                Tilaus;Reitti;Kpl;Alku;Loppu;Tila
                a1;R;2;2026-06-15 03:00;2026-06-16;REL
                a2;R;3;2026-06-15 04:00;2026-06-16;TECO""");
    }

    private Path file() {
        return folder.resolve("p.energy");
    }

    private Snapshot snapshot(String statement) {
        return new Snapshot(file(), PROJECT.formatted(statement), Workspace.NONE);
    }

    private List<String> messages(String statement) {
        return snapshot(statement).issues(CancelIndicator.NullImpl).stream()
                .map(Issue::getMessage)
                .toList();
    }

    private Project load(String statement) throws IOException, InputException {
        assertThat(messages(statement)).isEmpty();
        return EnergyFiles.load(Files.writeString(file(), PROJECT.formatted(statement)), Optional.empty())
                .project();
    }

    @Test
    void columnsOfTheRowsThatAreKeptAreAddedUp() throws Exception {
        Project project =
                load(METER + "with time \"Klo\" where \"Tila\" is \"ok\", \"new\" where \"Halli\" is \"1\", \"2\""
                        + " column \"Halli\" + \"Uuni\" kW");
        assertThat(List.of(
                        project.site().baseLoad().at(0),
                        project.site().baseLoad().at(12)))
                .hasToString("[11, 22]");
    }

    @Test
    void anOrderTableTakesItsColumnsRowsZoneAndEndOfDates() throws Exception {
        Project project = load(ORDERS + "with order \"Tilaus\", routing \"Reitti\", quantity \"Kpl\", release \"Alku\","
                + " deadline \"Loppu\" where \"Tila\" is \"REL\" in \"UTC\" dates end at 20:00");
        assertThat(project.activities()).extracting(Activity::name).containsExactlyInAnyOrder("a", "a1.cut");
        assertThat(project.activities())
                .filteredOn(cut -> cut.name().equals("a1.cut"))
                .allSatisfy(cut -> {
                    assertThat(cut.modes().get(0).duration()).isEqualTo(2);
                    assertThat(cut.release()).isEqualTo(5);
                    assertThat(cut.deadline()).hasValue(46);
                });
    }

    @Test
    void aLoadWithoutAUnitCountsAsKilowattsWithAWarningAndItsFixes() {
        Snapshot snapshot = snapshot(METER + "where \"Tila\" is \"old\" column \"Uuni\"");
        Issue warning = snapshot.issues(CancelIndicator.NullImpl).get(0);
        assertThat(warning.getSeverity()).isEqualTo(Severity.WARNING);
        assertThat(warning.getMessage()).contains("count as kW");
        assertThat(Edit.apply(
                        snapshot.text(), QuickFix.of(snapshot, warning).get(0).edits()))
                .contains("column \"Uuni\" kWh\n");
    }

    @Test
    void aUnitThatAColumnOfUnitsContradictsGetsAWarning() throws IOException {
        Files.writeString(folder.resolve("m.csv"), "t;v;x\n00:00;1;kWh\n12:00;2;kWh");
        assertThat(messages(METER + "kW")).singleElement().asString().contains("gives the unit kWh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            base load file "m.csv" with tiem "Klo"                  | Did you mean
            base load file "m.csv" with quantity "Klo"              | Write one of time, start, end
            base load file "m.csv" with time "Klo", time "Tila"     | 'time' has a column already
            base load file "m.csv" with time "Kello"                | The headers are "Klo", "Tila", "Halli", "Uuni"
            base load file "m.csv" where "Tila" is "gone"           | No row passes
            base load file "m.csv" where "Tila"                     | where "Status" is "REL"
            base load file "m.csv" where "Tila" = "ok"              | '='
            base load file "m.csv" with time                        | double quotes
            base load 5 kW where "Tila" is "ok"                     | the series has none
            orders file "o.csv" with order "A", routing "B", qty "C" | No column of this table can hold 'qty'
            orders file "o.csv" with order "A", routing "B" dates end at 25:00 | 25:00 is no time of day
            orders file "o.csv" with order "A", routing "B" in "Europe/Berln"  | Europe/Berlin
            """)
    void aFaultIsNamed(String statement, String message) {
        assertThat(messages(statement)).anySatisfy(text -> assertThat(text).contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '^', textBlock = """
            base load file "m.csv" with |                              ; time start end date hour year month day value unit
            base load file "m.csv" with time "Klo", v|                 ; value
            base load file "m.csv" with time |                         ; Klo Tila Halli Uuni
            base load file "m.csv" where "T|"                          ; Tila
            base load file "m.csv" where "Tila" |                      ; is
            base load file "m.csv" where "Tila" is "ok", |             ; ok old new
            base load file "m.csv" where "Tila" is "old" column "Halli" + | ; Halli Uuni
            base load file "m.csv" with time "Klo" wh|                 ; where
            orders file "o.csv" w|                                     ; where with
            orders file "o.csv" with order "Tilaus", r|                ; routing release after
            orders file "o.csv" with routing "R|"                      ; Reitti
            orders file "o.csv" where "Tila" is |                      ; REL TECO
            orders file "o.csv" dates |                                ; day month end
            orders file "o.csv" dates day first da|                    ; dates
            """)
    void completionOffersWhatTheTableHolds(String statement, String offered) {
        assertThat(String.join(" ", Marked.of(PROJECT.formatted(statement)).proposals(file())))
                .isEqualTo(offered);
    }

    @Test
    void theFormatterSpacesTheWords() throws InputException {
        Snapshot snapshot =
                snapshot(METER + "with  time\"Klo\" ,value \"Uuni\"\nwhere \"Tila\"is\"a\" ,\"b\" column \"a\"+\"b\"");
        assertThat(Edit.apply(snapshot.text(), Formatter.edits(snapshot)))
                .contains(
                        "with time \"Klo\", value \"Uuni\"\n        where \"Tila\" is \"a\", \"b\" column \"a\" + \"b\"\n");
    }
}
