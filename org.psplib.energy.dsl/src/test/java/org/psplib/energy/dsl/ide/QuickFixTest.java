package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            activity a after b { duration 1 } activity b after a { duration 1 }; Remove the link from 'b' to 'a'; activity a { duration 1 }
            activity c { duration 1 } activity a after a, c { duration 1 }; Remove the link from 'a' to 'a'; activity a after c {
            activity c { duration 1 } activity a after c, /* why, */ a { duration 1 }; Remove the link from 'a' to 'a'; after c /* why, */
            activity dig { duration 1 } activity b after dgi { duration 1 }; Change to 'dig'; b after dig {
            activity b after dig { duration 1 }; Declare the activity 'dig'; activity dig { duration 1 }  activity b
            activity a { duration 1 uses crew 2 } activity b { duration 1 uses crew 3 }; Declare 'resource crew capacity 3'; { resource crew capacity 3
            resource m skills s activity a { needs s on n { duration 1 } }; Declare 'resource n skills s'; skills s  resource n skills s
            resource r capacity 1 activity a { duration 1 uses r 4 }; Raise the capacity of 'r' to 4; capacity 4
            resource r capacity 1 activity a { duration 1 }; Remove the resource 'r'; P { activity a
            slot 30 min activity a { duration 40 min }; Round up to 1 h; duration 1 h
            slot 30 min activity a { duration 40 min }; Round down to 30 min; duration 30 min
            horizon 3 activity a { duration 5 }; Extend the horizon to 5; horizon 5
            activity a { duraton 5 }; Change to 'duration'; duration 5
            """)
    void mendsTheProblem(String statements, String title, String expected) {
        Snapshot snapshot = Marked.of("project P { " + statements + " }").snapshot();
        List<QuickFix> fixes = snapshot.issues(CancelIndicator.NullImpl).stream()
                .filter(QuickFix::mayExistFor)
                .flatMap(issue -> QuickFix.of(snapshot, issue).stream())
                .toList();
        assertThat(fixes).extracting(QuickFix::title).contains(title);
        String fixed = Edit.apply(
                snapshot.text(),
                fixes.stream()
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .orElseThrow()
                        .edits());
        assertThat(fixed).contains(expected);
        assertThat(Marked.of(fixed).snapshot().issues(CancelIndicator.NullImpl))
                .noneMatch(issue -> issue.getSeverity() == Severity.ERROR);
    }

    @Test
    void keepsLinesAndCommentsInPlace() {
        String text =
                "project P {\r\n    // Digs.\r\n    activity a {\r\n        after a\r\n        duration 1  uses r\r\n    }\r\n}";
        for (int round = 0; round < 2; round++) {
            Snapshot snapshot = Marked.of(text).snapshot();
            text = Edit.apply(
                    text,
                    QuickFix.of(
                                    snapshot,
                                    snapshot.issues(CancelIndicator.NullImpl).get(0))
                            .get(0)
                            .edits());
        }
        assertThat(text)
                .isEqualTo(
                        "project P {\r\n    resource r capacity 1\r\n    // Digs.\r\n    activity a {\r\n        duration 1  uses r\r\n    }\r\n}");
    }
}
