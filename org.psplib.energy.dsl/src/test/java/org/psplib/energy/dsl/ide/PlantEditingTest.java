package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.formats.InputException;

/** The editor's services on routings, orders and machines. */
class PlantEditingTest {
    private static final String ROUTING = """
            routing Gear {
                activity cut { duration 30 min + 1 min each  uses saw }
                activity mill after cut { needs milling  duration 1 h }
                activity finish after mill { needs milling  same machine as mill  duration 1 h }
            }
            """;
    private static final String PROJECT = """
            project P {
                start "2026-06-01 06:00" in "Europe/Madrid"
                slot 15 min
                resource saw capacity 1
                resource m1 skills milling changeover 1 h from steel to bronze
                order g1 of Gear { quantity 40  family steel  due 08:00 }
                order g2 of Gear { family bronze  after g1 }
                activity g1.cut { fixed at 06:00 }
                activity ship after g1.mill, g2 { duration 1 h }
                minimize tardiness
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            of G|ear { family; Gear
            after g1.|mill,; g1.cut g1.mill g1.finish
            family |bronze; steel
            same machine as |mill; cut mill
            uses |saw; saw m1
            """)
    void completesNames(String place, String expected) {
        assertThat(at(place).proposals(Marked.FILE))
                .contains(expected.split(" "))
                .doesNotContain("ship", "finish");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            resource m capacity 1 |; idle warmup changeover
            resource m capacity 1 warmup 1 h at 5 |; kW
            resource m capacity 1 changeover 5 |; min
            tariff { demand charge 9 per | }; kW MW
            tariff { fee 9 per | }; MWh
            tariff { price 1 except 2 in | }; june
            generation [1, 2] |; kW daily
            generation file "sun.csv" stamps |; at
            tariff { feed in file "paid.csv" | }; in column
            energy at most 5 |; kWh
            activity a { fixed at 5 | }; min
            activity a { duration 1 h | }; pauses due family same
            """)
    void completesWords(String statements, String expected) {
        assertThat(Marked.of("project P { slot 1 h " + statements + " }").proposals(Marked.FILE))
                .contains(expected.split(" "))
                .doesNotContain("each");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 min e|ach; g1.cut: 1.25 h (rounded up from 70 min)
            activity g1.c|ut; Mode standard: 1.25 h (rounded up from 70 min), saw 1
            activity c|ut; g2.cut: 45 min (rounded up from 31 min)
            order g|1; Resources aside: finish Mon 09:15 or later · late by at least 1.25 h
            from st|eel; Activities: g1.cut, g1.mill, g1.finish
            g2 of G|ear; Activities: cut, mill, finish
            due 08|:00; Mon 2026-06-01 08:00
            """)
    void explains(String place, String line) {
        Marked marked = at(place);

        assertThat(Hover.at(marked.snapshot(), marked.caret()).orElseThrow().lines())
                .contains(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g1 of G|ear; Gear
            order g|1; g1
            mill, g|2; g2
            g1.m|ill; mill
            g1.c|ut; cut
            from st|eel; steel
            resource s|aw; saw
            skills m|illing; milling
            """)
    void renamesEveryMentionInBothFiles(String place, String name) throws IOException, Refusal {
        Path routing = Files.writeString(folder.resolve("gear.energy"), ROUTING);
        String text = "import \"gear.energy\"\n" + PROJECT;
        Path project = Files.writeString(folder.resolve("week.energy"), text);
        Map<Path, String> texts = new HashMap<>(Map.of(routing, ROUTING, project, text));

        Navigation.rename(new Snapshot(project, text, Workspace.NONE), caretIn(text, place), "other")
                .forEach((file, edits) -> texts.put(file.file(), Edit.apply(file.text(), edits)));

        assertThat(texts.get(routing)).isEqualTo(ROUTING.replaceAll("\\b" + name + "\\b", "other"));
        assertThat(texts.get(project)).isEqualTo(text.replaceAll("\\b" + name + "\\b", "other"));
    }

    @Test
    void refusesToRenameWhatATableOrAnotherProjectStillNames() throws IOException {
        Files.writeString(folder.resolve("orders.csv"), "order,routing\ng9,Gear\n");
        String text = ROUTING + PROJECT + "project Q { resource saw capacity 1  orders file \"orders.csv\" }";
        Snapshot snapshot = new Snapshot(folder.resolve("p.energy"), text, Workspace.NONE);

        assertThatThrownBy(() -> Navigation.rename(snapshot, caretIn(text, "routing G|ear"), "Wheel"))
                .hasMessageContaining("orders.csv, row 2");
        assertThatThrownBy(() -> Navigation.rename(snapshot, caretIn(text, "resource s|aw"), "blade"))
                .hasMessageContaining("project Q");
        assertThat(snapshot.dependencies()).contains(folder.resolve("orders.csv"));
        assertThat(Navigation.declaration(snapshot, caretIn(text, "orders.c|sv"))
                        .orElseThrow()
                        .file())
                .isEqualTo(folder.resolve("orders.csv"));
    }

    @Test
    void outlinesFormatsAndColours() throws InputException {
        Snapshot snapshot = Marked.of(ROUTING + PROJECT).snapshot();

        assertThat(snapshot.issues(CancelIndicator.NullImpl)).noneMatch(issue -> issue.getSeverity() == Severity.ERROR);
        assertThat(Outline.of(snapshot)).extracting(Outline::kind).containsExactly(Kind.ROUTING, Kind.PROJECT);
        assertThat(Outline.of(snapshot).get(1).children())
                .extracting(row -> row.name() + " " + row.detail())
                .contains("g2 of Gear  family bronze  after g1");
        Snapshot untidy = Marked.of(snapshot.text()
                        .replace("g1.", "g1 . ")
                        .replace(" + ", "+")
                        .replace("    ", ""))
                .snapshot();
        assertThat(Edit.apply(untidy.text(), Formatter.edits(untidy))).isEqualTo(snapshot.text());
        assertThat(Tokens.of("order due of load { family idle after base.fee pauses }"))
                .filteredOn(token -> token.role() == Token.Role.KEYWORD)
                .extracting(Token::text)
                .containsExactly("order", "of", "family", "after", "pauses");
    }

    private static Marked at(String place) {
        return new Marked(ROUTING + PROJECT, caretIn(ROUTING + PROJECT, place));
    }

    private static int caretIn(String text, String place) {
        assertThat(text).contains(place.replace("|", ""));
        return text.indexOf(place.replace("|", "")) + place.indexOf('|');
    }
}
