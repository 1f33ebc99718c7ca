package org.psplib.energy.dsl.problems;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Named;

/** A stretch of text, and the syntax object that it belongs to. */
public record Place(EObject object, int offset, int length) {
    /** The name of a declaration, or else all of the object's text. */
    public static Place of(EObject object) {
        return object instanceof Named
                ? of(object, EnergyPackage.Literals.NAMED__NAME)
                : of(object, NodeModelUtils.getNode(object));
    }

    public static Place of(EObject object, EStructuralFeature feature) {
        return of(object, feature, 0);
    }

    public static Place of(EObject object, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return of(object, index < nodes.size() ? nodes.get(index) : NodeModelUtils.getNode(object));
    }

    public static Place of(EObject object, @Nullable INode node) {
        ITextRegion region = node == null ? ITextRegion.EMPTY_REGION : node.getTextRegion();
        return new Place(object, region.getOffset(), region.getLength());
    }

    /** The word with which a statement begins. */
    public static Place ofKeyword(EObject statement) {
        for (ILeafNode leaf : NodeModelUtils.getNode(statement).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return of(statement, leaf);
            }
        }
        return of(statement);
    }

    /** This place, or for a cell of a table the name of its file. */
    public Place inText() {
        return CellOrigin.of(object).map(CellOrigin::place).orElse(this);
    }

    public Resource resource() {
        return object.eResource();
    }

    public String text() {
        return CellOrigin.of(object)
                .map(CellOrigin::text)
                .orElseGet(() ->
                        NodeModelUtils.getNode(object).getRootNode().getText().substring(offset, offset + length));
    }

    /** From 1. */
    public int line() {
        return NodeModelUtils.getLineAndColumn(NodeModelUtils.getNode(object), offset)
                .getLine();
    }

    /** For example "contracts.energy:12". */
    public String fileAndLine() {
        return URI.decode(resource().getURI().lastSegment()) + ":" + line();
    }
}
