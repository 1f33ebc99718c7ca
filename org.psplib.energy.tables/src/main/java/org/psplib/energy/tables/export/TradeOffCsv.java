package org.psplib.energy.tables.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.result.PlanFacts;
import org.psplib.energy.formats.table.Csv;
import org.psplib.energy.model.Measure;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.study.tradeoff.Comparison;
import org.psplib.energy.study.tradeoff.Front;

/**
 * Fronts and comparisons as CSV: a row for each schedule, with times in slots as in the JSON. A plant adds the
 * tardiness and each cause of the bill.
 */
public final class TradeOffCsv {
    private static final List<Measure> MEASURES =
            List.of(Measure.MAKESPAN, Measure.SPAN, Measure.ENERGY, Measure.COST, Measure.PEAK);

    /** How the first line begins for every project. */
    public static final String FRONT_HEADER = "point,proved," + headings(false);

    public static final String COMPARISON_HEADER = "schedule,status," + headings(false);

    private TradeOffCsv() {}

    public static String of(Front front) {
        boolean plant = PlanFacts.isPlant(front.project())
                || List.of(front.first(), front.second()).contains(Measure.TARDINESS);
        StringBuilder csv = new StringBuilder("point,proved," + headings(plant) + "\n");
        for (int index = 0; index < front.points().size(); index++) {
            Front.Point point = front.points().get(index);
            csv.append(row(index + 1, point.proved(), Optional.of(point.solution()), plant));
        }
        return csv.toString();
    }

    public static String of(Comparison comparison) {
        boolean plant = PlanFacts.isPlant(comparison.project());
        return comparison.entries().stream()
                .map(entry -> row(
                        entry.role().key(),
                        entry.result().status().label(),
                        entry.result().solution(),
                        plant))
                .collect(Collectors.joining("", "schedule,status," + headings(plant) + "\n", ""));
    }

    private static String headings(boolean plant) {
        return String.join(",", columns(plant).keySet());
    }

    private static String row(Object name, Object proof, Optional<Solution> solution, boolean plant) {
        List<Object> cells = new ArrayList<>(List.of(name, proof));
        columns(plant)
                .values()
                .forEach(column ->
                        cells.add(solution.map(Solution::measures).map(column).orElse("")));
        return Csv.row(cells);
    }

    private static Map<String, Function<Measures, Object>> columns(boolean plant) {
        Map<String, Function<Measures, Object>> columns = new LinkedHashMap<>();
        MEASURES.forEach(measure -> columns.put(measure.label(), found -> found.of(measure)));
        columns.put(
                "efficiency",
                found -> found.efficiency().map(Object.class::cast).orElse(""));
        if (plant) {
            columns.put(Measure.TARDINESS.label(), Measures::tardiness);
            for (Bill.Cause cause : Bill.Cause.values()) {
                columns.put(
                        "bill." + PlanFacts.keyOf(cause), found -> found.bill().of(cause));
            }
        }
        return columns;
    }
}
