package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.syntax.Spelling;

/**
 * A name in the text.
 *
 * @param owner the declaration, or the statement that uses the name
 */
public record Mention(EObject owner, String name, Span span, boolean declares) {
    static List<Mention> allIn(EnergyFile file) {
        List<Mention> mentions = new ArrayList<>();
        file.eAllContents().forEachRemaining(object -> mentions.addAll(in(object)));
        return mentions;
    }

    /** The names in an object's own text, without those of its parts. */
    static List<Mention> in(EObject object) {
        if (Kind.of(object) == Kind.VALUE) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>();
        for (INode child : NodeModelUtils.getNode(object).getChildren()) {
            if (child.getGrammarElement() instanceof CrossReference) {
                add(object, child, false, mentions);
            } else if (child.getGrammarElement() instanceof RuleCall call) {
                String rule = call.getRule().getName();
                if (rule.equals("Name")) {
                    add(object, child, !(object instanceof Needs), mentions);
                } else if (rule.equals("ModeName")) {
                    add(object, child, false, mentions);
                }
            }
        }
        return mentions;
    }

    private static void add(EObject owner, INode node, boolean declares, List<Mention> mentions) {
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
                mentions.add(new Mention(owner, Spelling.nameOf(leaf.getText()), Span.of(leaf), declares));
                return;
            }
        }
    }

    public Kind kind() {
        return Kind.of(owner);
    }

    public Path file() {
        return Path.of(owner.eResource().getURI().toFileString()).normalize();
    }
}
