package org.psplib.energy.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows in aligned columns. Columns of numbers align right, and columns with no values are left out. */
public final class TextTable {
    private static final Pattern NUMERIC = Pattern.compile("[-0-9][-0-9.,/%]*|");
    private static final int WIDEST = 60;

    private final List<List<String>> rows = new ArrayList<>();

    /** Every row has as many cells as the headings. */
    public TextTable(List<String> headings) {
        rows.add(headings);
    }

    /** A user's text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    /** Labels with their values beside them. */
    public static String pairs(Map<String, String> values) {
        int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        values.forEach((label, value) -> text.append(printable(label))
                .append(" ".repeat(width - label.length()))
                .append(printable(value))
                .append('\n'));
        return text.toString();
    }

    public void add(List<?> cells) {
        rows.add(cells.stream().map(cell -> printable(cell.toString())).toList());
    }

    @Override
    public String toString() {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells = rows.stream().map(row -> row.get(index)).toList();
            if (cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            boolean right = cells.stream()
                    .skip(1)
                    .allMatch(cell -> NUMERIC.matcher(cell).matches());
            int width = Math.min(
                    WIDEST, cells.stream().mapToInt(String::length).max().orElse(0));
            for (int row = 0; row < cells.size(); row++) {
                String gap = " ".repeat(Math.max(0, width - cells.get(row).length()));
                lines.get(row)
                        .append(right ? gap + cells.get(row) : cells.get(row) + gap)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
