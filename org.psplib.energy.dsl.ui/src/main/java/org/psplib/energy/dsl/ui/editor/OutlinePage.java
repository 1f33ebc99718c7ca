package org.psplib.energy.dsl.ui.editor;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Span;

/** The file's declarations as a tree. A click selects one in the text, and the tree follows the caret. */
final class OutlinePage extends ContentOutlinePage {
    private static final int GROUP = 100;

    private final ITextEditor editor;
    private final LiveModel model;
    private final Consumer<Analysis> listener = this::show;
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private final IPostSelectionProvider carets;

    private List<Outline> roots = List.of();
    private boolean following;

    /** A row is known by its position, so that it stays open or closed while its text changes. */
    private record Row(@Nullable Row parent, int index) {}

    OutlinePage(ITextEditor editor, LiveModel model) {
        this.editor = editor;
        this.model = model;
        carets = (IPostSelectionProvider) editor.getSelectionProvider();
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                outlineOf((Row) cell.getElement()).ifPresent(outline -> {
                    StyledString text = new StyledString(outline.name())
                            .append("  " + outline.detail(), StyledString.QUALIFIER_STYLER);
                    cell.setText(text.getString());
                    cell.setStyleRanges(text.getStyleRanges());
                    cell.setImage(Icons.of(outline.kind()));
                });
            }
        });
        tree.setInput(this);
        model.listen(listener);
        model.current().ifPresent(listener);
        carets.addPostSelectionChangedListener(caretListener);
    }

    private void show(Analysis analysis) {

        int known = roots.size();
        roots = analysis.outline().stream().map(OutlinePage::grouped).toList();
        following = true;
        getTreeViewer().refresh();
        IntStream.range(known, roots.size())
                .forEach(index -> getTreeViewer().setExpandedState(new Row(null, index), true));
        following = false;
    }

    /** A tree widget takes seconds over thousands of rows, so those of a large project go in closed groups. */
    private static Outline grouped(Outline parent) {
        if (parent.children().size() <= 2 * GROUP) {
            return parent;
        }
        List<Outline> groups = new ArrayList<>();
        for (List<Outline> rows : Lists.partition(parent.children(), GROUP)) {
            Outline first = rows.get(0);
            Outline last = rows.get(rows.size() - 1);
            groups.add(new Outline(
                    Kind.KEYWORD,
                    first.name() + " … " + last.name(),
                    "",
                    Span.between(first.whole().offset(), last.whole().end()),
                    first.focus(),
                    rows));
        }
        return new Outline(parent.kind(), parent.name(), parent.detail(), parent.whole(), parent.focus(), groups);
    }

    private List<Outline> childrenOf(@Nullable Row row) {
        return row == null ? roots : outlineOf(row).map(Outline::children).orElse(List.of());
    }

    private Optional<Outline> outlineOf(Row row) {
        return Optional.of(childrenOf(row.parent()))
                .filter(siblings -> row.index() < siblings.size())
                .map(siblings -> siblings.get(row.index()));
    }

    private void followCaret() {
        if (getControl().isVisible()
                && !getControl().isFocusControl()
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
            following = true;
            rowAt(null, caret.getOffset())
                    .map(top -> rowAt(top, caret.getOffset()).orElse(top))
                    .ifPresent(row -> getTreeViewer().setSelection(new StructuredSelection(row), true));
            following = false;
        }
    }

    private Optional<Row> rowAt(@Nullable Row parent, int caret) {
        List<Outline> children = childrenOf(parent);
        return IntStream.range(0, children.size())
                .filter(index -> children.get(index).whole().touches(caret))
                .mapToObj(index -> new Row(parent, index))
                .findFirst();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            outlineOf(row)
                    .ifPresent(outline -> editor.selectAndReveal(
                            outline.focus().offset(), outline.focus().length()));
        }
    }

    @Override
    public void dispose() {
        model.forget(listener);
        carets.removePostSelectionChangedListener(caretListener);
        super.dispose();
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return under(null);
        }

        @Override
        public Object[] getChildren(Object row) {
            return row instanceof Row parent ? under(parent) : under(null);
        }

        @Override
        public @Nullable Object getParent(Object row) {
            return row instanceof Row child ? child.parent() : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !childrenOf((Row) row).isEmpty();
        }

        private Object[] under(@Nullable Row parent) {
            return IntStream.range(0, childrenOf(parent).size())
                    .mapToObj(index -> new Row(parent, index))
                    .toArray();
        }
    }
}
