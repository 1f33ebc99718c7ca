package org.psplib.energy.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.cli.Main;

/** Talks to {@code psplib-energy lsp} in a process of its own, as an editor does. */
class LanguageServerTest {
    private static final long PATIENCE_SECONDS = 90;
    private static final String BASE = "project Base {\n    activity dig { duration 2 }\n}\n";
    private static final String MAIN =
            "import \"base.energy\"\r\nproject S extends Base {\r\n    activity pour after dig { duration 1 }\r\n}\r\n";
    private static final Position ON_DIG = new Position(2, 25);

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Process process;
    private LanguageServer server;
    private TextDocumentService documents;
    private TextDocumentIdentifier main;
    private String base;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        base = Files.writeString(folder.resolve("base.energy"), BASE).toUri().toString();
        main = new TextDocumentIdentifier(
                folder.resolve("my plan.energy").toUri().toString());
        process = lsp(ProcessHandle.current().pid())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                new Client(), process.getInputStream(), process.getOutputStream(), threads, null);
        assertThat(launcher.startListening()).isNotCancelled();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(new MessageJsonHandler(Map.of()).getGson().fromJson("""
                {textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}},
                                documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}""", ClientCapabilities.class));
        hello.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
        assertThat(reply(server.initialize(hello)).getCapabilities().getCompletionProvider())
                .isNotNull();
        server.initialized(new InitializedParams());
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(main.getUri(), "energy", 1, MAIN)));
    }

    private static ProcessBuilder lsp(long editor) {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio",
                "--clientProcessId=" + editor);
    }

    @Test
    void endsWithTheEditorsProcessThoughItsInputStaysOpen() throws Exception {
        Process editor = process;
        Process watching = lsp(editor.pid()).start();
        try {
            Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                    new Client(), watching.getInputStream(), watching.getOutputStream(), threads, null);
            assertThat(launcher.startListening()).isNotCancelled();
            reply(launcher.getRemoteProxy().initialize(new InitializeParams()));

            editor.destroyForcibly();

            assertThat(reply(watching.onExit()).exitValue()).isOne();
        } finally {
            watching.destroyForcibly();
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
        threads.shutdownNow();
    }

    private static <T> T reply(Future<T> request) throws Exception {
        return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private List<Diagnostic> nextDiagnostics() throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = Objects.requireNonNull(published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "No diagnostics came.");
        } while (!next.getUri().equals(main.getUri()));
        return next.getDiagnostics();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private void change(int version, Range range, String text) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(main.getUri(), version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    @Test
    void reportsAndMendsProblemsAndFollowsImports() throws Exception {
        assertThat(nextDiagnostics()).isEmpty();
        change(2, range(2, 24, 27), "pour");
        List<Diagnostic> cycle = nextDiagnostics();
        assertThat(cycle).extracting(Diagnostic::getRange).containsExactly(range(2, 24, 28));
        CodeAction fix = reply(documents.codeAction(
                        new CodeActionParams(main, range(2, 25, 25), new CodeActionContext(cycle))))
                .get(0)
                .getRight();
        assertThat(fix.getEdit().getChanges().get(main.getUri())).containsExactly(new TextEdit(range(2, 17, 28), ""));
        change(3, range(2, 24, 28), "dig");
        assertThat(nextDiagnostics()).isEmpty();

        documents.didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(base, "energy", 1, BASE.replace("dig", "trench"))));
        assertThat(nextDiagnostics())
                .extracting(problem -> problem.getCode().getLeft())
                .containsExactly("unknown-name");
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(base)));
        assertThat(nextDiagnostics()).isEmpty();

        reply(server.shutdown());
        assertThatThrownBy(() -> reply(documents.hover(new HoverParams(main, ON_DIG))))
                .cause()
                .isInstanceOfSatisfying(
                        ResponseErrorException.class,
                        refusal -> assertThat(refusal.getResponseError().getCode())
                                .isEqualTo(ResponseErrorCode.InvalidRequest.getValue()));
        server.exit();
        assertThat(reply(process.onExit()).exitValue()).isZero();
    }

    @Test
    void answersEveryRequestAndEndsWithItsInput() throws Exception {
        assertThat(reply(documents.completion(new CompletionParams(main, ON_DIG)))
                        .getLeft())
                .extracting(CompletionItem::getLabel)
                .containsExactly("dig");
        assertThat(reply(documents.hover(new HoverParams(main, ON_DIG)))
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("Earliest start: 0");
        assertThat(reply(documents.inlayHint(new InlayHintParams(main, range(2, 0, 99)))))
                .extracting(hint -> hint.getLabel().getLeft())
                .containsExactly("start 2 · critical");
        assertThat(reply(documents.definition(new DefinitionParams(main, ON_DIG)))
                        .getLeft())
                .isEqualTo(List.of(new Location(base, range(1, 13, 16))));
        assertThat(reply(documents.references(new ReferenceParams(main, ON_DIG, new ReferenceContext(true)))))
                .hasSize(2);
        assertThat(reply(documents.documentHighlight(new DocumentHighlightParams(main, ON_DIG))))
                .hasSize(1);
        assertThat(reply(documents.prepareRename(new PrepareRenameParams(main, ON_DIG)))
                        .getFirst())
                .isEqualTo(range(2, 24, 27));
        assertThat(reply(documents.rename(new RenameParams(main, ON_DIG, "cut")))
                        .getChanges())
                .isEqualTo(Map.of(
                        main.getUri(),
                        List.of(new TextEdit(range(2, 24, 27), "cut")),
                        base,
                        List.of(new TextEdit(range(1, 13, 16), "cut"))));
        assertThatThrownBy(() -> reply(documents.rename(new RenameParams(main, ON_DIG, "pour"))))
                .hasMessageContaining("already has the activity 'pour'");
        assertThat(reply(documents.documentSymbol(new DocumentSymbolParams(main))))
                .extracting(row -> row.getRight().getName())
                .containsExactly("import", "S");
        assertThat(reply(documents.foldingRange(new FoldingRangeRequestParams(main))))
                .containsExactly(new FoldingRange(1, 3));
        assertThat(reply(documents.semanticTokensFull(new SemanticTokensParams(main)))
                        .getData())
                .startsWith(0, 0, 6, 0, 0, 0, 7, 13, 5, 0, 1, 0, 7, 0, 0);
        change(2, range(3, 0, 0), "  ");
        assertThat(reply(documents.formatting(new DocumentFormattingParams(main, new FormattingOptions(4, true)))))
                .isEqualTo(List.of(new TextEdit(new Range(new Position(2, 42), new Position(3, 2)), "\r\n")));

        process.getOutputStream().close();
        assertThat(reply(process.onExit()).exitValue()).isEqualTo(1);
    }

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}
