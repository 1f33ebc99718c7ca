package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.Skills;
import org.psplib.energy.dsl.syntax.Spelling;

/**
 * A name in the text. In {@code g1.harden} the order and the activity are one mention each.
 *
 * @param owner the declaration, or the statement that uses the name
 * @param order the name before the point
 */
public record Mention(EObject owner, Kind kind, String name, Optional<String> order, Span span, boolean declares) {
    static List<Mention> allIn(EObject root) {
        List<Mention> mentions = new ArrayList<>();
        root.eAllContents().forEachRemaining(object -> mentions.addAll(in(object)));
        return mentions;
    }

    /** The names in an object's own text, without those of its parts. An order from a table has no text. */
    static List<Mention> in(EObject object) {
        Kind kind = Kind.of(object);
        ICompositeNode node = kind == Kind.VALUE ? null : NodeModelUtils.getNode(object);
        if (node == null) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>();
        for (INode child : node.getChildren()) {
            if (child.getGrammarElement() instanceof CrossReference) {
                add(
                        object,
                        kind == Kind.ORDER ? Kind.ROUTING : kind == Kind.MODE ? Kind.RESOURCE : kind,
                        child,
                        false,
                        mentions);
            } else if (child.getGrammarElement() instanceof RuleCall call
                    && call.getRule().getName().endsWith("Name")) {
                add(
                        object,
                        kind,
                        child,
                        object instanceof Named || object instanceof Skills || object instanceof Family,
                        mentions);
            }
        }
        return mentions;
    }

    private static void add(EObject owner, Kind kind, INode node, boolean declares, List<Mention> mentions) {
        List<ILeafNode> words = new ArrayList<>();
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
                words.add(leaf);
            }
        }
        if (words.isEmpty()) {
            return;
        }
        String first = Spelling.nameOf(words.get(0).getText());
        if (kind == Kind.ACTIVITY && words.size() == 3) {
            mentions.add(new Mention(owner, Kind.ORDER, first, Optional.empty(), Span.of(words.get(0)), false));
            mentions.add(new Mention(
                    owner,
                    kind,
                    Spelling.nameOf(words.get(2).getText()),
                    Optional.of(first),
                    Span.of(words.get(2)),
                    false));
        } else {
            mentions.add(new Mention(owner, kind, first, Optional.empty(), Span.of(words.get(0)), declares));
        }
    }

    public Path file() {
        return Path.of(owner.eResource().getURI().toFileString()).normalize();
    }

    /** Another name in this one's place. */
    Mention renamed(String other) {
        return new Mention(owner, kind, other, order, span, declares);
    }
}
