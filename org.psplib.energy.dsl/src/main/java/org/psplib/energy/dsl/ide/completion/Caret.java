package org.psplib.energy.dsl.ide.completion;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.statements.Statements;

/** The place of a completion, known by its tokens alone, since the text around it is seldom complete. */
final class Caret {
    private final String text;
    private final int offset;
    private final Optional<Token> current;
    /** The headers of the open blocks, then the innermost block's tokens since it last closed one of its own. */
    private final List<Token> trail = new ArrayList<>();
    /** Where each open block's content starts in the trail. */
    private final Deque<Integer> blocks = new ArrayDeque<>();

    Caret(String text, int offset) {
        this.text = text;
        this.offset = offset;
        Token under = null;
        for (Token token : Tokens.of(text.substring(0, Lines.endOf(text, offset)))) {
            if (token.span().offset() >= offset) {
                break;
            }
            if (token.span().end() > offset || (token.span().end() == offset && goesOn(token))) {
                under = token;
            } else if (token.role() != Token.Role.COMMENT) {
                follow(token);
            }
        }
        current = withOrder(Optional.ofNullable(under));
    }

    /** An order's name and the point after it are a part of the word that is being typed. */
    private Optional<Token> withOrder(Optional<Token> word) {
        int last = trail.size() - 1;
        Span span = word.map(Token::span).orElse(new Span(offset, 0));
        if (last < 1
                || !trail.get(last).text().equals(".")
                || trail.get(last).span().end() != span.offset()
                || !trail.get(last - 1).isWord()) {
            return word;
        }
        Span whole = Span.between(trail.get(last - 1).span().offset(), span.end());
        trail.subList(last - 1, last + 1).clear();
        return Optional.of(new Token(whole, whole.in(text), Token.Role.NAME));
    }

    private static boolean goesOn(Token token) {
        return token.role() != Token.Role.SIGN
                && !(token.text().startsWith("/*") && token.text().endsWith("*/"));
    }

    private void follow(Token token) {
        if (token.text().equals("}")) {
            blocks.poll();
            trail.subList(contentStart(), trail.size()).clear();
            return;
        }
        if (token.text().equals("{")) {
            int header = trail.size() - 1;
            while (header > contentStart()
                    && !(trail.get(header).role() == Token.Role.KEYWORD
                            && Statements.opensBlock(trail.get(header).text()))) {
                header--;
            }
            trail.subList(contentStart(), Math.max(header, contentStart())).clear();
            blocks.push(trail.size() + 1);
        }
        trail.add(token);
    }

    private int contentStart() {
        return blocks.isEmpty() ? 0 : blocks.element();
    }

    /** In a comment or a number, or right behind a closed string. */
    boolean takesNothing() {
        return current.filter(token -> !token.isWord()).isPresent() && !inString();
    }

    boolean inString() {
        return current.filter(token -> token.role() == Token.Role.STRING
                        && (offset < token.span().end() || !isClosed(token)))
                .isPresent();
    }

    private static boolean isClosed(Token string) {
        return string.text().length() > 1 && string.text().endsWith("\"");
    }

    /** What a proposal takes the place of: the whole word or string at the caret. */
    Span replaced() {
        return current.map(token -> inString() && !isClosed(token)
                        ? Span.between(token.span().offset(), offset)
                        : token.span())
                .orElse(new Span(offset, 0));
    }

    String typed() {
        return text.substring(replaced().offset(), offset);
    }

    Optional<Token> previous() {
        return trail.isEmpty() ? Optional.empty() : Optional.of(trail.get(trail.size() - 1));
    }

    boolean startsLine() {
        int start = replaced().offset();
        return text.substring(Lines.startOf(text, start), start).isBlank();
    }

    boolean isInRouting() {
        return !blocks.isEmpty() && trail.get(0).isKeyword("routing");
    }

    /** The offset of the brace that opens the innermost block. */
    Optional<Integer> blockOffset() {
        return blocks.isEmpty()
                ? Optional.empty()
                : Optional.of(trail.get(contentStart() - 1).span().offset());
    }

    /** The keywords of the innermost block before the caret, the nearest first. */
    List<String> keywordsBefore() {
        List<String> keywords = new ArrayList<>();
        for (int i = trail.size() - 1; i >= contentStart(); i--) {
            if (trail.get(i).role() == Token.Role.KEYWORD || trail.get(i).text().equals("[")) {
                keywords.add(trail.get(i).text());
            }
        }
        return keywords;
    }

    /** What the number before the caret measures. In a list or an exception, that is what the series holds. */
    Operand amount() {
        List<String> keywords = keywordsBefore();
        boolean inSeries = false;
        for (int i = 0; i < keywords.size(); i++) {
            inSeries |= keywords.get(i).matches("except|\\[|file");
            Optional<Operand> amount = Statements.amountAfter(keywords.subList(i, keywords.size()));
            if (amount.isPresent() && !(inSeries && amount.get().isTime())) {
                return amount.get();
            }
        }
        return Operand.OTHER;
    }

    /** Short texts that leave the parser where the caret is. The second does without the block's earlier lines, which may be broken. */
    List<String> leadIns() {
        int line = Lines.startOf(text, offset);
        return List.of(
                join(index -> true),
                join(index -> index < contentStart() || trail.get(index).span().offset() >= line));
    }

    private String join(Predicate<Integer> kept) {
        return IntStream.range(0, trail.size())
                .boxed()
                .filter(kept)
                .map(index -> trail.get(index).text() + " ")
                .collect(Collectors.joining());
    }

    /** The file made whole: with a stand-in at the caret, or else without the caret's line. Offsets before the caret stay. */
    Snapshot repaired(Path file, Workspace workspace, List<String> standIns) {
        List<Edit> repairs = new ArrayList<>();
        standIns.forEach(standIn -> repairs.add(new Edit(replaced(), standIn + " ")));
        Span line = Span.between(Lines.startOf(text, offset), Lines.endOf(text, offset));
        repairs.add(new Edit(line, " ".repeat(line.length())));
        List<Snapshot> tried = new ArrayList<>();
        for (Edit repair : repairs) {
            Snapshot snapshot = new Snapshot(file, Edit.apply(text, List.of(repair)), workspace);
            if (snapshot.parses()) {
                return snapshot;
            }
            tried.add(snapshot);
        }
        // There is an error elsewhere too. Take the text of which the parser recovered most.
        return Collections.max(
                tried,
                Comparator.<Snapshot>comparingInt(
                                snapshot -> snapshot.mentions().size())
                        .thenComparingInt(snapshot -> -snapshot.syntaxErrors()));
    }
}
