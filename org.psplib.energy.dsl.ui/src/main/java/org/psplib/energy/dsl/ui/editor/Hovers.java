package org.psplib.energy.dsl.ui.editor;

import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;

/** Hovers as plain text under a bold title, so that nothing a user wrote is taken for markup. */
public final class Hovers implements ITextHover, ITextHoverExtension {
    private static final int LINE_WIDTH = 90;

    @Override
    @SuppressWarnings("deprecation") // The Generic Editor still asks in this way.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        // Where a problem is marked, its own hover with the quick fixes has the place.
        boolean marked = LiveModel.of(viewer).flatMap(LiveModel::current).stream()
                .flatMap(analysis -> analysis.issues().stream())
                .anyMatch(issue -> issue.getOffset() <= region.getOffset() && region.getOffset() < issue.getOffset() + issue.getLength());
        return marked ? null : Hover.at(LiveModel.snapshotOf(viewer), region.getOffset())
                .map(hover -> hover.title()
                        + hover.lines().stream()
                                .map(line -> "\n" + wrapped(line))
                                .collect(Collectors.joining()))
                .orElse(null);
    }

    private static String wrapped(String line) {
        return line.replaceAll("(?=.{" + LINE_WIDTH + "})(.{1," + LINE_WIDTH + "}) ", "$1\n");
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

    private static final class Tip extends AbstractInformationControl {
        private static final int MARGIN = 6;

        private @Nullable StyledText text;

        Tip(Shell parent) {
            super(parent, false);
            create();
        }

        @Override
        protected void createContent(Composite parent) {
            StyledText content = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI);
            content.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
            content.setForeground(parent.getForeground());
            content.setBackground(parent.getBackground());
            content.setFont(JFaceResources.getDialogFont());
            text = content;
        }

        @Override
        public void setInformation(String information) {
            StyledText content = Objects.requireNonNull(text);
            content.setText(information);
            content.setStyleRange(new StyleRange(0, content.getLine(0).length(), null, null, SWT.BOLD));
        }

        @Override
        public boolean hasContents() {
            return text != null && text.getCharCount() > 0;
        }

        @Override
        public Point computeSizeHint() {
            return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        }

        @Override
        public Point computeSizeConstraints(int columns, int rows) {
            return super.computeSizeConstraints(LINE_WIDTH + LINE_WIDTH / 3, 2 * rows);
        }

        @Override
        public IInformationControlCreator getInformationPresenterControlCreator() {
            return Tip::new;
        }
    }
}
