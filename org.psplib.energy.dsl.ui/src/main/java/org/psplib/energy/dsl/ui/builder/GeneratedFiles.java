package org.psplib.energy.dsl.ui.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.psplib.energy.dsl.generator.ExportStamp;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.jobs.Export;

/** The generator's files for one source, in {@code src-gen} beside it. A file that a person wrote is never touched. */
final class GeneratedFiles {
    static final String MARKER = EnergyPlugin.ID + ".export";
    private static final String FOLDER = "src-gen";
    private static final QualifiedName SOURCE = new QualifiedName(EnergyPlugin.ID, "source");

    private final IFile source;
    private final IFolder folder;

    GeneratedFiles(IFile source) {
        this.source = source;
        folder = source.getParent().getFolder(IPath.fromPortableString(FOLDER));
    }

    /** Deletes generated files whose source is gone. */
    static void deleteOrphans(List<IFile> files) throws CoreException {
        for (IFile file : files) {
            if (sourceOf(file).filter(source -> !source.exists()).isPresent()) {
                locked(file, monitor -> deleteIfGenerated(file));
            }
        }
    }

    /** Returns the places of the exports, whether they could be written or not. */
    List<Path> update(Map<String, Export> exports) throws CoreException {
        List<Path> places = new ArrayList<>();
        locked(source, monitor -> places.addAll(replaceWith(exports)));
        return places;
    }

    private static void locked(IFile file, ICoreRunnable change) throws CoreException {
        ICoreRunnable ifStillThere = monitor -> {
            if (file.exists()) {
                change.run(monitor);
            }
        };
        file.getWorkspace().run(ifStillThere, file.getProject(), IWorkspace.AVOID_UPDATE, null);
    }

    private List<Path> replaceWith(Map<String, Export> exports) throws CoreException {
        source.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        folder.refreshLocal(IResource.DEPTH_ONE, null);
        Set<IFile> current = new HashSet<>();
        for (Map.Entry<String, Export> export : exports.entrySet()) {
            IFile file = folder.getFile(export.getKey());
            List<String> losses = export.getValue().losses();
            if (losses.isEmpty()) {
                current.add(file);
                write(file, export.getValue().text());
            } else {
                warn(file, "File > Export can write it with these losses: " + String.join(" ", losses));
            }
        }
        for (IResource member : folder.exists() ? folder.members() : new IResource[0]) {
            if (member instanceof IFile file
                    && !current.contains(file)
                    && sourceOf(file).equals(Optional.of(source))) {
                deleteIfGenerated(file);
            }
        }
        return current.stream().map(file -> file.getLocation().toPath()).toList();
    }

    private void write(IFile file, String text) throws CoreException {
        Path path = file.getLocation().toPath();
        Optional<IFile> rival = sourceOf(file).filter(other -> other.exists() && !other.equals(source));
        if (rival.isPresent()) {
            warn(file, rival.get().getName() + " is exported under that name. Rename one of the two.");
            return;
        }
        try {
            Optional<String> old = Files.exists(path) ? Optional.of(TextFiles.read(path)) : Optional.empty();
            if (old.isPresent() && !ExportStamp.isGenerated(old.get())) {
                warn(file, "The file that is there was not generated, or was edited. Move or delete it.");
                return;
            }
            if (!old.equals(Optional.of(text))) {
                AtomicFiles.write(path, text);
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
            file.setDerived(true, null);
            file.setPersistentProperty(SOURCE, source.getName());
        } catch (InputException e) {
            warn(file, e.diagnostics().get(0).message());
        }
    }

    private void warn(IFile file, String reason) throws CoreException {
        String message = nameOf(file) + " is not written. " + reason;
        source.createMarker(MARKER, Map.of(IMarker.SEVERITY, IMarker.SEVERITY_WARNING, IMarker.MESSAGE, message));
    }

    private static String nameOf(IFile file) {
        return FOLDER + "/" + file.getName();
    }

    private static Optional<IFile> sourceOf(IFile file) throws CoreException {
        if (!file.exists() || !file.getParent().getName().equals(FOLDER)) {
            return Optional.empty();
        }
        return Optional.ofNullable(file.getPersistentProperty(SOURCE))
                .map(name ->
                        Objects.requireNonNull(file.getParent().getParent()).getFile(IPath.fromOSString(name)));
    }

    private static void deleteIfGenerated(IFile file) throws CoreException {
        try {
            if (ExportStamp.isGenerated(TextFiles.read(file.getLocation().toPath()))) {
                file.delete(IResource.FORCE | IResource.KEEP_HISTORY, null);
            }
        } catch (InputException unreadable) {
            // Then it is not known to be generated, and stays.
        }
    }
}
