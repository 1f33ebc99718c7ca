package org.psplib.energy.tables.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.model.Measure;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.study.tradeoff.Comparison;
import org.psplib.energy.study.tradeoff.Front;

/** Fronts and comparisons as CSV: a row for each schedule, with times in slots as in the JSON. */
public final class TradeOffCsv {
    private static final String MEASURES = "makespan,span,energy,cost,peak,efficiency";

    public static final String FRONT_HEADER = "point,proved," + MEASURES;
    public static final String COMPARISON_HEADER = "schedule,status," + MEASURES;

    private TradeOffCsv() {}

    public static String of(Front front) {
        StringBuilder csv = new StringBuilder(FRONT_HEADER + "\n");
        for (int index = 0; index < front.points().size(); index++) {
            Front.Point point = front.points().get(index);
            csv.append(row(index + 1, point.proved(), Optional.of(point.solution())));
        }
        return csv.toString();
    }

    public static String of(Comparison comparison) {
        return comparison.entries().stream()
                .map(entry -> row(
                        entry.role().key(),
                        entry.result().status().label(),
                        entry.result().solution()))
                .collect(Collectors.joining("", COMPARISON_HEADER + "\n", ""));
    }

    private static String row(Object name, Object proof, Optional<Solution> solution) {
        List<Object> cells = new ArrayList<>(List.of(name, proof));
        for (Measure measure : List.of(Measure.MAKESPAN, Measure.SPAN, Measure.ENERGY, Measure.COST, Measure.PEAK)) {
            cells.add(
                    solution.<Object>map(found -> found.measures().of(measure)).orElse(""));
        }
        cells.add(
                solution.<Object>flatMap(found -> found.measures().efficiency()).orElse(""));
        return Csv.row(cells);
    }
}
