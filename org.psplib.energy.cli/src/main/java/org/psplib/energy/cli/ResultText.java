package org.psplib.energy.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.formats.result.ResultTable.Unit;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.TableText;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;

/** A result for people to read. */
final class ResultText {
    private ResultText() {}

    static String of(Result result) {
        Project project = result.project();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Project", nameOf(project));
        facts.put("Status", result.status().label());
        ResultFigures.of(result).forEach(fact -> facts.put(fact.label(), fact.value()));
        facts.computeIfPresent("Objective", (label, value) -> value + " (" + objectiveOf(project) + ")");
        result.solution().ifPresent(found -> addParts(facts, project, found.schedule(), found.measures()));
        return TextTable.pairs(facts)
                + result.solution()
                        .map(found -> "\n" + schedule(project, found.schedule()) + plant(project, found.schedule()))
                        .orElse("");
    }

    /** Says behind the cost and the energy what they are made of. */
    static void addParts(Map<String, String> facts, Project project, Schedule schedule, Measures measures) {
        facts.computeIfPresent("Cost", (label, value) -> value + parts(ResultFigures.bill(project, measures.bill())));
        facts.computeIfPresent(
                "Energy",
                (label, value) -> value
                        + parts(TableText.of(project, new ResultTables(project, schedule).energy())
                                .facts()));
    }

    /** The tables of orders, machines and demand charges, each after an empty line. */
    static String plant(Project project, Schedule schedule) {
        return new ResultTables(project, schedule)
                .plant().stream().map(table -> "\n" + aligned(project, table)).collect(Collectors.joining());
    }

    static String nameOf(Project project) {
        return project.name() + project.title().map(title -> " (" + title + ")").orElse("");
    }

    static String objectiveOf(Project project) {
        Objective objective = project.objective();
        return objective.isMaximized()
                ? "maximize efficiency"
                : objective.weights().entrySet().stream()
                        .map(term -> (term.getValue().equals(Rational.ONE) ? "" : term.getValue() + " * ")
                                + term.getKey().label())
                        .collect(Collectors.joining(" + ", "minimize ", ""));
    }

    /** Why there is no schedule, with the user's own lines. */
    static String whyNoSchedule(Result result, SourceMap sources) {
        if (result.status() == Status.UNKNOWN) {
            return "No schedule was found within the limit. One may still exist: raise --time-limit or --schedules.\n";
        }
        StringBuilder text = new StringBuilder("The project has no schedule.");
        text.append(
                result.conflict().isEmpty() ? "\n" : " These statements cannot hold together; relax one of them:\n");
        for (Part part : result.conflict()) {
            text.append(new Diagnostic(
                                    sources.locate(part),
                                    Diagnostic.Severity.NOTE,
                                    "conflict",
                                    part.describeIn(result.project()))
                            .render())
                    .append('\n');
        }
        return text.toString();
    }

    private static String parts(List<ResultFigures.Fact> parts) {
        return parts.isEmpty()
                ? ""
                : parts.stream()
                        .map(part -> part.label().toLowerCase(Locale.ROOT) + " " + part.value())
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** Times stand as slots too, as in the JSON, and the energies are bare, so that they line up. */
    private static String schedule(Project project, Schedule schedule) {
        ResultTable table = new ResultTables(project, schedule).activities(false);
        List<ResultTable.Column> columns = new ArrayList<>();
        List<ResultTable.Column> clockTimes = new ArrayList<>();
        boolean hasClock = project.clock().isPresent();
        for (ResultTable.Column column : table.columns()) {
            if (hasClock && column instanceof ResultTable.Figures times && times.unit() == Unit.TIME) {
                boolean last = times.heading().equals(ResultTables.FINISH);
                columns.add(new ResultTable.Figures(times.heading(), Unit.NUMBER, times.cells()));
                clockTimes.add(new ResultTable.Figures(last ? "To" : "From", Unit.TIME, times.cells()));
                columns.addAll(last ? clockTimes : List.of());
            } else if (hasClock && column instanceof ResultTable.Figures energy && energy.unit() == Unit.ENERGY) {
                columns.add(new ResultTable.Figures(energy.heading() + " (kWh)", Unit.NUMBER, energy.cells()));
            } else {
                columns.add(column);
            }
        }
        return aligned(project, new ResultTable(table.title(), columns, table.rows()));
    }

    private static String aligned(Project project, ResultTable table) {
        TableText words = TableText.of(project, table);
        TextTable text = new TextTable(words.header());
        words.texts().forEach(text::add);
        return text.toString();
    }
}
