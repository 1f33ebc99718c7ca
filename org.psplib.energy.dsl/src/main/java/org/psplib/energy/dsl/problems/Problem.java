package org.psplib.energy.dsl.problems;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.dsl.energy.OrdersFile;

/**
 * A finding in a file. The message gives the cause, then the remedy.
 *
 * @param data what a quick fix needs; see {@link IssueCodes}
 */
public record Problem(Place place, boolean isError, String code, String message, List<String> data) {
    public Problem {
        Optional<CellOrigin> cell = CellOrigin.of(place.object());
        if (cell.isPresent()) {
            place = place.inText();
            message = "In " + cell.get().describe() + ": " + message;
            data = List.of();
        }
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
                : new Problem(place, isError, code, message, List.copyOf(values));
    }

    public Problem withMessage(String text) {
        return new Problem(place, isError, code, text, data);
    }

    /** This problem of another file, as seen from the statement that brings it in. */
    public Problem seenFrom(Place here, String codeHere) {
        return new Problem(here, isError, codeHere, "In " + place.fileAndLine() + ": " + message, List.of());
    }
}
