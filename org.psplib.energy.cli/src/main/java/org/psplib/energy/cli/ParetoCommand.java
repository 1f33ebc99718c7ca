package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.html.FrontReport;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.study.tradeoff.Front;
import org.psplib.energy.study.tradeoff.FrontJson;
import org.psplib.energy.study.tradeoff.Pareto;
import org.psplib.energy.tables.export.TradeOffCsv;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Traces the trade-off between two measures. */
@Command(
        name = "pareto",
        description = "Show the trade-off between two measures.",
        footer = {"", "Ctrl-C keeps the points found so far."})
final class ParetoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Option(
            names = "--measures",
            paramLabel = "A,B",
            order = 0,
            description =
                    "Two of makespan, energy, cost, peak and tardiness. Default: makespan, or tardiness where the objective weighs it; with cost under a tariff, else energy.")
    @Nullable
    String measures;

    @Mixin
    SolverOptions solver;

    @Mixin
    TradeOffOutputs outputs;

    @Option(
            names = "--events",
            order = 40,
            description =
                    "For programs: print the front as it grows, one JSON object a line, the final one last. A line \"stop\" or the end of standard input ends the run.")
    boolean events;

    /** The shared limits mean something else for a front, and the help has to say so. */
    static CommandLine withItsHelp() {
        CommandLine line = new CommandLine(new ParetoCommand());
        CommandSpec command = line.getCommandSpec();
        describe(
                command,
                "--time-limit",
                "Time for the whole front. Default: " + Pareto.DEFAULT_TIME_LIMIT.toSeconds()
                        + ", or none with --schedules.");
        describe(command, "--schedules", "Schedules for each solve. With it and a seed, a heuristic repeats exactly.");
        return line;
    }

    private static void describe(CommandSpec command, String name, String description) {
        OptionSpec option = command.findOption(name);
        command.remove(option)
                .addOption(option.toBuilder().description(description).build());
    }

    @Override
    public Integer call() throws InputException {
        SolveOptions options = solver.options();
        Optional<Pareto.Axes> axes = Optional.ofNullable(measures).map(ParetoCommand::axesOf);
        if (events && outputs.useStandardOutput()) {
            throw new ParameterException(
                    spec.commandLine(), "--events uses standard output. Send the other outputs to files.");
        }
        Project project = input.load().project();
        outputs.claim(input, TradeOffCsv.FRONT_HEADER);
        Front front = trace(project, axes.orElseGet(() -> Pareto.Axes.usualFor(project)), options);
        PrintWriter out = spec.commandLine().getOut();
        front.notices().forEach(notice -> spec.commandLine().getErr().println("note: " + notice));
        if (events) {
            out.println(FrontJson.toJson(front));
        } else if (!outputs.useStandardOutput()) {
            out.print(textOf(front));
        }
        out.flush();
        outputs.write(() -> FrontJson.toJson(front), () -> TradeOffCsv.of(front), () -> FrontReport.of(front));
        return ExitStatus.of(front.status());
    }

    private static Pareto.Axes axesOf(String text) {
        List<Measure> named = Stream.of(text.split(",", -1))
                .map(name -> Pareto.MEASURES.stream()
                        .filter(measure -> measure.label().equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> RefusalException.ofOptions(
                                "'" + name + "' in --measures is not makespan, energy, cost, peak or tardiness.")))
                .toList();
        if (named.size() != 2) {
            throw RefusalException.ofOptions("--measures takes two measures, as in makespan,cost.");
        }
        return new Pareto.Axes(named.get(0), named.get(1));
    }

    private Front trace(Project project, Pareto.Axes axes, SolveOptions options) {
        AtomicReference<Optional<Front>> latest = new AtomicReference<>(Optional.empty());
        try (StoppableWork work = new StoppableWork(spec, events)) {
            if (events) {
                work.repeat(() -> latest.getAndSet(Optional.empty())
                        .map(FrontJson::toJson)
                        .ifPresent(spec.commandLine().getOut()::println));
            }
            work.showProgress(() -> Objects.requireNonNull(latest.get())
                            .map(front -> QuantityText.count(front.points().size(), "point") + " after "
                                    + QuantityText.count(front.solves(), "solve"))
                            .orElse("no point yet")
                    + "  (Ctrl-C keeps them)");
            return Pareto.trace(
                    Workbench.solver(solver.name),
                    project,
                    axes,
                    options,
                    work.cancellation(),
                    front -> latest.set(Optional.of(front)));
        }
    }

    private static String textOf(Front front) {
        String heading = TextTable.printable(ResultText.nameOf(front.project())) + ": "
                + front.first().label() + " against " + front.second().label() + "\n";
        if (front.points().isEmpty()) {
            return heading
                    + front.verdict()
                    + (front.complete()
                            ? " The solve command says why.\n"
                            : " One may still exist: raise --time-limit.\n");
        }
        List<List<String>> rows = FrontReport.table(front);
        TextTable table = new TextTable(rows.get(0));
        rows.stream().skip(1).forEach(table::add);
        return heading + "\n" + table + "\n" + front.verdict() + "\n" + QuantityText.count(front.solves(), "solve")
                + " by " + front.solver() + " in " + QuantityText.seconds(front.seconds()) + ".\n";
    }
}
