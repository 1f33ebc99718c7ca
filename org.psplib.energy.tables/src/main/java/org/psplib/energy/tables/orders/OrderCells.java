package org.psplib.energy.tables.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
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
    private static final Pattern AMOUNT = Pattern.compile("([-+\\d., ']*\\d(?:[eE][-+]?\\d+)?) ?(\\p{L}+)?");

    private final TableSource source;
    private final Map<OrderColumn, Integer> columns;
    private final TableNumbers numbers;
    private final Optional<DateOrder> order;
    private Optional<String> assumption = Optional.empty();

    OrderCells(Table table, Row header, List<Row> rows, Map<OrderColumn, Integer> columns, Optional<DateOrder> stated)
            throws InputException {
        source = table.source();
        this.columns = columns;
        List<Row> amounts = new ArrayList<>();
        Set<WrittenDate> dates = new HashSet<>();
        columns.forEach((column, index) -> rows.stream()
                .map(row -> row.cell(index))
                .forEach(cell -> {
                    Optional<Moment> time = column.holdsTimes() ? moment(cell) : Optional.empty();
                    time.map(Moment::date).ifPresent(dates::add);
                    Matcher amount = AMOUNT.matcher(cell);
                    if (!column.holdsNames() && time.isEmpty() && amount.matches()) {
                        amounts.add(new Row(0, List.of(amount.group(1))));
                    }
                }));
        numbers = new TableNumbers(table, amounts, List.of(0));
        Optional<DateOrder> shown = DateOrder.shownBy(dates, String.join(" ", header.cells()));
        if (shown.isPresent()) {
            shown.get().requireAgreement(stated, source);
        }
        order = shown.or(() -> stated);
    }

    /** Known once all rows are read. */
    Optional<String> assumption() {
        return assumption;
    }

    OrderRow read(Row row) throws InputException {
        Map<OrderColumn, OrderCell> cells = new EnumMap<>(OrderColumn.class);
        for (Map.Entry<OrderColumn, Integer> entry : columns.entrySet()) {
            OrderColumn column = entry.getKey();
            String text = row.cell(entry.getValue());
            String place = source.placeOf(row, entry.getValue()) + " (" + column.word() + ")";
            if (text.matches("#[A-Z/0]+[!?]|#N/A|#NV|=.+")) {
                throw error(
                        row,
                        place,
                        "The formula has no result, but " + TableSource.quote(text)
                                + ". Correct it, and save the table from a spreadsheet.");
            }
            if (!text.matches("-*") && !(column.holdsTimes() && text.equalsIgnoreCase("n/a"))) {
                cells.put(
                        column,
                        column.holdsNames()
                                ? OrderCell.of(OrderCell.Kind.TEXT, text, place)
                                : cell(row, column, text, place));
            } else if (column == OrderColumn.ORDER || column == OrderColumn.ROUTING) {
                throw error(row, place, "The cell is empty. Fill it in, or remove the row.");
            }
        }
        return new OrderRow(cells);
    }

    private static Optional<Moment> moment(String text) {
        return TimeCell.parse(text)
                .or(() -> TimeCell.parseSerial(text))
                .filter(time -> time.to() == null)
                .map(TimeCell::from);
    }

    private OrderCell cell(Row row, OrderColumn column, String text, String place) throws InputException {
        Optional<Moment> time = column.holdsTimes() ? moment(text) : Optional.empty();
        if (time.isPresent()) {
            OrderCell cell = time(row, text, time.get(), place);
            if (assumption.isEmpty() && TimeCell.parseSerial(text).isPresent()) {
                assumption = Optional.of("In " + place + ", " + text + " is read as a spreadsheet's count of days: "
                        + cell.text() + ". Format the cells as dates, or give a length of time its unit.");
            }
            return cell;
        }
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches() || (amount.group(2) != null && !column.holdsTimes())) {
            throw error(
                    row,
                    place,
                    TableSource.quote(text)
                            + (column.holdsTimes()
                                    ? " is no time. Write it like 2026-03-02 06:00, 18:00 or 4 h."
                                    : " is not a number. Write the number alone."));
        }
        try {
            Rational value = numbers.read(new Row(row.number(), List.of(amount.group(1))), 0);
            Optional<String> unit = Optional.ofNullable(amount.group(2));
            return new OrderCell(
                    OrderCell.Kind.NUMBER,
                    value + unit.map(word -> " " + word).orElse(""),
                    Optional.of(value),
                    unit,
                    place);
        } catch (InputException e) {
            throw error(row, place, e.diagnostics().get(0).message().replaceFirst("^Sheet .*?, row \\d+: ", ""));
        }
    }

    private OrderCell time(Row row, String text, Moment moment, String place) throws InputException {
        String clock = TimeCell.clockText(Math.max(0, moment.second()));
        WrittenDate date = moment.date();
        if (date == null) {
            return OrderCell.of(OrderCell.Kind.CLOCK, clock, place);
        }
        if (order.isEmpty() && DateOrder.mattersFor(date)) {
            throw source.errorIn(
                    row,
                    place,
                    TableCodes.ORDERS,
                    "In " + TableSource.quote(text)
                            + " the day or the month may come first. After the file's name, write "
                            + Remedy.listed(DateOrder.remedies()) + ".",
                    DateOrder.remedies());
        }
        LocalDate day = order.orElse(DateOrder.DAY_FIRST)
                .read(date)
                .orElseThrow(() -> error(row, place, TableSource.quote(text) + " is not in the calendar. Correct it."));
        String offset = moment.offset() == null ? "" : moment.offset().getId();
        return OrderCell.of(
                OrderCell.Kind.DATE, moment.second() < 0 ? day.toString() : day + " " + clock + offset, place);
    }

    private InputException error(Row row, String place, String message) {
        return source.errorIn(row, place, TableCodes.ORDERS, message, List.of());
    }
}
