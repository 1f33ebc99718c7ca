package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;
import org.psplib.energy.study.tradeoff.Pareto;

/** The figures of a result as labelled text, so that every view and report says the same. */
public final class ResultFigures {
    /** One figure. */
    public record Fact(String label, String value) {}

    private ResultFigures() {}

    /** The measures, then the facts of the run. */
    public static List<Fact> of(Result result) {
        return Stream.concat(measures(result).stream(), run(result).stream()).toList();
    }

    /** Those measures that have a meaning in the project; none without a schedule. */
    public static List<Fact> measures(Result result) {
        List<Fact> facts = new ArrayList<>();
        result.solution().map(Solution::measures).ifPresent(measures -> {
            QuantityText units = QuantityText.of(result.project());
            for (Measure measure : result.project().measures()) {
                if (measure == Measure.SPAN
                        ? measures.span() != measures.makespan()
                        : Pareto.varies(measure, result.project())) {
                    facts.add(new Fact(nameOf(measure), units.measure(measure, measures.of(measure))));
                }
            }
            measures.efficiency().ifPresent(value -> facts.add(new Fact("Efficiency", QuantityText.number(value))));
        });
        return facts;
    }

    /** How good the schedule is known to be. */
    public static List<Fact> quality(Result result) {
        List<Fact> facts = new ArrayList<>();
        result.value().ifPresent(value -> facts.add(new Fact("Objective", QuantityText.number(value))));
        result.bound().ifPresent(bound -> facts.add(new Fact("Bound", QuantityText.number(bound))));
        result.gap().ifPresent(gap -> facts.add(new Fact("Gap", QuantityText.percent(gap))));
        return facts;
    }

    public static List<Fact> run(Result result) {
        List<Fact> facts = new ArrayList<>(quality(result));
        facts.add(new Fact("Solver", result.solver() + ", seed " + result.seed()));
        facts.add(new Fact("Solving time", QuantityText.seconds(result.seconds())));
        if (result.schedules() > 0) {
            facts.add(new Fact("Schedules", String.format(Locale.ROOT, "%,d", result.schedules())));
        }
        return facts;
    }

    /** How much of each budget a schedule uses. */
    public static List<Fact> budgets(Project project, Solution solution) {
        long[] used = new long[project.resources().size()];
        for (int activity = 0; activity < project.size(); activity++) {
            solution.schedule()
                    .modeIn(project, activity)
                    .demands()
                    .forEach(demand -> used[demand.resource()] += demand.amount());
        }
        List<Fact> facts = new ArrayList<>();
        project.energyBudget()
                .ifPresent(budget -> facts.add(new Fact(
                        "Energy",
                        QuantityText.number(solution.measures().energy()) + " of "
                                + QuantityText.of(project).energy(budget))));
        for (int index = 0; index < used.length; index++) {
            Resource resource = project.resources().get(index);
            if (resource.budget().isPresent()) {
                facts.add(new Fact(
                        resource.name(),
                        used[index] + " of " + resource.budget().getAsLong()));
            }
        }
        return facts;
    }

    public static String nameOf(Measure measure) {
        return measure.name().charAt(0) + measure.label().substring(1);
    }

    /** Why a result has no schedule, in sentences. */
    public static List<String> whyNoSchedule(Result result) {
        if (result.status() != Status.INFEASIBLE) {
            return List.of("No schedule was found within the limit. One may still exist: allow more time.");
        }
        List<String> lines = new ArrayList<>();
        lines.add("The project has no schedule."
                + (result.conflict().isEmpty() ? "" : " These statements cannot hold together:"));
        result.conflict().forEach(part -> lines.add("• " + part.describeIn(result.project())));
        return lines;
    }
}
