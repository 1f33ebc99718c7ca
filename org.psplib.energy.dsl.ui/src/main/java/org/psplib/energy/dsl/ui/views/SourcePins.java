package org.psplib.energy.dsl.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Pinning;
import org.psplib.energy.dsl.ide.Refusal;
import org.psplib.energy.report.whatif.DraftSchedule;

/** Writes pins into the editor of a run's file, as one step of its undo. */
final class SourcePins {
    private record Outcome(List<Edit> edits, String refusal) {}

    private final IWorkbenchPage workbench;
    private final Background background;
    private final Consumer<String> refused;

    SourcePins(Control owner, IWorkbenchPage workbench, Consumer<String> refused) {
        this.workbench = workbench;
        this.refused = refused;
        background = new Background(owner, "Pinning activities");
    }

    void pin(IFile file, DraftSchedule draft, List<Integer> activities) {
        if (!file.exists() || !"energy".equals(file.getFileExtension())) {
            refused.accept(
                    file.exists()
                            ? "Only a .energy file can hold a pin. Import " + file.getName()
                                    + " with File > Import first."
                            : "Nothing was pinned, since " + file.getName() + " has been moved or deleted.");
            return;
        }
        ITextEditor editor;
        try {
            editor = Adapters.adapt(IDE.openEditor(workbench, file, false), ITextEditor.class);
        } catch (PartInitException e) {
            refused.accept("Nothing was pinned, since " + file.getName() + " cannot be opened. " + e.getMessage());
            return;
        }
        if (editor == null
                || (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState())) {
            refused.accept("Nothing was pinned, since " + file.getName() + " cannot be changed in its editor.");
            return;
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        String text = document.get();
        Path path = file.getLocation().toPath();
        background.run(() -> outcomeOf(path, text, draft, activities), outcome -> {
            if (!outcome.refusal().isEmpty()) {
                refused.accept(outcome.refusal());
            } else if (editor.getDocumentProvider() == null || !document.get().equals(text)) {
                refused.accept("The text changed meanwhile. Pin again.");
            } else {
                apply(editor, document, outcome.edits());
            }
        });
    }

    private static Outcome outcomeOf(Path file, String text, DraftSchedule draft, List<Integer> activities) {
        try {
            return new Outcome(Pinning.edits(file, text, draft.project(), draft.schedule(), activities), "");
        } catch (Refusal refusal) {
            return new Outcome(List.of(), String.valueOf(refusal.getMessage()));
        }
    }

    private static void apply(ITextEditor editor, IDocument document, List<Edit> edits) {
        List<Edit> backwards = edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
                .toList();
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            for (Edit edit : backwards) {
                document.replace(edit.span().offset(), edit.span().length(), edit.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edits were made for another text.", e);
        } finally {
            target.endCompoundChange();
        }
        Edit first = backwards.get(backwards.size() - 1);
        String written = first.text().strip();
        editor.selectAndReveal(first.span().offset() + first.text().indexOf(written), written.length());
    }
}
