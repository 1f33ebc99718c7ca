package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoverTest {
    private static final String FIRST = """
            project First {
                resource crew capacity 3 // Not about dig.
                /* Digs the
                 * trench. */
                activity dig { uses crew 2  duration 2  energy 4 }
                activity deliver "By lorry" { duration 1  energy 3 }
                activity build after dig, deliver {
                    duration 5  energy 6
                    levels 80%, 100%, 120%
                }
            }
            """;

    private static Hover over(String word) {
        return Hover.at(Marked.of(FIRST).snapshot(), FIRST.lastIndexOf(word)).orElseThrow();
    }

    @Test
    void tellsAnActivitysCommentAndTimes() {
        assertThat(over("dig,").lines())
                .startsWith(
                        "Digs the trench.",
                        "Earliest start: 0",
                        "Latest start: 0",
                        "Slack: none, on the critical path");
        assertThat(over("deliver").title()).isEqualTo("activity deliver – By lorry");
        assertThat(over("deliver").lines()).startsWith("Earliest start: 0", "Latest start: 1", "Slack: 1 slot");
    }

    @Test
    void tellsTheCriticalPathAndBounds() {
        assertThat(over("First").lines()).contains("Critical path, 6 slots: dig → build", "Bounds: LB0min 6 · emin 11");
    }

    @Test
    void tellsTheModesThatLevelsMake() {
        assertThat(over("levels").lines())
                .containsExactly(
                        "Mode 80%: 7 slots, energy 4", "Mode 100%: 5 slots, energy 6", "Mode 120%: 4 slots, energy 8");
    }

    @Test
    void explainsKeywordsAndIsSilentInComments() {
        assertThat(over("uses").lines()).containsExactly("The resources that it takes, each with an amount");
        assertThat(Hover.at(Marked.of(FIRST).snapshot(), FIRST.indexOf("dig."))).isEmpty();
    }

    @Test
    void hintsAtTheSameFacts() {
        assertThat(Hint.allIn(Marked.of(FIRST).snapshot(), CancelIndicator.NullImpl))
                .extracting(Hint::text)
                .containsExactly(
                        "critical path 6 · LB0min 6 · emin 11",
                        "start 0 · critical",
                        "start 0 to 1 · slack 1",
                        "start 2 · critical",
                        "duration, energy: (7, 4) (5, 6) (4, 8)");
    }

    @Test
    void givesNoTimesForACycle() {
        Snapshot cycle = Marked.of(FIRST.replace("activity dig", "activity dig after build"))
                .snapshot();
        assertThat(Hint.allIn(cycle, CancelIndicator.NullImpl))
                .extracting(Hint::text)
                .noneMatch(text -> text.contains("critical"));
    }

    @Test
    void tellsWhatWasReadFromAPriceFile(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("p.csv"), "time,price (EUR/MWh)\n2026-01-01T00:00Z,11\n2026-01-01T00:15Z,33\n");
        String text = "tariff T { price file \"p.csv\" }";
        Hover hover = Hover.at(new Snapshot(folder.resolve("t.energy"), text, Workspace.NONE), text.indexOf("p.csv"))
                .orElseThrow();
        assertThat(String.join("\n", hover.lines())).contains("2026-01-01", "15 min", "MWh");
    }

    @Test
    void hintsGiveTheDateBeyondTheFirstWeek() {
        String text = """
                project P {
                    start "2026-03-16 08:00" in "Europe/London"
                    slot 1 d
                    activity a { duration 9 d }
                    activity b after a { duration 1 d }
                }
                """;
        assertThat(Hint.allIn(Marked.of(text).snapshot(), CancelIndicator.NullImpl))
                .map(Hint::text)
                .contains("start Mon 08:00 · critical", "start Wed 25 Mar 08:00 · critical");
    }
}
