package org.psplib.energy.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.search.ui.ISearchResultViewPart;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrowsingTest extends EditorCase {
    private static final String BASE = "project Base {\n    // Digs <deep>.\n    activity dig { duration 2 }\n}\n";
    private static final String MAIN =
            "import \"base.energy\"\nproject S extends Base {\n    activity a after d|ig { duration 1 }\n    activity b after dig { duration 3 }\n}\n";

    private IFile base;

    @BeforeEach
    void openScenario() throws CoreException {
        base = file("base.energy", BASE);
        edit(MAIN);
    }

    @Test
    void opensTheDeclarationInAnotherFile() throws Exception {
        run("org.eclipse.ui.edit.text.open.hyperlink");
        waitUntil(
                "the import is open", () -> page().getActiveEditor().getTitle().equals("base.energy"));
        ITextSelection selection = (ITextSelection)
                ((ITextEditor) page().getActiveEditor()).getSelectionProvider().getSelection();
        assertThat(selection.getOffset()).isEqualTo(BASE.indexOf("dig"));
    }

    @Test
    void marksOccurrences() {
        waitUntil(
                "both mentions are marked", () -> annotations(Occurrences.TYPE).size() == 2);
        assertThat(annotations(Occurrences.TYPE))
                .map(mark -> viewer.getAnnotationModel().getPosition(mark).offset)
                .containsExactlyInAnyOrder(text().indexOf("dig"), text().lastIndexOf("dig"));
    }

    @Test
    void listsReferencesInTheSearchView() throws Exception {
        run(EditorCommands.REFERENCES);
        waitUntil(
                "the search has ended",
                () -> NewSearchUI.getQueries().length == 1 && !NewSearchUI.isQueryRunning(NewSearchUI.getQueries()[0]));
        ISearchResultViewPart view = (ISearchResultViewPart) page().showView(NewSearchUI.SEARCH_VIEW_ID);
        waitUntil("the references are shown", () -> view.getActivePage() instanceof ReferencePage);
        Table table = within(view.getActivePage().getControl(), Table.class)
                .filter(shown -> shown.getItemCount() > 1)
                .findFirst()
                .orElseThrow();
        assertThat(table.getItemCount()).isEqualTo(3);
        assertThat(table.getItem(0).getText()).startsWith("base.energy:3").endsWith("activity dig { duration 2 }");
        page().hideView(view);
        NewSearchUI.removeQuery(NewSearchUI.getQueries()[0]);
    }

    @Test
    void renamesAcrossImportsAndUndoesIt() throws Exception {
        Rename rename = new Rename(LiveModel.snapshotOf(viewer), viewer.getSelectedRange().x);
        rename.setNewName("b");
        assertThat(rename.checkAllConditions(new NullProgressMonitor()).hasFatalError())
                .isTrue();
        rename.setNewName("trench");
        project.getWorkspace()
                .run(new PerformRefactoringOperation(rename, CheckConditionsOperation.ALL_CONDITIONS), null);
        assertThat(text()).isEqualTo(MAIN.replace("|", "").replace("dig", "trench"));
        assertThat(base.readString()).isEqualTo(BASE.replace("dig", "trench"));
        // With an editor open, Eclipse would ask whether to undo in other files too.
        page().closeAllEditors(false);
        RefactoringCore.getUndoManager().performUndo(null, null);
        assertThat(base.readString()).isEqualTo(BASE);
    }

    @Test
    @SuppressWarnings("deprecation") // As the Generic Editor asks.
    void hoversShowFactsAndKeepCommentsAsText() {
        Hovers hovers = new Hovers();
        assertThat(hovers.getHoverInfo(viewer, hovers.getHoverRegion(viewer, text().indexOf("dig"))))
                .startsWith("activity dig\nDigs <deep>.\nEarliest start: 0")
                .endsWith("From base.energy");
    }

    @Test
    void showsInlineHintsUntilTheyAreSwitchedOff() throws Exception {
        waitUntil(
                "the project and both activities have hints",
                () -> annotations(AbstractInlinedAnnotation.TYPE).size() == 3);
        run(InlineHints.TOGGLE);
        waitUntil(
                "the hints are gone",
                () -> annotations(AbstractInlinedAnnotation.TYPE).isEmpty());
        run(InlineHints.TOGGLE);
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
        page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        ContentOutline view = (ContentOutline) page().findView(IPageLayout.ID_OUTLINE);
        waitUntil("the outline is there", () -> view.getCurrentPage() instanceof OutlinePage);
        Tree tree = (Tree) view.getCurrentPage().getControl();
        viewer.getDocument().replace(text().lastIndexOf('}'), 0, "activity last { duration 1 }\n");
        waitUntil(
                "it has the new activity",
                () -> tree.getItemCount() == 2 && tree.getItem(1).getItemCount() == 3);
        ((OutlinePage) view.getCurrentPage())
                .setSelection(new StructuredSelection(tree.getItem(1).getItem(2).getData()));
        assertThat(Edits.selectionOf(viewer).in(text())).isEqualTo("last");
    }
}
