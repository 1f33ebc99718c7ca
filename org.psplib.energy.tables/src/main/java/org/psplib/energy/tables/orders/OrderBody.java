package org.psplib.energy.tables.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.tables.cells.CellAddress;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Selection;
import org.psplib.energy.tables.cells.SheetMarks;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** Tells the rows that are orders from totals, remarks, repeated headers and the rows that the project leaves out. */
final class OrderBody {
    private static final String TOTAL_WORDS =
            "(grand |sub-? ?|overall )?(totals?|totale|totaal|sum|(gesamt|zwischen)?(summe|ergebnis)|gesamt)";
    private static final Pattern TOTAL = Pattern.compile("(?i)" + TOTAL_WORDS + " ?:?|\\*+");
    /** Such as "Total for week 23" and "Gear Total". */
    private static final Pattern LABELLED_TOTAL =
            Pattern.compile("(?i)" + TOTAL_WORDS + "\\b.*|.* " + TOTAL_WORDS + ":?");

    private static final int MOST_REMARKS = 10;

    private final TableSource source;
    private final OrderHeader header;
    private final Consumer<TableProblem> warnings;

    private OrderBody(TableSource source, OrderHeader header, Consumer<TableProblem> warnings) {
        this.source = source;
        this.header = header;
        this.warnings = warnings;
    }

    static List<Row> of(Table table, OrderHeader header, Selection selection, Consumer<TableProblem> warnings)
            throws InputException {
        TableSource source = table.source();
        OrderBody body = new OrderBody(source, header, warnings);
        List<Row> all = body.orders(table.rows());
        if (all.isEmpty()) {
            body.warn("The table has no orders below its header.");
        }
        for (int column : selection.filteredIn(source, header.row())) {
            for (Row row : all) {
                new CellPlace(source, row, column, "where").requireResult();
            }
        }
        List<Row> kept = selection.kept(source, header.row(), all, warnings);
        if (kept.size() > Limits.ACTIVITIES) {
            throw source.error(
                    TableCodes.TOO_LARGE,
                    "The table has " + kept.size() + " orders, and a project at most " + Limits.ACTIVITIES
                            + " activities. Keep the open orders with 'where', or split the table.");
        }
        body.warnOfTotals(kept);
        body.warnOfHiddenCells(kept);
        body.warnOfMergedCells(kept);
        return kept;
    }

    private List<Row> orders(List<Row> rows) throws InputException {
        List<Row> orders = new ArrayList<>();
        List<Row> remarks = new ArrayList<>();
        for (Row row : rows) {
            boolean isLast = row.number() == rows.get(rows.size() - 1).number();
            if (row.number() <= header.row().number() || repeatsHeader(row) || isTotal(row, isLast)) {
                continue;
            }
            if (isRemark(row, isLast)) {
                remarks.add(row);
            } else if (source.format() == TableSource.Format.CSV
                    && row.width() > header.row().cells().size()) {
                throw source.error(
                        row,
                        TableCodes.ORDERS,
                        "This row has more cells than the table has columns. If a cell holds a comma, put it in quotes.");
            } else {
                orders.add(row);
            }
        }
        remarks.stream()
                .limit(MOST_REMARKS)
                .forEach(row -> warn("The text in " + source.placeOf(row) + " is no order, and is not read: "
                        + TableSource.quote(String.join(" ", row.cells()).strip()) + "."));
        if (remarks.size() > MOST_REMARKS) {
            warn("Nor are " + (remarks.size() - MOST_REMARKS) + " more rows without a routing.");
        }
        return orders;
    }

    private boolean repeatsHeader(Row row) {
        return isHeading(row, OrderColumn.ORDER) && isHeading(row, OrderColumn.ROUTING);
    }

    private boolean isHeading(Row row, OrderColumn column) {
        String cell = header.cell(row, column);
        return !cell.isEmpty()
                && (cell.equalsIgnoreCase(header.cell(header.row(), column))
                        || (cell.regionMatches(
                                        true, 0, column.word(), 0, column.word().length())
                                && OrderColumn.headed(cell).equals(Optional.of(column))));
    }

