package org.psplib.energy.dsl;

import java.util.List;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;

/** The grammar as data, so that tests cover the rules and keywords to come. */
public final class Grammars {
    public static final Grammar ENERGY = Texts.parse("")
            .getResourceServiceProvider()
            .get(IGrammarAccess.class)
            .getGrammar();

    private Grammars() {}

    public static List<String> keywords() {
        return GrammarUtil.containedKeywords(ENERGY).stream()
                .filter(keyword -> GrammarUtil.containingParserRule(keyword) != null)
                .map(keyword -> keyword.getValue())
                .filter(Grammars::isWord)
                .distinct()
                .sorted()
                .toList();
    }

    public static boolean isWord(String keyword) {
        return Character.isLetter(keyword.charAt(0));
    }
}
