package org.psplib.energy.dsl.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The text of one Markdown block with its emphasis, code and links. */
final class MarkedUpText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<String> images = new ArrayList<>();
    private final Font code;

    MarkedUpText(Node block, StyleRange style, Font code) {
        this.code = code;
        add(block, style);
    }

    /** The addresses of the pictures in it, which are shown below it. */
    List<String> images() {
        return images;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    StyledText show(Composite parent, Consumer<String> follow) {
        StyledText widget = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
        widget.setCaret(null);
        widget.setLineSpacing(2);
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        widget.addListener(SWT.MouseUp, event -> {
            int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style =
                    offset < 0 || offset >= widget.getCharCount() ? null : widget.getStyleRangeAtOffset(offset);
            if (event.button == 1
                    && widget.getSelectionCount() == 0
                    && style != null
                    && style.data instanceof String link) {
                // Following it disposes this widget.
                widget.getDisplay().asyncExec(() -> follow.accept(link));
            }
        });
        return widget;
    }

    private void add(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Text plain) {
            append(plain.getLiteral(), style);
        } else if (node instanceof HtmlInline tag) {
            append(tag.getLiteral(), style);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            append(node instanceof SoftLineBreak ? " " : "\n", style);
        } else if (node instanceof Image image) {
            images.add(image.getDestination());
            return;
        } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            style.fontStyle |= node instanceof Emphasis ? SWT.ITALIC : SWT.BOLD;
        } else if (node instanceof Link link) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
            style.data = link.getDestination();
        } else {
            codeOf(node).ifPresent(literal -> {
                style.font = outer.font == null ? code : outer.font;
                append(literal, style);
            });
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            add(child, style);
        }
    }

    private static Optional<String> codeOf(Node node) {
        if (node instanceof Code span) {
            return Optional.of(span.getLiteral());
        }
        if (node instanceof FencedCodeBlock block) {
            return Optional.of(block.getLiteral().stripTrailing());
        }
        return node instanceof IndentedCodeBlock block
                ? Optional.of(block.getLiteral().stripTrailing())
                : Optional.empty();
    }

    private void append(String more, StyleRange style) {
        style.start = text.length();
        style.length = more.length();
        styles.add(style);
        text.append(more);
    }
}
