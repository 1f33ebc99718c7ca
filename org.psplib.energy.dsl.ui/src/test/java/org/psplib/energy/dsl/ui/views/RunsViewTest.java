package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.MeasureColumns;
import org.psplib.energy.study.tradeoff.Front;

class RunsViewTest extends ViewCase {
    @Test
    void setsTheSelectedRunsSideBySide() throws Exception {
        RunsPage runs = ((RunsView) page().showView(EnergyPlugin.RUNS_VIEW)).page();
        IFile file = file("plant.energy", PLANT);
        finishedRun(file, 0, 2, 0);
        finishedRun(file, 4, 6, 4);
        waitUntil(
                "both runs are listed",
                () -> runs.table().getItemCount() == RunStore.get().runs().size()
                        && runs.table().getItem(0).getText(4).equals("125.00 EUR"));
        runs.table().setSelection(0, 1);
        runs.table().notifyListeners(SWT.Selection, new Event());
        waitUntil(
                "both are compared",
                () -> runs.chart() instanceof RunComparison both
                        && both.rows().get(0).cells().size() == 2);
        assertThat(((RunComparison) runs.chart()).rows())
                .contains(new MeasureColumns.Row(
                        "Cost",
                        false,
                        List.of(
                                new MeasureColumns.Cell("500.00 EUR", "", false),
                                new MeasureColumns.Cell("125.00 EUR", "-75%", true))));
        assertThat(painted(runs.detail())).isNotEmpty();
    }

    @Test
    void aClickOnAPointOfTheFrontOpensItsSchedule() throws Exception {
        ScheduleView schedule = scheduleView();
        RunsPage runs = ((RunsView) page().showView(EnergyPlugin.RUNS_VIEW)).page();
        IFile file = file("plant.energy", PLANT);
        Front front = frontOf(load(file).project());
        RunHandle run = RunStore.get().begin(file, load(file));
        run.update(front);
        run.finish();
        click(runs.detail(), boxOf(runs.detail(), Hit.Kind.POINT, 1));
        waitUntil("the point's schedule shows", () -> schedule.shown().equals(Optional.of(front.result(1))));
        assertThat(page().isPartVisible(schedule)).isTrue();
    }

    @Test
    void runsOutliveARestartButDamagedOnesDoNot(@TempDir Path folder) throws Exception {
        IFile file = file("plant.energy", PLANT);
        LoadedProject loaded = load(file);
        RunStore before = new RunStore(folder);
        RunHandle traced = before.begin(file, loaded);
        traced.update(frontOf(loaded.project()));
        traced.finish();
        RunHandle solved = before.begin(file, loaded);
        solved.update(resultOf(loaded.project(), 0, 2, 0));
        solved.fail("Out of memory.");
        assertThat(restored(folder)).hasSize(2).containsExactlyInAnyOrderElementsOf(before.runs());

        Path stored = folder.resolve(before.runs().get(0).id() + ".json");
        Files.writeString(stored, Files.readString(stored).replace("\"start\":2", "\"start\":1"));
        Files.writeString(folder.resolve("cut.json"), "{\"formatVersion\":1,\"run\":{");
        assertThat(restored(folder)).containsExactly(before.runs().get(1));

        before.remove(before.runs());
        assertThat(restored(folder)).isEmpty();
    }

    @Test
    void readsARunAsVersion1StoredIt(@TempDir Path folder) throws Exception {
        try (InputStream sample = RunsViewTest.class.getResourceAsStream("run-version-1.json")) {
            Files.copy(sample, folder.resolve("sample.json"));
        }
        assertThat(restored(folder))
                .singleElement()
                .extracting(StoredRun::result)
                .isEqualTo(
                        Optional.of(resultOf(load(file("plant.energy", PLANT)).project(), 4, 6, 4)));
    }

    @Test
    void aStoredRunHoldsItsWholePlant(@TempDir Path folder) throws Exception {
        Project plant = load(file("works.energy", """
                routing Pot { activity fire { uses kiln 1  power [5, 4, 3]  pauses } }
                project Works {
                    horizon 20  overhead 1  base load 2  generation 3  metering 2  cost at most 900
                    resource kiln capacity 1 except 0 from 4 to 6  idle 2  warmup 1 at 5  changeover 1 cost 7
                    order p1 of Pot { due 5 weight 3  family red }
                    tariff { price 1  fee 0.5  feed in 0.1  demand charge 10 beyond 4 }
                    minimize cost + tardiness
                }
                """)).project();
        StoredRun run = new StoredRun(
                "works",
                1,
                "/works.energy",
                "",
                "Works",
                false,
                Optional.of(resultOf(plant, 2)),
                Optional.empty(),
                Optional.empty());
        new RunFiles(folder).write(run);
        assertThat(restored(folder)).containsExactly(run);
    }

    private static List<StoredRun> restored(Path folder) {
        RunStore store = new RunStore(folder);
        store.restore();
        return store.runs();
    }

    private static Front frontOf(Project project) {
        List<Front.Point> points = Stream.of(resultOf(project, 0, 2, 0), resultOf(project, 4, 6, 4))
                .map(result -> new Front.Point(result.solution().orElseThrow(), false))
                .toList();
        return new Front(project, Measure.MAKESPAN, Measure.COST, points, false, "search", 0, 2, 1, List.of());
    }
}
