package org.psplib.energy.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.Place;

/**
 * Reads references as the names that were typed. Lowering works by name, since a scenario may replace what an inherited
 * statement refers to, and so needs no linking.
 */
public final class References {
    private References() {}

    /** The text of the one reference that a statement holds. Empty where it has none, or it is not typed yet. */
    public static Optional<INode> nodeIn(EObject statement) {
        ICompositeNode node = NodeModelUtils.getNode(statement);
        for (INode child = node == null ? null : node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getGrammarElement() instanceof CrossReference) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    public static Optional<String> nameIn(EObject statement) {
        return nodeIn(statement)
                .map(node -> Spelling.activityNameOf(NodeModelUtils.getTokenText(node)))
                .or(() -> CellOrigin.of(statement).flatMap(CellOrigin::reference));
    }

    public static Place placeIn(EObject statement) {
        return nodeIn(statement)
                .map(node -> Place.of(statement, node))
                .or(() -> CellOrigin.of(statement).map(CellOrigin::placeOfReference))
                .orElseGet(() -> Place.of(statement));
    }
}
