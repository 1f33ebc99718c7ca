package org.psplib.energy.dsl.problems;

import java.util.List;

/**
 * A finding in a file. The message gives the cause, then the remedy.
 *
 * @param data what a quick fix needs; see {@link IssueCodes}
 */
public record Problem(Place place, boolean isError, String code, String message, List<String> data) {
    public static Problem error(Place place, String code, String message) {
        return new Problem(place, true, code, message, List.of());
    }

    public static Problem warning(Place place, String code, String message) {
        return new Problem(place, false, code, message, List.of());
    }

    public Problem withData(List<String> values) {
        return new Problem(place, isError, code, message, List.copyOf(values));
    }

    public Problem withMessage(String text) {
        return new Problem(place, isError, code, text, data);
    }

    /** This problem of another file, as seen from the statement that brings it in. */
    public Problem seenFrom(Place here, String codeHere) {
        return new Problem(here, isError, codeHere, "In " + place.fileAndLine() + ": " + message, List.of());
    }
}
