package org.psplib.energy.dsl.ui.builder;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.psplib.energy.dsl.ui.InputWatch;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** Eclipse builds nothing at its start, so this finds the files that the projects read and has them watched. */
public final class WatchAtStart implements IStartup {
    @Override
    public void earlyStartup() {
        InputWatch.listen(WatchAtStart::buildReadersOf);
        Job.createSystem("Finding the tables of energy projects", (ICoreRunnable) monitor -> watchAll())
                .schedule();
    }

    static void watchAll() throws CoreException {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (isBuilt(project)) {
                WorkspaceProjects.sourcesIn(project)
                        .forEach(source -> InputWatch.watch(source, WorkspaceProjects.inputsOf(source)));
            }
        }
    }

    /** A file outside the workspace starts no build by itself. */
    private static void buildReadersOf(Path outside) {
        List<IProject> projects = InputWatch.readersOf(outside).stream()
                .map(IFile::getProject)
                .distinct()
                .toList();
        Job.createSystem("Checking what reads " + outside, (ICoreRunnable) monitor -> {
                    for (IProject project : projects) {
                        if (isBuilt(project) && project.getWorkspace().isAutoBuilding()) {
                            project.build(IncrementalProjectBuilder.FULL_BUILD, EnergyNature.BUILDER, null, null);
                        }
                    }
                })
                .schedule();
    }

    private static boolean isBuilt(IProject project) throws CoreException {
        return project.isOpen() && project.hasNature(EnergyNature.ID);
    }
}
