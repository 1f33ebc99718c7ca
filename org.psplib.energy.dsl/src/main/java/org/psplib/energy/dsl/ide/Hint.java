package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Levels;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.scoping.Declarations;

/** A derived fact, to show at the end of the line that holds the offset. */
public record Hint(int offset, String text) {
    private static final int MOST_LEVELS = 6;

    /** In the order of the text. Where it has errors, they are bounds that its sound parts give. */
    public static List<Hint> allIn(Snapshot snapshot, CancelIndicator cancel) {
        List<Hint> hints = new ArrayList<>();
        if (!snapshot.isReadable()) {
            return hints;
        }
        for (ProjectDecl project : Declarations.projectsIn(snapshot.resource())) {
            DerivedFacts facts = snapshot.factsOf(project, cancel);
            facts.hintOfProject()
                    .ifPresent(text -> hints.add(new Hint(Span.of(project).offset(), text)));
            for (ActivityDecl activity : EcoreUtil2.typeSelect(project.getStatements(), ActivityDecl.class)) {
                new OperationCanceledManager().checkCanceled(cancel);
                facts.indexOf(activity).ifPresent(index -> add(activity, index, facts, hints));
            }
            for (OrderDecl order : EcoreUtil2.typeSelect(project.getStatements(), OrderDecl.class)) {
                facts.indexOf(order)
                        .ifPresent(index -> facts.hintOfOrder(index)
                                .ifPresent(text ->
                                        hints.add(new Hint(Span.of(order).offset(), text))));
            }
        }
        hints.sort(Comparator.comparingInt(Hint::offset));
        return hints;
    }

    private static void add(ActivityDecl activity, int index, DerivedFacts facts, List<Hint> hints) {
        facts.hintOfActivity(index)
                .ifPresent(text -> hints.add(new Hint(Span.of(activity).offset(), text)));
        for (Levels levels : EcoreUtil2.getAllContentsOfType(activity, Levels.class)) {
            List<String> modes = facts.madeBy(levels, index);
            if (!modes.isEmpty()) {
                String shown = modes.stream().limit(MOST_LEVELS).collect(Collectors.joining(" "));
                hints.add(new Hint(
                        Span.of(levels).offset(),
                        "duration, energy: " + shown + (modes.size() > MOST_LEVELS ? " …" : "")));
            }
        }
    }
}
