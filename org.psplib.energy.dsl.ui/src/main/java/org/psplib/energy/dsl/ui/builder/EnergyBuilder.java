package org.psplib.energy.dsl.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/**
 * Tells the {@link BuildJob} what has changed. The work is not done here, because Eclipse locks the workspace while a
 * builder runs: typing and saving would wait for the check of a large file.
 */
public final class EnergyBuilder extends IncrementalProjectBuilder {
    private @Nullable BuildJob job;

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
            throws CoreException {
        if (job == null) {
            job = new BuildJob(getProject());
        }
        // Imports may lead into any project, and Eclipse reports changes only in those that a build returns.
        IProject[] projects = Arrays.stream(
                        getProject().getWorkspace().getRoot().getProjects())
                .filter(project -> project.isOpen() && project.getLocation() != null)
                .toArray(IProject[]::new);
        Set<Path> changed = new HashSet<>();
        for (IProject project : projects) {
            IResourceDelta delta = getDelta(project);
            if (kind == FULL_BUILD || delta == null) {
                changed.add(project.getLocation().toPath());
            } else {
                delta.accept(change -> collect(change, changed));
            }
        }
        if (kind == FULL_BUILD) {
            job.buildAll();
        } else if (!changed.isEmpty()) {
            job.buildAfter(changed);
        }
        return projects;
    }

    private static boolean collect(IResourceDelta change, Set<Path> changed) {
        // An export that was just written is no news; one that was deleted is.
        if (change.getResource() instanceof IFile file && file.getLocation() != null && !file.isDerived()) {
            changed.add(file.getLocation().toPath());
        }
        return true;
    }
}
