package org.psplib.energy.dsl.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.psplib.energy.dsl.ui.ProblemMarkers;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;

/** Drives the real editor as keys and commands do. */
abstract class EditorCase extends WorkbenchCase {
    protected ITextEditor editor;
    protected SourceViewer viewer;
    protected IFile file;

    /** Opens a text in which a bar marks the caret, and waits until it is analysed. */
    protected final void edit(String marked) throws CoreException {
        file = file("main.energy", marked.replace("|", ""));
        editor = open(file);
        viewer = (SourceViewer) editor.getAdapter(ITextViewer.class);
        editor.selectAndReveal(Math.max(0, marked.indexOf('|')), 0);
        settle();
    }

    protected final void settle() {
        waitUntil(
                "the text is analysed",
                () -> LiveModel.of(viewer).flatMap(LiveModel::current).isPresent());
    }

    protected final void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key == '\n' ? SWT.CR : key;
            event.keyCode = event.character;
            viewer.getTextWidget().notifyListeners(SWT.KeyDown, event);
        }
    }

    protected final void run(String command) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    protected final String text() {
        return viewer.getDocument().get();
    }

    protected final List<IMarker> markers() throws CoreException {
        return List.of(file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO));
    }

    protected final List<Annotation> annotations(String type) {
        return Annotations.in(
                viewer.getAnnotationModel(),
                annotation -> annotation.getType().equals(type) && !annotation.isMarkedDeleted());
    }

    /** Waits for a pop-up list, and presses Enter on the row that starts so. */
    protected static void choose(String start) {
        waitUntil("'" + start + "' is offered", () -> rowOf(start).isPresent());
        TableItem row = rowOf(start).orElseThrow();
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        pump();
    }

    private static Optional<TableItem> rowOf(String start) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null)
                .flatMap(shell -> within(shell, Table.class))
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(row -> row.getText().startsWith(start))
                .findFirst();
    }

    protected static <T extends Control> Stream<T> within(Control control, Class<T> kind) {
        if (kind.isInstance(control)) {
            return Stream.of(kind.cast(control));
        }
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> within(child, kind))
                : Stream.empty();
    }
}
