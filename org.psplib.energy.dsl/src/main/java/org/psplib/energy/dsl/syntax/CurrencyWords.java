package org.psplib.energy.dsl.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.Token;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.statements.Statements;

/**
 * A currency may bear any name but a few reserved words. Since it stands where a statement may begin, as in
 * {@code cost 5 fee}, a keyword that a file takes for its currency is a plain word throughout that file.
 */
final class CurrencyWords {
    static final Set<String> RESERVED = Set.of("""
            above activity after agreed allowed at below budget capacity column cost currency deadline duration
            efficiency energy every except extends file fine finish finishes fixed from horizon import in lag least
            levels loadshape makespan maximise maximize minimise minimize mode most needs of on peak per power price
            project release repeating resource skills slot span start starts surcharge tariff to uses""".split("\\s"));

    private CurrencyWords() {}

    /** Changes the types of such tokens. The list holds no spaces or comments. */
    static void demote(List<Token> tokens) {
        Set<String> currencies = new HashSet<>();
        int depth = 0;
        boolean isName = false;
        for (int at = 0; at + 2 < tokens.size(); at++) {
            String word = tokens.get(at).getText();
            depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
            if (depth == 1 && !isName && word.equals("currency") && isCode(tokens.get(at + 1), tokens.get(at + 2))) {
                currencies.add(tokens.get(at + 1).getText());
            }
            isName = !isName && Statements.takesName(word);
        }
        if (!currencies.isEmpty()) {
            tokens.stream()
                    .filter(token -> currencies.contains(token.getText()))
                    .forEach(token -> token.setType(InternalEnergyLexer.RULE_ID));
        }
    }

    /** False where the code is not typed yet, and the word begins the next statement. */
    private static boolean isCode(Token word, Token next) {
        return isKeyword(word)
                && !RESERVED.contains(word.getText())
                && (next.getText().equals("}") || RESERVED.contains(next.getText()));
    }

    private static boolean isKeyword(Token token) {
        return token.getType() != InternalEnergyLexer.RULE_ID
                && Character.isLetter(token.getText().charAt(0));
    }
}
