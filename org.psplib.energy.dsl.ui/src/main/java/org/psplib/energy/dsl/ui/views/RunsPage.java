package org.psplib.energy.dsl.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Chart;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.FrontChart;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.html.ComparisonReport;
import org.psplib.energy.report.html.FrontReport;
import org.psplib.energy.report.html.HtmlReport;
import org.psplib.energy.study.tradeoff.Front;

/** The content of the Runs view. */
final class RunsPage {
    private final IWorkbenchPage workbench;
    private final Table table;
    private final ChartWidget detail;
    private final Background drawing;
    private List<StoredRun> listed = List.of();
    private String followed = "";
    private Chart chart = (canvas, area) -> {};

    RunsPage(Composite parent, IWorkbenchPage workbench) {
        this.workbench = workbench;
        SashForm split = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        table = new Table(split, SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (RunColumn column : RunColumn.ALL) {
            TableColumn added = new TableColumn(table, column.alignment());
            added.setText(column.title());
            added.setWidth(column.width());
        }
        detail = new ChartWidget(split, SWT.V_SCROLL);
        split.setWeights(48, 52);
        drawing = new Background(parent, "Preparing the comparison");
        detail.onPaint((canvas, area) -> {
            detail.setContentHeight(
                    chart instanceof RunComparison comparison ? comparison.heightWithin(area.height()) : 0);
            canvas.within(area, 0, detail.scrolled(), () -> chart.paint(canvas, area));
        });
        detail.onClick(this::click);
        table.addListener(SWT.Selection, event -> choose());
        table.addListener(
                SWT.DefaultSelection, event -> chosen().stream().findFirst().ifPresent(run -> open(run, 0)));
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.DEL) {
                removeChosen();
            }
        });
        RunStore.get().whileAlive(parent, this::refresh);
        refresh();
    }

    Table table() {
        return table;
    }

    ChartWidget detail() {
        return detail;
    }

    Chart chart() {
        return chart;
    }

    void removeChosen() {
        RunStore.get().remove(chosen());
    }

    void export() {
        List<StoredRun> runs = withResults();
        if (runs.size() > 1) {
            Actions.exportHtml(
                    table,
                    runs.get(0),
                    "-runs",
                    () -> ComparisonReport.of(
                            runs.stream().map(RunComparison::titleOf).toList(),
                            runs.stream().map(run -> run.result().orElseThrow()).toList()));
            return;
        }
        chosen().stream().findFirst().ifPresent(run -> {
            run.result().ifPresent(result -> Actions.exportHtml(table, run, "", () -> HtmlReport.of(result)));
            run.front().ifPresent(front -> Actions.exportHtml(table, run, "-front", () -> FrontReport.of(front)));
        });
    }

    /** Oldest first, so that changes count from the earlier run. */
    private List<StoredRun> chosen() {
        return Arrays.stream(table.getSelectionIndices())
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(listed::get)
                .toList();
    }

    private List<StoredRun> withResults() {
        return chosen().stream().filter(run -> run.result().isPresent()).toList();
    }

    private void refresh() {
        List<String> ids = chosen().stream().map(StoredRun::id).toList();
        String selected = RunStore.get().selected().map(StoredRun::id).orElse("");
        List<String> wanted = selected.equals(followed) ? ids : List.of(selected);
        followed = selected;
        listed = RunStore.get().runs();
        table.setItemCount(listed.size());
        for (int row = 0; row < listed.size(); row++) {
            StoredRun run = listed.get(row);
            table.getItem(row)
                    .setText(RunColumn.ALL.stream()
                            .map(column -> column.text().apply(run))
                            .toArray(String[]::new));
        }
        int[] rows = IntStream.range(0, listed.size())
                .filter(row -> wanted.contains(listed.get(row).id()))
                .toArray();
        if (!Arrays.equals(rows, table.getSelectionIndices())) {
            table.setSelection(rows);
        }
        showDetail();
    }

    private void choose() {
        List<StoredRun> runs = chosen();
        if (runs.size() == 1 && !runs.get(0).id().equals(followed)) {
            followed = runs.get(0).id();
            RunStore.get().select(followed, 0);
        }
        showDetail();
    }

    private void showDetail() {
        List<StoredRun> runs = chosen();
        List<StoredRun> results = withResults();
        int point = RunStore.get().selectedPoint();
        drawing.run(() -> results.isEmpty() ? chartOfOthers(runs, point) : new RunComparison(results), prepared -> {
            chart = prepared;
            detail.control().redraw();
        });
    }

    private static Chart chartOfOthers(List<StoredRun> runs, int point) {
        Optional<StoredRun> run = runs.stream().findFirst();
        Optional<Front> front = run.flatMap(StoredRun::front);
        if (front.filter(found -> !found.points().isEmpty()).isEmpty()) {
            String hint = run.map(one -> one.isRunning()
                            ? "Solving…"
                            : one.failure()
                                    .or(() -> front.map(Front::verdict))
                                    .orElse("The run ended before it found a schedule."))
                    .orElse("Each run appears here. Select several to see them side by side.");
            return (canvas, area) -> ChartWidget.hint(canvas, area, List.of(hint));
        }
        String verdict = (run.orElseThrow().isRunning()
                        ? "Tracing the front…"
                        : front.orElseThrow().verdict()) + " Click a point to open its schedule.";
        return (canvas, area) -> {
            double y = 0;
            for (String line : ChartWidget.wrap(canvas, verdict, area.width() - 20)) {
                canvas.text(line, 10, y + 14, ChartCanvas.Align.START, Ink.MUTED);
                y += 17;
            }
            new FrontChart(front.orElseThrow(), OptionalInt.of(point))
                    .paint(canvas, new Box(10, y + 12, area.width() - 20, area.height() - y - 16));
        };
    }

    private void click(Hit hit) {
        if (hit.kind() == Hit.Kind.POINT) {
            chosen().stream().findFirst().ifPresent(run -> open(run, hit.index()));
        }
    }

    private void open(StoredRun run, int point) {
        RunStore.get().select(run.id(), point);
        try {
            workbench.showView(EnergyPlugin.SCHEDULE_VIEW);
        } catch (PartInitException e) {
            EnergyPlugin.log().error("Cannot open the Schedule view", e);
        }
    }
}
