package org.psplib.energy.cli.server;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.Names;
import org.psplib.energy.dsl.ide.Navigation;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Refusal;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.completion.Completion;
import org.psplib.energy.dsl.ide.completion.Proposal;
import org.psplib.energy.formats.InputException;

/** Answers the requests about one document, each from the text as it was when the request came. */
final class Documents implements TextDocumentService {
    private final OpenFiles files;
    private final Checks checks;
    private final Connection connection;

    /** The work behind one request. */
    private interface Answer<T> {
        @Nullable
        T from(Snapshot snapshot, Protocol protocol) throws Refusal, InputException;
    }

    Documents(OpenFiles files, Checks checks, Connection connection) {
        this.files = files;
        this.checks = checks;
        this.connection = connection;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        if (!connection.isServing()) {
            return;
        }
        TextDocumentItem document = params.getTextDocument();
        files.put(document.getUri(), document.getVersion(), document.getText());
        checks.changed(OpenFiles.pathOf(document.getUri()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        if (!connection.isServing()) {
            return;
        }
        String uri = params.getTextDocument().getUri();
        String text = files.openText(OpenFiles.pathOf(uri)).orElse("");
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            text = change.getRange() == null
                    ? change.getText()
                    : Edit.apply(text, List.of(new Edit(new Protocol(text).span(change.getRange()), change.getText())));
        }
        files.put(uri, Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0), text);
        checks.changed(OpenFiles.pathOf(uri));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        files.close(params.getTextDocument().getUri());
        checks.closed(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        checks.changed(OpenFiles.pathOf(params.getTextDocument().getUri()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> {
            List<Proposal> all =
                    Completion.at(snapshot.file(), snapshot.text(), protocol.offset(params.getPosition()), files);
            return Either.forLeft(IntStream.range(0, all.size())
                    .mapToObj(rank -> protocol.item(
                            all.get(rank), rank, connection.abilities().snippets()))
                    .toList());
        });
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> Hover.at(snapshot, protocol.offset(params.getPosition()))
                        .map(hover ->
                                protocol.hover(hover, connection.abilities().needsMarkdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> {
            Span shown = protocol.span(params.getRange());
            return Hint.allIn(snapshot, files.cancellation()).stream()
                    .filter(hint -> shown.touches(hint.offset()))
                    .map(protocol::hint)
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> CodeActions.at(params, snapshot, connection.abilities(), files.cancellation()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> {
            List<Location> places = new ArrayList<>();
            for (Navigation.Jump jump : Navigation.declaration(snapshot, protocol.offset(params.getPosition())).stream()
                    .toList()) {
                places.add(new Location(
                        files.uriOf(jump.file()), new Protocol(files.textOf(jump.file())).range(jump.to())));
            }
            return Either.forLeft(places);
        });
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> {
            List<Location> places = new ArrayList<>();
            for (Navigation.Usage usage : Navigation.references(snapshot, protocol.offset(params.getPosition()))) {
                Protocol there = new Protocol(usage.snapshot().text());
                usage.mentions().stream()
                        .filter(mention ->
                                !mention.declares() || params.getContext().isIncludeDeclaration())
                        .forEach(mention ->
                                places.add(new Location(files.uriOf(mention.file()), there.range(mention.span()))));
            }
            return places;
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> new Names(snapshot)
                        .occurrences(protocol.offset(params.getPosition())).stream()
                                .map(mention -> new DocumentHighlight(
                                        protocol.range(mention.span()),
                                        mention.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> Either3.forFirst(
                        protocol.range(Navigation.renamable(snapshot, protocol.offset(params.getPosition()))
                                .span())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            Navigation.rename(snapshot, protocol.offset(params.getPosition()), params.getNewName())
                    .forEach((file, edits) ->
                            changes.put(files.uriOf(file.file()), new Protocol(file.text()).edits(edits)));
            return new WorkspaceEdit(changes);
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> protocol.symbols(
                        Outline.of(snapshot), params.getTextDocument().getUri(), connection.abilities()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> Outline.folds(snapshot.text()).stream()
                        .limit(connection.abilities().mostFolds())
                        .map(protocol::fold)
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> protocol.edits(Formatter.edits(snapshot)));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        return answer(
                params.getTextDocument(),
                (snapshot, protocol) -> protocol.edits(Formatter.edits(snapshot, protocol.span(params.getRange()))));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), (snapshot, protocol) -> protocol.tokens());
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Answer<T> answer) {
        connection.requireServing();
        Optional<OpenFiles.Text> open = files.at(OpenFiles.pathOf(document.getUri()));
        return CompletableFutures.computeAsync(request -> {
            OpenFiles.Text text = open.orElseThrow(() -> failure(document.getUri() + " is not open. Open it first."));
            request.checkCanceled();
            return files.serving(request::isCanceled, () -> {
                Snapshot snapshot = text.snapshot().get();
                // EMF's trees are not made for several threads.
                synchronized (snapshot) {
                    request.checkCanceled();
                    try {
                        return answer.from(snapshot, new Protocol(text.content()));
                    } catch (Refusal | InputException e) {
                        throw failure(String.valueOf(e.getMessage()));
                    }
                }
            });
        });
    }

    private static ResponseErrorException failure(String message) {
        return Connection.error(ResponseErrorCode.RequestFailed, message);
    }
}
