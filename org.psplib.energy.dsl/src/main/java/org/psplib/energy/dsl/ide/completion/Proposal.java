package org.psplib.energy.dsl.ide.completion;

import java.util.Locale;
import java.util.regex.Pattern;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;

/**
 * Something that can be typed.
 *
 * @param edit for a template, its text marks each field as {@code ${default}} and is not indented
 */
public record Proposal(Kind kind, String label, String detail, Edit edit) {
    /** A field of a template; the group is its default text. */
    public static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    /** Whether it fits what was typed, in any letter case and with or without the opening quote. */
    public boolean matches(String typed) {
        String prefix = typed.replaceFirst("^[\"`]", "").toLowerCase(Locale.ROOT);
        String word = label.toLowerCase(Locale.ROOT);
        return (kind == Kind.VALUE || kind == Kind.FILE) ? word.contains(prefix) : word.startsWith(prefix);
    }
}
