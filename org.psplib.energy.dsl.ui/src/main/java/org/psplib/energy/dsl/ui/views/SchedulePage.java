package org.psplib.energy.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.psplib.energy.model.Part;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.html.HtmlReport;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;

/** The content of the Schedule view: it follows the store's selection and the changes to that run's source. */
final class SchedulePage {
    private static final int SUMMARY_WIDTH = 240;

    private record Shown(StoredRun run, int point, Optional<Result> result, Optional<ScheduleCharts> charts) {}

    private final IWorkbenchPage workbench;
    private final Consumer<String> describe;
    private final Banner banner;
    private final TimelinePanel timeline;
    private final ChartWidget summary;
    private final Background drawing;
    private final Background comparing;
    private final Background locating;
    private final SourceWatch watch;
    private volatile Optional<Shown> shown = Optional.empty();
    private String sourceChange = "";

    SchedulePage(Composite parent, IWorkbenchPage workbench, Consumer<String> describe) {
        this.workbench = workbench;
        this.describe = describe;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        banner = new Banner(parent);
        Composite split = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(split);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
        timeline = new TimelinePanel(split, this::open);
        timeline.wire();
        summary = new ChartWidget(split, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(timeline.control());
        GridDataFactory.fillDefaults().hint(SUMMARY_WIDTH, SWT.DEFAULT).applyTo(summary.control());
        drawing = new Background(parent, "Preparing the charts");
        comparing = new Background(parent, "Comparing the source with the run");
        locating = new Background(parent, "Finding the source");
        watch = new SourceWatch(parent, workbench, this::compareSource);
        summary.onPaint(this::paintSummary);
        summary.onClick(this::open);
        RunStore.get().whileAlive(parent, this::refresh);
        refresh();
    }

    TimelinePanel timeline() {
        return timeline;
    }

    Banner banner() {
        return banner;
    }

    Optional<Result> shown() {
        return shown.flatMap(Shown::result);
    }

    void export() {
        shown.ifPresent(now -> now.result()
                .ifPresent(
                        result -> Actions.exportHtml(summary.control(), now.run(), "", () -> HtmlReport.of(result))));
    }

    private void refresh() {
        Optional<StoredRun> selected = RunStore.get().selected();
        int point = RunStore.get().selectedPoint();
        drawing.run(() -> selected.map(run -> prepare(run, point)), this::show);
    }

    private static Shown prepare(StoredRun run, int point) {
        Optional<Result> result = run.resultAt(point);
        return new Shown(
                run,
                Math.min(
                        point,
                        run.front().map(front -> front.points().size() - 1).orElse(0)),
                result,
                result.flatMap(
                        found -> found.solution().map(solution -> ScheduleCharts.of(found.project(), solution))));
    }

    private void show(Optional<Shown> next) {
        boolean sameRun = next.map(now -> now.run().id())
                .equals(shown.map(now -> now.run().id()));
        boolean hadResult = shown().isPresent();
        shown = next;
        next.flatMap(Shown::charts)
                .ifPresentOrElse(charts -> timeline.show(charts, sameRun && hadResult), this::showWhyEmpty);
        describe.accept(next.map(SchedulePage::description).orElse(""));
        if (!sameRun || !hadResult) {
            sourceChange = "";
            watch.watch(next.map(now -> now.run().file()));
            compareSource();
        }
        showBanner();
        summary.control().redraw();
    }

    private static String description(Shown now) {
        return now.run().projectName() + " in " + now.run().file().getName()
                + now.run()
                        .result()
                        .map(result ->
                                "  ·  " + QuantityText.of(result.project()).objective() + "  ·  " + result.solver()
                                        + ", seed " + result.seed())
                        .orElse("")
                + "  ·  " + now.run().when();
    }

    private void showWhyEmpty() {
        List<String> lines = hint();
        if (shown().filter(result -> !result.conflict().isEmpty()).isEmpty()) {
            timeline.showInstead((canvas, area) -> ChartWidget.hint(canvas, area, lines), 0);
            return;
        }
        timeline.showInstead(
                (canvas, area) -> {
                    canvas.text(lines.get(0), 16, 24, ChartCanvas.Align.HEADING, Ink.TEXT);
                    for (int line = 1; line < lines.size(); line++) {
                        Box box = new Box(24, 16 + 20.0 * line, canvas.widthOf(lines.get(line)), 20);
                        canvas.text(lines.get(line), box.x(), box.middleY(), ChartCanvas.Align.START, Ink.ACCENT);
                        canvas.hit(box, new Hit(Hit.Kind.CONFLICT, line - 1, () -> "Go to the statement"));
                    }
                },
                24 + 20.0 * lines.size());
    }

    private List<String> hint() {
        if (shown.isEmpty()) {
            return List.of("No schedule yet.", "Open a project and press Solve in the tool bar.");
        }
        StoredRun run = shown.get().run();
        return run.isRunning()
                        && run.result()
                                .filter(result -> result.status() == Status.INFEASIBLE)
                                .isEmpty()
                ? List.of("Solving " + run.projectName() + "…")
                : run.result()
                        .map(ResultFigures::whyNoSchedule)
                        .or(() -> run.front().map(front -> List.of(front.verdict())))
                        .orElse(List.of("The run ended before it found a schedule."));
    }

    private void showBanner() {
        Optional<String> failure = shown.flatMap(now -> now.run().failure());
        banner.show(
                Stream.of(
                                failure.stream(),
                                Stream.of(sourceChange),
                                shown().stream().flatMap(result -> result.notices().stream()))
                        .flatMap(lines -> lines)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                failure.isPresent());
    }

    private void compareSource() {
        shown.map(Shown::run)
                .ifPresent(run -> comparing.runAfterPause(monitor -> changeSince(run), change -> {
                    if (shown.filter(now -> now.run().id().equals(run.id())).isPresent()) {
                        sourceChange = change;
                        showBanner();
                    }
                }));
    }

    private static String changeSince(StoredRun run) {
        String name = run.file().getName();
        Optional<SourceText> source = SourceText.current(run.file());
        if (source.isEmpty()) {
            return name + " has been moved or deleted since this run.";
        }
        if (!source.get().digest().equals(run.digest())) {
            return name + " has changed since this run. Solve it again to see the effect.";
        }
        // The same text gives another tariff, load shape or activity only where a file that it reads has changed.
        boolean same = !name.endsWith(".energy")
                || run.project()
                        .map(solved -> source.get()
                                .project(solved.name())
                                .filter(now -> now.project().toBuilder()
                                        .objective(solved.objective())
                                        .build()
                                        .equals(solved))
                                .isPresent())
                        .orElse(true);
        return same
                ? ""
                : "A file that " + name + " reads has changed since this run. Solve it again to see the effect.";
    }

    private void paintSummary(SwtCanvas canvas, Box area) {
        canvas.fill(area, Ink.PANEL);
        canvas.within(
                area,
                0,
                summary.scrolled(),
                () -> summary.setContentHeight(shown.flatMap(now -> now.result()
                                .map(result ->
                                        SummaryPanel.paint(canvas, area, now.run(), result, now.point(), now.charts())))
                        .orElse(0.0)));
    }

    private void open(Hit hit) {
        shown.map(Shown::run).ifPresent(run -> {
            if (hit.kind() == Hit.Kind.POINT) {
                RunStore.get().select(run.id(), hit.index());
            }
            Optional<Part> statement = hit.kind() == Hit.Kind.CONFLICT
                    ? run.result().map(result -> result.conflict().get(hit.index()))
                    : SourceLinks.partOf(hit);
            statement.ifPresent(part -> locating.run(
                    () -> SourceLinks.locate(run.file(), run.project().orElseThrow(), part),
                    place -> place.ifPresent(location -> SourceLinks.reveal(workbench, run.file(), location))));
        });
    }
}
