package org.psplib.energy.dsl.ide;

import java.util.Comparator;
import java.util.List;

/** Puts new text in the place of a span. Edits that come in a list all refer to the old text and do not overlap. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    public static Edit delete(int offset, int end) {
        return new Edit(Span.between(offset, end), "");
    }

    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span.offset()))
                .toList()) {
            result.append(text, copied, edit.span.offset()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
