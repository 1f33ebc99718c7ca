package org.psplib.energy.dsl.ui.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.generator.MmExports;
import org.psplib.energy.dsl.ui.ProblemMarkers;
import org.psplib.energy.dsl.ui.ProjectFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;

/** Checks and exports each {@code .energy} file that was saved, or whose imports or price files were. */
public final class EnergyBuilder extends IncrementalProjectBuilder {
    /** What each source read when it was last built, itself included. Unknown sources are built. */
    private final Map<IFile, Set<Path>> inputs = new HashMap<>();

    @Override
    protected IProject[] build(int kind, @Nullable Map<String, String> arguments, @Nullable IProgressMonitor monitor)
            throws CoreException {
        List<IFile> sources = new ArrayList<>();
        List<IFile> outputs = new ArrayList<>();
        collect(sources, outputs);
        Set<Path> changed = changedFiles();
        inputs.keySet().retainAll(new HashSet<>(sources));
        inputs.values().removeIf(read -> kind == FULL_BUILD || !Collections.disjoint(read, changed));
        sources.removeIf(inputs::containsKey);

        Exports.deleteOrphans(outputs);
        SubMonitor progress = SubMonitor.convert(monitor, sources.size());
        for (IFile source : sources) {
            progress.split(1);
            progress.subTask(source.getName());
            inputs.put(source, build(source));
        }
        return projectsRead();
    }

    @Override
    protected void clean(@Nullable IProgressMonitor monitor) {
        inputs.clear();
    }

    private Set<Path> build(IFile source) throws CoreException {
        Path path = source.getLocation().toPath();
        Set<Path> read = new HashSet<>(Set.of(path));
        try {
            XtextResource resource =
                    EnergyFiles.parse(path, TextFiles.decodeVerbatim(Files.readAllBytes(path), path.toString()));
            read.addAll(EnergyFiles.dependencies(resource));
            List<Issue> issues = resource.getResourceServiceProvider()
                    .getResourceValidator()
                    .validate(resource, CheckMode.ALL, () -> false);
            mark(source, issues);
            if (issues.stream().noneMatch(issue -> issue.getSeverity() == Severity.ERROR)) {
                // Watching the exports too brings back one that was deleted, or that a file was in the way of.
                read.addAll(new Exports(source).update(MmExports.of(resource)));
            }
        } catch (InputException e) {
            mark(source, List.of(error(e.diagnostics().get(0).message())));
        } catch (IOException e) {
            mark(source, List.of(error("The file cannot be read: " + TextFiles.causeOf(e) + ".")));
        }
        return read;
    }

    /** An open editor keeps the markers of its own text, which may be newer than the file. */
    private static void mark(IFile source, List<Issue> issues) throws CoreException {
        var buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(source.getFullPath(), LocationKind.IFILE);
        if (buffer == null) {
            ProblemMarkers.replace(source, issues);
        }
    }

    private static Issue error(String message) {
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(Severity.ERROR);
        issue.setMessage(message);
        return issue;
    }

    private void collect(List<IFile> sources, List<IFile> outputs) throws CoreException {
        getProject().accept(resource -> {
            if (resource instanceof IFile file && file.getLocation() != null) {
                if (ProjectFiles.isEnergy(file)) {
                    sources.add(file);
                } else if (file.isDerived()) {
                    outputs.add(file);
                }
            }
            return resource.getType() == IResource.PROJECT
                    || !resource.getName().startsWith(".");
        });
    }

    private Set<Path> changedFiles() throws CoreException {
        Set<Path> changed = new HashSet<>();
        for (IProject project : projectsRead()) {
            IResourceDelta delta = getDelta(project);
            if (delta == null) {
                inputs.clear();
                continue;
            }
            delta.accept(change -> {
                if (change.getResource() instanceof IFile file && file.getLocation() != null) {
                    changed.add(file.getLocation().toPath());
                }
                return true;
            });
        }
        return changed;
    }

    /** Eclipse reports changes only in the projects that a build names. */
    private IProject[] projectsRead() {
        return Arrays.stream(getProject().getWorkspace().getRoot().getProjects())
                .filter(project -> project.equals(getProject()) || isRead(project))
                .toArray(IProject[]::new);
    }

    private boolean isRead(IProject project) {
        if (!project.isOpen() || project.getLocation() == null) {
            return false;
        }
        Path folder = project.getLocation().toPath();
        return inputs.values().stream().flatMap(Set::stream).anyMatch(path -> path.startsWith(folder));
    }
}
