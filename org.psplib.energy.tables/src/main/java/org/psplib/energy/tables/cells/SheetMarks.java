package org.psplib.energy.tables.cells;

import java.util.Optional;
import java.util.Set;

/**
 * What a sheet says about its cells, beyond their text.
 *
 * @param hiddenRows by hand or by a filter
 * @param elapsed the cells that are formatted as a length of time; their text is like {@code 36:00}
 * @param merged the cells that took their text from the first cell of a merged range
 * @param uncalculated the first formula without a result; the text of each such cell is its formula
 */
public record SheetMarks(
        Set<Integer> hiddenRows,
        Set<Integer> hiddenColumns,
        Set<CellAddress> elapsed,
        Set<CellAddress> merged,
        Optional<CellAddress> uncalculated) {
    public static final SheetMarks NONE = new SheetMarks(Set.of(), Set.of(), Set.of(), Set.of(), Optional.empty());

    /** What gives a formula its result. */
    public static final String RECALCULATE = "Open the file in a spreadsheet, recalculate it, and save it.";

    /** The cause and the remedy, where formulas have no result. */
    Optional<String> aboutFormulas() {
        return uncalculated.map(first -> "Formulas that were never calculated, from cell " + first
                + " on, have no result and are not read. " + RECALCULATE);
    }

    /** The same, where a series may have met lengths of time. */
    Optional<String> aboutElapsedTime() {
        return elapsed.stream()
                .min(CellAddress.READING_ORDER)
                .map(first -> "The cells from " + first + " on are formatted as elapsed time, which a series takes"
                        + " only up to 24:00. Give dates, or a plain list of values.");
    }
}
