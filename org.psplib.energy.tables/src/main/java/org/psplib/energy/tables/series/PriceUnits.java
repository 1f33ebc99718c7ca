package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.ColumnKind;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** Brings together what the file, the series and the project say about a price's unit. */
final class PriceUnits {
    private PriceUnits() {}

    static StatedUnit written(TableSource source, Optional<String> money, Optional<String> per) throws InputException {
        Optional<Money> parsed = money.flatMap(Money::parse);
        if (money.isPresent() && parsed.isEmpty()) {
            throw source.error(
                    TableCodes.UNIT,
                    TableSource.quote(money.get())
                            + " is no unit of money. Write a code such as EUR, or ct, p or ore.");
        }
        if (per.isPresent() && !per.get().matches("[kM]?Wh")) {
            throw source.error(
                    TableCodes.UNIT, TableSource.quote(per.get()) + " is no unit of energy. Write Wh, kWh or MWh.");
        }
        return new StatedUnit(parsed, per);
    }

    /** The unit in a column's header, else in the cells of its rows, else in the titles. */
    static StatedUnit stated(Layout layout, int column, List<Row> rows) throws InputException {
        StatedUnit unit = StatedUnit.in(layout.header(column));
        if (unit.isEmpty() && StatedUnit.quantityIn(layout.header(column)).isPresent()) {
            return unit;
        }
        List<Integer> describing = new ArrayList<>(List.of(column));
        layout.columns(ColumnKind.TEXT).stream()
                .filter(other -> Cells.words(layout.name(other))
                        .matches("|.*(unit|currency|einheit|währung|unidad|moneda|valuta|uom).*"))
                .forEach(describing::add);
        for (int other : describing) {
            Set<String> seen = new HashSet<>();
            StatedUnit inCells = StatedUnit.NONE;
            for (Row row : rows) {
                String cell = row.cell(other).replaceAll("[-\\d.,]", "");
                StatedUnit next = seen.add(cell) ? StatedUnit.in(cell) : StatedUnit.NONE;
                if (!next.agreesWith(inCells)) {
                    throw layout.table
                            .source()
                            .error(
                                    row,
                                    TableCodes.UNIT,
                                    "The unit changes here from " + inCells.show() + " to " + next.show()
                                            + ". Keep the rows of one unit.");
                }
                inCells = inCells.or(next);
            }
            unit = unit.or(inCells);
        }
        return unit.or(StatedUnit.in(String.join(" ; ", layout.titles())));
    }

    static PriceScale scale(
            TableSource source, StatedUnit file, StatedUnit user, Optional<String> project, Optional<String> warning)
            throws InputException {
        if (!file.agreesWith(user)) {
            throw source.error(
                    TableCodes.UNIT,
                    "The file says " + file.show() + ", but the series says " + user.show()
                            + ". Remove the unit from the series.");
        }
        for (StatedUnit unit : List.of(file, user)) {
            if (project.isPresent()
                    && !unit.money().map(money -> money.canBe(project.get())).orElse(true)) {
                throw source.error(
                        TableCodes.CURRENCY,
                        "The prices are in " + unit.show() + ", but the project's currency is " + project.get()
                                + ". Change the project's currency, or use prices in " + project.get() + ".");
            }
        }
        StatedUnit unit = file.or(user);
        Rational factor =
                switch (unit.per().orElse("kWh")) {
                    case "MWh" -> Rational.of(1, 1000);
                    case "Wh" -> Rational.of(1000);
                    default -> Rational.ONE;
                };
        return new PriceScale(
                unit.money().filter(Money::hundredth).isPresent() ? factor.dividedBy(100) : factor,
                project.or(() -> file.money().flatMap(Money::currency))
                        .or(() -> user.money().flatMap(Money::currency)),
                warning);
    }
}
