package org.psplib.energy.dsl.ui.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.generator.Generation;
import org.psplib.energy.dsl.ui.InputWatch;
import org.psplib.energy.dsl.ui.ProblemMarkers;
import org.psplib.energy.dsl.ui.TableMarkers;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;

/** Checks and exports each {@code .energy} file of a project that was saved, or whose imports or price files were. */
final class BuildJob extends Job {
    private final IProject project;
    private final Set<Path> changed = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean allChanged = new AtomicBoolean();

    /** What each source read when it was last built, itself included. Unknown sources are built. */
    private final Map<IFile, Set<Path>> inputs = new HashMap<>();

    BuildJob(IProject project) {
        super("Checking and exporting " + project.getName());
        this.project = project;
        setPriority(BUILD);
    }

    void buildAll() {
        allChanged.set(true);
        schedule();
    }

    /** A folder among the paths stands for all that is in it. */
    void buildAfter(Set<Path> paths) {
        changed.addAll(paths);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return BuildJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            buildChanges(monitor);
            return Status.OK_STATUS;
        } catch (OperationCanceledError e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            // Without a lock, the project may be closed or deleted at any moment.
            return project.isAccessible() ? e.getStatus() : Status.CANCEL_STATUS;
        }
    }

    private void buildChanges(IProgressMonitor monitor) throws CoreException {
        Set<Path> news = Set.copyOf(changed);
        changed.removeAll(news);
        boolean all = allChanged.getAndSet(false);
        inputs.values().removeIf(read -> all || read.stream().anyMatch(path -> isAtOrUnder(path, news)));

        List<IFile> sources = new ArrayList<>(WorkspaceProjects.sourcesIn(project));
        inputs.keySet().retainAll(new HashSet<>(sources));
        sources.removeIf(inputs::containsKey);

        GeneratedFiles.deleteOrphans(outputs());
        TableMarkers.deleteOrphans();
        SubMonitor progress = SubMonitor.convert(monitor, sources.size());
        for (IFile source : sources) {
            progress.split(1);
            progress.subTask(source.getName());
            IPath location = source.getLocation();
            if (location != null) {
                inputs.put(source, build(source, location.toPath(), progress::isCanceled));
            }
        }
    }

    private static boolean isAtOrUnder(Path path, Set<Path> places) {
        return Stream.iterate(path, above -> above != null, Path::getParent).anyMatch(places::contains);
    }

    private static Set<Path> build(IFile source, Path path, CancelIndicator cancel) throws CoreException {
        Set<Path> read = new HashSet<>(Set.of(path));
        try {
            XtextResource resource =
                    EnergyFiles.parse(path, TextFiles.decodeVerbatim(Files.readAllBytes(path), path.toString()));
            Set<Path> dependencies = EnergyFiles.dependencies(resource);
            InputWatch.watch(source, dependencies);
            read.addAll(dependencies);
            List<Issue> issues = resource.getResourceServiceProvider()
                    .getResourceValidator()
                    .validate(resource, CheckMode.ALL, cancel);
            mark(source, issues);
            if (issues.stream().noneMatch(issue -> issue.getSeverity() == Severity.ERROR)) {
                // Watching the exports too brings back one that was deleted, or that a file was in the way of.
                read.addAll(new GeneratedFiles(source).update(Generation.ofAll(resource, cancel)));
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

    private List<IFile> outputs() throws CoreException {
        List<IFile> outputs = new ArrayList<>();
        project.accept(resource -> {
            if (resource instanceof IFile file && file.isDerived() && !WorkspaceProjects.isEnergy(file)) {
                outputs.add(file);
            }
            return resource.getType() == IResource.PROJECT
                    || !resource.getName().startsWith(".");
        });
        return outputs;
    }
}
