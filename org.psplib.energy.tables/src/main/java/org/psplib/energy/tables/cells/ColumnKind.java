package org.psplib.energy.tables.cells;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a cell holds, or most cells of a column. */
public enum ColumnKind {
    /** A date with a time of day, or a range of two. */
    STAMP,
    DATE,
    /** A time of day, or a range of two. */
    CLOCK,
    NUMBER,
    TEXT,
    EMPTY;

    private static final int SAMPLE = 60;

    public static ColumnKind of(String cell) {
        if (Cells.isMissing(cell)) {
            return EMPTY;
        }
        return TimeCell.parse(cell)
                .map(time -> time.from().date() == null ? CLOCK : time.from().second() < 0 ? DATE : STAMP)
                .orElseGet(() -> TableNumbers.looksLikeOne(cell) ? NUMBER : TEXT);
    }

    public static ColumnKind of(List<Row> rows, int column) {
        Map<ColumnKind, Integer> counts = new EnumMap<>(ColumnKind.class);
        List<Row> filled =
                rows.stream().filter(row -> !Cells.isMissing(row.cell(column))).toList();
        sample(filled).forEach(row -> counts.merge(of(row.cell(column)), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(EMPTY);
    }

    public static boolean isMostlyFilled(List<Row> rows, int column) {
        return rows.stream().filter(row -> !row.cell(column).isEmpty()).count() * 2 >= rows.size();
    }

    /** Rows from all over the table. */
    public static List<Row> sample(List<Row> rows) {
        return rows.size() <= SAMPLE
                ? rows
                : IntStream.range(0, SAMPLE)
                        .mapToObj(i -> rows.get((int) ((long) i * rows.size() / SAMPLE)))
                        .toList();
    }
}
