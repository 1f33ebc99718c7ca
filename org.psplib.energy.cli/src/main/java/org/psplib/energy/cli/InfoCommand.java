package org.psplib.energy.cli;

import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes a project without solving it, or a table. */
@Command(
        name = "info",
        description =
                "Print a project's size, critical path, LB0min, emin, CSR, NC, RF and RS; or what is read from a table of prices, loads or orders.")
final class InfoCommand implements Callable<Integer> {
    private static final int LONGEST_PATH_SHOWN = 30;

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Option(names = "--sheet", paramLabel = "NAME", order = 10, description = "Of a workbook, this sheet alone.")
    @Nullable
    String sheet;

    @Option(names = "--column", paramLabel = "NAME", order = 11, description = "Of a table, this series.")
    @Nullable
    String column;

    @Option(
            names = TableInfo.OPTION,
            paramLabel = "WORDS",
            order = 12,
            description = "Read a table with these words after its name, such as 'where \"Status\" is \"REL\"'.")
    String words = "";

    @Override
    public Integer call() throws InputException {
        Optional<Project> project = project();
        spec.commandLine()
                .getOut()
                .print(
                        project.isPresent()
                                ? describe(project.get())
                                : TableInfo.of(
                                        input.file, Optional.ofNullable(sheet), Optional.ofNullable(column), words));
        return ExitStatus.DONE;
    }

    /** Empty for a table. A project is known by its content, whatever its file is called. */
    private Optional<Project> project() throws InputException {
        if (sheet != null || column != null || !words.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(input.loadEvenIfInfeasible().project());
        } catch (InputException e) {
            if (TableInfo.isNamedLikeATable(input.file) || TableInfo.holdsTimes(input.file)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static String describe(Project project) {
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
        return TextTable.pairs(facts);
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
