package org.psplib.energy.tables.export;

import java.time.ZonedDateTime;
import java.util.List;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.export.PrintedSheet.Figure;

/** The columns of a table as a sheet holds them: bare numbers and dates, with the unit in the header. */
record SheetUnits(Project project) {
    private static final int LAST_YEAR = 9999;
    private static final int PRICE_DECIMALS = 5;
    private static final int MONEY_DECIMALS = 2;
    private static final int OTHER_DECIMALS = 3;

    String headerOf(ResultTable.Column column) {
        String unit = column instanceof ResultTable.Figures figures ? nameOf(figures.unit()) : "";
        return column.heading() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A cell is a text, a {@link Figure} or a {@link ZonedDateTime}. */
    List<?> cellsOf(ResultTable.Column column) {
        return column instanceof ResultTable.Figures figures
                ? figures.cells().stream()
                        .map(cell ->
                                cell.map(value -> cellOf(figures.unit(), value)).orElse(""))
                        .toList()
                : ((ResultTable.Texts) column).cells();
    }

    /** Without a clock, times stay in slots and quantities have no unit. */
    private String nameOf(ResultTable.Unit unit) {
        boolean real = project.clock().isPresent();
        String per = project.currency().map(currency -> currency + "/").orElse("per ");
        return switch (unit) {
            case NUMBER -> "";
            case TIME ->
                project.clock()
                        .map(clock -> clock.start().isPresent() ? "" : "h")
                        .orElse("slot");
            case DURATION, LATENESS -> real ? "h" : "slots";
            case ENERGY -> real ? "kWh" : "";
            case POWER -> real ? "kW" : "";
            case MONEY -> project.currency().orElse("");
            case PRICE -> real ? per + "kWh" : "";
            case RATE -> real ? per + "kW" : "";
        };
    }

    private Object cellOf(ResultTable.Unit unit, Rational value) {
        return switch (unit) {
            case NUMBER, ENERGY, POWER -> Figure.of(value, OTHER_DECIMALS);
            case TIME -> time(value.longValueExact());
            case DURATION, LATENESS -> hours(value);
            case MONEY -> new Figure(value, MONEY_DECIMALS);
            case PRICE, RATE -> Figure.of(value, PRICE_DECIMALS);
        };
    }

    private Object time(long slot) {
        return project.clock()
                .filter(clock -> Math.abs(slot) < Integer.MAX_VALUE)
                .flatMap(clock -> clock.timeOf(slot))
                .filter(time -> time.getYear() > 1900 && time.getYear() <= LAST_YEAR)
                .<Object>map(time -> time)
                .orElseGet(() -> hours(Rational.of(slot)));
    }

    private Figure hours(Rational slots) {
        return Figure.of(slots.times(project.hoursPerSlot()), OTHER_DECIMALS);
    }
}
