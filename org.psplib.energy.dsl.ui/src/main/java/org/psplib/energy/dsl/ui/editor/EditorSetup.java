package org.psplib.energy.dsl.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Gives an editor the language's keys and menu items, and keeps its inline hints up to date. */
public final class EditorSetup extends Attachment {
    static final String CONTEXT = EnergyPlugin.ID + ".editor";

    private int hintedLine;

    @Override
    void attach(ITextViewer viewer, LiveModel model) {
        // The editor that owns the viewer can be found only once it is built.
        viewer.getTextWidget()
                .getDisplay()
                .asyncExec(() -> editorOf(viewer)
                        .ifPresent(editor -> editor.getSite()
                                .getService(IContextService.class)
                                .activateContext(CONTEXT)));
        // The Generic Editor's own hover on problems cuts long messages off.
        viewer.getTextWidget().getDisplay().asyncExec(() -> {
            if (viewer.getTextWidget() != null) {
                viewer.setTextHover(new Hovers(), IDocument.DEFAULT_CONTENT_TYPE);
            }
        });
        viewer.addViewportListener(pixel -> {
            if (Math.abs(viewer.getTopIndex() - hintedLine) > InlineHints.MARGIN / 2) {
                hintedLine = viewer.getTopIndex();
                viewer.getTextWidget().getDisplay().asyncExec(() -> InlineHints.refresh(viewer));
            }
        });
    }

    @Override
    void update(ITextViewer viewer, Analysis analysis) {
        InlineHints.refresh(viewer);
    }

    private static Optional<IEditorPart> editorOf(ITextViewer viewer) {
        return editors()
                .filter(editor -> viewer.equals(editor.getAdapter(ITextViewer.class)))
                .findFirst();
    }

    static Stream<IEditorPart> editors() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)));
    }
}
