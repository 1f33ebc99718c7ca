package org.psplib.energy.formats.jobs;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;

/** One line that is not blank, read word by word. */
public final class WordLine {
    private static final int LONGEST_KEY = 80;
    private static final int LONGEST_QUOTED_WORD = 30;
    /** Exact values are products and quotients of several written numbers. */
    private static final int LONGEST_EXACT_NUMBER = 25 * Limits.DIGITS;

    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL);

    private final BenchmarkText source;
    private final String text;
    private final int start;
    private final int end;
    private int position;

    WordLine(BenchmarkText source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
        text = source.text();
        position = start;
    }

    /** Spreadsheets put semicolons between cells; ProGen/max puts brackets around lags. */
    static boolean isGap(char letter) {
        return switch (letter) {
            case ' ', '\t', '\n', ';', '[', ']', '\u200B', '\uFEFF' -> true;
            default -> letter > '~' ? Character.isSpaceChar(letter) : Character.isWhitespace(letter);
        };
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    /** The offset of the first word. */
    public int start() {
        return start;
    }

    /** The offset of the next word, or of the line's end. */
    public int position() {
        while (position < end && isGap(text.charAt(position))) {
            position++;
        }
        return position;
    }

    public boolean hasMore() {
        return position() < end;
    }

    public boolean startsWithDigit() {
        return isDigit(text.charAt(start));
    }

    /** A line that only draws, such as a row of stars. */
    public boolean isRule() {
        return IntStream.range(start, end)
                .allMatch(at -> isGap(text.charAt(at)) || "*-=_".indexOf(text.charAt(at)) >= 0);
    }

    public boolean holdsOnlyNumbers() {
        return IntStream.range(start, end).allMatch(at -> isGap(text.charAt(at)) || isDigit(text.charAt(at)));
    }

    public int wordsLeft() {
        int count = 0;
        for (int at = position(); at < end; at++) {
            count += !isGap(text.charAt(at)) && (at == position || isGap(text.charAt(at - 1))) ? 1 : 0;
        }
        return count;
    }

    /** The letters and digits before any colon, in lower case: spacing and punctuation differ from file to file. */
    public String key() {
        return keyOf(text, start, end);
    }

    /** The {@link #key()} of a line that begins with these words. */
    public static String keyOf(String words) {
        return keyOf(words, 0, words.length());
    }

    private static String keyOf(String text, int start, int end) {
        StringBuilder key = new StringBuilder();
        for (int at = start; at < end && text.charAt(at) != ':' && key.length() < LONGEST_KEY; at++) {
            if (Character.isLetterOrDigit(text.charAt(at))) {
                key.append(Character.toLowerCase(text.charAt(at)));
            }
        }
        return key.toString();
    }

    /** Moves past the first colon, or to the line's end. */
    public WordLine toValue() {
        position = start;
        while (position < end && text.charAt(position) != ':') {
            position++;
        }
        position = Math.min(position + 1, end);
        return this;
    }

    /** What has not been read, without gaps at its ends. */
    public String rest() {
        int last = end;
        while (last > position() && isGap(text.charAt(last - 1))) {
            last--;
        }
        return text.substring(position(), last);
    }

    public String word() {
        int from = position();
        while (position < end && !isGap(text.charAt(position))) {
            position++;
        }
        return text.substring(from, position);
    }

    /** Moves past the next word if it is this one, in any letter case. */
    public boolean accept(String keyword) {
        int before = position();
        boolean found = word().equalsIgnoreCase(keyword);
        position = found ? position : before;
        return found;
    }

    /** Moves past the next word, which must be this one. */
    public WordLine expect(String keyword) throws InputException {
        if (!accept(keyword)) {
            throw source.error(position(), "bad-text", "The word \"" + keyword + "\" belongs here. Write it.");
        }
        return this;
    }

    /** The next text, written as a JSON string. */
    public String quoted() throws InputException {
        Matcher quoted = QUOTED.matcher(text).region(position(), end);
        try {
            if (!quoted.lookingAt()) {
                throw new JsonParseException("no quotes");
            }
            String value = JsonParser.parseString(quoted.group()).getAsString();
            position = quoted.end();
            return value;
        } catch (JsonParseException e) {
            throw source.error(
                    position,
                    "bad-text",
                    "A name or title is not in double quotes. Write it as in JSON, such as \"dig\".");
        }
    }

    /** The next word as a decimal number or a fraction. */
    public Rational exact(String what) throws InputException {
        int at = position();
        return exact(word(), at, what);
    }

    /** The same for a part of a word that has been read, and that began at an offset. */
    public Rational exact(String word, int at, String what) throws InputException {
        if (word.isEmpty()) {
            throw source.error(at, "missing-number", "There is nothing where " + what + " should stand. Add it.");
        }
        try {
            if (word.length() > LONGEST_EXACT_NUMBER) {
                throw new NumberFormatException("too long");
            }
            return Rational.parse(word);
        } catch (NumberFormatException e) {
            throw source.error(
                    at,
                    "bad-number",
                    "\"" + shown(word) + "\" stands where " + what
                            + " should. Write a number such as 12, 0.25 or 1/3.");
        }
    }

    private static String shown(String word) {
        return (word.length() > LONGEST_QUOTED_WORD ? word.substring(0, LONGEST_QUOTED_WORD) + "…" : word)
                .replaceAll("\\p{Cc}", "?");
    }

    /** The next word as a duration, demand or capacity. */
    public long amount(String what) throws InputException {
        return whole(what, 0, Limits.WHOLE_NUMBER);
    }

    public int count(String what, int least, int most) throws InputException {
        return (int) whole(what, least, most);
    }

    /** The next word as a number within bounds; {@code what} names it for messages, as in "a duration". */
    public long whole(String what, long least, long most) throws InputException {
        int at = position();
        String word = word();
        if (word.isEmpty()) {
            throw source.error(at, "missing-number", "The line ends where " + what + " should stand. Add it.");
        }
        int sign = word.charAt(0) == '-' || word.charAt(0) == '+' ? 1 : 0;
        boolean digits = word.length() > sign;
        for (int index = sign; digits && index < word.length(); index++) {
            digits = isDigit(word.charAt(index));
        }
        if (!digits) {
            throw source.error(
                    at,
                    "bad-number",
                    "\"" + shown(word) + "\" stands where " + what + " should. Write a whole number.");
        }
        long value = word.length() > 18 ? Long.MAX_VALUE : Long.parseLong(word);
        if (value < least || value > most) {
            throw source.error(
                    at,
                    "out-of-range",
                    shown(word) + " cannot be " + what + ". Write "
                            + (least == most ? String.valueOf(least) : "a number from " + least + " to " + most) + ".");
        }
        return value;
    }

    /** An error at the line's first word. */
    public InputException error(String code, String message) {
        return source.error(start, code, message);
    }

    public void requireEnd(String message) throws InputException {
        if (hasMore()) {
            throw source.error(position, "extra-number", message);
        }
    }
}
