package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.check.Violation;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.result.StoredSchedule;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the independent checker on a stored schedule. */
@Command(name = "check", description = "Verify anyone's schedule and recompute its measures.")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_SHOWN = 50;

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Parameters(
            index = "1",
            paramLabel = "RESULT.json",
            description = "JSON with a list \"activities\", each with a name or number, a mode and a start.")
    Path result = Path.of("");

    @Option(
            names = "--json",
            paramLabel = "FILE",
            order = 20,
            description = "Write the verdict as JSON; - for standard output.")
    @Nullable
    Path json;

    @Mixin
    Outputs outputs;

    @Override
    public Integer call() throws InputException {
        StoredSchedule stored = StoredSchedule.read(result);
        LoadedProject loaded = load(stored);
        outputs.claim(json, input.files().and(List.of(result)), Outputs.OUR_JSON);
        Project project = loaded.project();
        Schedule schedule = stored.scheduleOf(project);
        Verdict verdict = new Checker(project).check(schedule);
        if (verdict.isFeasible()) {
            stored.misstatements(project, verdict.measures().orElseThrow())
                    .forEach(warning -> spec.commandLine().getErr().println(warning.render()));
        }
        if (!Outputs.isStandardOutput(json)) {
            print(loaded, schedule, verdict);
        }
        outputs.write(json, () -> ResultJson.pretty(ResultJson.toJson(loaded, schedule, verdict)));
        return verdict.isFeasible() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    /** Where the file holds several projects and none is named, the result says which one it is for. */
    private LoadedProject load(StoredSchedule stored) throws InputException {
        try {
            return input.loadEvenIfInfeasible();
        } catch (InputException e) {
            if (input.options.name != null
                    || stored.projectName().isEmpty()
                    || !e.diagnostics().get(0).code().equals("choose-project")) {
                throw e;
            }
            return input.options.load(input.file, stored.projectName());
        }
    }

    private void print(LoadedProject loaded, Schedule schedule, Verdict verdict) {
        PrintWriter out = spec.commandLine().getOut();
        List<Violation> violations = verdict.violations();
        violations.stream()
                .limit(MOST_SHOWN)
                .forEach(broken -> out.println(
                        Diagnostic.error(loaded.sources().locate(broken.part()), "violation", broken.message())
                                .render()));
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Project", ResultText.nameOf(loaded.project()));
        facts.put(
                "Schedule",
                verdict.isFeasible()
                        ? "feasible"
                        : "rejected, with " + violations.size()
                                + (violations.size() == 1 ? " violation" : " violations"));
        QuantityText units = QuantityText.of(loaded.project());
        verdict.measures().ifPresent(measures -> {
            ResultFigures.measures(loaded.project(), measures).forEach(fact -> facts.put(fact.label(), fact.value()));
            ResultText.addParts(facts, loaded.project(), schedule, measures);
            facts.put(
                    "Objective",
                    units.objectiveValue(measures.objective()) + " (" + ResultText.objectiveOf(loaded.project()) + ")");
        });
        out.print((violations.isEmpty() ? "" : "\n") + TextTable.pairs(facts));
        verdict.measures().ifPresent(measures -> out.print(ResultText.plant(loaded.project(), schedule)));
    }
}
