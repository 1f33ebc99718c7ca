package org.psplib.energy.tables.orders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The orders of a CSV file or a workbook, one a row.
 *
 * @param warnings about what was left out or assumed
 * @param selection what the project said, and the columns that were guessed; stating it reads the same orders
 */
public record OrderTable(List<OrderRow> rows, List<TableProblem> warnings, Selection selection) {
    public OrderTable {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    /**
     * A workbook needs its sheet named only where several hold orders.
     *
     * @param options of which the zone, the order of dates, their end and the selection apply
     */
    public static OrderTable read(Path file, Optional<String> sheet, TableOptions options) throws InputException {
        Selection selection = options.selection();
        HeaderSearch search = new HeaderSearch(selection);
        Table table = search.cells(TableFile.open(file), sheet);
        TableSource source = table.source();
        OrderHeader header = new OrderHeader(source, search.headerOf(table).orElse(new Row(0, List.of())), selection);
        List<TableProblem> warnings = new ArrayList<>();
        List<Row> body = OrderBody.of(table, header, selection, warnings::add);
        warnings.addAll(header.warnings(body));
        OrderTimes times = new OrderTimes(source, header, body, options);
        OrderCells cells = new OrderCells(table, header, body, times);
        List<OrderRow> rows = new ArrayList<>();
        for (Row row : body) {
            rows.add(cells.read(row));
        }
        rows.stream()
                .filter(row -> row.cell(OrderColumn.DUE).isEmpty())
                .flatMap(row -> row.cell(OrderColumn.WEIGHT).stream())
                .findFirst()
                .ifPresent(weight -> warnings.add(source.warning(
                        TableCodes.ORDERS,
                        "The weight in " + weight.place() + " has no effect without a due date.",
                        List.of())));
        warnings.addAll(times.warnings());
        return new OrderTable(rows, warnings, new Selection(header.confirmed(), selection.filters()));
    }

    /** Whether the file has the headers of an order table, whatever stands below them. */
    public static boolean recognises(Path file, Optional<String> sheet) {
        try {
            HeaderSearch search = new HeaderSearch(Selection.ALL);
            return search.findsHeadersIn(search.cells(TableFile.open(file), sheet));
        } catch (InputException e) {
            // Whoever goes on to read the file reports the cause.
            return false;
        }
    }
}
