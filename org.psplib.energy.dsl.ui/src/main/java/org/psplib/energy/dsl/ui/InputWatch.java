package org.psplib.energy.dsl.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/**
 * Notices when another program saves a table or an imported file. Eclipse itself looks at a file only when it is opened
 * or refreshed. This polls the few files that projects read, because change events are lost on network drives.
 */
public final class InputWatch {
    private static final long PAUSE_MILLIS = 1_000;

    /** Of a file that may be absent. */
    private record Version(long modified, long size) {
        static Version of(Path path) {
            File file = path.toFile();
            return new Version(file.lastModified(), file.length());
        }
    }

    /** A file as it was last seen, and as its readers know it. */
    private record Sighting(Version seen, Version known) {}

    /** The files of each reader: an {@code IFile} for its saved text, or anything that stands for an editor. */
    private static final Map<Object, Set<Path>> INPUTS = new HashMap<>();

    private static final Map<Path, Sighting> SIGHTINGS = new HashMap<>();
    private static final Set<Path> REPORTED = ConcurrentHashMap.newKeySet();
    private static final List<Consumer<Path>> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Job POLL = Job.createSystem("Looking for changed tables", InputWatch::poll);

    private InputWatch() {}

    /** Call it before the files are read. With no files, the reader is forgotten. */
    public static void watch(Object reader, Set<Path> files) {
        Map<Path, Version> now = files.stream().collect(Collectors.toMap(path -> path, Version::of));
        synchronized (INPUTS) {
            INPUTS.put(reader, Set.copyOf(files));
            now.forEach((path, version) -> SIGHTINGS.putIfAbsent(path, new Sighting(version, version)));
        }
        if (!files.isEmpty() && POLL.getState() != Job.SLEEPING) {
            POLL.schedule(PAUSE_MILLIS);
        }
    }

    /** The listener hears, on any thread, of each changed file outside the workspace. Those inside it are refreshed. */
    public static void listen(Consumer<Path> listener) {
        LISTENERS.add(listener);
    }

    public static void forget(Consumer<Path> listener) {
        LISTENERS.remove(listener);
    }

    /** The workspace's files whose saved text is known to read this one. */
    public static List<IFile> readersOf(Path file) {
        synchronized (INPUTS) {
            return INPUTS.entrySet().stream()
                    .filter(entry -> entry.getValue().contains(file))
                    .map(Map.Entry::getKey)
                    .filter(IFile.class::isInstance)
                    .map(IFile.class::cast)
                    .filter(IFile::exists)
                    .toList();
        }
    }

    private static IStatus poll(IProgressMonitor monitor) {
        if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing()) {
            return Status.CANCEL_STATUS;
        }
        Set<Path> files = watched();
        for (Path file : files) {
            try {
                look(file, monitor);
            } catch (CoreException e) {
                // It is tried again each time, but reported once.
                if (REPORTED.add(file)) {
                    EnergyPlugin.log().warn("Cannot refresh " + file + ". " + e.getMessage());
                }
            }
        }
        if (!files.isEmpty()) {
            POLL.schedule(PAUSE_MILLIS);
        }
        return Status.OK_STATUS;
    }

    private static Set<Path> watched() {
        synchronized (INPUTS) {
            INPUTS.entrySet()
                    .removeIf(entry ->
                            entry.getValue().isEmpty() || (entry.getKey() instanceof IFile file && !file.exists()));
            Set<Path> files = INPUTS.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
            SIGHTINGS.keySet().retainAll(files);
            return files;
        }
    }

    private static void look(Path path, IProgressMonitor monitor) throws CoreException {
        Version now = Version.of(path);
        Sighting last;
        synchronized (INPUTS) {
            last = Objects.requireNonNull(SIGHTINGS.get(path));
            SIGHTINGS.put(path, new Sighting(now, now.equals(last.seen()) ? now : last.known()));
        }
        if (!now.equals(last.seen())) {
            // The other program may still be writing.
            return;
        }
        List<IFile> handles = Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(file -> file.getProject().isOpen())
                .toList();
        for (IFile file : handles) {
            if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
                file.refreshLocal(IResource.DEPTH_ZERO, monitor.slice(1));
            }
        }
        if (handles.isEmpty() && !now.equals(last.known())) {
            LISTENERS.forEach(listener -> listener.accept(path));
        }
    }
}
