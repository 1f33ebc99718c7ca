package org.psplib.energy.dsl.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A hover's window: plain text under a bold title, so that nothing a user wrote is taken for markup, then links. */
final class Tip extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int LINE_WIDTH = 80;
    private static final int LONGEST_LINE = 800;
    private static final int MARGIN = 6;

    private @Nullable StyledText widget;

    /** What a hover shows. */
    record Content(String title, List<String> lines, List<Fixes.Resolution> fixes) {
        String text() {
            return title + lines.stream().map(line -> "\n" + wrapped(line)).collect(Collectors.joining());
        }

        /** A cycle's message can name thousands of activities, and ends with the remedy. */
        private static String wrapped(String line) {
            String shown = line.length() <= LONGEST_LINE
                    ? line
                    : line.substring(0, LONGEST_LINE / 2) + " … " + line.substring(line.length() - LONGEST_LINE / 2);
            return shown.replaceAll("(?=.{" + LINE_WIDTH + "})(.{1," + LINE_WIDTH + "}) ", "$1\n");
        }
    }

    Tip(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setFont(JFaceResources.getDialogFont());
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof Fixes.Resolution fix) {
                dispose();
                fix.apply();
            }
        });
        widget = text;
    }

    @Override
    public void setInput(Object input) {
        Content content = (Content) input;
        StyledText text = Objects.requireNonNull(widget);
        text.setText(content.text());
        text.setStyleRange(new StyleRange(0, content.title().length(), null, null, SWT.BOLD));
        for (Fixes.Resolution fix : content.fixes()) {
            StyleRange link = new StyleRange(
                    text.getCharCount() + 1,
                    fix.getLabel().length(),
                    JFaceColors.getHyperlinkText(text.getDisplay()),
                    null);
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            link.data = fix;
            text.append("\n" + fix.getLabel());
            text.setStyleRange(link);
        }
    }

    @Override
    public boolean hasContents() {
        return widget != null && widget.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int columns, int rows) {
        return super.computeSizeConstraints(2 * LINE_WIDTH, 2 * rows);
    }

    /** Lets the mouse enter the window. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return Tip::new;
    }
}
