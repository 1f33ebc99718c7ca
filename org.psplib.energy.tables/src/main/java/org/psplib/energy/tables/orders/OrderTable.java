package org.psplib.energy.tables.orders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The orders of a CSV file or a workbook, one a row.
 *
 * @param warnings about what was left out
 */
public record OrderTable(List<OrderRow> rows, List<String> warnings) {
    public OrderTable {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    public static OrderTable read(Path file) throws InputException {
        TableSource source = new TableSource(file.toString(), TextFiles.read(file));
        for (char separator : ";\t|".toCharArray()) {
            if (source.text()
                    .lines()
                    .anyMatch(line -> isHeader(new Row(0, List.of(line.split("[" + separator + "]")))))) {
                return of(CsvText.read(source, separator));
            }
        }
        return of(CsvText.read(source, ','));
    }

    private static OrderTable of(Table table) throws InputException {
        Row header = table.rows().stream()
                .filter(OrderTable::isHeader)
                .findFirst()
                .orElseThrow(() -> table.source()
                        .error(
                                TableCodes.ORDERS,
                                "No row has the headers order and routing. Put them above the orders."));
        List<Row> body = table.rows().stream()
                .filter(row -> row.number() > header.number() && !row.cells().equals(header.cells()))
                .toList();
        Map<OrderColumn, Integer> columns = new EnumMap<>(OrderColumn.class);
        List<String> warnings = new ArrayList<>();
        for (int index = 0; index < header.width(); index++) {
            Optional<OrderColumn> column = OrderColumn.headed(header.cell(index));
            if (column.isPresent()) {
                columns.put(column.get(), index);
            } else {
                warnings.add("The column " + TableSource.quote(header.cell(index)) + " is not read.");
            }
        }
        OrderCells cells = new OrderCells(table, body, columns);
        List<OrderRow> rows = new ArrayList<>();
        for (Row row : body) {
            rows.add(cells.read(row));
        }
        return new OrderTable(rows, warnings);
    }

    private static boolean isHeader(Row row) {
        return row.cells().stream()
                .flatMap(cell -> OrderColumn.headed(cell).stream())
                .toList()
                .containsAll(List.of(OrderColumn.ORDER, OrderColumn.ROUTING));
    }
}
