package org.psplib.energy.dsl.ui.builder;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Marks an Eclipse project whose {@code .energy} files are built. */
public final class EnergyNature implements IProjectNature {
    public static final String ID = EnergyPlugin.ID + ".nature";
    static final String BUILDER = EnergyPlugin.ID + ".builder";

    private @Nullable IProject project;

    public static void addTo(IProject project) throws CoreException {
        if (project.hasNature(ID)) {
            return;
        }
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                .toArray(String[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void configure() throws CoreException {
        ICommand build = getProject().getDescription().newCommand();
        build.setBuilderName(BUILDER);
        setOwnCommands(Stream.of(build));
    }

    @Override
    public void deconfigure() throws CoreException {
        setOwnCommands(Stream.empty());
    }

    private void setOwnCommands(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        Stream<ICommand> others =
                Arrays.stream(description.getBuildSpec()).filter(command -> !BUILDER.equals(command.getBuilderName()));
        description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
