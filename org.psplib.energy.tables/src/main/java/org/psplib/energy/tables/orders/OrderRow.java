package org.psplib.energy.tables.orders;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One order of a table. It always has a name and a routing. */
public record OrderRow(Map<OrderColumn, OrderCell> cells) {
    public OrderRow {
        cells = Map.copyOf(cells);
    }

    public OrderCell order() {
        return Objects.requireNonNull(cells.get(OrderColumn.ORDER));
    }

    public OrderCell routing() {
        return Objects.requireNonNull(cells.get(OrderColumn.ROUTING));
    }

    /** Empty where the cell is, or where the table has no such column. */
    public Optional<OrderCell> cell(OrderColumn column) {
        return Optional.ofNullable(cells.get(column));
    }

    /** The orders that come before this one. Commas or semicolons separate them in the cell. */
    public List<OrderCell> after() {
        return cell(OrderColumn.AFTER).stream()
                .flatMap(cell -> Arrays.stream(cell.text().split("[,;]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(cell::naming))
                .toList();
    }
}
