package org.psplib.energy.formats.psplib;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psplib.energy.model.Limits;

/** A resource column, such as {@code R 1}. Its kind is R (renewable), N (non-renewable) or D (doubly constrained). */
record Column(char kind, int number) {
    static final String KINDS = "RND";
    private static final Pattern LABEL =
            Pattern.compile("(?<![a-z])([RND])[\\h;]*+([0-9]{1,6})(?![0-9])", Pattern.CASE_INSENSITIVE);

    /** The labels in a line of headings, in order. */
    static List<Column> labelsIn(String line) {
        return LABEL.matcher(line)
                .results()
                .limit(Limits.RESOURCES + 2L)
                .map(label ->
                        new Column(Character.toUpperCase(label.group(1).charAt(0)), Integer.parseInt(label.group(2))))
                .toList();
    }

    static Optional<Column> parse(String label) {
        return LABEL.matcher(label.strip()).matches()
                ? Optional.of(labelsIn(label).get(0))
                : Optional.empty();
    }

    static String list(List<Column> columns) {
        return columns.isEmpty()
                ? "none"
                : columns.stream().limit(20).map(Column::toString).collect(Collectors.joining(", "));
    }

    String resourceName() {
        return String.valueOf(kind) + number;
    }

    @Override
    public String toString() {
        return kind + " " + number;
    }
}
