package org.psplib.energy.dsl.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;

/** Reads the saved text of workspace files, in the language or in a benchmark format. */
public final class WorkspaceProjects {
    private static final int ERRORS_SHOWN = 5;

    private WorkspaceProjects() {}

    public static boolean isEnergy(IFile file) {
        return "energy".equalsIgnoreCase(file.getFileExtension());
    }

    public static LoadedProject load(IFile file, Optional<String> name) throws InputException {
        Path path = file.getLocation().toPath();
        return isEnergy(file) ? EnergyFiles.load(path, name) : BenchmarkFiles.read(path);
    }

    /** The projects to choose from; none for a benchmark file, or where {@link #load} will report errors. */
    public static List<String> projectNames(IFile file) {
        try {
            return isEnergy(file) ? EnergyFiles.projectNames(file.getLocation().toPath()) : List.of();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** False only for a file that is sound and holds no project, such as a library of routings. */
    public static boolean mayHoldProject(IFile file) {
        try {
            return !EnergyFiles.projectNames(file.getLocation().toPath()).isEmpty();
        } catch (InputException e) {
            return true;
        }
    }

    /** The {@code .energy} files of a project, but for those in hidden folders. None where it is closed. */
    public static List<IFile> sourcesIn(IProject project) {
        List<IFile> sources = new ArrayList<>();
        try {
            project.accept(resource -> {
                if (resource instanceof IFile file && isEnergy(file) && file.getLocation() != null) {
                    sources.add(file);
                }
                return resource.getType() == IResource.PROJECT
                        || !resource.getName().startsWith(".");
            });
            return sources;
        } catch (CoreException e) {
            return List.of();
        }
    }

    /** The tables and imports of a {@code .energy} file; none where it cannot be read. */
    public static Set<Path> inputsOf(IFile source) {
        Path path = source.getLocation().toPath();
        try {
            return EnergyFiles.dependencies(EnergyFiles.parse(path, TextFiles.read(path)));
        } catch (InputException e) {
            return Set.of();
        }
    }

    /** The first errors, one a line, for a dialog. */
    public static String summary(InputException failure) {
        List<Diagnostic> errors =
                failure.diagnostics().stream().filter(Diagnostic::isError).toList();
        String first = errors.stream()
                .limit(ERRORS_SHOWN)
                .map(error -> error.location().toString().replaceFirst("^.*[/\\\\]", "") + ": " + error.message())
                .collect(Collectors.joining("\n"));
        return errors.size() > ERRORS_SHOWN ? first + "\n… and " + (errors.size() - ERRORS_SHOWN) + " more." : first;
    }

    /** The workspace's file at a place on disk, also where it is only linked; empty where there is none. */
    public static Optional<IFile> fileAt(Path path) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return Optional.ofNullable(root.getFileForLocation(IPath.fromPath(path)))
                .filter(IFile::exists)
                .or(() -> Stream.of(root.findFilesForLocationURI(path.toUri()))
                        .filter(IFile::exists)
                        .findFirst());
    }
}
