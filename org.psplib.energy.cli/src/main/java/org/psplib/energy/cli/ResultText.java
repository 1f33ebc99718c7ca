package org.psplib.energy.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.ActivityFigures;
import org.psplib.energy.report.chart.PlantFigures;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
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
        facts.computeIfPresent("Energy", (label, value) -> value + parts(new PlantFigures(project, schedule).energy()));
    }

    /** The tables of orders, machines and demand charges, each after an empty line. */
    static String plant(Project project, Schedule schedule) {
        StringBuilder text = new StringBuilder();
        for (PlantFigures.Table figures : new PlantFigures(project, schedule).tables()) {
            TextTable table = new TextTable(figures.header());
            figures.rows().forEach(table::add);
            text.append('\n').append(table);
        }
        return text.toString();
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

    private static String schedule(Project project, Schedule schedule) {
        QuantityText units = QuantityText.of(project);
        boolean hasEnergy = project.hasEnergy();
        boolean hasClock = project.clock().isPresent();
        TextTable table = new TextTable(List.of(
                "Activity",
                "Mode",
                "Machine",
                "Start",
                "Finish",
                "From",
                "To",
                "Paused",
                "Lateness",
                hasClock ? "Energy (kWh)" : "Energy"));
        IntStream.range(0, project.size())
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start))
                .forEach(index -> {
                    Mode mode = schedule.modeIn(project, index);
                    long finish = schedule.finishIn(project, index);
                    ActivityFigures figures = new ActivityFigures(project, schedule, index);
                    table.add(List.of(
                            project.activity(index).name(),
                            figures.mode(),
                            figures.machine(),
                            schedule.start(index),
                            finish,
                            hasClock ? units.time(schedule.start(index)) : "",
                            hasClock ? units.time(finish) : "",
                            figures.paused(),
                            figures.lateness(),
                            hasEnergy ? QuantityText.number(mode.energy()) : ""));
                });
        return table.toString();
    }
}
