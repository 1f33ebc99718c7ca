package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds comments and quoted text, where brackets and words mean nothing. Quick enough to run at each key. */
public final class CommentsAndStrings {
    private CommentsAndStrings() {}

    /** One that is never closed runs to the end of the text. */
    public static List<Span> blockComments(String text) {
        return all(text).stream()
                .filter(span -> text.startsWith("/*", span.offset()))
                .toList();
    }

    /** The text, with spaces in the place of its comments and quoted parts. */
    public static String blanked(String text) {
        char[] code = text.toCharArray();
        all(text).forEach(span -> Arrays.fill(code, span.offset(), span.end(), ' '));
        return new String(code);
    }

    private static List<Span> all(String text) {
        List<Span> spans = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int end = endOf(text, at);
            if (end > at) {
                spans.add(Span.between(at, end));
            }
            at = Math.max(end, at + 1);
        }
        return spans;
    }

    /** The end of the comment or quoted text that starts here; the start itself where none does. */
    static int endOf(String text, int start) {
        char first = text.charAt(start);
        if (first == '/' && text.startsWith("//", start)) {
            return Lines.endOf(text, start);
        }
        if (first == '/' && text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() : close + 2;
        }
        if (first != '"' && first != '`') {
            return start;
        }
        int at = start + 1;
        boolean escaped = false;
        while (at < text.length() && !Lines.isBreak(text.charAt(at))) {
            char c = text.charAt(at++);
            if (c == first && !escaped) {
                break;
            }
            escaped = c == '\\' && !escaped;
        }
        return at;
    }
}
