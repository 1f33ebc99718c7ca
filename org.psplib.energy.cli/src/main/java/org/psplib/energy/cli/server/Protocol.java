package org.psplib.energy.cli.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Hover;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.ide.completion.Proposal;

/** Puts the services' results for one text into the protocol's terms. */
final class Protocol {

    static final List<String> TOKEN_TYPES =
            List.of("keyword", "class", "variable", "type", "number", "string", "comment", "operator");

    private final String text;
    private final Lines lines;

    Protocol(String text) {
        this.text = text;
        lines = new Lines(text);
    }

    int offset(Position position) {
        return lines.offsetOf(position.getLine(), position.getCharacter());
    }

    Span span(Range range) {
        return Span.between(offset(range.getStart()), offset(range.getEnd()));
    }

    Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.offsetOf(line, 0));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }

    Diagnostic diagnostic(Issue issue) {
        DiagnosticSeverity severity =
                issue.getSeverity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new Diagnostic(
                range(new Span(issue.getOffset(), issue.getLength())),
                issue.getMessage(),
                severity,
                "psplib-energy",
                issue.getCode());
    }

    CompletionItem item(Proposal proposal, int rank, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        String inserted = proposal.edit().text();
        item.setFilterText(proposal.kind() == Kind.TEMPLATE ? proposal.label() : inserted);
        if (proposal.kind() == Kind.TEMPLATE && snippets) {
            AtomicInteger field = new AtomicInteger();
            inserted = Proposal.FIELD.matcher(inserted).replaceAll(match -> "\\${" + field.incrementAndGet() + ":$1}");
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        } else if (proposal.kind() == Kind.TEMPLATE) {
            inserted = Proposal.FIELD
                    .matcher(inserted)
                    .replaceAll("$1")
                    .replace(
                            "\n",
                            "\n" + Lines.indentAt(text, proposal.edit().span().offset()));
        }
        item.setTextEdit(Either.forLeft(new TextEdit(range(proposal.edit().span()), inserted)));
        item.setDetail(proposal.detail());
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        item.setKind(
                switch (proposal.kind()) {
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                    case UNIT -> CompletionItemKind.Unit;
                    case VALUE -> CompletionItemKind.Value;
                    case FILE -> CompletionItemKind.File;
                    default -> CompletionItemKind.Reference;
                });
        return item;
    }

    org.eclipse.lsp4j.Hover hover(Hover hover, boolean markdown) {
        String plain = hover.title() + "\n" + String.join("\n", hover.lines());
        return new org.eclipse.lsp4j.Hover(
                markdown
                        ? new MarkupContent(
                                MarkupKind.MARKDOWN,
                                plain.replaceAll("\\p{Punct}", "\\\\$0").replace("\n", "  \n"))
                        : new MarkupContent(MarkupKind.PLAINTEXT, plain),
                range(hover.span()));
    }

    InlayHint hint(Hint hint) {
        InlayHint inlay = new InlayHint(position(Lines.endOf(text, hint.offset())), Either.forLeft(hint.text()));
        inlay.setPaddingLeft(true);
        return inlay;
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols(List<Outline> rows, String uri, ClientAbilities client) {
        return rows.stream()
                .map(row -> symbol(row, client))
                .<Either<SymbolInformation, DocumentSymbol>>flatMap(tree -> client.symbolTrees()
                        ? Stream.of(Either.forRight(tree))
                        : flat(tree, null, uri).map(Either::forLeft))
                .toList();
    }

    @SuppressWarnings("deprecation") // It is the only form that such a client reads.
    private static Stream<SymbolInformation> flat(DocumentSymbol tree, @Nullable String container, String uri) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        tree.getName(), tree.getKind(), new Location(uri, tree.getRange()), container)),
                tree.getChildren().stream().flatMap(child -> flat(child, tree.getName(), uri)));
    }

    private DocumentSymbol symbol(Outline row, ClientAbilities client) {
        SymbolKind kind =
                switch (row.kind()) {
                    case PROJECT -> SymbolKind.Module;
                    case ACTIVITY -> SymbolKind.Function;
                    case MODE -> SymbolKind.EnumMember;
                    case RESOURCE -> SymbolKind.Variable;
                    case FILE -> SymbolKind.File;
                    default -> SymbolKind.Struct;
                };
        return new DocumentSymbol(
                row.name(),
                client.knows(kind) ? kind : SymbolKind.Property,
                range(row.whole()),
                range(row.focus()),
                row.detail(),
                row.children().stream().map(child -> symbol(child, client)).toList());
    }

    FoldingRange fold(Span span) {
        return new FoldingRange(lines.lineOf(span.offset()), lines.lineOf(span.end() - 1));
    }

    private static String typeOf(Token.Role role) {
        return switch (role) {
            case KEYWORD -> "keyword";
            case DECLARED_NAME -> "class";
            case NAME -> "variable";
            case UNIT -> "type";
            case NUMBER -> "number";
            case STRING -> "string";
            case COMMENT -> "comment";
            case SIGN -> "operator";
        };
    }

    /** Each is placed from the one before it, and a comment is cut at its line ends. */
    SemanticTokens tokens() {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Token token : Tokens.of(text)) {
            for (int start = token.span().offset(); start < token.span().end(); start = Lines.nextOf(text, start)) {
                int end = token.role() == Token.Role.COMMENT
                        ? Math.min(token.span().end(), Lines.endOf(text, start))
                        : token.span().end();
                Position at = position(start);
                int down = at.getLine() - last.getLine();
                data.addAll(List.of(
                        down,
                        at.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                        end - start,
                        TOKEN_TYPES.indexOf(typeOf(token.role())),
                        0));
                last = at;
                if (end == token.span().end()) {
                    break;
                }
            }
        }
        return new SemanticTokens(data);
    }
}
