package org.psplib.energy.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.IParseResult;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.statements.Statements;

/**
 * Finds the smallest repair that takes the parser past one slip. It tries what the message suggests, then the braces,
 * then leaving out ever more of the statement. Each trial reads only the tokens near the slip.
 */
final class Recovery {
    private static final int TOKENS_AHEAD = 60;

    /** A statement that has been misread shows within this many tokens. */
    private static final int PROOF_TOKENS = 2;

    /** How many beginnings of statements are tried on either side. */
    private static final int STATEMENTS_TRIED = 4;

    private final List<Token> code;
    private final Map<String, Integer> types = new HashMap<>();
    private final Function<List<Token>, IParseResult> parser;
    private final int open;
    private final int close;
    private final int textLength;
    private final int unclosed;

    /** @param spellings of the token types, with keywords in single quotes */
    Recovery(List<Token> tokens, Map<Integer, String> spellings, Function<List<Token>, IParseResult> parser) {
        code = Repair.codeOf(tokens);
        this.parser = parser;
        spellings.forEach((type, spelling) -> types.put(spelling, type));
        open = typeOf("{").orElseThrow();
        close = typeOf("}").orElseThrow();
        Token last = tokens.get(tokens.size() - 1);
        textLength = Repair.offsetOf(last) + last.getText().length();
        unclosed = code.stream()
                .flatMap(this::bracesIn)
                .mapToInt(this::depthChange)
                .sum();
    }

    /** @param stop the offset of the token at which the parser stopped; past the text for its end */
    Optional<Repair> from(Problem problem, int stop) {
        int stuck = indexAt(stop);
        int marked = indexAt(problem.place().offset());
        List<Repair> repairs = new ArrayList<>(mends(problem, stuck));
        repairs.addAll(cuts(Math.max(stuck - 1, Math.min(marked, stuck)), stuck));
        Repair doubtful = null;
        for (Repair repair : repairs) {
            int read = tokensReadAfter(repair, stop);
            if (read > (isPlain(repair) ? 0 : PROOF_TOKENS) || completesLine(repair, read, stuck)) {
                return Optional.of(shortened(repair, stuck));
            }
            // The next slip may simply follow at once.
            doubtful = doubtful == null && read > 0 ? repair : doubtful;
        }
        return Optional.ofNullable(doubtful);
    }

    private List<Repair> mends(Problem problem, int stuck) {
        List<Repair> mends = new ArrayList<>();
        int from = problem.place().offset();
        int to = from + problem.place().length();
        for (String replacement : problem.data()) {
            if (replacement.isBlank()) {
                mends.add(new Repair(from, to, List.of(), false));
            }
            typeOf(replacement.strip()).ifPresent(type -> mends.add(new Repair(from, to, List.of(type), false)));
        }
        int here = offsetAt(stuck);
        if (unclosed > 0) {
            mends.add(new Repair(here, here, Collections.nCopies(stuck == code.size() ? unclosed : 1, close), false));
        }
        if (unclosed < 0) {
            mends.add(new Repair(here, here, List.of(open), false));
            // After "tariff", the block's first word has been read as a name.
            int before = offsetAt(Math.max(0, stuck - 1));
            mends.add(new Repair(before, before, List.of(open), false));
            // The brace too many may have ended a block early, and shows only at the next statement.
            IntStream.of(stuck, stuck - 1)
                    .filter(index ->
                            index >= 0 && index < code.size() && code.get(index).getType() == close)
                    .forEach(index -> mends.add(new Repair(offsetAt(index), offsetAt(index) + 1, List.of(), false)));
        }
        return mends;
    }

    private List<Repair> cuts(int first, int stuck) {
        Set<Integer> starts = new LinkedHashSet<>();
        starts.add(stuck);
        for (int index = stuck - 1;
                index >= 0 && depthChange(code.get(index)) == 0 && starts.size() <= STATEMENTS_TRIED;
                index--) {
            if (index == first || beginsStatement(index)) {
                starts.add(index);
            }
        }
        List<Repair> cuts = new ArrayList<>();
        for (int end : ends(stuck)) {
            starts.stream()
                    .filter(start -> start < end && !takesAsName(start, end))
                    .forEach(start -> cuts.add(cut(start, end)));
        }
        return cuts;
    }

    /** True where the keyword after a cut would be read as the name that the word before it lacks. */
    private boolean takesAsName(int start, int end) {
        return start > 0
                && end < code.size()
                && beginsStatement(end)
                && Statements.takesName(code.get(start - 1).getText());
    }

    /** Where reading may go on: at a statement or a brace of the same block. */
    private List<Integer> ends(int stuck) {
        List<Integer> ends = new ArrayList<>();
        int depth = 0;
        int index = stuck;
        for (; index < code.size() && depth >= 0 && ends.size() <= STATEMENTS_TRIED; index++) {
            if (depth == 0 && (beginsStatement(index) || depthChange(code.get(index)) != 0)) {
                ends.add(index);
            }
            depth += depthChange(code.get(index));
        }
        if (index == code.size()) {
            ends.add(index);
        }
        return ends;
    }

