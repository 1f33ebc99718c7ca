package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/** A small plant, runs of it, and a user's clicks on charts. */
abstract class ViewCase extends WorkbenchCase {
    static final String PLANT = """
            project Plant {
                start "2026-03-02 06:00" in "Europe/Madrid"
                slot 1 h  horizon 8 h  currency EUR
                resource crew capacity 2
                resource oven skills baking
                activity mix { duration 2 h  power 10 kW  uses crew 1 }
                activity bake after mix { needs baking  duration 2 h  power 50 kW }
                activity clean { duration 1 h  power 5 kW  uses crew 1 }
                tariff Day
                minimize cost
            }
            tariff Day { price [4, 4, 4, 4, 1, 1, 1, 1] }
            """;

    @AfterEach
    final void forgetRuns() {
        RunStore.get().remove(RunStore.get().runs());
        // The view is drawn in the background, and the next test could take this one's schedule for its own.
        if (page().findView(EnergyPlugin.SCHEDULE_VIEW) instanceof ScheduleView view) {
            waitUntil("the view is empty", () -> view.shown().isEmpty());
        }
    }

    static LoadedProject load(IFile file) throws InputException {
        return EnergyFiles.load(file.getLocation().toPath(), Optional.empty());
    }

    static Result resultOf(Project project, long... starts) {
        Schedule schedule = Schedule.of(new int[starts.length], starts);
        Verdict verdict = new Checker(project).check(schedule);
        assertThat(verdict.violations()).isEmpty();
        Measures measures = verdict.measures().orElseThrow();
        return new Result(
                project,
                "search",
                0,
                Status.FEASIBLE,
                Optional.of(new Solution(schedule, measures)),
                Optional.empty(),
                10,
                1,
                List.of(new Result.Improvement(0.5, 5, measures.objective())),
                List.of(),
                List.of());
    }

    static Result finishedRun(IFile file, long... starts) throws InputException {
        LoadedProject loaded = load(file);
        Result result = resultOf(loaded.project(), starts);
        RunHandle run = RunStore.get().begin(file, loaded);
        run.update(result);
        run.finish();
        return result;
    }

    static ScheduleView scheduleView() throws PartInitException {
        return (ScheduleView) page().showView(EnergyPlugin.SCHEDULE_VIEW);
    }

    /** Paints at once, whether or not the window system has asked for it. */
    static List<SwtCanvas.Region> painted(ChartWidget widget) {
        Image image = new Image(widget.control().getDisplay(), 800, 600);
        GC gc = new GC(image);
        widget.paint(gc);
        gc.dispose();
        image.dispose();
        return widget.regions();
    }

    static Box boxOf(ChartWidget widget, Hit.Kind kind, int index) {
        Supplier<Optional<Box>> find = () -> painted(widget).stream()
                .filter(region -> region.hit().kind() == kind && region.hit().index() == index)
                .map(SwtCanvas.Region::box)
                .reduce((earlier, later) -> later);
        waitUntil(kind + " " + index + " is painted", () -> find.get().isPresent());
        return find.get().orElseThrow();
    }

    static void click(ChartWidget widget, Box box) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.button = 1;
            event.x = (int) box.middleX();
            event.y = (int) box.middleY();
            widget.control().notifyListeners(type, event);
        }
    }

    static String selectedText() {
        ITextEditor editor = Adapters.adapt(page().getActiveEditor(), ITextEditor.class);
        return editor != null && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                ? selection.getText()
                : "";
    }
}
