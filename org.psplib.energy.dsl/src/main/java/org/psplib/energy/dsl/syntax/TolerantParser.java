package org.psplib.energy.dsl.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.psplib.energy.dsl.parser.antlr.EnergyParser;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;

/** The generated parser, reading tokens that have been prepared with the whole file in view. */
public class TolerantParser extends EnergyParser {
    @Override
    protected TokenSource createLexer(CharStream text) {
        TokenSource lexer = super.createLexer(text);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            tokens.add(token);
        }
        CurrencyWords.demote(tokens.stream().filter(TolerantParser::isCode).toList());
        return replay(tokens);
    }

    private static boolean isCode(Token token) {
        return token.getType() != InternalEnergyLexer.RULE_WS
                && token.getType() != InternalEnergyLexer.RULE_SL_COMMENT
                && token.getType() != InternalEnergyLexer.RULE_ML_COMMENT;
    }

    private static TokenSource replay(List<Token> tokens) {
        Iterator<Token> remaining = tokens.iterator();
        return new TokenSource() {
            @Override
            public Token nextToken() {
                return remaining.hasNext() ? remaining.next() : Token.EOF_TOKEN;
            }

            @Override
            public String getSourceName() {
                return "energy";
            }
        };
    }
}
