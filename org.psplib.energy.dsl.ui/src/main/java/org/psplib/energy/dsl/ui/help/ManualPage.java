package org.psplib.energy.dsl.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One page of the manual as widgets. SWT's browser would need WebKit on Linux, which many machines lack. */
final class ManualPage {
    private static final int INDENT = 16;
    /** No column of a table asks for more, so that a long one wraps and leaves room for the others. */
    private static final int WIDEST_CELL = 240;

    private final Composite control;
    private final String address;
    private final Consumer<String> follow;
    private final ResourceManager resources;
    private final Map<String, Control> headings = new HashMap<>();

    ManualPage(Composite parent, String address, String markdown, Consumer<String> follow) throws IOException {
        this.address = address;
        this.follow = follow;
        control = grid(parent, 1);
        GridLayoutFactory.fillDefaults().margins(INDENT, 8).spacing(0, 8).applyTo(control);
        resources = new LocalResourceManager(JFaceResources.getResources(), control);
        addBlocks(control, Manual.parse(markdown));
    }

    Composite control() {
        return control;
    }

    Optional<Control> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private void addBlocks(Composite parent, Node container) throws IOException {
        for (Node block : childrenOf(container)) {
            if (block instanceof Heading heading) {
                StyleRange style = new StyleRange();
                style.font = resources.create(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(Math.max(0, 9 - 3 * heading.getLevel())));
                headings.put(Manual.anchorOf(heading), addText(parent, heading, style, 0));
            } else if (block instanceof TableBlock) {
                addTable(parent, block);
            } else if (block instanceof ListBlock) {
                addList(parent, block);
            } else if (block instanceof BlockQuote) {
                addBlocks(parent, block);
            } else {
                addParagraph(parent, block);
            }
        }
    }

    private void addParagraph(Composite parent, Node block) throws IOException {
        MarkedUpText text = new MarkedUpText(block, new StyleRange(), codeFont());
        if (!text.isEmpty()) {
            wide().indent(block instanceof FencedCodeBlock ? INDENT : 0, 0).applyTo(text.show(parent, follow));
        }
        for (String image : text.images()) {
            Optional<Path> file = Manual.fileAt(Manual.resolve(address, image));
            if (file.isPresent()) {
                addImage(
                        parent,
                        resources.create(
                                ImageDescriptor.createFromURL(file.get().toUri().toURL())));
            }
        }
    }

    private Control addText(Composite parent, Node block, StyleRange style, int indent) {
        Control text = new MarkedUpText(block, style, codeFont()).show(parent, follow);
        wide().indent(indent, 0).applyTo(text);
        return text;
    }

    private void addList(Composite parent, Node list) throws IOException {
        Composite items = grid(parent, 2);
        wide().applyTo(items);
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : childrenOf(list)) {
            Label marker = new Label(items, SWT.NONE);
            marker.setText(list instanceof OrderedList ? number++ + "." : "•");
            GridDataFactory.fillDefaults().align(SWT.END, SWT.BEGINNING).applyTo(marker);
            Composite content = grid(items, 1);
            wide().applyTo(content);
            addBlocks(content, item);
        }
    }

    private void addTable(Composite parent, Node block) {
        List<Node> rows = childrenOf(block).stream()
                .flatMap(part -> childrenOf(part).stream())
                .toList();
        int columns = childrenOf(rows.get(0)).size();
        Composite table = grid(parent, columns);
        wide().applyTo(table);
        for (Node row : rows) {
            for (Node cell : childrenOf(row)) {
                StyleRange style = new StyleRange();
                style.fontStyle = ((TableCell) cell).isHeader() ? SWT.BOLD : SWT.NORMAL;
                Control text = addText(table, cell, style, 0);
                int natural = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
                GridDataFactory.fillDefaults()
                        .grab(natural > WIDEST_CELL / 2, false)
                        .hint(Math.min(WIDEST_CELL, natural), SWT.DEFAULT)
                        .applyTo(text);
            }
            wide().span(columns, 1).applyTo(new Label(table, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
    }

    /** Shrunk to the width of the page where it is wider. */
    private static void addImage(Composite parent, Image image) {
        Rectangle size = image.getBounds();
        Canvas canvas = new Canvas(parent, SWT.NONE) {
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                int width = widthHint == SWT.DEFAULT ? size.width : Math.min(size.width, widthHint);
                return new Point(width, size.height * width / size.width);
            }
        };
        canvas.addListener(SWT.Paint, event -> {
            Point shown = canvas.computeSize(canvas.getSize().x, SWT.DEFAULT);
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, shown.x, shown.y);
        });
        wide().applyTo(canvas);
    }

    private static Font codeFont() {
        return JFaceResources.getTextFont();
    }

    private static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
    }

    private static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        grid.setBackground(parent.getBackground());
        grid.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 3).applyTo(grid);
        return grid;
    }

    private static List<Node> childrenOf(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
