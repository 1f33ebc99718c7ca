package org.psplib.energy.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** A {@link ResultTable} in words, each figure with its unit: for the console, the pages and the views. */
public record TableText(String title, List<String> header, List<List<Cell>> rows) {
    /** An alert is a figure that needs attention. */
    public record Cell(String text, boolean isAlert) {}

    public static TableText of(Project project, ResultTable table) {
        QuantityText units = QuantityText.of(project);
        return new TableText(
                table.title(),
                table.columns().stream().map(ResultTable.Column::heading).toList(),
                IntStream.range(0, table.rows().size())
                        .mapToObj(row -> table.columns().stream()
                                .map(column -> cell(units, column, row))
                                .toList())
                        .toList());
    }

    /** The rows without their alerts. */
    public List<List<String>> texts() {
        return rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList();
    }

    /** A table of two columns, as labels and values. */
    public List<ResultFigures.Fact> facts() {
        return texts().stream()
                .map(row -> new ResultFigures.Fact(row.get(0), row.get(1)))
                .toList();
    }

    private static Cell cell(QuantityText units, ResultTable.Column column, int row) {
        if (column instanceof ResultTable.Figures figures) {
            return figures.cells()
                    .get(row)
                    .map(value -> new Cell(
                            text(units, figures.unit(), value),
                            figures.unit() == ResultTable.Unit.LATENESS && value.signum() > 0))
                    .orElseGet(() -> new Cell("", false));
        }
        return new Cell(((ResultTable.Texts) column).cells().get(row), false);
    }

    private static String text(QuantityText units, ResultTable.Unit unit, Rational value) {
        return switch (unit) {
            case NUMBER -> QuantityText.number(value);
            case TIME -> units.time(value.longValueExact());
            case DURATION -> units.duration(value.longValueExact());
            case LATENESS -> Tooltips.lateness(units, value.longValueExact());
            case ENERGY -> units.energy(value);
            case POWER -> units.power(value);
            case MONEY -> units.money(value);
            case PRICE -> units.price(value);
            case RATE -> units.rate(value);
        };
    }
}
