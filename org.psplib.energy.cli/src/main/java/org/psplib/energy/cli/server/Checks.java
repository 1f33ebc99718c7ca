package org.psplib.energy.cli.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.ide.Snapshot;

/** Validates open files in the background, after a pause in typing, and again when a file that they read changes. */
final class Checks {
    private static final long PAUSE_MILLIS = 200;

    private final OpenFiles files;
    private final Connection connection;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(Checks::daemon);
    private final Map<Path, Set<Path>> dependencies = new ConcurrentHashMap<>();
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();

    Checks(OpenFiles files, Connection connection) {
        this.connection = connection;
        this.files = files;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "language server");
        thread.setDaemon(true);
        return thread;
    }

    void connect(LanguageClient remote) {
        client.complete(remote);
    }

    LanguageClient client() {
        return client.join();
    }

    void stop() {
        worker.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // check() reports its own failures.
    void changed(Path changed) {
        for (Path file : files.paths()) {
            // A file that is not checked yet may read anything.
            if (file.equals(changed)
                    || dependencies.getOrDefault(file, Set.of(changed)).contains(changed)) {
                dependencies.remove(file);
                files.at(file).ifPresent(old -> files.put(old.uri(), old.version(), old.content()));
                files.at(file)
                        .ifPresent(
                                text -> worker.schedule(() -> check(file, text), PAUSE_MILLIS, TimeUnit.MILLISECONDS));
            }
        }
    }

    void closed(String uri) {
        dependencies.remove(OpenFiles.pathOf(uri));
        if (connection.isServing()) {
            worker.execute(() -> client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        }
        changed(OpenFiles.pathOf(uri));
    }

    private void check(Path file, OpenFiles.Text text) {
        CancelIndicator outdated =
                () -> !connection.isServing() || !files.at(file).equals(Optional.of(text));
        if (outdated.isCanceled()) {
            return;
        }
        try {
            Snapshot snapshot = files.serving(outdated, text.snapshot());
            dependencies.put(file, snapshot.dependencies());
            Protocol protocol = new Protocol(text.content());
            var diagnostics =
                    snapshot.issues(outdated).stream().map(protocol::diagnostic).toList();
            if (!outdated.isCanceled()) {
                client().publishDiagnostics(new PublishDiagnosticsParams(text.uri(), diagnostics, text.version()));
            }
        } catch (OperationCanceledError | CancellationException e) {
            // A newer check is on its way.
            return;
        } catch (RuntimeException e) {
            client().logMessage(new MessageParams(MessageType.Error, "Cannot check " + file + ": " + e));
        }
    }
}
