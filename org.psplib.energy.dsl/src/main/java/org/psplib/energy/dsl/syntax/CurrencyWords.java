package org.psplib.energy.dsl.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.IParseResult;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.statements.Block;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.statements.Statements;

/**
 * A currency may bear any name but a few reserved words. Since it stands where a statement may begin, as in
 * {@code cost 5 fee}, a keyword that a file takes for a currency is a plain word throughout that file. A file does so
 * by stating the currency, or by writing the word after an amount of money where it cannot be the keyword.
 */
final class CurrencyWords {
    /** The keywords of the first release. It never grows, since a stored file may use any other word as a currency. */
    static final Set<String> RESERVED = Set.of("""
            above activity after agreed allowed at below budget capacity column cost currency deadline duration
            efficiency energy every except extends file fine finish finishes fixed from horizon import in lag least
            levels loadshape makespan maximise maximize minimise minimize mode most needs of on peak per power price
            project release repeating resource skills slot span start starts surcharge tariff to uses""".split("\\s"));

    /** How many tokens the parser may read past a currency before it stops, as in "fee every 1 h repeating per". */
    private static final int REACH = 8;

    private CurrencyWords() {}

    /** The tokens, with the currencies that the file states as plain words. */
    static List<Token> withStated(List<Token> tokens) {
        List<Token> code = Repair.codeOf(tokens);
        Set<String> currencies = new HashSet<>();
        int depth = 0;
        boolean isName = false;
        for (int at = 0; at + 2 < code.size(); at++) {
            String word = code.get(at).getText();
            depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
            if (depth == 1 && !isName && word.equals("currency") && isCode(code.get(at + 1), code.get(at + 2))) {
                currencies.add(code.get(at + 1).getText());
            }
            isName = !isName && Statements.takesName(word);
        }
        return currencies.isEmpty() ? tokens : demoted(tokens, currencies);
    }

    /**
     * The tokens with one more plain word, if that takes the parser past a syntax error and the rest of its block. An
     * imported file is read by itself, so it cannot know the currency that another file states.
     *
     * @param stop the offset of the token at which the parser stopped
     */
    static Optional<List<Token>> withUsedNear(
            int stop, List<Token> tokens, Function<List<Token>, IParseResult> parser) {
        List<Token> code = Repair.codeOf(tokens);
        int stuck = indexAt(stop, code);
        int blockEnd = stuck;
        while (blockEnd < code.size() && !code.get(blockEnd).getText().equals("}")) {
            blockEnd++;
        }
        for (int at = Math.min(stuck, code.size() - 2); at > 0 && at >= stuck - REACH; at--) {
            if (isFreeKeyword(code.get(at)) && !standsAlone(code, at) && followsMoney(code, at)) {
                List<Token> trial = demoted(tokens, Set.of(code.get(at).getText()));
                IParseResult parsed = parser.apply(trial);
                if (!parsed.hasSyntaxErrors() || indexAt(SyntaxErrorMarker.firstOffsetIn(parsed), code) > blockEnd) {
                    return Optional.of(trial);
                }
            }
        }
        return Optional.empty();
    }

    /** False where the code is not typed yet, and the word begins the next statement. */
    private static boolean isCode(Token word, Token next) {
        return isFreeKeyword(word)
                && (next.getText().equals("}")
                        || Statements.firstWordsIn(Block.PROJECT).contains(next.getText()));
    }

    private static boolean isFreeKeyword(Token token) {
        return token.getType() != InternalEnergyLexer.RULE_ID
                && Statements.isKeyword(token.getText())
                && !RESERVED.contains(token.getText());
    }

    /** A keyword on a line of its own is a statement that is being typed. */
    private static boolean standsAlone(List<Token> code, int at) {
        Token next = code.get(at + 1);
        int line = code.get(at).getLine();
        return code.get(at - 1).getLine() < line
                && (line < next.getLine() || next.getText().equals("}"));
    }

    private static boolean followsMoney(List<Token> code, int at) {
        for (int before = at - 1; before >= 0 && !code.get(before).getText().matches("[{}]"); before--) {
            String word = code.get(before).getText();
            boolean beginsAmount = Statements.leadsTo(word, Operand::takesOptions)
                    || (Statements.beginsStatement(word) && Statements.leadsTo(word, Operand::isAmount));
            if (beginsAmount && !word.equals(code.get(at).getText())) {
                return Statements.leadsTo(word, Operand::isMoney);
            }
        }
        return false;
    }

    private static int indexAt(int offset, List<Token> code) {
        return (int) code.stream()
                .takeWhile(token -> Repair.offsetOf(token) < offset)
                .count();
    }

    private static List<Token> demoted(List<Token> tokens, Set<String> words) {
        return tokens.stream()
                .map(token -> {
                    // A repair may have hidden the word.
                    if (!words.contains(token.getText()) || token.getType() == InternalEnergyLexer.RULE_ML_COMMENT) {
                        return token;
                    }
                    Token plain = new CommonToken(token);
                    plain.setType(InternalEnergyLexer.RULE_ID);
                    return plain;
                })
                .toList();
    }
}
