package org.psplib.energy.dsl.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.parser.antlr.EnergyParser;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.problems.Problem;

/**
 * Reads on after a syntax error. It notes the slip, mends or hides a few tokens, and parses again, so that the tree
 * holds only whole statements. The text and its offsets stay as they are.
 */
public class TolerantParser extends EnergyParser {
    private static final int MOST_SLIPS = 100;

    /** Each slip costs one more pass over the file, so a large file gets fewer of them. */
    private static final int MOST_TOKENS_READ_AGAIN = 1_000_000;

    /** How often the parser asks whether it is cancelled. */
    private static final int TOKENS_PER_LOOK = 1024;

    /** Takes the place of the text, so that the generated parser reads these tokens. */
    private static final class Replay extends ANTLRStringStream implements TokenSource {
        private final Iterator<Token> remaining;

        Replay(List<Token> tokens) {
            super("");
            remaining = tokens.iterator();
        }

        @Override
        public Token nextToken() {
            return remaining.hasNext() ? remaining.next() : Token.EOF_TOKEN;
        }
    }

    private CancelIndicator cancel = CancelIndicator.NullImpl;

    /** From now on, parsing ends with Xtext's {@code OperationCanceledError} once it is cancelled. */
    public void obey(CancelIndicator indicator) {
        cancel = indicator;
    }

    @Override
    protected TokenSource createLexer(CharStream text) {
        return text instanceof Replay replay ? replay : super.createLexer(text);
    }

    @Override
    protected IParseResult doParse(String rule, CharStream text, NodeModelBuilder builder, int lookAhead) {
        Function<List<Token>, IParseResult> parser = tokens -> parseOnce(rule, tokens, lookAhead);
        List<Token> tokens = tokensOf(text);
        IParseResult parsed = parser.apply(tokens);
        List<Slip> slips = new ArrayList<>();
        while (parsed.hasSyntaxErrors()) {
            int stop = SyntaxErrorMarker.firstOffsetIn(parsed);
            Optional<List<Token>> withCurrency = CurrencyWords.withUsedNear(stop, tokens, parser);
            if (withCurrency.isPresent()) {
                tokens = withCurrency.get();
                parsed = parser.apply(tokens);
                continue;
            }
            Problem problem = SyntaxErrors.explain(parsed, stop);
            boolean goesOn = slips.size() < MOST_SLIPS && (slips.size() + 1L) * tokens.size() <= MOST_TOKENS_READ_AGAIN;
            Optional<Repair> repair = goesOn
                    ? new Recovery(tokens, getTokenDefProvider().getTokenDefMap(), parser).from(problem, stop)
                    : Optional.empty();
            slips.add(Slip.of(problem, repair));
            if (repair.isEmpty()) {
                return new RecoveredParse(parsed, slips, false);
            }
            tokens = repair.get().applyTo(tokens);
            parsed = parser.apply(tokens);
        }
        return slips.isEmpty() ? parsed : new RecoveredParse(parsed, slips, true);
    }

    private IParseResult parseOnce(String rule, List<Token> tokens, int lookAhead) {
        // The generated parser takes all tokens before it begins, so only the tree's growth shows how far it is.
        NodeModelBuilder builder = new NodeModelBuilder() {
            private int leaves;

            @Override
            public ILeafNode newLeafNode(
                    int offset,
                    int length,
                    EObject element,
                    boolean hidden,
                    SyntaxErrorMessage error,
                    ICompositeNode parent) {
                if (leaves++ % TOKENS_PER_LOOK == 0) {
                    checkCancelled();
                }
                return super.newLeafNode(offset, length, element, hidden, error, parent);
            }
        };
        try {
            return super.doParse(rule, new Replay(tokens), builder, lookAhead);
        } catch (RuntimeException e) {
            // Xtext wraps whatever a rule throws, a cancellation too.
            checkCancelled();
            throw e;
        }
    }

    private void checkCancelled() {
        new OperationCanceledManager().checkCanceled(cancel);
    }

    private List<Token> tokensOf(CharStream text) {
        TokenSource lexer = createLexer(text);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            tokens.add(token);
        }
        tokens = CurrencyWords.withStated(tokens);
        List<Token> code = Repair.codeOf(tokens);
        for (int at = 1; at + 1 < code.size(); at++) {
            if (isMisspeltKeyword(code.get(at - 1), code.get(at), code.get(at + 1))) {
                code.get(at).setType(InternalEnergyLexer.RULE_ANY_OTHER);
            }
        }
        return tokens;
    }

    /** After a series, the grammar would take both words of "resorce saw" on the next line for units. */
    private static boolean isMisspeltKeyword(Token before, Token word, Token after) {
        return word.getType() == InternalEnergyLexer.RULE_ID
                && after.getType() == InternalEnergyLexer.RULE_ID
                && before.getLine() < word.getLine()
                && (before.getType() == InternalEnergyLexer.RULE_NUMBER
                        || before.getType() == InternalEnergyLexer.RULE_STRING
                        || before.getText().equals("]"));
    }
}
