package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.Result;

/** The measures of several results as rows, each value with its change from the first result's. */
public final class MeasureColumns {
    /** The change is empty for the first result, for an equal value and where the units differ. */
    public record Cell(String value, String change, boolean better) {
        private static final Cell NONE = new Cell("–", "", false);
    }

    /** One measure, with a cell for each result. */
    public record Row(String label, List<Cell> cells) {}

    private MeasureColumns() {}

    public static List<Row> of(List<Result> results) {
        List<Row> rows = new ArrayList<>();
        for (Measure measure : results.stream()
                .flatMap(result -> result.project().measures().stream())
                .distinct()
                .toList()) {
            if (results.stream()
                    .anyMatch(result -> ResultFigures.measures(result).stream()
                            .anyMatch(fact -> fact.label().equals(ResultFigures.nameOf(measure))))) {
                rows.add(new Row(
                        ResultFigures.nameOf(measure),
                        results.stream()
                                .map(result -> measureCell(measure, results.get(0), result))
                                .toList()));
            }
        }
        Function<Result, Optional<Rational>> efficiency =
                result -> result.solution().flatMap(found -> found.measures().efficiency());
        if (results.stream().anyMatch(result -> efficiency.apply(result).isPresent())) {
            rows.add(new Row(
                    "Efficiency",
                    results.stream()
                            .map(result -> efficiency
                                    .apply(result)
                                    .map(value -> cell(
                                            QuantityText.number(value), value, efficiency.apply(results.get(0)), true))
                                    .orElse(Cell.NONE))
                            .toList()));
        }
        if (results.stream()
                                .map(result -> result.project().objective())
                                .distinct()
                                .count()
                        == 1
                && results.get(0).project().objective().weights().size() > 1) {
            rows.add(new Row(
                    "Objective",
                    results.stream()
                            .map(result -> result.value()
                                    .map(value -> cell(
                                            QuantityText.number(value),
                                            value,
                                            results.get(0).value(),
                                            false))
                                    .orElse(Cell.NONE))
                            .toList()));
        }
        return rows;
    }

    private static Cell measureCell(Measure measure, Result base, Result result) {
        QuantityText units = QuantityText.of(result.project());
        boolean alike =
                units.unitOf(measure).equals(QuantityText.of(base.project()).unitOf(measure));
        return result.solution()
                .map(found -> cell(
                        units.measure(measure, found.measures().of(measure)),
                        amount(measure, result).orElseThrow(),
                        amount(measure, base).filter(value -> alike),
                        false))
                .orElse(Cell.NONE);
    }

    /** Times count in hours, so that projects with different slots compare. */
    private static Optional<Rational> amount(Measure measure, Result result) {
        boolean time = measure == Measure.MAKESPAN || measure == Measure.SPAN;
        return result.solution()
                .map(found -> found.measures()
                        .of(measure)
                        .times(time ? result.project().hoursPerSlot() : Rational.ONE));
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