    /** A quotation or comment that is never closed takes braces with it. They are put back. */
    private Repair cut(int start, int end) {
        List<Token> lost = code.subList(start, end);
        List<Integer> braces = lost.stream()
                .filter(token -> depthChange(token) == 0)
                .flatMap(this::bracesIn)
                .toList();
        if (end == code.size()) {
            int stillOpen =
                    code.subList(0, start).stream().mapToInt(this::depthChange).sum();
            braces = Collections.nCopies(Math.max(0, stillOpen), close);
        }
        return new Repair(offsetAt(start), endOf(end - 1), braces, true);
    }

    /** An unknown word that begins a later line is a slip of its own. */
    private Repair shortened(Repair repair, int stuck) {
        for (int index = stuck + 1; repair.losesText() && offsetAt(index) < repair.to(); index++) {
            if (depthChange(code.get(index - 1)) != 0 || code.get(stuck).getType() == Token.INVALID_TOKEN_TYPE) {
                break;
            }
            if (startsLine(index)
                    && code.get(index).getType() == InternalEnergyLexer.RULE_ID
                    && !code.get(index - 1).getText().equals(",")) {
                return new Repair(repair.from(), endOf(index - 1), List.of(), true);
            }
        }
        return repair;
    }

    /** How many tokens the parser reads after a repair; none where it stops as before. */
    private int tokensReadAfter(Repair repair, int stop) {
        int resumed = indexAt(repair.to());
        int last = Math.min(code.size(), Math.max(resumed, indexAt(stop)) + TOKENS_AHEAD);
        List<Token> near = leadingTo(indexAt(repair.from()));
        near.addAll(code.subList(indexAt(repair.from()), last));
        IParseResult trial = parser.apply(repair.applyTo(near));
        if (!trial.hasSyntaxErrors()) {
            return TOKENS_AHEAD;
        }
        int next = indexAt(SyntaxErrorMarker.firstOffsetIn(trial));
        if (next == code.size()) {
            return resumed < code.size() ? TOKENS_AHEAD : 0;
        }
        return offsetAt(next) > stop ? next - resumed : 0;
    }

    /** True where the parser stops again only at the next line, and all before that line is whole. */
    private boolean completesLine(Repair repair, int read, int stuck) {
        int next = indexAt(repair.to()) + read;
        // In a block that lacks its brace, each later statement would be cut in turn.
        if (next <= stuck || next >= code.size() || !startsLine(next) || (repair.losesText() && unclosed > 0)) {
            return false;
        }
        List<Token> near = leadingTo(indexAt(repair.from()));
        near.addAll(code.subList(indexAt(repair.from()), next));
        List<Token> repaired = repair.applyTo(near);
        int end = offsetAt(next);
        List<Integer> closing = Collections.nCopies(
                Math.max(0, repaired.stream().mapToInt(this::depthChange).sum()), close);
        return !parser.apply(new Repair(end, end, closing, false).applyTo(repaired))
                .hasSyntaxErrors();
    }

    /** True where reading goes on at a place that can hardly be mistaken. */
    private boolean isPlain(Repair repair) {
        int resumed = indexAt(repair.to());
        return (repair.losesText() && resumed < code.size())
                ? startsLine(resumed) || depthChange(code.get(resumed)) != 0
                : repair.inserted().isEmpty();
    }

    /** The tokens before an index, less the blocks that have been closed and all before them in the same block. */
    private List<Token> leadingTo(int end) {
        List<Token> kept = new ArrayList<>();
        Deque<Integer> contents = new ArrayDeque<>();
        for (Token token : code.subList(0, end)) {
            kept.add(token);
            if (token.getType() == open) {
                contents.push(kept.size());
            } else if (token.getType() == close) {
                contents.poll();
                kept.subList(contents.isEmpty() ? 0 : contents.element(), kept.size())
                        .clear();
            }
        }
        return kept;
    }

    private boolean beginsStatement(int index) {
        return Statements.beginsStatement(code.get(index).getText());
    }

    private boolean startsLine(int index) {
        return index == 0 || code.get(index - 1).getLine() < code.get(index).getLine();
    }

    /** The types of the braces that a token is, or that an unclosed quotation or comment has swallowed. */
    private Stream<Integer> bracesIn(Token token) {
        if (token.getType() != Token.INVALID_TOKEN_TYPE) {
            return depthChange(token) == 0 ? Stream.empty() : Stream.of(token.getType());
        }
        return token.getText()
                .chars()
                .filter(sign -> sign == '{' || sign == '}')
                .mapToObj(sign -> sign == '{' ? open : close);
    }

    private int depthChange(Token token) {
        return depthChange(token.getType());
    }

    private int depthChange(int type) {
        return type == open ? 1 : type == close ? -1 : 0;
    }

    /** The first token that begins at this offset or later. One that a repair has put in lies before its offset. */
    private int indexAt(int offset) {
        int low = 0;
        int high = code.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (endOf(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int offsetAt(int index) {
        return index < code.size() ? Repair.offsetOf(code.get(index)) : textLength;
    }

    private int endOf(int index) {
        return offsetAt(index) + code.get(index).getText().length();
    }

    private Optional<Integer> typeOf(String keyword) {
        return Optional.ofNullable(types.get("'" + keyword + "'"));
    }
}
