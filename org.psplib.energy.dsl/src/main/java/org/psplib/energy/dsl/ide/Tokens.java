package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.psplib.energy.dsl.ide.Token.Role;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.statements.Statements;

/** Gives the lexer's tokens their roles by their neighbours alone, so that half-typed text is coloured right too. */
public final class Tokens {
    private final List<Token> tokens = new ArrayList<>();
    private Token previous = new Token(new Span(0, 0), "", Role.SIGN);
    private String keyword = "";
    private String keywordBefore = "";
    private int previousIndex;

    private Tokens() {}

    /** The tokens of the lines that a span touches. */
    public static List<Token> around(String text, Span span) {
        int start = Lines.startOf(text, span.offset());
        for (Span comment : CommentsAndStrings.blockComments(text)) {
            if (comment.offset() < start && start < comment.end()) {
                start = comment.offset();
            }
        }
        int shift = start;
        return of(text.substring(start, Lines.endOf(text, span.end()))).stream()
                .map(token -> new Token(
                        new Span(shift + token.span().offset(), token.span().length()), token.text(), token.role()))
                .toList();
    }

    /** All but the spaces. */
    public static List<Token> of(String text) {
        Tokens result = new Tokens();
        ANTLRStringStream input = new ANTLRStringStream(text);
        InternalEnergyLexer lexer = new InternalEnergyLexer(input);
        while (input.index() < text.length()) {
            int start = input.index();
            int prose = CommentsAndStrings.endOf(text, start);
            if (prose > start) {
                // The lexer has no token for a string or comment that is still open.
                input.seek(prose);
                result.add(Span.between(start, prose), text, InternalEnergyLexer.RULE_ID);
            } else if (lexer.nextToken() instanceof CommonToken token
                    && token.getType() != InternalEnergyLexer.RULE_WS) {
                result.add(Span.between(start, input.index()), text, token.getType());
            }
        }
        return result.tokens;
    }

    private void add(Span span, String all, int type) {
        String text = span.in(all);
        if (text.equals("of") && previous.role() == Role.NAME && previous.text().matches("start|finish")) {
            tokens.set(previousIndex, new Token(previous.span(), previous.text(), Role.KEYWORD));
        }
        Token token = new Token(span, text, roleOf(text, type, startsLine(all, span)));
        tokens.add(token);
        if (token.role() == Role.KEYWORD) {
            keywordBefore = keyword;
            keyword = text;
        }
        if (token.role() != Role.COMMENT) {
            previous = token;
            previousIndex = tokens.size() - 1;
        }
    }

    private boolean startsLine(String all, Span span) {
        for (int at = previous.span().end(); at < span.offset(); at++) {
            if (Lines.isBreak(all.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private Role roleOf(String text, int type, boolean startsLine) {
        char first = text.charAt(0);
        if (text.startsWith("//") || text.startsWith("/*")) {
            return Role.COMMENT;
        }
        if (first == '"') {
            return Role.STRING;
        }
        if (first >= '0' && first <= '9') {
            return Role.NUMBER;
        }
        if (type == InternalEnergyLexer.RULE_ID || (first >= 'a' && first <= 'z')) {
            boolean reserved = type != InternalEnergyLexer.RULE_ID;
            // Under a line that ends in a keyword, the name is most likely not typed yet.
            return reserved && startsLine && previous.role() == Role.KEYWORD ? Role.KEYWORD : roleOfWord(reserved);
        }
        return first == '%' ? Role.UNIT : Role.SIGN;
    }

    private Role roleOfWord(boolean reserved) {
        boolean followsKeyword = previous.role() == Role.KEYWORD;
        if (followsKeyword && Statements.leadsTo(keyword, Operand.NEW_NAME::equals)) {
            return keyword.equals("mode") && keywordBefore.equals("in") ? Role.NAME : Role.DECLARED_NAME;
        }
        boolean inList = Statements.leadsTo(keyword, Operand.NAMES::equals)
                || keyword.equals("lag")
                || keywordBefore.equals("lag");
        if (followsKeyword
                ? Statements.takesName(keyword)
                : previous.text().equals(".") || (inList && previous.text().equals(","))) {
            return Role.NAME;
        }
        if (reserved) {
            return Role.KEYWORD;
        }
        return previous.role() == Role.NUMBER || previous.isKeyword("per") || previous.isKeyword("currency")
                ? Role.UNIT
                : Role.NAME;
    }
}
