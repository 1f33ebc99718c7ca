package org.psplib.energy.dsl.syntax;

import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.model.Limits;

/** A syntax tree takes far more memory than its text, so a large text is measured before it is parsed. */
public final class SizeLimits {
    /** The most words, numbers, signs and comments in one file. */
    public static final int TOKENS = 2_000_000;

    private static final int BYTES_PER_TOKEN = 450;
    private static final int ALWAYS_SMALL = 200_000;

    private SizeLimits() {}

    /** Why the text is too large, with the remedy; empty where it is not. */
    public static Optional<String> excessOf(String text) {
        return excessOf(text, Runtime.getRuntime().maxMemory());
    }

    static Optional<String> excessOf(String text, long memory) {
        if (text.length() <= ALWAYS_SMALL) {
            return Optional.empty();
        }
        InternalEnergyLexer lexer = new InternalEnergyLexer(new ANTLRStringStream(text));
        long tokens = 0;
        int activities = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getType() != InternalEnergyLexer.RULE_WS && ++tokens > TOKENS) {
                return Optional.of("The file has more than the limit of " + TOKENS
                        + " words, numbers and signs. Move long lists to CSV files, or split the project.");
            }
            if ("activity".equals(token.getText()) && ++activities > Limits.ACTIVITIES) {
                return Optional.of(
                        "The file has more than the limit of " + Limits.ACTIVITIES + " activities. Split the project.");
            }
        }
        long needed = tokens * BYTES_PER_TOKEN;
        return needed <= memory
                ? Optional.empty()
                : Optional.of(
                        "The file is too large for the " + (memory >> 20) + " MB of memory that Java has. Give it "
                                + (needed >> 19) + " MB with -Xmx, or split the project.");
    }
}
