package org.psplib.energy.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Span;

/** Folds blocks, long lists and comments. A fold that an edit leaves in place keeps its state. */
public final class Folding extends Attachment {
    @Override
    void attach(ITextViewer viewer, LiveModel model) {
        // The ruler repaints when folds come or go, but not when a new line moves them.
        viewer.addTextListener(event -> {
            if (viewer instanceof SourceViewer source && (event.getText() + event.getReplacedText()).contains("\n")) {
                Point size = source.getControl().getSize();
                source.getControl().redraw(0, 0, size.x, size.y, true);
            }
        });
    }

    @Override
    void update(ITextViewer viewer, Analysis analysis) {
        if (!(viewer instanceof ProjectionViewer projection) || projection.getProjectionAnnotationModel() == null) {
            return;
        }
        ProjectionAnnotationModel model = projection.getProjectionAnnotationModel();
        String text = analysis.snapshot().text();
        Set<Span> wanted = analysis.folds().stream()
                .map(span -> Span.between(Lines.startOf(text, span.offset()), Lines.nextOf(text, span.end() - 1)))
                .collect(Collectors.toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        for (Annotation fold : Annotations.in(model, any -> true)) {
            Position position = model.getPosition(fold);
            if (position == null || !wanted.remove(new Span(position.offset, position.length))) {
                gone.add(fold);
            }
        }
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(span -> added.put(new ProjectionAnnotation(), new Position(span.offset(), span.length())));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
}
