package org.psplib.energy.tables.orders;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;

/** Reads the cells of an order's row into the language's spelling. */
final class OrderCells {
    private static final Pattern AMOUNT = Pattern.compile("([-+\\d., ']*\\d(?:[eE][-+]?\\d+)?) ?(\\p{L}+)?");
    /** A name is copied to each activity of its order, and into every message about it. */
    private static final int LONGEST_NAME = 1000;

    private final TableSource source;
    private final OrderHeader header;
    private final OrderTimes times;
    private final TableNumbers numbers;
    private final Map<String, Rational> known = new HashMap<>();
    private long links;

    OrderCells(Table table, OrderHeader header, List<Row> rows, OrderTimes times) {
        source = table.source();
        this.header = header;
        this.times = times;
        List<Row> amounts = new ArrayList<>();
        for (OrderColumn column : header.columns().keySet()) {
            rows.stream()
                    .filter(row -> !column.holdsNames())
                    .map(row -> header.cell(row, column))
                    .distinct()
                    .filter(cell -> cell.length() <= Cells.LONGEST && !(column.holdsTimes() && times.isTime(cell)))
                    .map(AMOUNT::matcher)
                    .filter(Matcher::matches)
                    .forEach(amount -> amounts.add(new Row(0, List.of(amount.group(1)))));
        }
        numbers = new TableNumbers(table, amounts, List.of(0));
    }

    OrderRow read(Row row) throws InputException {
        Map<OrderColumn, OrderCell> cells = new EnumMap<>(OrderColumn.class);
        for (Map.Entry<OrderColumn, Integer> entry : header.columns().entrySet()) {
            OrderColumn column = entry.getKey();
            CellPlace at = new CellPlace(source, row, entry.getValue(), column.word());
            at.requireSoundResult();
            if (!isBlank(at.text()) && !(column.holdsTimes() && OrderTimes.statesNone(at.text()))) {
                cells.put(column, column.holdsNames() ? name(column, at) : value(column, at));
            } else if (column.isRequired()) {
                throw at.error("The cell is empty. Fill it in, or remove the row.");
            }
        }
        OrderRow order = new OrderRow(cells);
        links += order.after().size();
        if (links > Limits.LINKS) {
            throw source.tooLarge(Limits.LINKS, "links");
        }
        return order;
    }

    private static boolean isBlank(String text) {
        return text.isEmpty() || (text.charAt(0) == '-' && text.chars().allMatch(c -> c == '-'));
    }

    private static OrderCell name(OrderColumn column, CellPlace at) throws InputException {
        if (at.text().length() > LONGEST_NAME && column != OrderColumn.AFTER) {
            throw at.error(
                    TableSource.quote(at.text()) + " has more than " + LONGEST_NAME + " characters. Shorten the name.");
        }
        return OrderCell.of(OrderCell.Kind.TEXT, at.text(), at);
    }

    private OrderCell value(OrderColumn column, CellPlace at) throws InputException {
        Optional<OrderCell> time = column.holdsTimes() ? times.read(column, at) : Optional.empty();
        if (time.isPresent()) {
            return time.get();
        }
        Matcher amount = AMOUNT.matcher(at.text());
        if (at.text().length() > Cells.LONGEST
                || !amount.matches()
                || (amount.group(2) != null && !column.holdsTimes())) {
            throw at.error(TableSource.quote(at.text())
                    + (column.holdsTimes()
                            ? " is no time. Write it like 2026-03-02 06:00, 18:00 or 4 h."
                            : " is not a number. Write the number alone."));
        }
        return OrderCell.of(number(amount.group(1), at), Optional.ofNullable(amount.group(2)), at);
    }

    private Rational number(String digits, CellPlace at) throws InputException {
        Rational value = known.get(digits);
        if (value == null) {
            try {
                value = numbers.read(new Row(at.row().number(), List.of(digits)), 0);
            } catch (InputException e) {
                throw at.error(e.diagnostics().get(0).message().replaceFirst("^Sheet .*?, row \\d+: ", ""));
            }
            known.put(digits, value);
        }
        return value;
    }
}
