package org.psplib.energy.tables.cells;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Words to write after a file's name. They take the place of any that say something on the same topic.
 *
 * @param words as the language spells them; empty where those words are only to be removed
 */
public record Remedy(Topic topic, String words) {
    /** What the words after a file's name can settle. */
    public enum Topic {
        SHEET,
        COLUMN,
        UNIT,
        ZONE,
        STAMPS,
        DATES,
        HOLDING,
        HEADERS,
        DATES_END
    }

    public static final Remedy UNTIL_NEXT_ROW = new Remedy(Topic.HOLDING, "until next row");

    public static Remedy sheet(String name) {
        return new Remedy(Topic.SHEET, "sheet " + literal(name));
    }

    public static Remedy column(String name) {
        return new Remedy(Topic.COLUMN, "column " + literal(name));
    }

    /** The sum of these series. */
    public static Remedy columns(List<String> names) {
        return new Remedy(
                Topic.COLUMN, names.stream().map(Remedy::literal).collect(Collectors.joining(" + ", "column ", "")));
    }

    public static Remedy zone(ZoneId zone) {
        return new Remedy(Topic.ZONE, "in " + literal(Zones.spelling(zone)));
    }

    /** Names all the columns that need it, since it takes the place of any other {@code with}. */
    public static Remedy headers(Map<String, String> byRole) {
        return new Remedy(Topic.HEADERS, new Selection(byRole, List.of()).words());
    }

    public static Remedy datesEnd(Duration time) {
        return new Remedy(
                Topic.DATES_END,
                String.format(Locale.ROOT, "dates end at %02d:%02d", time.toHours(), time.toMinutesPart()));
    }

    public static Remedy removing(Topic topic) {
        return new Remedy(topic, "");
    }

    /** For a message: {@code 'a', 'b' or 'c'}. */
    public static String listed(List<Remedy> remedies) {
        List<String> all =
                remedies.stream().map(remedy -> "'" + remedy.words + "'").toList();
        int last = all.size() - 1;
        return last == 0 ? all.get(0) : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
    }

    /** A string of the language. */
    public static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }
}
