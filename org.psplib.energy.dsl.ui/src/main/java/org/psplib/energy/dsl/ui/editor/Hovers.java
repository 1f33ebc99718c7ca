package org.psplib.energy.dsl.ui.editor;

import com.google.common.html.HtmlEscapers;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;

/** Hover text, in the little HTML that Eclipse's plain hover understands. */
public final class Hovers implements ITextHover {
    @Override
    @SuppressWarnings("deprecation") // The Generic Editor still asks in this way.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Hover.at(LiveModel.snapshotOf(viewer), region.getOffset())
                .map(hover -> "<b>" + escaped(hover.title()) + "</b>"
                        + hover.lines().stream()
                                .map(line -> "<br>" + escaped(line))
                                .collect(Collectors.joining()))
                .orElse(null);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        Span caret = new Span(offset, 0);
        return Edits.regionOf(Tokens.around(text, caret).stream()
                .map(Token::span)
                .filter(span -> span.offset() <= offset && offset < span.end())
                .findFirst()
                .orElse(caret));
    }

    private static String escaped(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }
}
