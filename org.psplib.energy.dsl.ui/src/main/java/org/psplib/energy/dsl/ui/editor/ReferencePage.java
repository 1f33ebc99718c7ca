package org.psplib.energy.dsl.ui.editor;

import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Span;

/** The Search view's list of references. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    public ReferencePage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider(
                (IStructuredContentProvider) result -> ((AbstractTextSearchResult) result).getElements());
        viewer.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer table, Object left, Object right) {
                return Comparator.comparing(ReferenceQuery.Line::file)
                        .thenComparing(ReferenceQuery.Line::number)
                        .compare((ReferenceQuery.Line) left, (ReferenceQuery.Line) right);
            }
        });
        viewer.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                ReferenceQuery.Line line = (ReferenceQuery.Line) cell.getElement();
                StyledString text = new StyledString(
                                line.file().getFileName() + ":" + line.number() + "   ", StyledString.QUALIFIER_STYLER)
                        .append(line.text());
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
                cell.setImage(Icons.of(Kind.FILE));
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("This page has only the flat layout.");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        getViewer().refresh();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Buffers.reveal(((ReferenceQuery.Line) match.getElement()).file(), new Span(offset, length));
    }
}
