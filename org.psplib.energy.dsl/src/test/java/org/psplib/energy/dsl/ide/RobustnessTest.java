package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ide.completion.Completion;

class RobustnessTest {
    /** Every service meets half-typed text all day. */
    @Test
    void noServiceFailsOnDamagedText() throws IOException {
        String sample = Files.readString(Path.of("src/test/resources/stored/project-1.0.energy"));
        Path file = Path.of("src/test/resources/stored/damaged.energy");
        Random random = new Random(1);
        int broken = 0;
        for (int round = 0; round < 40; round++) {
            int caret = random.nextInt(sample.length() - 30);
            String text =
                    sample.substring(0, caret) + (round % 4 == 0 ? "" : sample.substring(caret + random.nextInt(30)));
            Snapshot snapshot = new Snapshot(file, text, Workspace.NONE);
            broken += snapshot.parses() ? 0 : 1;
            for (Issue issue : snapshot.issues(CancelIndicator.NullImpl)) {
                QuickFix.of(snapshot, issue)
                        .forEach(
                                fix -> assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text));
            }
            assertThat(Completion.at(file, text, caret, Workspace.NONE))
                    .allMatch(proposal -> proposal.edit().span().touches(caret));
            assertThat(Outline.of(snapshot))
                    .allMatch(row -> row.whole().touches(row.focus().offset()));
            assertThat(Hint.allIn(snapshot, CancelIndicator.NullImpl)).allMatch(hint -> hint.offset() < text.length());
            for (Token token : Tokens.of(text)) {
                int offset = token.span().offset();
                Hover.at(snapshot, offset)
                        .ifPresent(hover ->
                                assertThat(hover.span().touches(offset)).isTrue());
                Navigation.declaration(snapshot, offset)
                        .ifPresent(
                                jump -> assertThat(jump.from().touches(offset)).isTrue());
            }
        }
        assertThat(broken).isPositive();
    }

    @Test
    void aLongChainOverflowsNoStack() {
        String chain = IntStream.range(1, 10_000)
                .mapToObj(i -> "activity a" + i + " after a" + (i - 1) + " { duration 1 }\n")
                .collect(Collectors.joining());
        Marked marked = Marked.of(
                "project P {\nactivity free { duration 1 }\nactivity a0 after |free { duration 1 }\n" + chain + "}");
        assertThat(Hint.allIn(marked.snapshot(), CancelIndicator.NullImpl)
                        .get(0)
                        .text())
                .isEqualTo("critical path 10001");
        assertThat(marked.proposals(Marked.FILE)).containsExactly("free", "finish", "start");
    }

    @Test
    void validationStopsOnceCancelled() {
        Snapshot snapshot =
                Marked.of("project P { activity a after a { duration 1 } }").snapshot();
        assertThatThrownBy(() -> snapshot.issues(() -> true)).isInstanceOf(OperationCanceledError.class);
        assertThat(snapshot.issues(CancelIndicator.NullImpl)).hasSize(1);
    }
}
