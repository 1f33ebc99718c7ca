package org.psplib.energy.tables.orders;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableNumbers;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** Reads the cells of an order's row into the language's spelling. */
final class OrderCells {
    private static final Pattern WITH_UNIT = Pattern.compile("([-+\\d., ']*\\d) ?(\\p{L}+)?");

    private final TableSource source;
    private final Map<OrderColumn, Integer> columns;
    private final TableNumbers numbers;

    OrderCells(Table table, List<Row> rows, Map<OrderColumn, Integer> columns) {
        source = table.source();
        this.columns = columns;
        numbers = new TableNumbers(table, rows, List.copyOf(columns.values()));
    }

    OrderRow read(Row row) throws InputException {
        Map<OrderColumn, OrderCell> cells = new EnumMap<>(OrderColumn.class);
        for (Map.Entry<OrderColumn, Integer> entry : columns.entrySet()) {
            OrderColumn column = entry.getKey();
            String text = row.cell(entry.getValue());
            String place =
                    "row " + row.number() + ", column " + (char) ('A' + entry.getValue()) + " (" + column.word() + ")";
            if (!text.isEmpty()) {
                cells.put(column, cell(row, column, text, place));
            } else if (column == OrderColumn.ORDER || column == OrderColumn.ROUTING) {
                throw source.error(row, TableCodes.ORDERS, "The cell at " + place + " is empty. Fill it in.");
            }
        }
        return new OrderRow(cells);
    }

    private OrderCell cell(Row row, OrderColumn column, String text, String place) throws InputException {
        Optional<TimeCell> time = TimeCell.parse(text).filter(found -> found.to() == null);
        if (column.holdsTimes() && time.isPresent()) {
            return time(row, time.get().from(), place);
        }
        Matcher amount = WITH_UNIT.matcher(text);
        boolean hasUnit = column.holdsTimes() && amount.matches();
        if (hasUnit || column == OrderColumn.QUANTITY || column == OrderColumn.WEIGHT) {
            Rational value = numbers.read(new Row(row.number(), List.of(hasUnit ? amount.group(1) : text)), 0);
            Optional<String> unit = Optional.ofNullable(hasUnit ? amount.group(2) : null);
            String spelt = value + unit.map(word -> " " + word).orElse("");
            return new OrderCell(OrderCell.Kind.NUMBER, spelt, Optional.of(value), unit, place);
        }
        return OrderCell.of(OrderCell.Kind.TEXT, text, place);
    }

    private OrderCell time(Row row, Moment moment, String place) throws InputException {
        int second = moment.second();
        String clock = String.format(Locale.ROOT, "%02d:%02d", second / 3600, second / 60 % 60)
                + (second % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", second % 60));
        WrittenDate date = moment.date();
        if (date == null) {
            return OrderCell.of(OrderCell.Kind.CLOCK, clock, place);
        }
        if (!date.ordered()) {
            throw source.error(
                    row,
                    TableCodes.ORDERS,
                    "At " + place + " the day or the month may come first. Write dates like 2026-03-02.");
        }
        try {
            String day = LocalDate.of(date.year(), date.month(), date.day()).toString();
            String offset = moment.offset() == null ? "" : moment.offset().getId();
            return OrderCell.of(OrderCell.Kind.DATE, second < 0 ? day : day + " " + clock + offset, place);
        } catch (DateTimeException e) {
            throw source.error(row, TableCodes.ORDERS, "The date at " + place + " is not in the calendar. Correct it.");
        }
    }
}
