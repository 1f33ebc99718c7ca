package org.psplib.energy.dsl.ide.completion;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.psplib.energy.dsl.ide.EnergyIdeSetup;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.dsl.statements.Statements;

/** What the grammar allows next, from Xtext's content-assist parser. */
final class Expected {
    private static final Supplier<Injector> SERVICES = Suppliers.memoize(() -> {
        // The first parse registers the language with EMF, which a second injector relies on.
        new Snapshot(Path.of("empty.energy"), "", Workspace.NONE).parses();
        return new EnergyIdeSetup().createInjector();
    });

    private final Set<AbstractElement> elements = new LinkedHashSet<>();

    Expected(Caret caret) {
        Injector services = SERVICES.get();
        for (String leadIn : caret.leadIns()) {
            if (elements.isEmpty()) {
                services.getInstance(FollowElementComputer.class)
                        .computeFollowElements(
                                services.getInstance(IContentAssistParser.class).getFollowElements(leadIn, true),
                                element -> elements.add(element));
            }
        }
    }

    /** Without signs, and without the keywords that could come only as names. */
    List<Keyword> keywords() {
        return elements.stream()
                .flatMap(element -> element instanceof RuleCall call
                                && call.getRule().getName().equals("MeasureWord")
                        ? GrammarUtil.containedKeywords(call.getRule()).stream()
                        : Stream.of(element).filter(Keyword.class::isInstance).map(Keyword.class::cast))
                .filter(keyword -> Character.isLetter(keyword.getValue().charAt(0))
                        && Statements.holding(keyword).isPresent())
                .toList();
    }

    /** The values that can come, each as "Rule.feature". */
    Set<String> features() {
        return elements.stream()
                .flatMap(element -> Stream.ofNullable(GrammarUtil.containingAssignment(element)))
                .map(assignment -> ruleOf(assignment) + "." + assignment.getFeature())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String ruleOf(AbstractElement element) {
        return GrammarUtil.containingRule(element).getName();
    }
}
