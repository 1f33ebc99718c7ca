package org.psplib.energy.dsl.syntax;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.statements.Statements;

/** How names and strings are written, in both directions. */
public final class Spelling {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"`]|u[0-9a-fA-F]{4})");

    // The letters of the grammar's ID token, less the surrogate pairs, which are safe between backticks.
    private static final String LETTER = "a-zA-Z_\\u00AA\\u00B5\\u00BA\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF"
            + "\\u2070-\\u209F\\u2C00-\\u2DFF\\u3005-\\uD7FF";
    private static final Pattern PLAIN_NAME = Pattern.compile("[" + LETTER + "][" + LETTER + "0-9]*");
    private static final Pattern LEVEL_NAME = Pattern.compile("([a-zA-Z_]\\w* at )?\\d+(\\.\\d+)?%");

    private static final Pattern NAME_TOKEN = Pattern.compile("`(?:\\\\.|[^\\\\`])*+`|[^. ]+");

    private Spelling() {}

    /** The name as it is typed: plain where that is possible, otherwise between backticks. */
    public static String name(String name) {
        boolean plain = PLAIN_NAME.matcher(name).matches() && Normalizer.isNormalized(name, Normalizer.Form.NFC);
        return plain ? name : quoted(name, '`');
    }

    /** A currency that is spelt like a keyword goes between backticks, so that the file can use the keyword too. */
    public static String currency(String code) {
        return Statements.isKeyword(code) ? quoted(code, '`') : name(code);
    }

    /** The name of an activity that is referred to: that of an order's activity keeps its point outside backticks. */
    public static String activityName(String name) {
        int point = name.lastIndexOf('.');
        return point <= 0 || point == name.length() - 1
                ? name(name)
                : name(name.substring(0, point)) + "." + name(name.substring(point + 1));
    }

    /** A mode's name after {@code in mode}, where the names that energy levels make need no backticks. */
    public static String modeName(String name) {
        return LEVEL_NAME.matcher(name).matches() ? name : name(name);
    }

    /** The name that a token stands for. An accent means the same whether it is composed with its letter or not. */
    public static String nameOf(String token) {
        return token.startsWith("`") ? contentOf(token) : Normalizer.normalize(token, Normalizer.Form.NFC);
    }

    /** The name that one token stands for, or two with a point between them. */
    public static String activityNameOf(String tokens) {
        if (tokens.indexOf('.') < 0) {
            return nameOf(tokens);
        }
        return NAME_TOKEN
                .matcher(tokens)
                .results()
                .map(part -> nameOf(part.group()))
                .collect(Collectors.joining("."));
    }

    /** The text between double quotes. */
    public static String string(String text) {
        return quoted(text, '"');
    }

    /** What a quoted token holds. A backslash that starts no escape stays, so Windows paths can be pasted. */
    public static String contentOf(String token) {
        boolean closed = token.length() > 1 && token.charAt(token.length() - 1) == token.charAt(0);
        String inner = token.substring(Math.min(1, token.length()), token.length() - (closed ? 1 : 0));
        return ESCAPE.matcher(inner).replaceAll(match -> Matcher.quoteReplacement(unescaped(match.group(1))));
    }

    private static String unescaped(String escape) {
        return escape.length() == 1 ? escape : Character.toString(HexFormat.fromHexDigits(escape.substring(1)));
    }

    private static String quoted(String text, char quote) {
        StringBuilder result = new StringBuilder().append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == quote || c == '\\') {
                result.append('\\').append(c);
            } else if (c != ' ' && (Character.isISOControl(c) || Character.isSpaceChar(c) || c == '\uFEFF')) {
                result.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                result.append(c);
            }
        }
        return result.append(quote).toString();
    }
}
