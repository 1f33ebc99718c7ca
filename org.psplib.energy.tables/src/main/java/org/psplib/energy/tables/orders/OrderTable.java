package org.psplib.energy.tables.orders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.CsvText;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The orders of a CSV file or a workbook, one a row.
 *
 * @param warnings about what was left out or assumed
 */
public record OrderTable(List<OrderRow> rows, List<String> warnings) {
    private static final int MOST_TITLE_ROWS = 50;
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt)\\b.*");

    public OrderTable {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    /** A workbook needs its sheet named only where several hold orders. */
    public static OrderTable read(Path file, Optional<String> sheet, Optional<DateOrder> dates) throws InputException {
        return of(cells(TableFile.open(file), sheet), dates);
    }

    /** Whether the file has the headers of an order table, whatever stands below them. */
    public static boolean recognises(Path file, Optional<String> sheet) {
        try {
            return headerOf(cells(TableFile.open(file), sheet)).isPresent();
        } catch (InputException e) {
            // Whoever goes on to read the file reports the cause.
            return false;
        }
    }

    private static Table cells(TableFile file, Optional<String> sheet) throws InputException {
        if (file.isWorkbook()) {
            return file.sheet(sheet, preview -> headerOf(preview).isPresent());
        }
        TableSource source = file.text(sheet);
        List<String> top = source.text().lines().limit(MOST_TITLE_ROWS).toList();
        for (char separator : SEPARATORS) {
            if (top.stream()
                    .anyMatch(line -> isHeader(List.of(line.split("[" + separator + "]", TableSource.MOST_COLUMNS))))) {
                return CsvText.readWithComments(source, separator);
            }
        }
        return CsvText.read(source);
    }

    private static Optional<Row> headerOf(Table table) {
        return table.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> isHeader(row.cells()))
                .findFirst();
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> OrderColumn.headed(cell).stream())
                .toList()
                .containsAll(List.of(OrderColumn.ORDER, OrderColumn.ROUTING));
    }

    private static OrderTable of(Table table, Optional<DateOrder> dates) throws InputException {
        TableSource source = table.source();
        Row header = headerOf(table)
                .orElseThrow(() -> source.error(
                        TableCodes.ORDERS, "No row has the headers order and routing. Put them above the orders."));
        List<String> warnings = new ArrayList<>();
        Map<OrderColumn, Integer> columns = columnsOf(source, header);
        List<Row> body = new ArrayList<>();
        for (Row row : table.rows()) {
            if (row.number() <= header.number() || isHeader(row.cells())) {
                continue;
            }
            if (isRemark(row, columns)) {
                warnings.add("The text in " + source.placeOf(row) + " is no order, and is not read: "
                        + TableSource.quote(String.join(" ", row.cells()).strip()) + ".");
            } else if (source.format() == TableSource.Format.CSV
                    && row.width() > header.cells().size()) {
                throw source.error(
                        row,
                        TableCodes.ORDERS,
                        "This row has more cells than the table has columns. If a cell holds a comma, put it in quotes.");
            } else {
                body.add(row);
            }
        }
        unread(header, body, columns).ifPresent(warnings::add);
        OrderCells cells = new OrderCells(table, header, body, columns, dates);
        List<OrderRow> rows = new ArrayList<>();
        for (Row row : body) {
            rows.add(cells.read(row));
        }
        if (rows.isEmpty()) {
            warnings.add("The table has no orders below its header.");
        }
        rows.stream()
                .filter(row -> row.cell(OrderColumn.DUE).isEmpty())
                .flatMap(row -> row.cell(OrderColumn.WEIGHT).stream())
                .findFirst()
                .ifPresent(weight ->
                        warnings.add("The weight in " + weight.place() + " has no effect without a due date."));
        cells.assumption().ifPresent(warnings::add);
        return new OrderTable(rows, warnings);
    }

    private static Map<OrderColumn, Integer> columnsOf(TableSource source, Row header) throws InputException {
        Map<OrderColumn, Integer> columns = new EnumMap<>(OrderColumn.class);
        for (int index = 0; index < header.width(); index++) {
            Optional<OrderColumn> column = OrderColumn.headed(header.cell(index));
            Integer earlier = column.isPresent() ? columns.put(column.get(), index) : null;
            if (earlier != null) {
                throw source.error(
                        header,
                        TableCodes.ORDERS,
                        "The columns " + TableSource.letters(earlier) + " and " + TableSource.letters(index)
                                + " both stand for " + column.orElseThrow().word() + ". Rename one.");
            }
        }
        return columns;
    }

    /** A total, a comment or a row of units. Any other row without a routing is an order that lacks one. */
    private static boolean isRemark(Row row, Map<OrderColumn, Integer> columns) {
        String order = row.cell(columns.getOrDefault(OrderColumn.ORDER, -1));
        boolean routed =
                !row.cell(columns.getOrDefault(OrderColumn.ROUTING, -1)).isEmpty();
        boolean blank =
                columns.values().stream().allMatch(index -> row.cell(index).isEmpty());
        boolean units = order.isEmpty() && row.cells().stream().noneMatch(Cells::hasDigit);
        boolean sentence = order.contains(" ")
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        return !routed && (blank || units || sentence || TOTAL.matcher(order).matches());
    }

    private static Optional<String> unread(Row header, List<Row> body, Map<OrderColumn, Integer> columns) {
        int width = body.stream().mapToInt(Row::width).max().orElse(0);
        List<String> names = IntStream.range(0, width)
                .filter(index -> !columns.containsValue(index)
                        && body.stream().anyMatch(row -> !row.cell(index).isEmpty()))
                .mapToObj(index -> header.cell(index).isEmpty()
                        ? TableSource.letters(index)
                        : TableSource.quote(header.cell(index)))
                .toList();
        String known =
                Arrays.stream(OrderColumn.values()).map(OrderColumn::word).collect(Collectors.joining(", "));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of((names.size() == 1
                                ? "The column " + names.get(0) + " is"
                                : "The columns " + String.join(", ", names) + " are")
                        + " not read. Those that are have the headers " + known + ".");
    }
}
