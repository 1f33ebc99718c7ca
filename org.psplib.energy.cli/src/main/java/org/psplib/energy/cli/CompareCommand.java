package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.MeasureColumns;
import org.psplib.energy.report.html.ComparisonReport;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.study.tradeoff.Comparison;
import org.psplib.energy.study.tradeoff.ComparisonJson;
import org.psplib.energy.tables.export.TradeOffCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Shows what a project's objective saves against the fastest schedule. */
@Command(
        name = "compare",
        description = "Set the fastest schedule beside the one that the project's objective picks.",
        footer = {"", "The limits hold for each of up to three solves. Ctrl-C compares what was found so far."})
final class CompareCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Mixin
    SolverOptions solver;

    @Mixin
    TradeOffOutputs outputs;

    @Override
    public Integer call() throws InputException {
        SolveOptions options = solver.options();
        LoadedProject loaded = input.load();
        outputs.claim(input, TradeOffCsv.COMPARISON_HEADER);
        Comparison comparison = compare(loaded.project(), options);
        Result fastest = comparison.results().get(0);
        comparison.notices().forEach(notice -> spec.commandLine().getErr().println("note: " + notice));
        PrintWriter text = outputs.useStandardOutput()
                ? spec.commandLine().getErr()
                : spec.commandLine().getOut();
        if (fastest.solution().isEmpty()) {
            text.print(ResultText.whyNoSchedule(fastest, loaded.sources()));
        } else if (!outputs.useStandardOutput()) {
            text.print(textOf(comparison));
        }
        text.flush();
        outputs.write(
                () -> ComparisonJson.toJson(comparison),
                () -> TradeOffCsv.of(comparison),
                () -> ComparisonReport.of(comparison));
        return ExitStatus.of(fastest.status());
    }

    private Comparison compare(Project project, SolveOptions options) {
        long began = System.nanoTime();
        try (StoppableWork work = new StoppableWork(spec, false)) {
            work.showProgress(() -> "comparing for " + (System.nanoTime() - began) / 1_000_000_000
                    + " s  (Ctrl-C keeps what is found)");
            return Comparison.of(Workbench.solver(solver.name), project, options, work.cancellation());
        }
    }

    private static String textOf(Comparison comparison) {
        TextTable table = new TextTable(labelled(
                "", comparison.entries().stream().map(entry -> entry.role().title())));
        for (MeasureColumns.Row row : MeasureColumns.of(comparison.results())) {
            table.add(labelled(
                    row.isCause() ? "  " + row.label().toLowerCase(Locale.ROOT) : row.label(),
                    row.cells().stream()
                            .map(cell -> cell.value() + (cell.change().isEmpty() ? "" : " (" + cell.change() + ")"))));
        }
        table.add(labelled(
                "Status",
                comparison.results().stream().map(result -> result.status().label())));
        return TextTable.printable(ResultText.nameOf(comparison.project())) + ": "
                + ResultText.objectiveOf(comparison.project()) + "\n\n" + table + "\n"
                + TextTable.printable(ComparisonReport.conclusion(comparison)) + "\n" + plantOfBest(comparison);
    }

    private static String plantOfBest(Comparison comparison) {
        List<Result> results = comparison.results();
        return results.get(results.size() - 1)
                .solution()
                .map(best -> ResultText.plant(comparison.project(), best.schedule()))
                .filter(tables -> !tables.isEmpty())
                .map(tables -> "\nIn the best schedule:\n" + tables)
                .orElse("");
    }

    private static List<String> labelled(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells).toList();
    }
}
