package org.psplib.energy.tables.series;

import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** The file being read, for messages that point into it. */
record TableSource(String file, String text) {
    static final int MOST_ROWS = 250_000;
    static final int MOST_COLUMNS = 500;
    private static final int LONGEST_QUOTE = 60;

    static String quote(String cell) {
        String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "…" : cell;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    boolean isJson() {
        String start = text.substring(0, Math.min(text.length(), 1000)).replaceAll("[\\s\\h]", "");
        return start.startsWith("{") || start.matches("\\[[\\[{\\]\\d\"-].*");
    }

    InputException error(String code, String message) {
        return new InputException(Location.ofFile(file), code, message);
    }

    InputException error(Row row, String code, String message) {
        return isJson() ? error(code, "Entry " + row.number() + ": " + message) : errorAt(row.number(), code, message);
    }

    InputException errorAt(int line, String code, String message) {
        String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        return new InputException(Location.ofLine(file, line, shown), code, message);
    }

    String placeOf(Row row) {
        return (isJson() ? "entry " : "line ") + row.number();
    }

    /** Refuses before parsing, so that a huge table never reaches memory. */
    void requireAtMost(int limit, String marks, String what) throws InputException {
        if (text.chars().filter(c -> marks.indexOf(c) >= 0).count() > limit) {
            throw tooLarge(limit, what);
        }
    }

    InputException tooLarge(int limit, String what) {
        return error("too-large", "The file has more than " + limit + " " + what + ". Cut it to the part you need.");
    }
}
