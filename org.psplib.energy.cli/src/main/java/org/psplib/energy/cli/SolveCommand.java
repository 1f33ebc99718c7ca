package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.html.HtmlReport;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.study.replan.Replanning;
import org.psplib.energy.tables.export.ScheduleCsv;
import org.psplib.energy.tables.export.ScheduleWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves one project. */
@Command(
        name = "solve",
        description = "Solve a project; print a summary and the schedule.",
        footer = {"", "Ctrl-C prints and writes the best schedule so far."})
final class SolveCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Mixin
    SolverOptions solver;

    @Mixin
    Outputs outputs;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            order = 20,
            description = "Write the result as JSON; - for standard output.")
    @Nullable
    Path json;

    @Option(names = "--csv", paramLabel = "FILE", order = 21, description = "Write the schedule as CSV.")
    @Nullable
    Path csv;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            order = 22,
            description = "Write one self-contained page with charts.")
    @Nullable
    Path html;

    @Option(
            names = "--xlsx",
            paramLabel = "FILE",
            order = 23,
            description = "Write a workbook to print: schedule, work lists, orders, load and bill.")
    @Nullable
    Path xlsx;

    @Mixin
    EarlierResults earlier;

    @Option(
            names = "--events",
            order = 40,
            description =
                    "For programs: print better results as they come, one JSON object a line, the final one last. A line \"stop\" or the end of standard input ends the run.")
    boolean events;

    @Override
    public Integer call() throws InputException {
        SolveOptions options = solver.options();
        boolean printsData = Stream.of(json, csv, html).anyMatch(Outputs::isStandardOutput);
        earlier.requireComplete();
        if (events && printsData) {
            throw new ParameterException(
                    spec.commandLine(), "--events uses standard output. Send the other outputs to files.");
        }
        if (Outputs.isStandardOutput(xlsx)) {
            throw new ParameterException(spec.commandLine(), "A workbook is not text. Give --xlsx the name of a file.");
        }
        LoadedProject loaded = input.loadEvenIfInfeasible();
        claimOutputs();
        Replanning plan = earlier.replan(loaded.project());
        Result solved = solve(
                new LoadedProject(plan.project(), loaded.sources(), loaded.warnings()),
                earlier.withStart(options, plan.project()));
        Result result = solved.withNotices(Stream.concat(plan.notices().stream(), solved.notices().stream())
                .toList());
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (!Failures.provesInfeasible(loaded.warnings())) {
            result.notices().forEach(notice -> err.println("note: " + notice));
        }
        if (events) {
            out.println(ResultJson.toJson(result, loaded.sources()));
        } else if (!printsData) {
            out.print(ResultText.of(result));
        }
        if (result.solution().isEmpty() && !events) {
            (printsData ? err : out).print("\n" + ResultText.whyNoSchedule(result, loaded.sources()));
        }
        out.flush();
        outputs.write(json, () -> ResultJson.pretty(ResultJson.toJson(result, loaded.sources())));
        outputs.write(csv, () -> ScheduleCsv.of(result));
        outputs.write(html, () -> HtmlReport.of(result));
        if (xlsx != null) {
            AtomicFiles.write(xlsx, stream -> ScheduleWorkbook.write(result, stream));
        }
        return ExitStatus.of(result.status());
    }

    private void claimOutputs() throws InputException {
        Inputs inputs = input.files().and(earlier.files());
        outputs.claim(json, inputs, Outputs.OUR_JSON);
        outputs.claim(csv, inputs, text -> text.startsWith(ScheduleCsv.HEADER));
        outputs.claim(html, inputs, Outputs.OUR_HTML);
        outputs.claim(xlsx, inputs, text -> xlsx != null && ScheduleWorkbook.isUntouched(xlsx));
    }

    private Result solve(LoadedProject loaded, SolveOptions options) {
        AtomicReference<Result> latest = new AtomicReference<>();
        long began = System.nanoTime();
        try (StoppableWork work = new StoppableWork(spec, events)) {
            if (events) {
                // Solver threads only leave the newest result here, so a slow reader never holds them up.
                work.repeat(() -> Optional.ofNullable(latest.getAndSet(null))
                        .map(ResultJson::line)
                        .ifPresent(spec.commandLine().getOut()::println));
            }
            work.showProgress(() -> String.format(
                    Locale.ROOT,
                    "%.1f s  %s  (Ctrl-C keeps the best)",
                    (double) (System.nanoTime() - began) / 1e9,
                    Optional.ofNullable(latest.get())
                            .flatMap(Result::value)
                            .map(value -> "best " + QuantityText.number(value))
                            .orElse("no schedule yet")));
            return Runs.solve(loaded, solver.name, options, work.cancellation(), latest::set);
        }
    }
}
