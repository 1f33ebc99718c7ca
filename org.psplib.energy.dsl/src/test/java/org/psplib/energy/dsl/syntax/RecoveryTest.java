package org.psplib.energy.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.dsl.ide.completion.Completion;
import org.psplib.energy.dsl.ide.completion.Proposal;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;

class RecoveryTest {
    private static final String SAMPLE = """
            routing Gear {
                activity cut { duration 30 min + 1 min each  power 4 kW  uses saw, crew }
                activity mill after cut {
                    needs milling  pauses
                    mode fast { duration 1 h  power [22, 8] kW every 30 min }
                }
            }
            project P "Week 23" {
                start "2026-06-01 00:00" in "Europe/Madrid"
                slot 15 min
                horizon 2 d
                resource crew capacity 0 except 3 from 06:00 to 14:00 on weekdays
                resource saw capacity 1
                resource m1 skills milling  idle 3 kW  changeover 45 min
                order g1 of Gear { quantity 40  due 18:00 weight 3 }
                activity ship after g1.mill { duration 1 h  uses crew 2 }
                tariff {
                    price 0.11 except 0.07 from 00:00 to 06:00
                    demand charge 9 per kW beyond 80 kW
                }
                minimize cost + 40 * tardiness
            }
            project Loop {
                activity a after b { duration 1 }
                activity b after a { duration 1 }
            }
            """;
    private static final int END = SAMPLE.indexOf("project Loop");

    @ParameterizedTest
    @ValueSource(strings = {"?", "7 7 7", ";"})
    void strayTextAnywhereIsOneErrorAndHidesNoCycle(String stray) {
        SoftAssertions all = new SoftAssertions();
        for (Token token : Tokens.of(SAMPLE.substring(0, END))) {
            int at = token.span().offset();
            String text = SAMPLE.substring(0, at) + " " + stray + " " + SAMPLE.substring(at);

            all.assertThat(errorsIn(text))
                    .as("before %s at %d", token.text(), at)
                    .containsExactly("syntax", "cycle", "cycle");
        }
        all.assertAll();
    }

    @Test
    void aMissingTokenAnywhereIsAtMostOneSlipAndHidesNoCycle() {
        SoftAssertions all = new SoftAssertions();
        for (Token token : Tokens.of(SAMPLE.substring(0, END))) {
            List<String> errors = errorsIn(Edit.apply(SAMPLE, List.of(new Edit(token.span(), " "))));

            all.assertThat(String.join(" ", errors))
                    .as("without %s at %d", token.text(), token.span().offset())
                    .endsWith("cycle cycle")
                    .doesNotContainPattern("syntax.*syntax");
        }
        all.assertAll();
    }

    @Test
    void hintsOutlineAndSketchKeepTheSoundParts() throws InputException {
        String text = """
                project P {
                    activity a { duration 2 }
                    activity b after a { duration 3  price 4 }
                    activity c after b { duration 4 }
                }
                """;
        Path file = Path.of("test.energy");
        Snapshot snapshot = new Snapshot(file, text, Workspace.NONE);
        LoadedProject sketch = EnergyFiles.sketch(file, text).get(0);
        String typing = text.replace("c after b", "c after ");

        assertThat(Hint.allIn(snapshot, CancelIndicator.NullImpl))
                .extracting(Hint::text)
                .containsExactly(
                        "critical path at least 6 · parts with errors are left out",
                        "start 0 or later",
                        "start 2 or later");
        assertThat(Outline.of(snapshot).get(0).children())
                .extracting(Outline::name)
                .containsExactly("a", "b", "c");
        assertThat(sketch.project().links()).hasSize(2);
        assertThat(sketch.warnings()).anyMatch(Diagnostic::isError);
        assertThat(Completion.at(file, typing, typing.indexOf("c after ") + "c after ".length(), Workspace.NONE))
                .extracting(Proposal::label)
                .startsWith("a", "b");
    }

    @Test
    void aFloodOfSlipsEnds() {
        assertThat(errorsIn("project P {\n" + "activity a { duration ? }\n".repeat(150) + "}"))
                .hasSize(101)
                .containsOnly("syntax");
    }

    private static List<String> errorsIn(String text) {
        return Texts.problems(text).stream()
                .filter(Problem::isError)
                .map(Problem::code)
                .toList();
    }
}
