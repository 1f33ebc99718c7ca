package org.psplib.energy.dsl.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.dsl.ide.Mention;
import org.psplib.energy.dsl.ide.Names;
import org.psplib.energy.dsl.ide.Refusal;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Typing;
import org.psplib.energy.formats.InputException;

/** The commands of the editor's keys and context menu. */
public final class EditorCommands extends AbstractHandler {
    static final String FORMAT = EditorSetup.CONTEXT + ".format";
    static final String COMMENT = EditorSetup.CONTEXT + ".comment";
    static final String RENAME = EditorSetup.CONTEXT + ".rename";
    static final String REFERENCES = "org.eclipse.ui.genericeditor.findReferences";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        String command = event.getCommand().getId();
        if (command.equals(InlineHints.TOGGLE)) {
            HandlerUtil.toggleCommandState(event.getCommand());
            EditorSetup.editors()
                    .map(editor -> editor.getAdapter(ITextViewer.class))
                    .filter(viewer -> LiveModel.of(viewer).isPresent())
                    .forEach(InlineHints::refresh);
        } else if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
            try {
                run(command, editor, editor.getAdapter(ITextViewer.class));
            } catch (Refusal e) {
                tell(editor, String.valueOf(e.getMessage()));
            } catch (InputException e) {
                tell(editor, "Cannot format: " + e.diagnostics().get(0).message());
            }
        }
        return null;
    }

    private static void run(String command, ITextEditor editor, ITextViewer viewer) throws Refusal, InputException {
        Span selection = Edits.selectionOf(viewer);
        if (command.equals(REFERENCES)) {
            Snapshot snapshot = LiveModel.snapshotOf(viewer);
            Mention mention = new Names(snapshot)
                    .at(selection.offset())
                    .orElseThrow(() -> new Refusal("There is no name here. Put the caret on the name to find."));
            NewSearchUI.runQueryInBackground(new ReferenceQuery(snapshot, mention));
        } else if (mayChange(editor)) {
            switch (command) {
                case FORMAT -> Edits.apply(viewer, Formatter.edits(LiveModel.snapshotOf(viewer), selection));
                case COMMENT ->
                    Edits.apply(
                            viewer, Typing.toggleComment(viewer.getDocument().get(), selection));
                default ->
                    RenameWizard.open(
                            new Rename(LiveModel.snapshotOf(viewer), selection.offset()),
                            editor.getSite().getShell());
            }
        }
    }

    /** Asks about a read-only file, as typing would. */
    static boolean mayChange(ITextEditor editor) {
        return !(editor instanceof ITextEditorExtension2 checked) || checked.validateEditorInputState();
    }

    static void tell(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
}
