package org.psplib.energy.dsl.ui.wizards;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.builder.EnergyNature;
import org.psplib.energy.dsl.ui.testing.Samples;
import org.psplib.energy.dsl.ui.testing.Widgets;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;

class WizardsTest extends WorkbenchCase {
    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private WizardDialog dialog;

    @TempDir
    Path folder;

    @AfterEach
    void closeDialog() {
        dialog.close();
    }

    @Test
    void everyExampleMakesAProjectWithoutErrors() throws Exception {
        page().setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(EnergyPlugin.PERSPECTIVE));
        String[] examples = exampleChoice(start(workbench.getNewWizardRegistry(), "newProject", project))
                .getItems();
        dialog.close();
        assertThat(examples).hasSizeGreaterThanOrEqualTo(5);

        for (String example : examples) {
            Widgets wizard = start(workbench.getNewWizardRegistry(), "newProject", project);
            wizard.type("Project name", "my " + example);
            Widgets.choose(exampleChoice(wizard), example);
            wizard.click("Finish");

            IProject made = project.getWorkspace().getRoot().getProject("my " + example);
            assertThat(made.hasNature(EnergyNature.ID)).isTrue();
            assertThat(page().getActiveEditor().getTitle()).isEqualTo(example);
            assertThat(EnergyFiles.validate(made.getFile(example).getLocation().toPath()))
                    .noneMatch(Diagnostic::isError);
        }
    }

    @Test
    void aNewFileCanBeSolvedWhateverItsName() throws Exception {
        Widgets wizard = start(workbench.getNewWizardRegistry(), "newFile", project);
        wizard.type("File name", "night shift");
        wizard.click("Finish");

        var loaded = WorkspaceProjects.load(project.getFile("night shift.energy"), Optional.empty());
        assertThat(loaded.project().name()).isEqualTo("night shift");
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void importTakesTheGoodFilesAndNamesTheRest() throws Exception {
        Files.writeString(folder.resolve("good.rcp"), Samples.PATTERSON);
        Files.writeString(folder.resolve("bad.rcp"), Samples.PATTERSON.replace("4 1 1 4", "4 x 1 4"));
        Files.writeString(folder.resolve("mine.rcp"), Samples.PATTERSON);
        IFile mine = file("mine.energy", Samples.PAIR);

        Widgets wizard = start(workbench.getImportWizardRegistry(), "import", project);
        wizard.type("Files and folders", folder.toString());
        wizard.click("Finish");

        assertThat(WorkspaceProjects.load(project.getFile("good.energy"), Optional.empty())
                        .project()
                        .size())
                .isEqualTo(2);
        assertThat(mine.getLocation().toPath()).hasContent(Samples.PAIR);
        assertThat(wizard.all(Text.class))
                .extracting(Text::getText)
                .anySatisfy(text -> assertThat(text).contains("bad.rcp:5", "mine.energy exists"));
    }

    @Test
    void importTakesJobShopsAndFlexibleOnes() throws Exception {
        Files.writeString(folder.resolve("fixed.txt"), "2 2\n0 3 1 2\n1 4 0 1\n");
        Files.writeString(folder.resolve("flexible.fjs"), "1 2 1.5\n2 2 1 3 2 5 1 2 4\n");

        Widgets wizard = start(workbench.getImportWizardRegistry(), "import", project);
        wizard.type("Files and folders", folder.toString());
        wizard.click("Finish");

        assertThat(WorkspaceProjects.load(project.getFile("fixed.energy"), Optional.empty())
                        .project()
                        .size())
                .isEqualTo(4);
        assertThat(WorkspaceProjects.load(project.getFile("flexible.energy"), Optional.empty())
                        .project()
                        .activity(0)
                        .modes())
                .hasSize(2);
    }

    @Test
    void exportWritesPsplibEnergy() throws Exception {
        Widgets wizard = start(workbench.getExportWizardRegistry(), "export", file("pair.energy", Samples.PAIR));
        wizard.click("Finish");

        IFile export = project.getFile("pair.mm");
        assertThat(export.exists()).isTrue();
        assertThat(BenchmarkFiles.read(export.getLocation().toPath())
                        .project()
                        .activity(1)
                        .modes())
                .hasSize(2);
    }

    @Test
    void exportWritesALinearModel() throws Exception {
        Widgets wizard = start(
                workbench.getExportWizardRegistry(),
                "export",
                file("pair.energy", Samples.PAIR.replace("maximize efficiency", "minimize makespan")));
        wizard.choose("Format", "Linear model in free MPS");
        wizard.click("Finish");

        assertThat(project.getFile("pair.mps").getLocation().toPath()).content().contains("ROWS", "ENDATA");
    }

    @Test
    void exportAsksBeforeItLosesOrOverwrites() throws Exception {
        Path target = Files.writeString(folder.resolve("pair.rcp"), "mine");
        Widgets wizard = start(workbench.getExportWizardRegistry(), "export", file("pair.energy", Samples.PAIR));
        wizard.choose("Format", "Patterson");
        wizard.type("To file", target.toString());
        assertThat(wizard.button("Finish").getEnabled()).isFalse();

        wizard.click("Accept these losses");
        assertThat(wizard.button("Finish").getEnabled()).isFalse();
        wizard.click("Overwrite");
        wizard.click("Finish");

        assertThat(BenchmarkFiles.read(target).project().size()).isEqualTo(2);
    }

    @Test
    void exportNeverOverwritesItsInput() throws Exception {
        IFile source = file("small.rcp", Samples.PATTERSON);
        Widgets wizard = start(workbench.getExportWizardRegistry(), "export", source);
        wizard.choose("Format", "Patterson");
        wizard.click("Overwrite");

        assertThat(wizard.button("Finish").getEnabled()).isFalse();
        assertThat(dialog.getCurrentPage().getMessage()).contains("the file being exported");
    }

    private static Combo exampleChoice(Widgets wizard) {
        return wizard.all(Combo.class).stream()
                .filter(combo -> combo.getText().endsWith(".energy"))
                .findFirst()
                .orElseThrow();
    }

    private Widgets start(IWizardRegistry registry, String id, IResource selected) throws Exception {
        IWorkbenchWizard wizard =
                registry.findWizard(EnergyPlugin.ID + "." + id).createWizard();
        wizard.init(workbench, new StructuredSelection(selected));
        dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return new Widgets(dialog.getShell());
    }
}
