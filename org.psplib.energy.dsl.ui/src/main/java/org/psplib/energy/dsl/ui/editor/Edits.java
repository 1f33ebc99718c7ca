package org.psplib.energy.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Span;

/** Carries the services' edits over to Eclipse's documents. */
final class Edits {
    private static final int MANY = 200;

    private Edits() {}

    static TextEdit of(List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        return all;
    }

    /** As one step of undo. */
    static void apply(ITextViewer viewer, List<Edit> edits) {
        IDocument document = viewer.getDocument();
        IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
        target.beginCompoundChange();
        try {
            if (edits.size() > MANY) {
                // Each edit costs a pass over the text, so many go in as one.
                int caret = viewer.getSelectedRange().x;
                int top = viewer.getTopIndex();
                int shift = edits.stream()
                        .filter(edit -> edit.span().end() <= caret)
                        .mapToInt(edit -> edit.text().length() - edit.span().length())
                        .sum();
                document.replace(0, document.getLength(), Edit.apply(document.get(), edits));
                viewer.setSelectedRange(Math.min(caret + shift, document.getLength()), 0);
                viewer.setTopIndex(top);
            } else {
                of(edits).apply(document, TextEdit.NONE);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edits were made for another text.", e);
        } finally {
            target.endCompoundChange();
        }
    }

    static IRegion regionOf(Span span) {
        return new org.eclipse.jface.text.Region(span.offset(), span.length());
    }

    static Span selectionOf(ITextViewer viewer) {
        Point range = viewer.getSelectedRange();
        return new Span(range.x, range.y);
    }
}
