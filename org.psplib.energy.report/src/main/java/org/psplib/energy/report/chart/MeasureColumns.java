package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;

/** The measures of several results as rows, each value with its change from the first result's. */
public final class MeasureColumns {
    /** The change is empty for the first result, for an equal value and where the units differ. */
    public record Cell(String value, String change, boolean better) {
        private static final Cell NONE = new Cell("–", "", false);
    }

    /** One measure, or one cause of the cost above it, with a cell for each result. */
    public record Row(String label, boolean isCause, List<Cell> cells) {}

    /** One schedule's measures; absent where a result has no schedule. */
    private record Column(Project project, Optional<Measures> measures) {}

    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    private MeasureColumns(List<Column> columns) {
        this.columns = columns;
    }

    public static List<Row> of(List<Result> results) {
        return new MeasureColumns(results.stream()
                        .map(result ->
                                new Column(result.project(), result.solution().map(Solution::measures)))
                        .toList())
                .rows();
    }

    private List<Row> rows() {
        for (Measure measure :
                ofAll(ResultFigures::telling).flatMap(List::stream).distinct().toList()) {
            rows.add(new Row(ResultFigures.nameOf(measure), false, amounts(measure, found -> found.of(measure))));
            if (measure == Measure.COST) {
                addCauses();
            }
        }
        Objective objective = columns.get(0).project().objective();
        if (ofAll(ResultFigures::efficiency).anyMatch(Optional::isPresent)) {
            rows.add(objective.isMaximized() ? 0 : rows.size(), numbers("Efficiency", Measures::efficiency, true));
        }
        if (objective.weights().size() > 1
                && columns.stream()
                        .allMatch(column -> column.project().objective().equals(objective))) {
            rows.add(numbers("Objective", found -> Optional.of(found.objective()), false));
        }
        return rows;
    }

    private <T> Stream<T> ofAll(BiFunction<Project, Measures, T> figure) {
        return columns.stream()
                .flatMap(column -> column.measures().map(found -> figure.apply(column.project(), found)).stream());
    }

    private void addCauses() {
        List<Bill.Cause> causes = ResultTables.CAUSES.stream()
                .filter(cause ->
                        ofAll((project, found) -> found.bill().of(cause)).anyMatch(paid -> paid.signum() != 0))
                .toList();
        if (causes.size() > 1) {
            causes.forEach(cause -> rows.add(new Row(
                    ResultTables.nameOf(cause),
                    true,
                    amounts(Measure.COST, found -> found.bill().of(cause)))));
        }
    }

    private Row numbers(String label, Function<Measures, Optional<Rational>> figure, boolean moreIsBetter) {
        Optional<Rational> base = columns.get(0).measures().flatMap(figure);
        return new Row(
                label,
                false,
                columns.stream()
                        .map(column -> column.measures()
                                .flatMap(figure)
                                .map(value -> cell(QuantityText.number(value), value, base, moreIsBetter))
                                .orElse(Cell.NONE))
                        .toList());
    }

    /** Cells for a figure in the unit of a measure. Times count in hours, so that projects with different slots compare. */
    private List<Cell> amounts(Measure measure, Function<Measures, Rational> figure) {
        Function<Column, Optional<Rational>> amount = column -> column.measures()
                .map(figure)
                .map(value -> measure.isTime() ? value.times(column.project().hoursPerSlot()) : value);
        Column base = columns.get(0);
        return columns.stream()
                .map(column -> {
                    QuantityText units = QuantityText.of(column.project());
                    boolean alike = units.unitOf(measure)
                            .equals(QuantityText.of(base.project()).unitOf(measure));
                    return column.measures()
                            .map(found -> cell(
                                    units.measure(measure, figure.apply(found)),
                                    amount.apply(column).orElseThrow(),
                                    amount.apply(base).filter(value -> alike),
                                    false))
                            .orElse(Cell.NONE);
                })
                .toList();
    }

    private static Cell cell(String text, Rational value, Optional<Rational> base, boolean moreIsBetter) {
        Rational change = base.map(value::minus).orElse(Rational.ZERO);
        if (change.signum() == 0) {
            return new Cell(text, "", false);
        }
        Rational size = change.max(change.negate());
        String amount = base.orElseThrow().signum() > 0
                ? size.dividedBy(base.orElseThrow()).times(100).toDecimalString(1) + "%"
                : QuantityText.number(size);
        return new Cell(text, (change.signum() > 0 ? "+" : "-") + amount, (change.signum() > 0) == moreIsBetter);
    }
}
