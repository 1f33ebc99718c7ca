package org.psplib.energy.dsl.problems;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.tables.cells.BadCell;

/**
 * A finding in a file. The message gives the cause, then the remedy.
 *
 * @param data what a quick fix needs; see {@link IssueCodes}
 * @param cell for a problem in a table, where it lies there
 */
public record Problem(
        Place place, boolean isError, String code, String message, List<String> data, Optional<BadCell> cell) {
    public Problem {
        Optional<CellOrigin> origin = CellOrigin.of(place.object());
        if (origin.isPresent()) {
            place = place.inText();
            cell = origin.get().marked(message);
            message = "In " + origin.get().describe() + ": " + message;
            data = List.of();
        }
    }

    public Problem(Place place, boolean isError, String code, String message, List<String> data) {
        this(place, isError, code, message, data, Optional.empty());
    }

    public static Problem error(Place place, String code, String message) {
        return new Problem(place, true, code, message, List.of());
    }

    public static Problem warning(Place place, String code, String message) {
        return new Problem(place, false, code, message, List.of());
    }

    public Problem withData(List<String> values) {
        // A replacement for a cell would overwrite the name of its table.
        return place.object() instanceof OrdersFile
                ? this
                : new Problem(place, isError, code, message, List.copyOf(values), cell);
    }

    public Problem withMessage(String text) {
        return new Problem(place, isError, code, text, data, cell);
    }

    /** This problem of another file, as seen from the statement that brings it in. */
    public Problem seenFrom(Place here, String codeHere) {
        return new Problem(here, isError, codeHere, "In " + place.fileAndLine() + ": " + message, List.of(), cell);
    }
}
