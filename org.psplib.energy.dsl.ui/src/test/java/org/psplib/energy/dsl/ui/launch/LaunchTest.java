package org.psplib.energy.dsl.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.Samples;
import org.psplib.energy.dsl.ui.testing.Widgets;
import org.psplib.energy.dsl.ui.views.ScheduleView;
import org.psplib.energy.dsl.ui.workbench.Projects;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;

class LaunchTest extends LaunchCase {
    @BeforeEach
    void openPerspective() {
        page().setPerspective(PlatformUI.getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId(EnergyPlugin.PERSPECTIVE));
    }

    @Test
    void theExplorerOffersRunAsOnBenchmarkFilesAndFolders() throws Exception {
        IFile file = file("set/j301_1.sm", "");

        assertThat(runAsChoices(file)).contains("Best Schedule", "Pareto Front").doesNotContain("Benchmark");
        assertThat(runAsChoices(file.getParent()))
                .contains("Scheduling Benchmark")
                .doesNotContain("Best Schedule");
    }

    @Test
    void theSolveButtonShowsTheOptimumInTheScheduleView() throws Exception {
        open(file("pair.energy", Samples.PAIR));

        press("Solve");

        waitUntil("it is launched", () -> manager.getProcesses().length == 1);
        finish(manager.getLaunches()[0]);
        waitUntil(
                "the view shows the proof",
                () -> page().findView(EnergyPlugin.SCHEDULE_VIEW) instanceof ScheduleView view
                        && view.shown()
                                .filter(result -> result.status() == Status.OPTIMAL)
                                .isPresent());
        assertThat(makespan()).isEqualTo(7);
        assertThat(manager.getLaunchConfigurations()).hasSize(1);
    }

