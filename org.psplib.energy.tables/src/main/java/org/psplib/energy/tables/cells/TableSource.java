package org.psplib.energy.tables.cells;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/**
 * The file being read, for messages that point into it.
 *
 * @param text empty for a workbook
 * @param sheet empty for any other file
 */
public record TableSource(String file, Format format, String text, String sheet, SheetMarks marks) {
    /** How the cells are stored. */
    public enum Format {
        CSV,
        JSON,
        XML,
        WORKBOOK
    }

    public static final int MOST_ROWS = 250_000;
    public static final int MOST_COLUMNS = 500;
    public static final int MOST_CELLS = 1_000_000;
    private static final int LONGEST_QUOTE = 60;
    private static final int SNIFFED = 1000;

    /** The text itself shows its format. */
    public static TableSource ofText(String file, String text) {
        String start = text.substring(0, Math.min(text.length(), SNIFFED)).replaceAll("[\\s\\h]", "");
        boolean json = start.startsWith("{") || start.matches("\\[[\\[{\\]\\d\"-].*");
        return new TableSource(
                file, json ? Format.JSON : start.startsWith("<") ? Format.XML : Format.CSV, text, "", SheetMarks.NONE);
    }

    static TableSource ofSheet(String file, String sheet) {
        return new TableSource(file, Format.WORKBOOK, "", sheet, SheetMarks.NONE);
    }

    TableSource with(SheetMarks found) {
        return new TableSource(file, format, text, sheet, found);
    }

    /** A warning where formulas have no result, for a reader that may have passed over their cells. */
    public Optional<TableProblem> uncalculatedFormulas() {
        return marks.aboutFormulas().map(message -> warning(TableCodes.NUMBER, message, List.of()));
    }

    public static String quote(String cell) {
        String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "…" : cell;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** Whether the file holds records with named fields, not rows and columns. */
    public boolean hasRecords() {
        return format == Format.JSON || format == Format.XML;
    }

    public InputException error(String code, String message) {
        return error(code, message, List.of());
    }

    public InputException error(String code, String message, List<Remedy> remedies) {
        return new TableException(Location.ofFile(file), code, withLikelyCause(code, message), remedies);
    }

    public InputException error(Row row, String code, String message) {
        return error(row, code, message, List.of());
    }

    public InputException error(Row row, String code, String message, List<Remedy> remedies) {
        return new TableException(locationOf(row), code, withLikelyCause(code, placed(row, message)), remedies);
    }

    /** For one cell, at a place as {@link #placeOf(Row, int)} gives it. */
    public InputException errorIn(
            Row row, int column, String place, String code, String message, List<Remedy> remedies) {
        return new TableException(
                locationOf(row), code, capitalised(place) + ": " + message, remedies, OptionalInt.of(column));
    }

    public InputException errorAt(int line, String code, String message) {
        return new InputException(line(line), code, message);
    }

    public TableProblem warning(String code, String message, List<Remedy> remedies) {
        return new TableProblem(Diagnostic.warning(Location.ofFile(file), code, message), remedies);
    }

    public TableProblem warning(Row row, String code, String message, List<Remedy> remedies) {
        return new TableProblem(Diagnostic.warning(locationOf(row), code, placed(row, message)), remedies);
    }

    public String placeOf(Row row) {
        return switch (format) {
            case CSV -> "line " + row.number();
            case JSON, XML -> "entry " + row.number();
            case WORKBOOK -> "sheet " + quote(sheet) + ", row " + row.number();
        };
    }

    /** As a spreadsheet shows it: {@code sheet "Orders", row 4, column D}. */
    public String placeOf(Row row, int column) {
        return (format == Format.WORKBOOK ? placeOf(row) : "row " + row.number()) + ", column " + letters(column);
    }

    public static String letters(int column) {
        int alphabet = 'Z' - 'A' + 1;
        return (column < alphabet ? "" : letters(column / alphabet - 1)) + (char) ('A' + column % alphabet);
    }

    /** Refuses before parsing, so that a huge table never reaches memory. */
    public void requireAtMost(int limit, String marks, String what) throws InputException {
        if (text.chars().filter(c -> marks.indexOf(c) >= 0).count() > limit) {
            throw tooLarge(limit, what);
        }
    }

    public InputException tooLarge(int limit, String what) {
        return error(
                TableCodes.TOO_LARGE,
                "The file has more than " + limit + " " + what + ". Download or save only the part that you need.");
    }

    private String withLikelyCause(String code, String message) {
        Optional<String> cause = marks.aboutFormulas()
                .or(() -> code.equals(TableCodes.TIME) ? marks.aboutElapsedTime() : Optional.empty());
        return cause.map(known -> message + " " + known).orElse(message);
    }

    private Location locationOf(Row row) {
        return format == Format.CSV ? line(row.number()) : Location.ofFile(file);
    }

    private String placed(Row row, String message) {
        return format == Format.CSV ? message : capitalised(placeOf(row)) + ": " + message;
    }

    private static String capitalised(String place) {
        return Character.toUpperCase(place.charAt(0)) + place.substring(1);
    }

    private Location line(int line) {
        return Location.ofLine(
                file, line, text.lines().skip(Math.max(0, line - 1)).findFirst().orElse(""));
    }
}
