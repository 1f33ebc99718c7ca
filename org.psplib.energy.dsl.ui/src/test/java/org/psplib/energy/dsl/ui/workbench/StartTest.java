package org.psplib.energy.dsl.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.ui.builder.EnergyNature;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;

class StartTest extends WorkbenchCase {
    @Test
    void aFileOnDiskOpensInAProjectAtItsFolder(@TempDir Path temporary) throws Exception {
        Path file = Files.createDirectory(temporary.resolve("my plant")).resolve("day.energy");
        Files.writeString(file, "project Day { activity a { duration 1 } }");
        List<String> arguments = List.of("-openEnergy", file.toString());

        IResource opened = OpenAtStart.resourcesNamedBy(arguments).get(0);

        assertThat(opened.getFullPath()).hasToString("/my plant/day.energy");
        assertThat(opened.getProject().hasNature(EnergyNature.ID)).isTrue();
        assertThat(OpenAtStart.resourcesNamedBy(arguments)).containsExactly(opened);
    }

    @Test
    void aFileBesideTheWorkspaceIsLinked() throws Exception {
        Path around = project.getWorkspace().getRoot().getLocation().toPath().getParent();
        Path file = Files.writeString(around.resolve("beside.energy"), "project Day { activity a { duration 1 } }");
        List<String> arguments = List.of("-openEnergy", file.toString());
        try {
            IResource opened = OpenAtStart.resourcesNamedBy(arguments).get(0);

            assertThat(opened.getLocation().toPath()).isEqualTo(file);
            assertThat(around.resolve(".project")).doesNotExist();
            assertThat(OpenAtStart.resourcesNamedBy(arguments)).containsExactly(opened);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void theExamplesAreCopiedOnce() throws Exception {
        IResource first = OpenAtStart.resourcesNamedBy(List.of("-openExamples")).get(0);

        assertThat(first).isInstanceOf(IFile.class);
        assertThat(first.getFileExtension()).isEqualTo("energy");
        assertThat(OpenAtStart.resourcesNamedBy(List.of("-openExamples"))).isEmpty();
    }
}
