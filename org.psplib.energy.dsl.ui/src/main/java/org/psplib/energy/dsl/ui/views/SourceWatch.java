package org.psplib.energy.dsl.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.psplib.energy.dsl.ui.InputWatch;

/** Tells of each key typed in a file and of each saved change in the workspace, since a file may import any other. */
final class SourceWatch implements IDocumentListener, IResourceChangeListener, IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable changed;
    private Optional<IFile> file = Optional.empty();
    private Optional<IDocument> document = Optional.empty();

    /** Watches for as long as the control lives. The callback comes on any thread. */
    SourceWatch(Control owner, IWorkbenchPage page, Runnable changed) {
        this.page = page;
        this.changed = changed;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        page.addPartListener(this);
        Consumer<Path> outside = path -> changed.run();
        InputWatch.listen(outside);
        owner.addDisposeListener(event -> {
            InputWatch.forget(outside);
            stop();
        });
    }

    void watch(Optional<IFile> source) {
        boolean other = !source.equals(file);
        file = source;
        attach(other);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        attach(false);
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        attach(false);
    }

    /** The editor still holds its text while it closes, and may drop unsaved changes right after. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(() -> attach(false));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        changed.run();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (changesFiles(event.getDelta())) {
            changed.run();
        }
    }

    private static boolean changesFiles(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & IResourceDelta.CONTENT) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(SourceWatch::changesFiles);
    }

    private void attach(boolean otherFile) {
        Optional<IDocument> now = file.map(source -> FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(source.getFullPath(), LocationKind.IFILE))
                .map(ITextFileBuffer::getDocument);
        if (otherFile || !now.equals(document)) {
            document.ifPresent(old -> old.removeDocumentListener(this));
            document = now;
            now.ifPresent(opened -> opened.addDocumentListener(this));
            changed.run();
        }
    }

    private void stop() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        page.removePartListener(this);
        document.ifPresent(old -> old.removeDocumentListener(this));
        document = Optional.empty();
        file = Optional.empty();
    }
}
