package org.psplib.energy.tables.cells;

import java.util.List;

/**
 * A file's cells.
 *
 * @param preamble titles and headers, in order
 * @param separator between the cells, which says something about the decimal mark
 */
public record Table(TableSource source, List<Row> preamble, List<Row> rows, char separator) {
    /** For cells that no character separates. */
    public static final char NO_SEPARATOR = '\u001F';

    /** A table made by a dialect, with one title and one header. */
    public static Table of(TableSource source, String title, List<String> header, List<Row> rows, char separator) {
        return new Table(source, List.of(new Row(0, List.of(title)), new Row(0, header)), rows, separator);
    }
}
