package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Part;
import org.psplib.energy.report.chart.GanttRows;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;

class ScheduleViewTest extends ViewCase {
    @Test
    void followsEachBetterScheduleAndKeepsTheBestWhenTheSolverFails() throws Exception {
        IFile file = file("plant.energy", PLANT);
        LoadedProject loaded = load(file);
        ScheduleView view = scheduleView();
        RunHandle run = RunStore.get().begin(file, loaded);
        Result first = resultOf(loaded.project(), 0, 2, 0);
        run.update(first);
        waitUntil("the first schedule shows", () -> view.shown().equals(Optional.of(first)));
        ChartWidget gantt = view.page().timeline().gantt();
        double before = boxOf(gantt, Hit.Kind.ACTIVITY, 1).x();

        Result better = resultOf(loaded.project(), 4, 6, 4);
        run.update(better);
        run.fail("The solver crashed.");
        waitUntil("the failure shows", () -> view.page().banner().text().contains("The solver crashed."));
        assertThat(view.shown()).contains(better);
        assertThat(boxOf(gantt, Hit.Kind.ACTIVITY, 1).x()).isGreaterThan(before);
        assertThat(painted(view.page().timeline().profiles()))
                .map(region -> region.hit().tooltip().get())
                .anyMatch(tip -> tip.startsWith("Load 50 kW\nMon 2 Mar 12:00 to Mon 2 Mar 14:00"));
    }

    @Test
    void saysWhenTheTextHasChangedAndStillFindsTheActivity() throws Exception {
        IFile file = file("plant.energy", PLANT);
        Result result = finishedRun(file, 0, 2, 0);
        ScheduleView view = scheduleView();
        waitUntil("the schedule shows", () -> view.shown().equals(Optional.of(result)));
        IDocument document = document(open(file));
        document.replace(0, 0, "// two more\n// lines\n");
        waitUntil("the change is noticed", () -> view.page().banner().text().startsWith("plant.energy has changed"));

        ChartWidget gantt = view.page().timeline().gantt();
        click(gantt, boxOf(gantt, Hit.Kind.ACTIVITY, 1));
        waitUntil("the activity is selected", () -> selectedText().equals("bake"));

        document.set(PLANT);
        waitUntil("the banner goes", () -> view.page().banner().text().isEmpty());
    }

    @Test
    void saysWhenAnImportedFileHasChanged() throws Exception {
        file("rates.energy", "tariff Night { price 1 }");
        IFile file =
                file("plant.energy", "import \"rates.energy\"\n" + PLANT.replace("tariff Day\n", "tariff Night\n"));
        Result result = finishedRun(file, 0, 2, 0);
        ScheduleView view = scheduleView();
        waitUntil("the schedule shows", () -> view.shown().equals(Optional.of(result)));
        file("rates.energy", "tariff Night { price 2 }");
        waitUntil(
                "the change is noticed",
                () -> view.page().banner().text().startsWith("A file that plant.energy reads has changed"));
    }

    @Test
    void aClickOnAStatementOfAConflictGoesToIt() throws Exception {
        IFile file = file("plant.energy", PLANT);
        LoadedProject loaded = load(file);
        RunHandle run = RunStore.get().begin(file, loaded);
        run.update(new Result(
                loaded.project(),
                "exact",
                0,
                Status.INFEASIBLE,
                Optional.empty(),
                Optional.empty(),
                0,
                1,
                List.of(),
                List.of(Part.of(Part.Kind.LINK, 0), Part.of(Part.Kind.HORIZON)),
                List.of()));
        run.finish();
        ChartWidget gantt = scheduleView().page().timeline().gantt();
        click(gantt, boxOf(gantt, Hit.Kind.CONFLICT, 1));
        waitUntil("the horizon is selected", () -> selectedText().equals("8 h"));
    }

    @Test
    void zoomsAndGroupsByMachine() throws Exception {
        Result result = finishedRun(file("plant.energy", PLANT), 2, 4, 0);
        ScheduleView view = scheduleView();
        waitUntil("the schedule shows", () -> view.shown().equals(Optional.of(result)));
        TimelinePanel timeline = view.page().timeline();
        double width = boxOf(timeline.gantt(), Hit.Kind.ACTIVITY, 0).width();
        timeline.zoom(1.5);
        assertThat(boxOf(timeline.gantt(), Hit.Kind.ACTIVITY, 0).width()).isBetween(1.4 * width, 1.6 * width);
        timeline.groupBy(GanttRows.Grouping.MACHINE);
        assertThat(boxOf(timeline.gantt(), Hit.Kind.RESOURCE, 1)
                        .contains(
                                5, boxOf(timeline.gantt(), Hit.Kind.ACTIVITY, 1).middleY()))
                .isTrue();
        timeline.groupBy(GanttRows.Grouping.ACTIVITY);
    }

    @Test
    void paintingAndReopeningLeaveNoHandles() throws Exception {
        Result result = finishedRun(file("plant.energy", PLANT), 0, 2, 0);
        Display display = Display.getCurrent();
        boolean wasTracking = display.isTracking();
        openPaintAndClose(result);
        display.setTracking(true);
        try {
            openPaintAndClose(result);
            DeviceData made = display.getDeviceData();
            assertThat(IntStream.range(0, made.objects.length)
                            .filter(index -> !(made.objects[index] instanceof Color))
                            .mapToObj(index -> made.errors[index]))
                    .noneMatch(origin -> Arrays.stream(origin.getStackTrace())
                            .map(StackTraceElement::getClassName)
                            .takeWhile(
                                    name -> !name.startsWith("org.eclipse.e4.") && !name.startsWith("org.eclipse.ui."))
                            .anyMatch(name -> name.startsWith(getClass().getPackageName())));
        } finally {
            display.setTracking(wasTracking);
            scheduleView();
        }
    }

    private static void openPaintAndClose(Result result) throws PartInitException {
        ScheduleView view = scheduleView();
        waitUntil("the schedule shows", () -> view.shown().equals(Optional.of(result)));
        painted(view.page().timeline().gantt());
        painted(view.page().timeline().profiles());
        page().hideView(view);
        pump();
    }
}
