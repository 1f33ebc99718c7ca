package org.psplib.energy.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Display;
import org.psplib.energy.dsl.ide.Mention;
import org.psplib.energy.dsl.ide.Names;

/** Marks every mention of the name at the caret. */
public final class Occurrences extends Attachment {
    /** The Generic Editor's own, with its colours and its toolbar button. */
    static final String TYPE = "org.eclipse.ui.genericeditor.text";

    private static final String PREFERENCES = "org.eclipse.ui.genericeditor";
    private static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

    private final AtomicLong requests = new AtomicLong();

    @Override
    void attach(ITextViewer viewer, LiveModel model) {
        ((IPostSelectionProvider) viewer.getSelectionProvider())
                .addPostSelectionChangedListener(
                        event -> model.current().ifPresent(analysis -> update(viewer, analysis)));
    }

    @Override
    void update(ITextViewer viewer, Analysis analysis) {
        long request = requests.incrementAndGet();
        int caret = viewer.getSelectedRange().x;
        boolean enabled = Platform.getPreferencesService().getBoolean(PREFERENCES, SWITCH, true, null);
        Display display = viewer.getTextWidget().getDisplay();
        Job.createSystem("Marking occurrences", (ICoreRunnable) monitor -> {
                    Map<Annotation, Position> marks = new HashMap<>();
                    for (Mention mention :
                            enabled ? new Names(analysis.snapshot()).occurrences(caret) : List.<Mention>of()) {
                        marks.put(
                                new Annotation(TYPE, false, null),
                                new Position(
                                        mention.span().offset(), mention.span().length()));
                    }
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            IAnnotationModel model = ((ISourceViewer) viewer).getAnnotationModel();
                            if (model != null
                                    && request == requests.get()
                                    && LiveModel.of(viewer)
                                            .flatMap(LiveModel::current)
                                            .isPresent()) {
                                Annotations.replace(model, old -> TYPE.equals(old.getType()), marks);
                            }
                        });
                    }
                })
                .schedule();
    }
}
