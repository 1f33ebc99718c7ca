package org.psplib.energy.cli.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one client's connection. It writes no file. */
public final class EnergyServer implements LanguageServer, WorkspaceService {
    private final OpenFiles files = new OpenFiles();
    private final Connection connection = new Connection();
    private final Checks checks = new Checks(files, connection);
    private final Documents documents = new Documents(files, checks, connection);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private EnergyServer() {}

    /** Serves until the client says {@code exit} or goes away. True if it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out, Optional<ProcessHandle> client) {
        EnergyServer server = new EnergyServer();
        ExecutorService threads = Executors.newCachedThreadPool(Checks::daemon);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, null);
        server.checks.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
                server.exit();
            } catch (InterruptedException | ExecutionException e) {
                server.ended.complete(false);
            }
        });
        client.ifPresent(process -> threads.execute(() -> {
            process.onExit().join();
            server.exit();
        }));
        try {
            return server.ended.join();
        } finally {
            server.checks.stop();
            threads.shutdownNow();
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        connection.initialize(params.getCapabilities());
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> files.addRoot(folder.getUri()));
        } else if (params.getRootUri() != null) {
            files.addRoot(params.getRootUri());
        }
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(connection.abilities()), new ServerInfo("psplib-energy")));
    }

    private static ServerCapabilities capabilities(ClientAbilities client) {
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        can.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
        can.setHoverProvider(true);
        can.setInlayHintProvider(true);
        if (client.codeActionLiterals()) {
            can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (client.appliesEdits()) {
            can.setCodeActionProvider(true);
            can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.APPLY_FIX)));
        }
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(
                client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setDocumentRangeFormattingProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Protocol.TOKEN_TYPES, List.of()), true));
        return can;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A client that declines only misses changes on disk.
    public void initialized(InitializedParams params) {
        if (connection.isServing() && connection.abilities().watchesFiles()) {
            var watchers = List.of(new FileSystemWatcher(Either.forLeft("**/*.{energy,csv,tsv,txt,json,xml,xlsx}")));
            checks.client()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> checks.changed(OpenFiles.pathOf(change.getUri())));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        connection.requireServing();
        return checks.client()
                .applyEdit(new ApplyWorkspaceEditParams(CodeActions.editOf(params)))
                .thenApply(Object.class::cast);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        connection.shutDown();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(connection.isShutDown());
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }
}
