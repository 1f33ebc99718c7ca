package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.dsl.ide.completion.Completion;
import org.psplib.energy.dsl.ide.completion.Proposal;

class CompletionTest {
    private static final String PLANT = """
            tariff Day { price 1 }
            project P {
                slot 30 min
                horizon 8 h
                currency EUR
                resource crew capacity 2
                resource oven skills baking, drying
                resource kiln skills drying
                activity a { duration 1 h }
                HERE
                activity c after b { duration 1 h }
                activity d after c { duration 1 h }
                activity e { duration 1 h }
            }
            """;

    private static List<String> inPlant(String statement) {
        return Marked.of(PLANT.replace("HERE", statement)).proposals(Marked.FILE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            activity b after | { duration 1 h }; a e finish start
            activity b after |; a e finish start
            activity b after a, | { duration 1 h }; e finish start
            activity b after e| { duration 1 h }; e
            activity b { starts after start of | }; a e
            activity b { needs baking  on | }; oven
            activity b { on | { duration 1 h }  needs drying }; oven kiln
            activity b { needs drying  on oven { duration 1 h }  on | }; kiln
            activity b { needs | }; baking drying
            activity b { uses crew 1, | }; oven kiln
            activity b { needs drying  duration 1 h  fixed in mode | }; oven kiln
            activity b { dur| }; duration
            activity b { duration 1 h  de| }; deadline
            tariff |; Day
            tariff { price 3 per | }; Wh kWh MWh
            minimize cost + 2 * |; cost efficiency energy makespan peak span tardiness
            """)
    void offersExactlyWhatFits(String statement, String expected) {
        assertThat(String.join(" ", inPlant(statement))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            activity b { duration 2 | }; min h d
            activity b { power 2 | }; W kW MW
            activity b { mode m { energy 2 | } }; Wh kWh MWh
            activity b { cost 2 | }; EUR
            activity b after a lag 1 h to 2 | { }; min h d
            loadshape { allowed at most 5 | }; W kW MW
            loadshape { allowed at most 5 kW except 3 kW from 1 | }; min h d
            loadshape { allowed at most 5 kW except 3 kW from 1 h to 2 h except 4 | }; W kW MW
            loadshape { allowed at most every 1 h [1, 2 | ] }; W kW MW
            resource r capacity 3 |; ''
            """)
    void offersTheUnitsThatFit(String statement, String expected) {
        Marked marked = Marked.of(PLANT.replace("HERE", statement));
        assertThat(Completion.at(Marked.FILE, marked.text(), marked.caret(), Workspace.NONE).stream()
                        .filter(proposal -> proposal.kind() == Kind.UNIT)
                        .map(Proposal::label)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void offersNoUnitsWithoutASlot() {
        assertThat(Marked.of("project P { activity a { duration 2 | } }").proposals(Marked.FILE))
                .contains("energy")
                .doesNotContain("h");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// act|",
                "// |",
                "/* | */",
                "/* one\n act| \n */",
                "activity b \"act|\" { }",
                "activity b { duration 3| }"
            })
    void offersNothingInCommentsTitlesAndNumbers(String statement) {
        assertThat(inPlant(statement)).isEmpty();
    }

    @Test
    void leavesOutWhatIsStatedAlready() {
        assertThat(inPlant("|"))
                .contains("activity", "activity { … }", "resource", "start")
                .doesNotContain("slot", "horizon", "duration", "minimise");
    }

    @Test
    void worksBesideAnErrorElsewhere() {
        assertThat(inPlant("activity x { duration }\n activity b {\n duration ;\n uses |\n }"))
                .contains("crew");
    }

    @Test
    void offersNoBaseThatMakesACycle() {
        assertThat(Marked.of("project A { } project B extends | { } project C extends B { }")
                        .proposals(Marked.FILE))
                .containsExactly("A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|",
                "routing Routing { activity a { duration 1 } } project P {\n horizon 9\n |\n}",
                "project P { resource m skills s  activity other { duration 1  needs s } activity a { needs s  duration 2  energy 2\n |\n } }"
            })
    void everyTemplateIsValid(String place) {
        Marked marked = Marked.of(place);
        List<Proposal> templates = Completion.at(Marked.FILE, marked.text(), marked.caret(), Workspace.NONE).stream()
                .filter(proposal -> proposal.kind() == Kind.TEMPLATE)
                .toList();
        assertThat(templates).hasSizeGreaterThan(1).allSatisfy(template -> {
            String text = marked.text().isEmpty()
                    ? template.edit().text()
                    : Edit.apply(marked.text(), List.of(template.edit()));
            Snapshot filled =
                    Marked.of(Proposal.FIELD.matcher(text).replaceAll("$1")).snapshot();
            assertThat(filled.issues(CancelIndicator.NullImpl))
                    .noneMatch(issue -> issue.getSeverity() == Severity.ERROR);
        });
    }

    @Test
    void offersColumnsFilesAndZones(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "time,North,South\n2026-01-01T00:00Z,1,2\n2026-01-01T01:00Z,3,4\n");
        Files.writeString(folder.resolve("other.energy"), "");
        Path file = folder.resolve("main.energy");
        assertThat(Marked.of("tariff T { price file \"p.csv\" column | }").proposals(file))
                .containsExactly("North", "South");
        assertThat(Marked.of("tariff T { price file \"p.csv\" column \"so|\" }").proposals(file))
                .containsExactly("South");
        assertThat(Marked.of("tariff T { price file \"p.csv\" column \"|\n}").proposals(file))
                .containsExactly("North", "South");
        assertThat(Marked.of("tariff T { price file \"p.csv\" c| }").proposals(file))
                .containsExactly("column");
        assertThat(Marked.of("tariff T { price 3 c| }").proposals(file)).isEmpty();
        assertThat(Marked.of("tariff T { price file | }").proposals(file)).containsExactly("p.csv");
        assertThat(Marked.of("import \"|\"").proposals(file)).containsExactly("other.energy");
        assertThat(Marked.of("project P { start \"2026-01-01 00:00\" in \"madr|\" }")
                        .proposals(file))
                .containsExactly("Europe/Madrid");
    }
}
