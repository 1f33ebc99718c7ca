package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.bounds.Bounds;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.bench.Campaign;
import org.psplib.energy.study.bench.CampaignTable;
import org.psplib.energy.study.bench.LoggedRun;
import org.psplib.energy.study.bench.PlannedRun;
import org.psplib.energy.study.bench.RunLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a campaign, or reports on stored ones. */
@Command(
        name = "bench",
        description = "Run solvers over files or folders; print the literature's table.",
        footer = {
            "",
            "Each run is added to RUNS.jsonl as it ends. After a kill, the same command makes only the missing runs."
        })
final class BenchCommand implements Callable<Integer> {
    private static final int BAR_WIDTH = 30;
    private static final int MOST_JOBS = 4096;

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Project files, or folders of them; with --report, files of runs.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--out", paramLabel = "RUNS.jsonl", order = 0, description = "The file of runs, one result a line.")
    @Nullable
    Path out;

    @Mixin
    BenchPlan plan;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            order = 16,
            description = "Runs at a time. Default: the cores divided by --threads, which is 1 by default.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--bounds",
            paramLabel = "FILE",
            order = 20,
            description = "Published values: a CSV table or a PSPLIB solution file. May be repeated.")
    List<Path> boundFiles = new ArrayList<>();

    @Option(names = "--report", order = 21, description = "Run nothing: merge the stored runs in PATH into one table.")
    boolean report;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            order = 22,
            description = "Write the table as CSV; - for standard output.")
    @Nullable
    Path csv;

    @Option(
            names = "--events",
            order = 40,
            description =
                    "For programs: print \"progress DONE TOTAL\" on standard error. A line \"stop\" or the end of standard input ends the campaign.")
    boolean events;

    @Mixin
    Outputs outputs;

    private final Set<String> failures = ConcurrentHashMap.newKeySet();

    @Override
    public Integer call() throws InputException, InterruptedException {
        if (report == (out != null) || Outputs.isStandardOutput(out)) {
            throw new ParameterException(
                    spec.commandLine(), "Give either --out with a file to keep the runs in, or --report.");
        }
        if (jobs != null && (jobs < 1 || jobs > MOST_JOBS)) {
            throw new ParameterException(spec.commandLine(), "--jobs must be from 1 to " + MOST_JOBS + ".");
        }
        if (out != null
                && csv != null
                && out.toAbsolutePath().normalize().equals(csv.toAbsolutePath().normalize())) {
            throw new ParameterException(spec.commandLine(), "--out and --csv name one file. Give each its own.");
        }
        List<Bounds> bounds = new ArrayList<>();
        for (Path file : boundFiles) {
            bounds.add(Bounds.read(file));
        }
        if (out != null) {
            List<PlannedRun> tasks = plan.tasks(paths);
            // Also the files that --match and --shard leave to other calls.
            List<InputFolders.Found> projects = InputFolders.projectsIn(paths);
            Inputs inputs = Inputs.ofProjects(
                            projects.stream().map(InputFolders.Found::file).toList())
                    .and(boundFiles);
            inputs.requireNotAmong(out);
            claimCsv(inputs.and(List.of(out)));
            return run(tasks, out, bounds);
        }
        claimCsv(Inputs.NONE.and(paths).and(boundFiles));
        List<LoggedRun> runs = new ArrayList<>();
        for (Path file : paths) {
            runs.addAll(RunLog.read(file));
        }
        return print(CampaignTable.of(runs, bounds));
    }

    private void claimCsv(Inputs inputs) throws InputException {
        outputs.claim(csv, inputs, text -> text.startsWith(CampaignTable.CSV_OPENING));
    }

    private int run(List<PlannedRun> tasks, Path file, List<Bounds> bounds)
            throws InputException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        try (RunLog log = RunLog.open(file)) {
            Campaign campaign = new Campaign(tasks, log);
            if (campaign.resumed() > 0) {
                err.println("note: " + file + " holds " + campaign.resumed() + " of the " + campaign.total()
                        + " runs already.");
            }
            boolean interrupted = run(campaign);
            if (events) {
                err.println(progressEvent(campaign));
            }
            boolean unfinished = campaign.done() < campaign.total();
            if (unfinished) {
                err.println("note: Stopped after " + campaign.done() + " of " + campaign.total()
                        + " runs. The same command makes the rest.");
            }
            int status = print(CampaignTable.of(campaign.runs(), bounds));
            if (!failures.isEmpty()) {
                err.println("error: " + (campaign.done() - campaign.runs().size()) + " of " + campaign.total()
                        + " runs failed, and are not in the table.");
            }
            return interrupted && unfinished
                    ? ExitStatus.INTERRUPTED
                    : failures.isEmpty() ? status : ExitStatus.BAD_INPUT;
        }
    }

    /** True where a signal stopped it. */
    private boolean run(Campaign campaign) throws InputException, InterruptedException {
        long began = System.nanoTime();
        try (StoppableWork work = new StoppableWork(spec, events)) {
            work.showProgress(() -> bar(campaign, Duration.ofNanos(System.nanoTime() - began)));
            AtomicInteger told = new AtomicInteger(-1);
            if (events) {
                work.repeat(() -> {
                    if (told.getAndSet(campaign.done()) != told.get()) {
                        work.tell(progressEvent(campaign));
                    }
                });
            }
            int parallel =
                    jobs != null ? jobs : Math.max(1, Runtime.getRuntime().availableProcessors() / plan.threads());
            campaign.run(this::solve, parallel, work.cancellation(), (task, failure) -> {
                String message = failure instanceof InputException
                        ? String.valueOf(failure.getMessage())
                        : task.subject().file() + ": error: "
                                + (failure instanceof RefusalException
                                        ? failure.getMessage()
                                        : "Solver " + task.solver() + " has a fault: " + failure);
                if (failures.add(message)) {
                    work.tell(message);
                }
            });
            return work.wasInterrupted();
        }
    }

    private Result solve(PlannedRun task, Cancellation cancellation) throws InputException {
        LoadedProject loaded =
                plan.reading.load(task.subject().file(), task.subject().project());
        return Runs.solve(loaded, task.solver(), task.options(), cancellation, better -> {});
    }

    private int print(CampaignTable summary) throws InputException {
        PrintWriter err = spec.commandLine().getErr();
        if (!Outputs.isStandardOutput(csv)) {
            spec.commandLine().getOut().print(summary.text());
            spec.commandLine().getOut().flush();
        }
        summary.notices().forEach(notice -> err.println("note: " + TextTable.printable(notice)));
        summary.contradictions().forEach(found -> err.println("error: " + TextTable.printable(found)));
        outputs.write(csv, summary::csv);
        return summary.contradictions().isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private static String progressEvent(Campaign campaign) {
        return "progress " + campaign.done() + " " + campaign.total();
    }

    private static String bar(Campaign campaign, Duration elapsed) {
        int done = campaign.done();
        int filled = BAR_WIDTH * done / Math.max(1, campaign.total());
        int made = done - campaign.resumed();
        Duration left = elapsed.multipliedBy((long) campaign.total() - done).dividedBy(Math.max(1, made));
        return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + campaign.total()
                + (made == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "  %d:%02d:%02d left",
                                left.toHours(),
                                left.toMinutesPart(),
                                left.toSecondsPart()));
    }
}
