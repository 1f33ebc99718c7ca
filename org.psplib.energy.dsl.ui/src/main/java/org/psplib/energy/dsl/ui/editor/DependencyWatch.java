package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.psplib.energy.dsl.ui.InputWatch;

/** Tells when an imported file or a table changes, on disk or in another editor. */
final class DependencyWatch implements IResourceChangeListener, IDocumentListener {
    private final Runnable changed;
    private final IFileBufferListener buffers = new BufferEvents();
    private final Set<IDocument> documents = ConcurrentHashMap.newKeySet();
    private final Consumer<Path> outside = this::changedOutside;
    private volatile Set<Path> files = Set.of();
    private boolean stopped;

    DependencyWatch(Runnable changed) {
        this.changed = changed;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(buffers);
        InputWatch.listen(outside);
    }

    synchronized void watch(Set<Path> paths) {
        files = stopped ? Set.of() : paths;
        InputWatch.watch(this, files);
        Set<IDocument> open = files.stream()
                .flatMap(path -> Buffers.documentAt(path).stream())
                .collect(Collectors.toSet());
        documents.stream()
                .filter(document -> !open.contains(document))
                .forEach(document -> document.removeDocumentListener(this));
        documents.retainAll(open);
        open.stream().filter(documents::add).forEach(document -> document.addDocumentListener(this));
    }

    synchronized void stop() {
        stopped = true;
        watch(Set.of());
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(buffers);
        InputWatch.forget(outside);
    }

    private void changedOutside(Path file) {
        if (files.contains(file)) {
            changed.run();
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (!files.isEmpty() && concerns(event.getDelta())) {
            changed.run();
        }
    }

    private boolean concerns(IResourceDelta delta) {
        boolean content = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        return (content
                        && Buffers.pathOf(delta.getResource())
                                .filter(files::contains)
                                .isPresent())
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(this::concerns);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        changed.run();
    }

    /** An editor that opens must be listened to, and one that closes may drop unsaved text. */
    private final class BufferEvents implements IFileBufferListener {
        @Override
        public void bufferCreated(IFileBuffer buffer) {
            Buffers.pathOf(buffer).filter(files::contains).ifPresent(path -> changed.run());
        }

        @Override
        public void bufferDisposed(IFileBuffer buffer) {
            bufferCreated(buffer);
        }

        @Override
        public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
            bufferCreated(buffer);
        }

        @Override
        public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

        @Override
        public void bufferContentReplaced(IFileBuffer buffer) {}

        @Override
        public void stateChanging(IFileBuffer buffer) {}

        @Override
        public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

        @Override
        public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

        @Override
        public void underlyingFileDeleted(IFileBuffer buffer) {}

        @Override
        public void stateChangeFailed(IFileBuffer buffer) {}
    }
}
