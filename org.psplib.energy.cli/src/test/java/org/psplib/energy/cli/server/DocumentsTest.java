package org.psplib.energy.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.formatting.Formatter;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.Navigation;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.completion.Completion;
import org.psplib.energy.formats.InputException;

/** The answers for clients of different abilities, without a process between. */
class DocumentsTest {
    private static final String CYCLE = "project P {\n    activity a after a { mode m { duration 1 } }\n}\n";

    private final OpenFiles files = new OpenFiles();
    private final Connection connection = new Connection();
    private final Documents documents = new Documents(files, new Checks(files, connection), connection);
    private final TextDocumentIdentifier document = new TextDocumentIdentifier("untitled:1");

    private void open(String capabilities) {
        connection.initialize(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        files.put(document.getUri(), 1, CYCLE);
    }

    private List<Either<Command, CodeAction>> actions(@Nullable List<String> only) {
        Range line = new Range(new Position(1, 0), new Position(2, 0));
        return documents
                .codeAction(new CodeActionParams(document, line, new CodeActionContext(List.of(), only)))
                .join();
    }

    @Test
    void onlyTheKindsThatAreAskedForAreOffered() {
        open("{textDocument: {codeAction: {codeActionLiteralSupport: {}}}}");
        assertThat(actions(null)).isNotEmpty().allMatch(Either::isRight);
        assertThat(actions(List.of("refactor", "quickfix"))).isEqualTo(actions(null));
        assertThat(actions(List.of("source.organizeImports", "source.fixAll"))).isEmpty();
    }

    @Test
    void anOldClientGetsCommandsAndAFlatListOfSymbols() {
        open("{workspace: {applyEdit: true}}");
        Command fix = actions(null).get(0).getLeft();
        Object edit = fix.getArguments().get(0);
        JsonElement sent = new MessageJsonHandler(Map.of()).getGson().toJsonTree(edit);
        assertThat(CodeActions.editOf(new ExecuteCommandParams(fix.getCommand(), List.of(sent))))
                .isEqualTo(edit);
        assertThat(documents.documentSymbol(new DocumentSymbolParams(document)).join())
                .hasSize(3)
                .allMatch(Either::isLeft)
                .last()
                .asString()
                .contains("Property");
    }

    @Test
    void hoversAndFoldsFollowTheClient() {
        open("{textDocument: {hover: {contentFormat: [markdown]}, foldingRange: {rangeLimit: 0}}}");
        assertThat(documents
                        .hover(new HoverParams(document, new Position(1, 13)))
                        .join()
                        .getContents()
                        .getRight()
                        .getKind())
                .isEqualTo("markdown");
        assertThat(documents
                        .foldingRange(new FoldingRangeRequestParams(document))
                        .join())
                .isEmpty();
    }

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() {
        assertThatThrownBy(() -> actions(null)).hasMessageContaining("initialize first");
        open("{}");
        assertThat(actions(null)).isEmpty();
        connection.shutDown();
        assertThatThrownBy(() -> actions(null)).hasMessageContaining("shut down");
        assertThatThrownBy(connection::shutDown).hasMessageContaining("shut down");
    }

    @Test
    void workStopsWhenItIsCancelledAndSpoilsNothing(@TempDir Path folder) throws IOException {
        for (int copy = 0; copy < 9; copy++) {
            Files.writeString(folder.resolve(copy + ".energy"), CYCLE);
        }
        files.addRoot(folder.toUri().toString());
        Snapshot snapshot = new Snapshot(folder.resolve("0.energy"), CYCLE, files);
        AtomicInteger asked = new AtomicInteger();
        CancelIndicator atThirdAsking = () -> asked.incrementAndGet() >= 3;
        assertThatThrownBy(() ->
                        files.serving(atThirdAsking, () -> Navigation.references(snapshot, CYCLE.indexOf("a after"))))
                .isInstanceOf(CancellationException.class);
        assertThat(asked).hasValue(3);

        asked.set(0);
        assertThatThrownBy(() -> files.serving(atThirdAsking, () -> snapshot.issues(files.cancellation())))
                .isInstanceOf(CancellationException.class);
        assertThat(snapshot.issues(files.cancellation())).isNotEmpty();
    }

    @Test
    void parsingStopsInTheMiddleOfALongText() {
        String text = IntStream.range(0, 1000)
                .mapToObj(number -> "activity a" + number + " { duration 1 }\n")
                .collect(Collectors.joining("", "project P {\n", "}"));
        files.put("file:///long.energy", 1, text);
        Supplier<Snapshot> parsed =
                files.at(OpenFiles.pathOf("file:///long.energy")).orElseThrow().snapshot();
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() -> files.serving(() -> asked.incrementAndGet() >= 3, parsed))
                .isInstanceOf(CancellationException.class);
        assertThat(parsed.get().parses()).isTrue();
    }

    @Test
    void completionHoverAndFormattingStopWhenCancelled() throws InputException {
        String text = "project P {\n  activity a { duration 1 }\n}\n";
        Snapshot snapshot = new Snapshot(Path.of("p.energy"), text, files);
        int name = text.indexOf("a {");
        List<Supplier<Object>> requests = List.of(
                () -> Completion.at(snapshot.file(), text, text.indexOf("duration"), files),
                () -> Hover.at(snapshot, name),
                () -> {
                    try {
                        return Formatter.edits(snapshot);
                    } catch (InputException e) {
                        throw new AssertionError(e);
                    }
                });
        assertThat(requests)
                .allSatisfy(request -> assertThatThrownBy(() -> files.serving(() -> true, request))
                        .isInstanceOf(CancellationException.class));
        assertThat(Hover.at(snapshot, name)).isPresent();
        assertThat(Formatter.edits(snapshot)).isNotEmpty();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({
        "file:///a/b.energy, /a/b.energy",
        "file:/a/b.energy, /a/b.energy",
        "FILE://LocalHost/a/b.energy, /a/b.energy",
        "file:///a/[old] {1}/b.energy, /a/[old] {1}/b.energy",
        "file://localhost/a/%5Bold%5d%20x/b+c.energy, /a/[old] x/b+c.energy",
        "file:///a/80%/b.energy, /a/80%/b.energy"
    })
    void eachSpellingOfAFileUriGivesItsPath(String uri, String path) {
        assertThat(OpenFiles.pathOf(uri)).isEqualTo(Path.of(path));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void importsAreFoundFromAFolderWithBrackets(@TempDir Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("[2026] plans"));
        Files.writeString(folder.resolve("base.energy"), "project Base { activity dig { duration 2 } }");
        String uri = "file://localhost" + folder + "/main.energy";
        files.put(uri, 1, "import \"base.energy\" project S extends Base { }");
        assertThat(files.at(OpenFiles.pathOf(uri))
                        .orElseThrow()
                        .snapshot()
                        .get()
                        .issues(CancelIndicator.NullImpl))
                .isEmpty();
    }
}
