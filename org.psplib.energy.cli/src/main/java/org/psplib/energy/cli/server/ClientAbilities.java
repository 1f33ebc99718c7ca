package org.psplib.energy.cli.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What the client has said that it understands. What it has not said, it gets in the protocol's oldest form. */
record ClientAbilities(ClientCapabilities stated) {
    static final ClientAbilities NONE = new ClientAbilities(new ClientCapabilities());

    boolean snippets() {
        return text().map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace()
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    boolean appliesEdits() {
        return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean codeActionLiterals() {
        return text().map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean preparesRename() {
        return text().map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean symbolTrees() {
        return symbols()
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** A client that lists kinds must cope with any; one that lists none knows only those up to Array. */
    boolean knows(SymbolKind kind) {
        return kind.getValue() <= SymbolKind.Array.getValue()
                || symbols()
                        .map(DocumentSymbolCapabilities::getSymbolKind)
                        .map(SymbolKindCapabilities::getValueSet)
                        .isPresent();
    }

    boolean needsMarkdown() {
        return text().map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN) && !formats.contains(MarkupKind.PLAINTEXT))
                .isPresent();
    }

    int mostFolds() {
        return text().map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    private Optional<DocumentSymbolCapabilities> symbols() {
        return text().map(TextDocumentClientCapabilities::getDocumentSymbol);
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return Optional.ofNullable(stated.getTextDocument());
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(stated.getWorkspace());
    }
}
