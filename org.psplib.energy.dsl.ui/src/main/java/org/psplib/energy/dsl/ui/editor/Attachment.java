package org.psplib.energy.dsl.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** Something that lives in an editor and follows its analyses. The Generic Editor knows it as a reconciler. */
abstract class Attachment implements IReconciler {
    private Runnable detach = () -> {};

    @Override
    public final void install(ITextViewer viewer) {
        LiveModel model = LiveModel.start(viewer);
        Consumer<Analysis> listener = analysis -> update(viewer, analysis);
        model.listen(listener);
        detach = () -> model.forget(listener);
        attach(viewer, model);
    }

    @Override
    public final void uninstall() {
        detach.run();
    }

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    void attach(ITextViewer viewer, LiveModel model) {}

    abstract void update(ITextViewer viewer, Analysis analysis);
}
