package org.psplib.energy.cli;

import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.study.generate.Indicators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Describes a project without solving it. */
@Command(name = "info", description = "Print a project's size, critical path, LB0min, emin, CSR, NC, RF and RS.")
final class InfoCommand implements Callable<Integer> {
    private static final int LONGEST_PATH_SHOWN = 30;

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Override
    public Integer call() throws InputException {
        Project project = input.loadEvenIfInfeasible().project();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Project", ResultText.nameOf(project));
        int dummies = project.origin().dummyNumbers().size();
        facts.put(
                "Activities",
                project.size()
                        + (dummies == 0 ? "" : " (and " + dummies + " dummy " + (dummies == 1 ? "job)" : "jobs)")));
        facts.put(
                "Modes",
                String.valueOf(project.activities().stream()
                        .mapToInt(activity -> activity.modes().size())
                        .sum()));
        facts.put("Links", String.valueOf(project.links().size()));
        facts.put("Resources", resources(project));
        QuantityText units = QuantityText.of(project);
        project.horizon().ifPresent(horizon -> facts.put("Horizon", units.duration(horizon)));
        project.tariff().ifPresent(tariff -> facts.put("Tariff", tariff.name()));
        project.loadShape().ifPresent(shape -> facts.put("Load shape", shape.name()));
        project.energyBudget().ifPresent(budget -> facts.put("Energy budget", units.energy(budget)));
        facts.put("Objective", ResultText.objectiveOf(project));
        TemporalNetwork network = TemporalNetwork.of(project);
        if (!network.hasContradictingLags()) {
            EfficiencyBounds bounds = EfficiencyBounds.of(project);
            facts.put("Critical path", units.duration(network.earliestEnd()) + path(project, network.criticalPath()));
            facts.put("LB0min", String.valueOf(bounds.lb0min()));
            facts.put("emin", units.energy(bounds.emin()));
            facts.put(
                    "CSR",
                    bounds.csr()
                            .map(csr ->
                                    Decimals.of(csr).round(new MathContext(6)).toPlainString())
                            .orElse("none: the project can run without energy or time"));
            facts.putAll(Indicators.of(project).describe());
        }
        spec.commandLine().getOut().print(TextTable.pairs(facts));
        return ExitStatus.DONE;
    }

    private static String resources(Project project) {
        Map<String, Long> kinds = project.resources().stream()
                .collect(Collectors.groupingBy(InfoCommand::kindOf, LinkedHashMap::new, Collectors.counting()));
        return kinds.isEmpty()
                ? "0"
                : kinds.entrySet().stream()
                        .map(kind -> kind.getValue() + " " + kind.getKey())
                        .collect(Collectors.joining(", "));
    }

    private static String kindOf(Resource resource) {
        if (resource.isMachine()) {
            return "with skills";
        }
        if (resource.capacity().isEmpty()) {
            return "non-renewable";
        }
        return resource.budget().isEmpty() ? "renewable" : "doubly constrained";
    }

    private static String path(Project project, List<Integer> activities) {
        String names = activities.stream()
                .limit(LONGEST_PATH_SHOWN)
                .map(index -> project.activity(index).name())
                .collect(Collectors.joining(" → "));
        return activities.isEmpty() ? "" : " (" + names + (activities.size() > LONGEST_PATH_SHOWN ? " → …)" : ")");
    }
}
