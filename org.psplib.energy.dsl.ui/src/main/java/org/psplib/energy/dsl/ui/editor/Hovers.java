package org.psplib.energy.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.QuickFix;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;

/** Tells the problems at the mouse, with their quick fixes, or else the facts about what stands there. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public Tip.@Nullable Content getHoverInfo2(ITextViewer viewer, IRegion region) {
        int offset = region.getOffset();
        Snapshot snapshot = LiveModel.snapshotOf(viewer);
        List<Issue> issues = LiveModel.of(viewer)
                .flatMap(LiveModel::current)
                .filter(analysis -> analysis.snapshot().equals(snapshot))
                .stream()
                .flatMap(analysis -> analysis.issues().stream())
                .filter(issue -> issue.getOffset() <= offset && offset < issue.getOffset() + issue.getLength())
                .toList();
        if (issues.isEmpty()) {
            return Hover.at(snapshot, offset)
                    .map(hover -> new Tip.Content(hover.title(), hover.lines(), List.of()))
                    .orElse(null);
        }
        return new Tip.Content(
                issues.stream().anyMatch(issue -> issue.getSeverity() == Severity.ERROR) ? "Error" : "Warning",
                issues.stream().map(Issue::getMessage).toList(),
                issues.stream()
                        .flatMap(issue -> QuickFix.of(snapshot, issue).stream())
                        .map(fix -> new Fixes.Resolution(snapshot, fix))
                        .toList());
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still asks for it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Tip.Content content = getHoverInfo2(viewer, region);
        return content == null ? null : content.text();
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Span caret = new Span(offset, 0);
        return Edits.regionOf(Tokens.around(viewer.getDocument().get(), caret).stream()
                .map(Token::span)
                .filter(span -> span.offset() <= offset && offset < span.end())
                .findFirst()
                .orElse(caret));
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Tip::new;
    }
}
