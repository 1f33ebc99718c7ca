package org.psplib.energy.tables.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.psplib.energy.formats.InputException;

/** The texts of a sheet while it is read. It refuses to grow past the limits of a table. */
final class SheetGrid {
    private static final int MOST_CHARACTERS = 32_000_000;

    private final TableSource source;
    /** Only those that hold something, each up to its last such cell. */
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

    private long cells;
    private long characters;
    private long visited;
    private int firstWideRow = -1;

    SheetGrid(TableSource source) {
        this.source = source;
    }

    int size() {
        return rows.size();
    }

    String text(CellAddress at) {
        return new Row(at.row(), rows.getOrDefault(at.row(), List.of())).cell(at.column());
    }

    void set(CellAddress at, String text) throws InputException {
        if (text.isEmpty()) {
            return;
        }
        if (at.column() >= TableSource.MOST_COLUMNS) {
            throw source.tooLarge(TableSource.MOST_COLUMNS, "columns");
        }
        List<String> row = rows.computeIfAbsent(at.row(), number -> new ArrayList<>());
        for (; row.size() <= at.column(); cells++) {
            row.add("");
        }
        row.set(at.column(), text);
        characters += text.length();
        if (cells > TableSource.MOST_CELLS) {
            throw source.tooLarge(TableSource.MOST_CELLS, "cells");
        }
        if (characters > MOST_CHARACTERS) {
            throw source.tooLarge(MOST_CHARACTERS, "characters in one sheet");
        }
    }

    void replaceInColumn(int column, String text, String replacement) {
        rows.values().stream()
                .filter(row -> column < row.size() && row.get(column).equals(text))
                .forEach(row -> row.set(column, replacement));
    }

    /**
     * Gives the text of a merged range to each of its rows that holds something. Only a number or a time beside other
     * cells goes across columns too: any other wide cell is a title or a heading.
     */
    void merge(CellAddress first, CellAddress last, Consumer<CellAddress> filled) throws InputException {
        String text = text(first);
        if (text.isEmpty() || last.row() < first.row()) {
            return;
        }
        boolean isValue = ColumnKind.of(text) != ColumnKind.TEXT;
        if (!isValue && isInTopRows(first.row())) {
            return;
        }
        boolean across = isValue && holdsSeveral(rows.getOrDefault(first.row(), List.of()));
        int lastColumn = across ? Math.min(last.column(), TableSource.MOST_COLUMNS - 1) : first.column();
        for (int row : rows.subMap(first.row(), true, last.row(), true).keySet()) {
            for (int column = first.column(); column <= Math.max(lastColumn, first.column()); column++) {
                CellAddress at = new CellAddress(row, column);
                // Ranges that overlap could otherwise take for ever.
                if (++visited > TableSource.MOST_CELLS) {
                    throw source.tooLarge(TableSource.MOST_CELLS, "merged cells");
                }
                if (text(at).isEmpty()) {
                    set(at, text);
                    filled.accept(at);
                }
            }
        }
    }

    List<Row> rows() {
        List<Row> all = new ArrayList<>(rows.size());
        rows.forEach((number, row) -> all.add(new Row(number, List.copyOf(row))));
        return all;
    }

    /** The titles and the first row of headers, where a merged cell is one tall heading. */
    private boolean isInTopRows(int row) {
        if (firstWideRow < 0) {
            firstWideRow = rows.entrySet().stream()
                    .filter(entry -> holdsSeveral(entry.getValue()))
                    .findFirst()
                    .map(Map.Entry::getKey)
                    .orElse(0);
        }
        return row <= firstWideRow;
    }

    private static boolean holdsSeveral(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).limit(2).count() == 2;
    }
}
