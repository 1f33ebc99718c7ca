package org.psplib.energy.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '  a|'; '  a~  |'
            '  a {|'; '  a {~      |~  }'
            'a {|~}'; 'a {~    |~}'
            'a {| }'; 'a {~    |~}'
            'a // {|'; 'a // {~|'
            """)
    void indentsANewLine(String before, String after) {
        Marked marked = Marked.of(before.replace('~', '\n'));
        Typing.Keystroke key = Typing.newLine(marked.text(), new Span(marked.caret(), 0));
        assertThat(new Marked(Edit.apply(marked.text(), List.of(key.edit())), marked.caret() + key.caret()))
                .isEqualTo(Marked.of(after.replace('~', '\n')));
    }

    @Test
    void matchesBracketsOutsideCommentsAndStrings() {
        String text = "{ \"}\" /* } */ `}` [ ] }";
        assertThat(Typing.partnerOf(text, 0)).contains(text.length() - 1);
        assertThat(Typing.partnerOf(text, text.length() - 1)).contains(0);
        assertThat(Typing.partnerOf(text, 3)).isEmpty();
        assertThat(Typing.enclosing(text, text.length() - 1)).contains(new Span(0, text.length()));
    }

    @Test
    void togglesCommentsThereAndBack() {
        String text = "  a\n\n    b\nc";
        String commented = Edit.apply(text, Typing.toggleComment(text, Span.between(1, text.indexOf('c'))));
        assertThat(commented).isEqualTo("  // a\n\n  //   b\nc");
        assertThat(Edit.apply(commented, Typing.toggleComment(commented, Span.between(0, commented.indexOf('c')))))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            activity start after start of power, start {; KDKKKNSNS
            uses power 2, cost energy 3 kWh; KNNSNKNU
            after a lag 1 h to 2 h, span fixed in mode peak; KNKNUKNUSNKKKN
            minimize cost + span /* open; KKSKC
            import "open; KS
            """)
    void tellsKeywordsFromNamesSpeltAlike(String text, String initials) {
        assertThat(Tokens.of(text).stream()
                        .map(token -> token.role().name().substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo(initials);
    }
}
