package org.psplib.energy.dsl.ide;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, with any kind of line end. */
public final class Lines {
    public static final String INDENT = "    ";

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
                .toArray();
    }

    /** From 0. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** A place past the end of its line, or of the text, means that end. */
    public int offsetOf(int line, int column) {
        if (line >= starts.length) {
            return text.length();
        }
        int start = starts[Math.max(0, line)];
        return start + Math.min(Math.max(0, column), endOf(text, start) - start);
    }

    public static int startOf(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Before the line's delimiter. */
    public static int endOf(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the next line starts, or the text ends. */
    public static int nextOf(String text, int offset) {
        int end = endOf(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    public static String indentAt(String text, int offset) {
        int start = startOf(text, offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The line end that the text uses. */
    public static String delimiterOf(String text) {
        int end = endOf(text, 0);
        return end == text.length() ? "\n" : text.substring(end, nextOf(text, 0));
    }

    public static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
