package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** A table of series after {@code with} and {@code where}: the rows that are kept, and the columns that have a role. */
record SelectedTable(Table table, Map<SeriesRole, Integer> roles, List<TableProblem> warnings) {
    static SelectedTable of(Table all, Selection selection) throws InputException {
        if (selection.isEmpty()) {
            return new SelectedTable(all, Map.of(), List.of());
        }
        Table table = belowNamedHeader(all, selection);
        TableSource source = table.source();
        Row header = headerOf(table, selection);
        Map<String, Integer> named = selection.columnsIn(source, header);
        Map<SeriesRole, Integer> roles = new EnumMap<>(SeriesRole.class);
        for (SeriesRole role : SeriesRole.values()) {
            Optional.ofNullable(named.get(role.word())).ifPresent(column -> roles.put(role, column));
        }
        List<TableProblem> warnings = new ArrayList<>();
        List<Row> rows = selection.kept(source, header, table.rows(), warnings::add);
        if (rows.isEmpty() && !warnings.isEmpty()) {
            throw source.error(
                    TableCodes.FILTER,
                    warnings.get(warnings.size() - 1).diagnostic().message());
        }
        return new SelectedTable(new Table(source, table.preamble(), rows, table.separator()), roles, warnings);
    }

    /** Titles that look like data hide the header, until the project names it. */
    private static Table belowNamedHeader(Table table, Selection selection) {
        if (selection.headerAmong(table.preamble()).isPresent()) {
            return table;
        }
        List<Row> rows = table.rows();
        int first = selection
                .headerAmong(rows)
                .filter(row -> row.cells().stream().noneMatch(TableNumbers::looksLikeOne))
                .map(row -> rows.indexOf(row) + 1)
                .orElse(0);
        return new Table(
                table.source(),
                Stream.concat(table.preamble().stream(), rows.stream().limit(first))
                        .toList(),
                rows.subList(first, rows.size()),
                table.separator());
    }

    /** As wide as the table, so that a column without a header can be named by its letter. */
    private static Row headerOf(Table table, Selection selection) throws InputException {
        Optional<Row> named = selection.headerAmong(table.preamble());
        Row header = named.isPresent()
                ? named.get()
                : new Layout(table, Map.of()).headerRow().orElse(new Row(0, List.of()));
        int width = table.rows().stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        return new Row(
                header.number(),
                IntStream.range(0, width).mapToObj(header::cell).toList());
    }
}
