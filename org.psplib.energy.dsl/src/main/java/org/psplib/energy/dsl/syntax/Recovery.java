package org.psplib.energy.dsl.syntax;

import org.eclipse.xtext.parser.IParseResult;
import java.util.ArrayList;
import org.psplib.energy.dsl.problems.Problem;
import java.util.HashMap;
import java.util.function.Function;
import java.util.Deque;
import java.util.Set;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import java.util.Collections;
import java.util.Map;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.LinkedHashSet;

import org.antlr.runtime.Token;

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
        unclosed = code.stream().mapToInt(this::depthChange).sum();
    }

    /** @param stop the offset of the token at which the parser stopped; past the text for its end */
    Optional<Repair> from(Problem problem, int stop) {
        int stuck = indexAt(stop);
        int marked = indexAt(problem.place().offset());
        return Stream.of(mends(problem, stuck), cuts(Math.max(stuck - 1, Math.min(marked, stuck)), stuck))
                .flatMap(List::stream)
                .filter(repair -> getsPast(repair, stop))
                .findFirst()
                .map(repair -> shortened(repair, stuck));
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
            // The brace too many may have ended a block early, and shows only at the next statement.
            IntStream.of(stuck, stuck - 1)
                    .filter(index -> index >= 0 && index < code.size() && code.get(index).getType() == close)
                    .forEach(index -> mends.add(new Repair(offsetAt(index), offsetAt(index) + 1, List.of(), false)));
        }
        return mends;
    }

    private List<Repair> cuts(int first, int stuck) {
        Set<Integer> starts = new LinkedHashSet<>();
        starts.add(stuck);
        for (int index = stuck - 1; index >= 0 && depthChange(code.get(index)) == 0 && starts.size() <= STATEMENTS_TRIED; index--) {
            if (index == first || beginsStatement(index)) {
                starts.add(index);
            }
        }
        List<Repair> cuts = new ArrayList<>();
        for (int end : ends(stuck)) {
            starts.stream().filter(start -> start < end).forEach(start -> cuts.add(cut(start, end)));
        }
        return cuts;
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
        List<Integer> braces = new ArrayList<>();
        if (end == code.size()) {
            int stillOpen = unclosed - lost.stream().mapToInt(this::depthChange).sum();
            braces.addAll(Collections.nCopies(Math.max(0, stillOpen), close));
        } else {
            lost.stream()
                    .filter(token -> token.getType() == Token.INVALID_TOKEN_TYPE)
                    .flatMapToInt(token -> token.getText().chars())
                    .filter(sign -> sign == '{' || sign == '}')
                    .forEach(sign -> braces.add(sign == '{' ? open : close));
        }
        return new Repair(offsetAt(start), endOf(end - 1), braces, true);
    }

    /** An unknown word that begins a later line is a slip of its own. */
    private Repair shortened(Repair repair, int stuck) {
        for (int index = stuck + 1; repair.losesText() && offsetAt(index) < repair.to(); index++) {
            if (depthChange(code.get(index - 1)) != 0 || code.get(stuck).getType() == Token.INVALID_TOKEN_TYPE) {
                break;
            }
            if (startsLine(index) && code.get(index).getType() == InternalEnergyLexer.RULE_ID && !code.get(index - 1).getText().equals(",")) {
                return new Repair(repair.from(), endOf(index - 1), List.of(), true);
            }
        }
        return repair;
    }

    private boolean getsPast(Repair repair, int stop) {
        int resumed = indexAt(repair.to());
        int last = Math.min(code.size(), Math.max(resumed, indexAt(stop)) + TOKENS_AHEAD);
        List<Token> near = leadingTo(indexAt(repair.from()));
        near.addAll(code.subList(indexAt(repair.from()), last));
        IParseResult trial = parser.apply(repair.applyTo(near));
        if (!trial.hasSyntaxErrors()) {
            return true;
        }
        int next = indexAt(SyntaxErrorMarker.firstOffsetIn(trial));
        if (next == code.size()) {
            return resumed < code.size();
        }
        boolean isPlain = (repair.losesText() && (startsLine(resumed) || depthChange(code.get(resumed)) != 0))
                || (!repair.losesText() && repair.inserted().isEmpty());
        return offsetAt(next) > stop && next > resumed + (isPlain ? 0 : PROOF_TOKENS);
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
                kept.subList(contents.isEmpty() ? 0 : contents.element(), kept.size()).clear();
            }
        }
        return kept;
    }

    private boolean beginsStatement(int index) {
        return Block.beginsStatement(code.get(index).getText());
    }

    private boolean startsLine(int index) {
        return index == 0 || code.get(index - 1).getLine() < code.get(index).getLine();
    }

    private int depthChange(Token token) {
        return token.getType() == open ? 1 : token.getType() == close ? -1 : 0;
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
