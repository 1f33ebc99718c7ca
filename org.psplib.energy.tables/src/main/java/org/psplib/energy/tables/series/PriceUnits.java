package org.psplib.energy.tables.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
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
        describing.addAll(layout.unitColumns());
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

    /** The usual units that agree with what is stated already. A sign such as $ is spelt by the project's currency. */
    static List<Remedy> remedies(StatedUnit stated, Optional<String> project) {
        Optional<String> currency = stated.money().flatMap(Money::currency).or(() -> project);
        String whole = currency.map(code -> code + " ").orElse("");
        Stream<String> hundredths = Stream.of("ct", "p", "ore")
                .filter(word -> Money.parse(word)
                        .filter(money -> currency.map(money::canBe).orElse(true)
                                && stated.money().map(money::agreesWith).orElse(true))
                        .isPresent())
                .map(word -> word + " per kWh");
        boolean inHundredths = stated.money().filter(Money::hundredth).isPresent();
        List<String> units = Stream.concat(
                        inHundredths ? Stream.empty() : Stream.of(whole + "per MWh", whole + "per kWh"), hundredths)
                .toList();
        return (units.isEmpty() ? Stream.of("per kWh") : units.stream())
                .map(words -> new Remedy(Remedy.Topic.UNIT, words))
                .toList();
    }

    static PriceScale scale(
            TableSource source,
            StatedUnit file,
            StatedUnit user,
            Optional<String> project,
            Optional<TableProblem> warning)
            throws InputException {
        if (!file.agreesWith(user) && file.per().isEmpty()) {
            List<Remedy> remedies = remedies(file, project);
            throw source.error(
                    TableCodes.UNIT,
                    "The file says " + file.show() + ", but the series says " + user.show() + ". Write "
                            + Remedy.listed(remedies) + ".",
                    remedies);
        }
        if (!file.agreesWith(user)) {
            throw source.error(
                    TableCodes.UNIT,
                    "The file says " + file.show() + ", but the series says " + user.show()
                            + ". Remove the unit from the series.",
                    List.of(Remedy.removing(Remedy.Topic.UNIT)));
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
