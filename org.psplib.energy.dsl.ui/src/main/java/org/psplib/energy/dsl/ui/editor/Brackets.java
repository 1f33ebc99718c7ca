package org.psplib.energy.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcherExtension;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Typing;

/** Matches the bracket before the caret, or else the one after it. */
public final class Brackets implements ICharacterPairMatcher, ICharacterPairMatcherExtension {
    private int anchor = LEFT;

    @Override
    public @Nullable IRegion match(IDocument document, int caret) {
        try {
            for (int at = Math.max(0, caret - 1); at <= caret && at < document.getLength(); at++) {
                Optional<Integer> partner = Typing.isBracket(document.getChar(at))
                        ? Typing.partnerOf(document.get(), at)
                        : Optional.empty();
                if (partner.isPresent()) {
                    anchor = partner.get() > at ? LEFT : RIGHT;
                    return Edits.regionOf(Span.between(Math.min(at, partner.get()), Math.max(at, partner.get()) + 1));
                }
            }
            return null;
        } catch (BadLocationException e) {
            return null;
        }
    }

    @Override
    public @Nullable IRegion match(IDocument document, int offset, int length) {
        return Math.abs(length) > 1 ? null : match(document, Math.max(offset, offset + length));
    }

    @Override
    public @Nullable IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
        anchor = RIGHT;
        return Typing.enclosing(document.get(), offset).map(Edits::regionOf).orElse(null);
    }

    @Override
    public boolean isMatchedChar(char c) {
        return Typing.isBracket(c);
    }

    @Override
    public boolean isMatchedChar(char c, IDocument document, int offset) {
        return Typing.isBracket(c);
    }

    @Override
    public boolean isRecomputationOfEnclosingPairRequired(IDocument document, IRegion selection, IRegion previous) {
        int start = Math.min(selection.getOffset(), previous.getOffset());
        try {
            return document.get(start, Math.abs(selection.getOffset() - previous.getOffset()))
                    .chars()
                    .anyMatch(c -> Typing.isBracket((char) c));
        } catch (BadLocationException e) {
            return true;
        }
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}