    @Test
    void theExactSolverFindsItsNativeLibraryAndReadsAnExport() throws Exception {
        file("pair.energy", Samples.PAIR);
        IFile export = project.getFile("src-gen/pair.mm");
        waitUntil("the export is written", export::exists);

        finish(start(LaunchSettings.of(LaunchCommand.SOLVE, export)
                .with(Setting.SOLVER, "exact")
                .with(Setting.OBJECTIVE, "makespan")));

        assertThat(run().failure()).isEmpty();
        assertThat(run().result().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
        assertThat(makespan()).isEqualTo(5);
    }

    @Test
    void theStopButtonKeepsTheBestSchedule() throws Exception {
        ILaunch launch = start(endless(file("hard.rcp", Samples.hard())));
        waitForSchedule();
        long before = makespan();
        assertThat(run().isRunning()).isTrue();

        press("Stop");
        finish(launch);

        assertThat(run().failure()).isEmpty();
        assertThat(makespan()).isLessThanOrEqualTo(before);
        assertThat(childOf(launch)).isEmpty();
        waitUntil("the button is off", () -> !button("Stop").getEnabled());
    }

    @Test
    void aCrashGivesAMessageAndTheNextRunWorks() throws Exception {
        ILaunch launch = start(endless(file("hard.rcp", Samples.hard())));
        waitForSchedule();

        childOf(launch).orElseThrow().destroyForcibly();
        finish(launch);

        assertThat(run().failure()).get().asString().contains("ended unexpectedly");
        assertThat(run().result()).isPresent();
        finish(start(endless(file("small.rcp", Samples.PATTERSON)).with(Setting.SCHEDULES, "10")));
        assertThat(makespan()).isEqualTo(7);
    }

    @Test
    void aRefusalIsShownInTheSolversWords() throws Exception {
        LaunchSettings plain = LaunchSettings.of(LaunchCommand.SOLVE, file("small.rcp", Samples.PATTERSON));

        finish(start(new LaunchSettings(plain.with(Setting.SOLVER, "ga").values(), Map.of("population", "many"))));

        assertThat(run().failure()).get().asString().contains("population", "many");
    }

    @Test
    void aFileWithErrorsStartsNoProcess() throws Exception {
        IFile file = file("pair.energy", Samples.PAIR.replace("activity a ", "activity a after c "));

        assertThatThrownBy(() -> start(LaunchSettings.of(LaunchCommand.SOLVE, file)))
                .isInstanceOf(CoreException.class)
                .hasMessageContaining("pair.energy:3:");
        assertThat(manager.getProcesses()).isEmpty();
    }

    @Test
    void oddNamesReachTheSolverAsText() throws Exception {
        String name = "--help & <b> $x ; 'y'";
        IFile file =
                file("@a & $b; 'c'.energy", Samples.PAIR + "project `" + name + "` extends Pair { minimize makespan }");

        finish(start(endless(file).with(Setting.PROJECT, name).with(Setting.SCHEDULES, "100")));

        assertThat(run().result().orElseThrow().project().name()).isEqualTo(name);
        assertThat(makespan()).isEqualTo(5);
    }

    @Test
    void aParetoRunBringsItsFront() throws Exception {
        IFile file = file("pair.energy", Samples.PAIR);

        finish(start(LaunchSettings.of(LaunchCommand.PARETO, file).with(Setting.MEASURES, "makespan,energy")));

        assertThat(run().failure()).isEmpty();
        assertThat(run().front().orElseThrow().points()).hasSize(2);
    }

    @Test
    void aFolderRunsAsABenchmarkWithItsTableInTheConsole() throws Exception {
        file("set/one.rcp", Samples.PATTERSON);
        file("set/two.rcp", Samples.PATTERSON);
        ILaunch launch = start(LaunchSettings.of(LaunchCommand.BENCH, project.getFolder("set"))
                .with(Setting.SOLVER, "search")
                .with(Setting.SCHEDULES, "10"));
        finish(launch);

        waitUntil(
                "the table shows",
                () -> DebugUITools.getConsole(launch.getProcesses()[0]) instanceof TextConsole console
                        && console.getDocument().get().contains("%ADLB"));
        IFile runs = project.getFile("set-runs.jsonl");
        waitUntil("the results are in the project", runs::exists);
        assertThat(Files.readAllLines(runs.getLocation().toPath())).hasSize(2);
    }

    @Test
    void aConfigurationStoredByVersion1StillRuns() throws Exception {
        IProject plant = Projects.create("plant", null);
        file("pair.energy", Samples.PAIR).copy(plant.getFullPath().append("pair.energy"), true, null);
        IFile stored = plant.getFile("stored.launch");
        stored.create(
                EnergyPlugin.bundle().getResource("compatibility/1.0.0.launch").openStream(), true, null);
        var configuration = manager.getLaunchConfiguration(stored);

        assertThat(LaunchSettings.readFrom(configuration).arguments())
                .contains(
                        "--project=Pair", "--time-limit=60", "--schedules=200", "--threads=1", "--param=population=12");
        finish(configuration.launch(ILaunchManager.RUN_MODE, null));

        Result result = run().result().orElseThrow();
        assertThat(result.solver()).isEqualTo("ga");
        assertThat(result.seed()).isEqualTo(7);
        assertThat(makespan()).isEqualTo(5);
    }

    private static ToolItem button(String label) {
        return new Widgets(page().getWorkbenchWindow().getShell())
                .all(ToolBar.class).stream()
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item -> item.getText().equals(label))
                        .findFirst()
                        .orElseThrow();
    }

    private static void press(String label) {
        waitUntil(label + " is enabled", () -> button(label).getEnabled());
        button(label).notifyListeners(SWT.Selection, new Event());
    }

    private static String runAsChoices(IResource resource) throws CoreException {
        IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        var viewer = (TreeViewer) explorer.getSite().getSelectionProvider();
        waitUntil("it is selected", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
            return resource.equals(viewer.getStructuredSelection().getFirstElement());
        });
        return itemsOf(viewer.getControl().getMenu()).stream()
                .filter(item -> item.getText().contains("Run As"))
                .flatMap(item -> itemsOf(item.getMenu()).stream())
                .map(MenuItem::getText)
                .collect(Collectors.joining("\n"));
    }

    private static List<MenuItem> itemsOf(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return List.of(menu.getItems());
    }
}