    /** The label may stand in any column, but an order and a routing together are an order. */
    private boolean isTotal(Row row, boolean isLast) {
        String order = header.cell(row, OrderColumn.ORDER);
        String routing = header.cell(row, OrderColumn.ROUTING);
        if (order.isEmpty()) {
            return row.cells().stream().anyMatch(cell -> says(LABELLED_TOTAL, cell) || says(TOTAL, cell))
                    && (routing.isEmpty() || says(LABELLED_TOTAL, routing) || says(TOTAL, row.cell(0)));
        }
        if (routing.isEmpty()) {
            return says(TOTAL, order) || (order.contains(" ") && says(LABELLED_TOTAL, order));
        }
        // A last row may count the orders below the routings.
        return says(TOTAL, order)
                && (routing.equals("-") || says(TOTAL, routing) || (isLast && TableNumbers.looksLikeOne(routing)));
    }

    private static boolean says(Pattern label, String cell) {
        return cell.length() <= Cells.LONGEST && label.matcher(cell).matches();
    }

    /** A comment, a row of units, or sums without a label. Any other row without a routing is an order that lacks one. */
    private boolean isRemark(Row row, boolean isLast) {
        if (!header.cell(row, OrderColumn.ROUTING).isEmpty()) {
            return false;
        }
        String order = header.cell(row, OrderColumn.ORDER);
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (!order.isEmpty()) {
            return (order.contains(" ") && filled.size() == 1) || says(LABELLED_TOTAL, order);
        }
        return header.columns().values().stream()
                        .allMatch(index -> row.cell(index).isEmpty())
                || filled.stream().noneMatch(Cells::hasDigit)
                || (isLast
                        && filled.stream().allMatch(cell -> TableNumbers.looksLikeOne(cell) || cell.startsWith("=")));
    }

    private void warnOfTotals(List<Row> orders) {
        orders.stream()
                .filter(row -> says(TOTAL, header.cell(row, OrderColumn.ORDER)))
                .findFirst()
                .ifPresent(row -> warn(TableSource.quote(header.cell(row, OrderColumn.ORDER)) + " in "
                        + source.placeOf(row) + " has a routing, and so is planned as an order. If it is a total,"
                        + " remove the row or its routing."));
    }

    private void warnOfHiddenCells(List<Row> orders) {
        SheetMarks marks = source.marks();
        List<Row> hidden = orders.stream()
                .filter(row -> marks.hiddenRows().contains(row.number()))
                .toList();
        if (!hidden.isEmpty()) {
            warn("The order " + TableSource.quote(header.cell(hidden.get(0), OrderColumn.ORDER)) + " in "
                    + source.placeOf(hidden.get(0))
                    + (hidden.size() == 1 ? " is" : " and " + (hidden.size() - 1) + " more are")
                    + " hidden or filtered out, but planned all the same. Leave rows out as in"
                    + " 'where \"Status\" is \"open\"', or show or delete them.");
        }
        for (Map.Entry<OrderColumn, Integer> column : header.columns().entrySet()) {
            if (marks.hiddenColumns().contains(column.getValue())) {
                warn("The column " + TableSource.letters(column.getValue()) + " ("
                        + column.getKey().word()
                        + ") is hidden, but read all the same. Show it, or change its header.");
            }
        }
    }

    private void warnOfMergedCells(List<Row> orders) {
        if (source.marks().merged().isEmpty()) {
            return;
        }
        orders.stream()
                .flatMap(row -> header.columns().values().stream()
                        .sorted()
                        .filter(column -> source.marks().merged().contains(new CellAddress(row.number(), column)))
                        .map(column -> source.placeOf(row, column)))
                .findFirst()
                .ifPresent(place -> warn("A merged cell holds for every order that it spans, as in " + place
                        + ". If it is meant for the first alone, unmerge it."));
    }

    private void warn(String message) {
        warnings.accept(source.warning(TableCodes.ORDERS, message, List.of()));
    }
}
