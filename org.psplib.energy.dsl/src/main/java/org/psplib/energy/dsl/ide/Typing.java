package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an editor does at single keys: indent, match brackets, comment lines out. Needs no parser. */
public final class Typing {
    private static final String BRACKETS = "{}[]";

    /** An edit, and where the caret stands after it, counted from the edit's start. */
    public record Keystroke(Edit edit, int caret) {}

    private Typing() {}

    /** Enter: keeps the indentation, steps in after an opening bracket, and closes a block that is still open. */
    public static Keystroke newLine(String text, Span selection) {
        int offset = selection.offset();
        String code = CommentsAndStrings.blanked(text);
        int start = Lines.startOf(text, offset);
        String indent = Lines.indentAt(text, offset);
        String next = Lines.delimiterOf(text) + indent.substring(0, Math.min(indent.length(), offset - start));
        String before = code.substring(start, offset).strip();
        if (!before.endsWith("{") && !before.endsWith("[")) {
            return new Keystroke(new Edit(selection, next), next.length());
        }
        String inner = next + (indent.contains("\t") ? "\t" : Lines.INDENT);
        String rest = text.substring(selection.end(), Lines.endOf(text, selection.end()));
        String closer = before.endsWith("{") ? "}" : "]";
        String closing = "";
        if (rest.stripLeading().startsWith(closer)) {
            closing = next;
        } else if (rest.isBlank() && count(code, before.charAt(before.length() - 1)) > count(code, closer.charAt(0))) {
            closing = next + closer;
        }
        Span replaced = new Span(
                offset, selection.length() + rest.length() - rest.stripLeading().length());
        return new Keystroke(new Edit(replaced, inner + closing), inner.length());
    }

    /** A closing bracket typed on an empty line goes under the line that opened it. */
    public static Optional<Edit> closing(String text, int offset, String bracket) {
        int start = Lines.startOf(text, offset);
        if (!text.substring(start, offset).isBlank()) {
            return Optional.empty();
        }
        return partnerOf(text.substring(0, offset) + bracket, offset)
                .map(open -> new Edit(Span.between(start, offset), Lines.indentAt(text, open) + bracket));
    }

    public static boolean isBracket(char c) {
        return BRACKETS.indexOf(c) >= 0;
    }

    /** The offset of the bracket that matches the one at this offset. Brackets in comments and strings do not count. */
    public static Optional<Integer> partnerOf(String text, int offset) {
        String code = CommentsAndStrings.blanked(text);
        int kind = BRACKETS.indexOf(code.charAt(offset));
        int step = kind % 2 == 0 ? 1 : -1;
        int depth = 0;
        for (int at = offset; kind >= 0 && at >= 0 && at < code.length(); at += step) {
            if (code.charAt(at) == BRACKETS.charAt(kind)) {
                depth++;
            } else if (code.charAt(at) == BRACKETS.charAt(kind + step) && --depth == 0) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    /** The innermost pair of brackets around a caret, both included. */
    public static Optional<Span> enclosing(String text, int caret) {
        String code = CommentsAndStrings.blanked(text);
        int depth = 0;
        for (int at = Math.min(caret, code.length()) - 1; at >= 0; at--) {
            int kind = BRACKETS.indexOf(code.charAt(at));
            if (kind >= 0) {
                depth += kind % 2 == 0 ? -1 : 1;
            }
            if (depth < 0) {
                int open = at;
                return partnerOf(text, open).map(close -> Span.between(open, close + 1));
            }
        }
        return Optional.empty();
    }

    /** Comments the selected lines out, or in again where all of them are comments. */
    public static List<Edit> toggleComment(String text, Span selection) {
        List<Integer> firstSigns = new ArrayList<>();
        int column = Integer.MAX_VALUE;
        int start = Lines.startOf(text, selection.offset());
        do {
            int indent = Lines.indentAt(text, start).length();
            if (start + indent < Lines.endOf(text, start)) {
                firstSigns.add(start + indent);
                column = Math.min(column, indent);
            }
            start = Lines.nextOf(text, start);
        } while (start < selection.end());
        boolean commented = firstSigns.stream().allMatch(at -> text.startsWith("//", at));
        List<Edit> edits = new ArrayList<>();
        for (int at : firstSigns) {
            edits.add(
                    commented
                            ? Edit.delete(at, at + (text.startsWith("// ", at) ? 3 : 2))
                            : Edit.insert(Lines.startOf(text, at) + column, "// "));
        }
        return edits;
    }

    private static long count(String code, char sign) {
        return code.chars().filter(c -> c == sign).count();
    }
}
