package org.psplib.energy.dsl.ide;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.psplib.energy.dsl.problems.Place;

/** A stretch of text. */
public record Span(int offset, int length) {
    public static Span between(int from, int to) {
        return new Span(from, to - from);
    }

    /** Without the comments and spaces before it. */
    public static Span of(INode node) {
        ITextRegion region = node.getTextRegion();
        return new Span(region.getOffset(), region.getLength());
    }

    public static Span of(EObject object) {
        return of(NodeModelUtils.getNode(object));
    }

    public static Span of(Place place) {
        return new Span(place.offset(), place.length());
    }

    public int end() {
        return offset + length;
    }

    /** True for a caret inside it or at either end. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
