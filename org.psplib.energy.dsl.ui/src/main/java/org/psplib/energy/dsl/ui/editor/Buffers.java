package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;

/** The workspace as the editor services see it. */
final class Buffers implements Workspace {
    static final Buffers ALL = new Buffers();

    private Buffers() {}

    @Override
    public Optional<String> openText(Path file) {
        return documentAt(file).map(IDocument::get);
    }

    static Optional<IDocument> documentAt(Path file) {
        return Arrays.stream(allOpen())
                .filter(buffer ->
                        buffer instanceof ITextFileBuffer && pathOf(buffer).equals(Optional.of(file)))
                .map(buffer -> ((ITextFileBuffer) buffer).getDocument())
                .findFirst();
    }

    @Override
    public Collection<Path> files() {
        List<Path> files = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && proxy.getName().endsWith(".energy")) {
                                    pathOf(proxy.requestResource()).ifPresent(files::add);
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            EnergyPlugin.log().error("Cannot list the workspace's files.", e);
        }
        return files;
    }

    private static IFileBuffer[] allOpen() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .toArray(IFileBuffer[]::new);
    }

    static Optional<IFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }

    /** A text that is no file, such as an old revision, gets a stand-in. */
    static Path pathOf(IDocument document) {
        return bufferOf(document)
                .flatMap(Buffers::pathOf)
                .orElseGet(() -> Path.of("untitled.energy").toAbsolutePath());
    }

    static Optional<Path> pathOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(IFileStore::toURI)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(Path::of);
    }

    static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** Opens a file and selects a span. Call on the UI thread. */
    static Optional<ITextEditor> reveal(Path path, Span span) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchPage page = Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
        try {
            Optional<IFile> file = WorkspaceProjects.fileAt(path);
            // A price file would otherwise go to the system's spreadsheet program.
            IEditorPart part = path.toString().endsWith(".energy")
                    ? IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()))
                    : file.isPresent()
                            ? IDE.openEditor(page, file.get(), EditorsUI.DEFAULT_TEXT_EDITOR_ID)
                            : IDE.openEditor(page, path.toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
            Optional<ITextEditor> editor = Optional.ofNullable(Adapters.adapt(part, ITextEditor.class));
            editor.ifPresent(opened -> opened.selectAndReveal(span.offset(), span.length()));
            return editor;
        } catch (PartInitException e) {
            EnergyPlugin.log().error("Cannot open " + path, e);
            return Optional.empty();
        }
    }
}
