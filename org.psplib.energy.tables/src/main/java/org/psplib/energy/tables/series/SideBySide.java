package org.psplib.energy.tables.series;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;

/** Finds tables that stand beside each other, each with times of its own. */
final class SideBySide {
    private SideBySide() {}

    /** Each table with the others' cells emptied, so that its columns keep their positions. Most files hold one. */
    static List<Layout> tablesIn(Layout whole) throws InputException {
        List<Integer> starts = whole.namesTimes() ? List.of(0) : starts(whole);
        if (starts.size() == 1) {
            return List.of(whole);
        }
        Table table = whole.table;
        if ((long) starts.size() * table.rows().size() > TableSource.MOST_CELLS) {
            throw table.source().tooLarge(TableSource.MOST_CELLS, "cells");
        }
        List<Layout> tables = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            int from = starts.get(i);
            int to = i + 1 < starts.size() ? starts.get(i + 1) : TableSource.MOST_COLUMNS;
            // A title that stands above only one table speaks for all.
            List<Row> preamble = table.preamble().stream()
                    .map(row -> part(row, from, to).width() == 0 ? row : part(row, from, to))
                    .toList();
            List<Row> rows = table.rows().stream()
                    .map(row -> part(row, from, to))
                    .filter(row -> row.width() > 0)
                    .toList();
            tables.add(whole.of(new Table(table.source(), preamble, rows, table.separator())));
        }
        return tables;
    }

    /** Another table shows in a further column of times, with values of its own and other times than the one before. */
    private static List<Integer> starts(Layout layout) {
        List<Integer> times = Stream.of(ColumnKind.STAMP, ColumnKind.DATE, ColumnKind.CLOCK)
                .flatMap(kind -> TimeColumns.usable(layout, kind).stream())
                .sorted()
                .toList();
        List<Integer> starts = new ArrayList<>(List.of(0));
        if (times.size() < 2 || layout.table.source().hasRecords()) {
            return starts;
        }
        List<Integer> values = layout.columns(ColumnKind.NUMBER).stream()
                .filter(column ->
                        !layout.namesACounter(column) && !layout.identifiers().contains(column))
                .toList();
        int first = times.get(0);
        boolean valuesLead = values.stream().anyMatch(value -> value < times.get(0))
                && values.stream().noneMatch(value -> value > times.get(times.size() - 1));
        for (int i = 1; i < times.size(); i++) {
            int previous = times.get(i - 1);
            int column = times.get(i);
            if (values.stream().anyMatch(value -> previous < value && value < column)
                    && (valuesLead || values.stream().anyMatch(value -> value > column))
                    && hasOwnTimes(layout, first, column, times.contains(column + 1))) {
                starts.add(valuesLead ? previous + 1 : column);
                first = column;
            }
        }
        return starts;
    }

    private static boolean hasOwnTimes(Layout layout, int left, int right, boolean twoColumns) {
        List<Row> rows = layout.table.rows().stream()
                .filter(row -> TimeCell.parse(row.cell(right)).isPresent())
                .toList();
        boolean repeatsHeader = bare(layout.name(left)).equals(bare(layout.name(right)));
        if (repeatsHeader || layout.kind(right - 1) == ColumnKind.EMPTY) {
            return rows.stream()
                            .anyMatch(row -> !row.cell(left).equals(row.cell(right))
                                    || (twoColumns && !row.cell(left + 1).equals(row.cell(right + 1))))
                    && (repeatsHeader
                            || layout.kind(left) != ColumnKind.DATE
                            || layout.kind(right) != ColumnKind.CLOCK);
        }
        // Under another header, a time within a day of the row's own is its end, or the same time in another zone.
        return (twoColumns || 2 * layout.distinctCells(right).size() > rows.size())
                && rows.stream()
                        .anyMatch(row -> row.cell(left).isEmpty()
                                ? layout.kind(left) == ColumnKind.STAMP
                                : areDaysApart(row.cell(left), row.cell(right)));
    }

    private static String bare(String header) {
        return Cells.words(header).replaceFirst(" ?\\d+$", "");
    }

    private static boolean areDaysApart(String left, String right) {
        List<Long> distances = Arrays.stream(DateOrder.values())
                .flatMap(order ->
                        second(left, order).flatMap(one -> second(right, order).map(other -> other - one)).stream())
                .toList();
        return !distances.isEmpty() && distances.stream().allMatch(distance -> Math.abs(distance) >= TimeCell.DAY);
    }

    private static Optional<Long> second(String cell, DateOrder order) {
        return TimeCell.parse(cell)
                .map(TimeCell::from)
                .flatMap(moment -> Optional.ofNullable(moment.date())
                        .flatMap(order::read)
                        .map(day -> day.toEpochDay() * TimeCell.DAY + Math.max(0, moment.second())));
    }

    private static Row part(Row row, int from, int to) {
        int size = Math.min(to, row.cells().size());
        // A view, since a copy for each table would take the square of the width.
        return new Row(row.number(), new AbstractList<>() {
            @Override
            public String get(int column) {
                return column < from ? "" : row.cell(column);
            }

            @Override
            public int size() {
                return size;
            }
        });
    }
}
