package org.psplib.energy.dsl.syntax;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.FilterOption;
import org.psplib.energy.dsl.energy.Level;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.RoleHeader;
import org.psplib.energy.dsl.energy.SeriesException;
import org.psplib.energy.dsl.energy.Term;
import org.psplib.energy.dsl.energy.TimeRange;
import org.psplib.energy.dsl.energy.ValueList;
import org.psplib.energy.dsl.energy.WarmupSetting;

/** What is missing from a half-written construct, and what to write in place of signs that other languages use. */
final class Expectations {
    private Expectations() {}

    /** What is missing from a construct that has been begun; empty where it may be whole. */
    static Optional<String> toFinish(EObject begun, String lastToken) {
        if (begun instanceof Level) {
            return Optional.of("A level is a percentage. Add '%', as in: levels 80%, 100%.");
        }
        if (begun instanceof Term && Character.isDigit(lastToken.charAt(0))) {
            return Optional.of("A weight is followed by '*' and a measure, as in: 4 * span.");
        }
        if (begun instanceof TimeRange range && range.getTo() == null) {
            return Optional.of("The range does not say when it ends. Write, for example: from 22:00 to 06:00.");
        }
        if (begun instanceof WarmupSetting warmup && warmup.getPower() == null) {
            return Optional.of("A warm-up has a length and a power. Write, for example: warmup 30 min at 60 kW.");
        }
        if (begun instanceof ChangeoverSetting changeover
                && changeover.getFrom() != null
                && changeover.getTo() == null) {
            return Optional.of(
                    "A changeover names both families or none. Write, for example: changeover 2 h from red to white.");
        }
        if (begun instanceof OrderDecl && References.nodeIn(begun).isEmpty()) {
            return Optional.of("An order names its routing. Write, for example: order g1 of Gear { quantity 40 }.");
        }
        if (begun instanceof RoleHeader column && column.getHeader() == null) {
            return Optional.of("The column's header follows in double quotes, as in: with quantity \"Order Qty\".");
        }
        if (begun instanceof FilterOption filter && filter.getValues().isEmpty()) {
            return Optional.of("The values to keep follow the header, as in: where \"Status\" is \"REL\", \"PCNF\".");
        }
        if (begun instanceof ValueList) {
            return Optional.of("The list goes on or ends here. Put ',' between its values and ']' after the last.");
        }
        if (begun instanceof SeriesException exception && exception.getWindow().isEmpty()) {
            return Optional.of(
                    "The exception does not say when it holds. Write, for example: except 2 from 22:00 to 06:00.");
        }
        return Optional.empty();
    }

    /** For text that is no token of the language. */
    static Optional<String> forStray(String text) {
        if (text.startsWith("/*")) {
            return Optional.of("This comment is never closed. End it with */.");
        }
        return Optional.ofNullable(
                switch (text.charAt(0)) {
                    case '"', '`' ->
                        text.length() > 1 && text.endsWith(text.substring(0, 1))
                                ? null
                                : "The quotation is not closed on its line. End it with " + text.charAt(0) + ".";
                    case '\'', '“', '”', '„', '‘', '’' -> "Text stands between straight double quotes. Use \" here.";
                    case ';' -> "Statements need no semicolon, and lists take commas. Remove or replace it.";
                    case '=' -> "A value follows its keyword directly, as in: duration 4. Remove the '='.";
                    case ':' -> "A colon stands only in a clock time such as 08:00. Remove it, or complete the time.";
                    case '#' -> "Comments begin with //. Replace the '#'.";
                    case '.' ->
                        "A point stands only between digits, as in 0.5. Complete the number, or remove the point.";
                    case '−', '–', '—' -> "This dash is not a minus sign. Use '-', or 'to' in a range.";
                    case '€', '$', '£', '¥' ->
                        "Amounts take no currency sign. Remove it, and state for example: currency EUR.";
                    default -> foreign(text.charAt(0));
                });
    }

    private static @Nullable String foreign(char sign) {
        if ((sign >= ' ' && sign <= '~') || Character.isLetter(sign)) {
            return null;
        }
        return String.format(
                Locale.ROOT,
                "The character U+%04X cannot stand here. Remove it, or put a name that holds it between backticks.",
                (int) sign);
    }
}
