package org.psplib.energy.dsl.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.builder.EnergyNature;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;

/** Writes benchmark files into a folder as {@code .energy}. A bad file is reported and does not hold the others up. */
final class BenchmarkImport {
    final List<IFile> written = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    private final IContainer folder;
    private final boolean overwrite;
    private final Set<IFile> taken = new HashSet<>();

    BenchmarkImport(IContainer folder, boolean overwrite) {
        this.folder = folder;
        this.overwrite = overwrite;
    }

    /** A folder among the paths stands for the benchmark files in it. */
    void run(List<Path> paths, IProgressMonitor monitor) throws CoreException {
        List<Path> files = paths.stream().flatMap(this::filesAt).toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Importing", files.size());
        try {
            for (Path file : files) {
                progress.split(1);
                importFile(file);
            }
        } finally {
            folder.refreshLocal(IResource.DEPTH_ONE, null);
        }
        EnergyNature.addTo(folder.getProject());
    }

    private Stream<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> members = Files.list(path)) {
            List<Path> files = members.filter(file -> Files.isRegularFile(file) && BenchmarkFiles.isBenchmark(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                problems.add(path + " holds no benchmark file.");
            }
            return files.stream();
        } catch (IOException e) {
            problems.add(path + " cannot be read: " + TextFiles.causeOf(e) + ".");
            return Stream.empty();
        }
    }

    private void importFile(Path file) {
        IFile target = folder.getFile(IPath.fromOSString(BenchmarkFiles.nameOf(file) + ".energy"));
        Path path = target.getLocation().toPath();
        if (!taken.add(target)) {
            problems.add(file + " is left out: another of the files is also imported as " + target.getName() + ".");
        } else if (!overwrite && Files.exists(path)) {
            problems.add(file.getFileName() + " is left out: " + target.getName() + " exists.");
        } else {
            try {
                LoadedProject loaded = BenchmarkFiles.read(file);
                AtomicFiles.write(path, EnergyFiles.print(loaded.project()));
                written.add(target);
                loaded.warnings().forEach(warning -> problems.add(warning.location() + ": " + warning.message()));
            } catch (InputException e) {
                problems.add(WorkspaceProjects.summary(e));
            }
        }
    }
}
