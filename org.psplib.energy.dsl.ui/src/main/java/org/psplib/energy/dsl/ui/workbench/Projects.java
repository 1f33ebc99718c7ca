package org.psplib.energy.dsl.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.builder.EnergyNature;

/** Makes Eclipse projects for energy files. */
public final class Projects {
    private static final String LINKS = "linked files";

    private Projects() {}

    /** Creates and opens a project at {@code location}, or in the workspace's own folder. */
    public static IProject create(String name, @Nullable Path location) throws CoreException {
        IProject project = root().getProject(name);
        IProjectDescription description = project.getWorkspace().newProjectDescription(name);
        if (location != null
                && !location.equals(root().getLocation().append(name).toPath())) {
            description.setLocation(IPath.fromPath(location));
        }
        project.create(description, null);
        project.open(null);
        EnergyNature.addTo(project);
        return project;
    }

    /** The workspace's view of a file or folder on disk. Its folder becomes a project unless one holds it already. */
    public static IResource resourceAt(Path path) throws CoreException {
        boolean isFolder = Files.isDirectory(path);
        Path folder = isFolder ? path : path.resolve("..").normalize();
        IProject project = holding(folder).orElse(null);
        if (project == null && !canBeProject(folder)) {
            return linkTo(path);
        }
        if (project == null) {
            project = create(freeName(String.valueOf(folder.getFileName())), folder);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        IPath inside = IPath.fromPath(path).makeRelativeTo(project.getLocation());
        if (inside.isEmpty()) {
            return project;
        }
        return isFolder ? project.getFolder(inside) : project.getFile(inside);
    }

    /** The examples that ship with the plug-in, as paths relative to its {@code examples} folder. */
    public static List<Path> exampleFiles() throws IOException {
        Path examples = EnergyPlugin.folder("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            return files.filter(Files::isRegularFile)
                    .map(examples::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Copies examples into a project. A file that is there already is the user's, and stays. */
    public static void copyExamples(List<Path> files, IProject project) throws IOException, CoreException {
        for (Path file : files) {
            Path copy = project.getLocation().toPath().resolve(file);
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.resolve("..").normalize());
                Files.write(
                        copy, Files.readAllBytes(EnergyPlugin.folder("examples").resolve(file)));
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    /** Eclipse must write its project file, and refuses a project around the workspace, as a home folder would be. */
    private static boolean canBeProject(Path folder) {
        return Files.isWritable(folder) && !root().getLocation().toPath().startsWith(folder);
    }

    private static IResource linkTo(Path path) throws CoreException {
        IProject project = root().getProject(LINKS).exists() ? root().getProject(LINKS) : create(LINKS, null);
        project.open(null);
        IPath location = IPath.fromPath(path);
        for (IResource member : project.members()) {
            if (location.equals(member.getLocation())) {
                return member;
            }
        }
        String name = location.lastSegment();
        for (int copy = 2; project.findMember(name) != null; copy++) {
            name = copy + " " + location.lastSegment();
        }
        if (Files.isDirectory(path)) {
            project.getFolder(name).createLink(location, IResource.NONE, null);
        } else {
            project.getFile(name).createLink(location, IResource.NONE, null);
        }
        return project.findMember(name);
    }

    private static Optional<IProject> holding(Path folder) {
        return Arrays.stream(root().getProjects())
                .filter(project -> project.getLocation() != null
                        && folder.startsWith(project.getLocation().toPath()))
                .max(Comparator.comparingInt(project -> project.getLocation().segmentCount()));
    }

    private static String freeName(String wanted) {
        String name = wanted;
        for (int copy = 2; root().getProject(name).exists(); copy++) {
            name = wanted + " " + copy;
        }
        return name;
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
