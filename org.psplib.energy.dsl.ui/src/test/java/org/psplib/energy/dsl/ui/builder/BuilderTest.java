package org.psplib.energy.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.Samples;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.model.Project;

class BuilderTest extends WorkbenchCase {
    @Test
    void savingWritesThePsplibFile() throws Exception {
        ITextEditor editor = open(file("pair.energy", Samples.PAIR));
        IFile export = project.getFile("src-gen/pair.mm");
        waitUntil("the export is written", export::exists);

        document(editor).set(Samples.PAIR.replace("duration 2", "duration 42"));
        editor.doSave(new NullProgressMonitor());

        waitUntil("the export follows", () -> firstDuration(export) == 42);
        assertThat(export.isDerived()).isTrue();
    }

    @Test
    void savingEachExampleGeneratesItsExport() throws Exception {
        Path examples = EnergyPlugin.folder("examples");
        try (Stream<Path> all = Files.walk(examples)) {
            for (Path path : all.filter(Files::isRegularFile).toList()) {
                file(examples.relativize(path).toString(), Files.readString(path));
            }
        }
        build();
        List<IFile> sources = Arrays.stream(project.members())
                .filter(member -> "energy".equals(member.getFileExtension()))
                .map(IFile.class::cast)
                .toList();
        assertThat(sources).hasSizeGreaterThan(5);
        for (IFile source : sources) {
            Path path = source.getLocation().toPath();
            String stem = BenchmarkFiles.nameOf(path);
            List<String> names = EnergyFiles.projectNames(path);
            String name = names.get(0);
            IFile export = project.getFile("src-gen/" + (names.size() == 1 ? stem : stem + "-" + name) + ".mm");
            ITextEditor editor = open(source);
            document(editor)
                    .set(document(editor).get().replaceFirst("(?m)^(project \\S+)( \"[^\"]*\")?", "$1 \"saved\""));
            editor.doSave(new NullProgressMonitor());

            waitUntil(
                    export + " follows",
                    () -> export.exists() && read(export).title().equals(Optional.of("saved")));
            Project stated = EnergyFiles.load(path, Optional.of(name)).project();
            assertThat(read(export).features()).isEqualTo(stated.features());
            assertThat(read(export).tariff()).isEqualTo(stated.tariff());
            assertThat(problems(source)).isEmpty();
        }
    }

    @Test
    void anErrorIsMarkedAndLeavesTheLastExport() throws Exception {
        file("pair.energy", Samples.PAIR);
        build();
        IFile source = file("pair.energy", Samples.PAIR.replace("activity a ", "activity a after a "));
        build();

        IMarker[] markers = source.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
        assertThat(markers).hasSize(1);
        assertThat(markers[0].getAttribute(IMarker.LINE_NUMBER)).isEqualTo(3);
        assertThat(firstDuration(project.getFile("src-gen/pair.mm"))).isEqualTo(2);
    }

    @Test
    void changingAWorkbookOfOrdersChecksTheProjectAgain() throws Exception {
        file("prices.xml", "<r><p at='00:00'>1</p><p at='12:00'>2</p></r>");
        saveOrders("Gear");
        IFile source = file("shop.energy", """
                routing Gear { activity cut { duration 1 h  power 1 kW } }
                project Shop {
                    start "2026-03-02 00:00" in "UTC"  slot 1 h  horizon 4 h
                    orders file "orders.xlsx"
                    tariff { price file "prices.xml" per kWh }
                    minimize cost
                }""");
        build();
        assertThat(problems(source)).isEmpty();

        saveOrders("Sprocket");
        build();
        assertThat(problems(source)).singleElement().asString().contains("Sprocket", "row 2, column B");
    }

    private void saveOrders(String routing) throws Exception {
        IFile table = project.getFile("orders.xlsx");
        try (Workbook workbook =
                new Workbook(Files.newOutputStream(table.getLocation().toPath()), "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Orders");
            sheet.value(0, 0, "order");
            sheet.value(0, 1, "routing");
            sheet.value(1, 0, "g1");
            sheet.value(1, 1, routing);
        }
        table.refreshLocal(IResource.DEPTH_ZERO, null);
    }

    @Test
    void aHandWrittenFileIsKept() throws Exception {
        IFile mine = file("src-gen/pair.mm", "my notes");
        IFile source = file("pair.energy", Samples.PAIR);
        build();

        assertThat(Files.readString(mine.getLocation().toPath())).isEqualTo("my notes");
        assertThat(problems(source)).singleElement().asString().contains("src-gen/pair.mm is not written");

        mine.delete(true, null);
        build();
        assertThat(firstDuration(mine)).isEqualTo(2);
        assertThat(problems(source)).isEmpty();
    }

    @Test
    void twoFilesDoNotShareAnExport() throws Exception {
        file("pair-Pair.energy", Samples.PAIR);
        build();
        IFile second =
                file("pair.energy", Samples.PAIR.replace("duration 2", "duration 42") + "project B extends Pair {}");
        build();

        assertThat(firstDuration(project.getFile("src-gen/pair-Pair.mm"))).isEqualTo(2);
        assertThat(problems(second))
                .singleElement()
                .asString()
                .contains("pair-Pair.energy is exported under that name");
    }

    @Test
    void exportsFollowARenameAndADeletion() throws Exception {
        IFile old = file("pair.energy", Samples.PAIR);
        build();
        IFile source = project.getFile("couple.energy");
        old.move(source.getFullPath(), true, null);
        build();
        assertThat(project.getFolder("src-gen").members())
                .extracting(IResource::getName)
                .containsExactly("couple.mm");

        source.delete(true, null);
        build();
        assertThat(project.getFolder("src-gen").members()).isEmpty();
    }

    @Test
    void aFileIsBuiltAgainWhenItsImportAppears() throws Exception {
        IFile source = file("more.energy", "import \"parts/pair.energy\"\nproject More extends Pair { }\n");
        build();
        assertThat(problems(source)).isNotEmpty();

        file("parts/pair.energy", Samples.PAIR);
        build();
        assertThat(problems(source)).isEmpty();
        assertThat(firstDuration(project.getFile("src-gen/more.mm"))).isEqualTo(2);
    }

    @Test
    void theWorkspaceIsFreeWhileFilesAreChecked() throws Exception {
        List<Job> locking = new CopyOnWriteArrayList<>();
        List<Job> started = new CopyOnWriteArrayList<>();
        IJobChangeListener spy = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                if (event.getJob() instanceof BuildJob job) {
                    (job.getRule() == null ? started : locking).add(job);
                }
            }
        };
        Job.getJobManager().addJobChangeListener(spy);
        try {
            file("pair.energy", Samples.PAIR);
            build();
        } finally {
            Job.getJobManager().removeJobChangeListener(spy);
        }

        assertThat(started).isNotEmpty();
        assertThat(locking).isEmpty();
    }

    private void build() throws CoreException {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        waitUntil("the build has ended", () -> Job.getJobManager().find(BuildJob.class).length == 0);
    }

    private static long firstDuration(IFile export) throws Exception {
        return read(export).activity(0).modes().get(0).duration();
    }

    private static Project read(IFile export) throws Exception {
        return BenchmarkFiles.read(export.getLocation().toPath()).project();
    }

    private static List<String> problems(IFile file) throws CoreException {
        return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) > IMarker.SEVERITY_INFO)
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }
}
