package org.psplib.energy.dsl.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives the Outline view a page for the editors that hold this language. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
        ITextEditor text = (ITextEditor) editor;
        return LiveModel.of(text.getAdapter(ITextViewer.class))
                .map(model -> type.cast(new OutlinePage(text, model)))
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
