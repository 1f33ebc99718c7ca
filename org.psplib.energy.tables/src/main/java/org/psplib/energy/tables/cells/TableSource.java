package org.psplib.energy.tables.cells;

import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** The file being read, for messages that point into it. */
public record TableSource(String file, String text) {
    public static final int MOST_ROWS = 250_000;
    public static final int MOST_COLUMNS = 500;
    private static final int LONGEST_QUOTE = 60;

    public static String quote(String cell) {
        String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "…" : cell;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public boolean isJson() {
        String start = text.substring(0, Math.min(text.length(), 1000)).replaceAll("[\\s\\h]", "");
        return start.startsWith("{") || start.matches("\\[[\\[{\\]\\d\"-].*");
    }

    public InputException error(String code, String message) {
        return new InputException(Location.ofFile(file), code, message);
    }

    public InputException error(Row row, String code, String message) {
        return isJson() ? error(code, "Entry " + row.number() + ": " + message) : errorAt(row.number(), code, message);
    }

    public InputException errorAt(int line, String code, String message) {
        String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        return new InputException(Location.ofLine(file, line, shown), code, message);
    }

    public String placeOf(Row row) {
        return (isJson() ? "entry " : "line ") + row.number();
    }

    /** Refuses before parsing, so that a huge table never reaches memory. */
    public void requireAtMost(int limit, String marks, String what) throws InputException {
        if (text.chars().filter(c -> marks.indexOf(c) >= 0).count() > limit) {
            throw tooLarge(limit, what);
        }
    }

    public InputException tooLarge(int limit, String what) {
        return error("too-large", "The file has more than " + limit + " " + what + ". Cut it to the part you need.");
    }
}
