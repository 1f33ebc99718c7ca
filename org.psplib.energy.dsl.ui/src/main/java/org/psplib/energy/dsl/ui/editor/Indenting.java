package org.psplib.energy.dsl.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Typing;

/** Indents after Enter, and moves a closing bracket back. */
public final class Indenting implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (Arrays.asList(document.getLegalLineDelimiters()).contains(command.text)) {
            Typing.Keystroke key = Typing.newLine(document.get(), new Span(command.offset, command.length));
            take(key.edit(), command);
            if (key.caret() < command.text.length()) {
                command.caretOffset = command.offset + key.caret();
                command.shiftsCaret = false;
            }
        } else if (command.length == 0 && ("}".equals(command.text) || "]".equals(command.text))) {
            Typing.closing(document.get(), command.offset, command.text).ifPresent(edit -> take(edit, command));
        }
    }

    private static void take(Edit edit, DocumentCommand command) {
        command.offset = edit.span().offset();
        command.length = edit.span().length();
        command.text = edit.text();
    }
}
