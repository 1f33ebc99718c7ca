package org.psplib.energy.tables.orders;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.BadCell;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.SheetMarks;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/**
 * Where a cell stands.
 *
 * @param column from 0
 * @param role what its column holds, such as {@code due}
 */
public record CellPlace(TableSource source, Row row, int column, String role) {
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0]+[!?]|#N/A|#NV");

    /** As the file spells it. */
    String text() {
        return row.cell(column);
    }

    void requireResult() throws InputException {
        String text = text();
        if (text.length() > 1 && text.startsWith("=")) {
            throw error("The formula has no result: " + TableSource.quote(text) + " was never calculated. "
                    + SheetMarks.RECALCULATE);
        }
    }

    void requireSoundResult() throws InputException {
        requireResult();
        if (text().startsWith("#") && FORMULA_ERROR.matcher(text()).matches()) {
            throw error("The formula has no result, but " + TableSource.quote(text())
                    + ". Correct it, and save the table from a spreadsheet.");
        }
    }

    InputException error(String message) {
        return error(message, List.of());
    }

    InputException error(String message, List<Remedy> remedies) {
        return source.errorIn(row, column, toString(), TableCodes.ORDERS, message, remedies);
    }

    /** Empty unless the table is a CSV file, whose rows are lines. */
    public Optional<BadCell> marked(String message) {
        return source.format() == TableSource.Format.CSV
                ? Optional.of(new BadCell(Path.of(source.file()), row.number(), OptionalInt.of(column), message))
                : Optional.empty();
    }

    /** For messages: {@code sheet "Orders", row 4, column D (due)}. */
    @Override
    public String toString() {
        return source.placeOf(row, column) + " (" + role + ")";
    }
}
