package org.psplib.energy.dsl.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.psplib.energy.check.Violation;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.model.Part;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.ScheduleCharts;
import org.psplib.energy.report.html.HtmlReport;
import org.psplib.energy.report.whatif.DraftCheck;
import org.psplib.energy.report.whatif.DraftSchedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;
import org.psplib.energy.tables.export.ScheduleCsv;
import org.psplib.energy.tables.export.ScheduleWorkbook;

/** The content of the Schedule view: it follows the store's selection and the changes to that run's source. */
final class SchedulePage {
    private static final int SUMMARY_WIDTH = 290;

    private record Shown(
            StoredRun run,
            int point,
            Optional<Result> result,
            Optional<DraftCheck> edits,
            Optional<ScheduleCharts> charts) {}

    private final IWorkbenchPage workbench;
    private final Consumer<String> describe;
    private final Banner banner;
    private final TimelinePanel timeline;
    private final ChartWidget summary;
    private final Background drawing;
    private final Background comparing;
    private final Background locating;
    private final SourceWatch watch;
    private final SourcePins pins;
    private final Drafts drafts = new Drafts(this::draftChanged);
    private Optional<StoredRun> selected = Optional.empty();
    private int selectedPoint;
    private Runnable changed = () -> {};
    private String refusal = "";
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
        new EditGestures(timeline, drafts).wire();
        timeline.wire();
        timeline.onSelect(() -> changed.run());
        summary = new ChartWidget(split, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(timeline.control());
        GridDataFactory.fillDefaults().hint(SUMMARY_WIDTH, SWT.DEFAULT).applyTo(summary.control());
        drawing = new Background(parent, "Preparing the charts");
        comparing = new Background(parent, "Comparing the source with the run");
        locating = new Background(parent, "Finding the source");
        watch = new SourceWatch(parent, workbench, this::compareSource);
        pins = new SourcePins(parent, workbench, this::refuse);
        parent.addDisposeListener(event -> StartingSchedule.offer(Optional.empty()));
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

    Drafts drafts() {
        return drafts;
    }

    /** Called when what can be done with the schedule may have changed. */
    void onChange(Runnable action) {
        changed = action;
    }

    Optional<DraftCheck> edits() {
        return shown.flatMap(Shown::edits);
    }

    /** The edited schedule, where there is one and it breaks no rule. */
    Optional<Result> editedResult() {
        return edits().flatMap(check -> shown().flatMap(check::asResult));
    }

    void export() {
        export(result -> {
            Map<String, AtomicFiles.Content> formats = new LinkedHashMap<>();
            formats.put("html", Actions.text(() -> HtmlReport.of(result)));
            formats.put("json", Actions.text(() -> ResultJson.pretty(result)));
            formats.put("csv", Actions.text(() -> ScheduleCsv.of(result)));
            return formats;
        });
    }

    void exportWorkbook() {
        export(result -> Map.of("xlsx", out -> ScheduleWorkbook.write(result, out)));
    }

    private void export(Function<Result, Map<String, AtomicFiles.Content>> formats) {
        if (edits().isPresent() && editedResult().isEmpty()) {
            refuse("The edited schedule breaks a rule. Mend it or discard the edits, then export.");
            return;
        }
        shown.ifPresent(now -> editedResult()
                .or(now::result)
                .ifPresent(result -> Actions.export(
                        summary.control(),
                        now.run(),
                        now.edits().isPresent() ? "-edited" : "",
                        formats.apply(result))));
    }

    void keep() {
        shown.ifPresent(now -> editedResult().ifPresent(result -> {
            drafts.apply(draft -> DraftSchedule.of(draft.project(), draft.original()));
            RunStore.get().keep(now.run(), result);
        }));
    }

    /** Pins the selected activity and all that were edited. */
    void pin() {
        selected.ifPresent(run -> drafts.shown().ifPresent(draft -> {
            List<Integer> activities = Stream.concat(
                            draft.edited().stream(),
                            timeline.selected().stream().boxed())
                    .distinct()
                    .toList();
            if (!activities.isEmpty()) {
                offerAsStart();
                pins.pin(run.file(), draft, activities);
            }
        }));
    }

    /** Makes the next solve of this project begin from the schedule as it is shown. */
    Optional<StartingSchedule> offerAsStart() {
        Optional<StartingSchedule> start = selected.flatMap(run ->
                drafts.shown().map(draft -> new StartingSchedule(run.file(), draft.project(), draft.schedule())));
        StartingSchedule.offer(start);
        return start;
    }

    void refuse(String message) {
        refusal = message;
        showBanner();
    }

    private void refresh() {
        Optional<StoredRun> next = RunStore.get().selected();
        int point = RunStore.get().selectedPoint();
        boolean another = point != selectedPoint || !next.map(StoredRun::id).equals(selected.map(StoredRun::id));
        selected = next;
        selectedPoint = point;
        drafts.turnTo(next, point);
        if (another) {
            draftChanged();
        } else {
            redraw();
        }
    }

    private void draftChanged() {
        refusal = "";
        if (drafts.shown().filter(DraftSchedule::isEdited).isPresent()) {
            offerAsStart();
        } else {
            StartingSchedule.offer(Optional.empty());
        }
        redraw();
    }

    private void redraw() {
        Optional<StoredRun> run = selected;
        int point = selectedPoint;
        Optional<DraftSchedule> draft = drafts.shown().filter(DraftSchedule::isEdited);
        drawing.run(() -> run.map(found -> prepare(found, point, draft)), this::show);
    }

    private static Shown prepare(StoredRun run, int point, Optional<DraftSchedule> draft) {
        Optional<Result> result = run.resultAt(point);
        Optional<Solution> solution = result.flatMap(Result::solution);
        Optional<DraftCheck> edits =
                draft.flatMap(edited -> solution.map(found -> new DraftCheck(edited, found.measures())));
        return new Shown(
                run,
                Math.min(
                        point,
                        run.front().map(front -> front.points().size() - 1).orElse(0)),
                result,
                edits,
                edits.map(DraftCheck::charts)
                        .or(() -> solution.map(
                                found -> ScheduleCharts.of(run.project().orElseThrow(), found))));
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
        changed.run();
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
                                Stream.of(refusal, sourceChange),
                                shown().stream().flatMap(result -> result.notices().stream()))
                        .flatMap(lines -> lines)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                failure.isPresent() || !refusal.isEmpty());
    }

    private void compareSource() {
        shown.map(Shown::run)
                .ifPresent(run -> comparing.runAfterPause(monitor -> SourceChange.since(run), change -> {
                    if (shown.filter(now -> now.run().id().equals(run.id())).isPresent()) {
                        sourceChange = change;
                        showBanner();
                    }
                }));
    }

    private void paintSummary(SwtCanvas canvas, Box area) {
        canvas.fill(area, Ink.PANEL);
        canvas.within(
                area,
                0,
                summary.scrolled(),
                () -> summary.setContentHeight(shown.flatMap(now -> now.result()
                                .map(result -> SummaryPanel.paint(
                                        canvas, area, now.run(), result, now.point(), now.edits(), now.charts())))
                        .orElse(0.0)));
    }

    private void open(Hit hit) {
        shown.map(Shown::run).ifPresent(run -> {
            if (hit.kind() == Hit.Kind.POINT) {
                RunStore.get().select(run.id(), hit.index());
            }
            Optional<Part> statement = hit.kind() == Hit.Kind.CONFLICT
                    ? edits().map(check -> check.violations().stream()
                                    .map(Violation::part)
                                    .toList())
                            .or(() -> run.result().map(Result::conflict))
                            .flatMap(parts -> parts.stream().skip(hit.index()).findFirst())
                    : SourceLinks.partOf(hit);
            statement.ifPresent(part -> locating.run(
                    () -> SourceLinks.locate(run.file(), run.project().orElseThrow(), part),
                    place -> place.ifPresent(location -> SourceLinks.reveal(workbench, run.file(), location))));
        });
    }
}
