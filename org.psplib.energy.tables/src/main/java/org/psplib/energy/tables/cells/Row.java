package org.psplib.energy.tables.cells;

import java.util.List;

/**
 * One record of a table.
 *
 * @param number the line of a text, the row of a sheet, or the entry in JSON and XML; from 1
 */
public record Row(int number, List<String> cells) {
    /** Empty past the row's end. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
