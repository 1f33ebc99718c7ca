package org.psplib.energy.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;

/**
 * A change to the tokens between two offsets. They become comments, and tokens without text are put in their place.
 *
 * @param inserted the types of the new tokens
 * @param losesText false where the author's meaning is clear, as with a misspelt keyword or a missing brace
 */
record Repair(int from, int to, List<Integer> inserted, boolean losesText) {
    /** Without spaces and comments. */
    static List<Token> codeOf(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.getType() != InternalEnergyLexer.RULE_WS
                        && token.getType() != InternalEnergyLexer.RULE_SL_COMMENT
                        && token.getType() != InternalEnergyLexer.RULE_ML_COMMENT)
                .toList();
    }

    static int offsetOf(Token token) {
        return ((CommonToken) token).getStartIndex();
    }

    List<Token> applyTo(List<Token> tokens) {
        List<Token> repaired = new ArrayList<>(tokens.size() + inserted.size());
        int next = 0;
        while (next < tokens.size()
                && offsetOf(tokens.get(next)) + tokens.get(next).getText().length() <= from) {
            repaired.add(tokens.get(next++));
        }
        for (int type : inserted) {
            CommonToken added = new CommonToken(type, "");
            added.setStartIndex(from);
            added.setStopIndex(from - 1);
            repaired.add(added);
        }
        for (Token token : tokens.subList(next, tokens.size())) {
            repaired.add(offsetOf(token) < to && !token.getText().isEmpty() ? hidden(token) : token);
        }
        return repaired;
    }

    private static Token hidden(Token token) {
        CommonToken comment = new CommonToken(token);
        comment.setType(InternalEnergyLexer.RULE_ML_COMMENT);
        return comment;
    }
}
