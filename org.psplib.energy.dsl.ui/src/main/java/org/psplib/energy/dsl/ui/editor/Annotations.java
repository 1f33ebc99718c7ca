package org.psplib.energy.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Swaps one kind of annotation in a single step, so that nothing flickers. */
final class Annotations {
    private Annotations() {}

    static List<Annotation> in(IAnnotationModel model, Predicate<Annotation> wanted) {
        List<Annotation> all = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(all::add);
        return all.stream().filter(wanted).toList();
    }

    static void replace(IAnnotationModel model, Predicate<Annotation> old, Map<Annotation, Position> added) {
        ((IAnnotationModelExtension) model).replaceAnnotations(in(model, old).toArray(Annotation[]::new), added);
    }
}
