package org.psplib.energy.tables.series;

import java.util.List;
import org.psplib.energy.tables.cells.Remedy;

/**
 * What was read of a series, in plain text. A fact that does not apply, or that a fault hides, is empty.
 *
 * @param firstRows the first few values, each after its time if it has one
 * @param open what the file leaves open or casts doubt on, each with the words that settle it, the likeliest first
 */
public record SeriesSummary(
        String name,
        long count,
        String unit,
        SeriesPurpose purpose,
        String zone,
        String range,
        String resolution,
        List<String> firstRows,
        List<Question> open) {
    /** Something that only the user can say. {@code required} is false where the series can be read without it. */
    public record Question(String text, List<Remedy> answers, boolean required) {}

    /** Range, resolution and unit in one line. */
    public String line() {
        String head = name + ": " + count + (count == 1 ? " value" : " values");
        String tail = "; " + (unit.isEmpty() ? "no unit stated" : unit);
        if (range.isEmpty()) {
            return head
                    + open.stream()
                            .filter(Question::required)
                            .findFirst()
                            .map(fault -> ". " + fault.text())
                            .orElse(" without times" + tail);
        }
        boolean unplaced = zone.isEmpty() && !range.startsWith("every ");
        return head + " " + range + (zone.isEmpty() ? "" : " (" + zone + ")") + ", every " + resolution
                + (unplaced ? " (no time zone stated)" : "") + tail;
    }
}
