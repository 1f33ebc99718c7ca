package org.psplib.energy.dsl.ide;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** A line of help for each keyword, for hovers and completion. */
public final class Glossary {
    private static final ResourceBundle TEXTS =
            ResourceBundle.getBundle("org.psplib.energy.dsl.ide.keywords", Locale.ROOT);

    private Glossary() {}

    /** A word with several meanings is looked up by the grammar rule that holds it. */
    public static Optional<String> explain(Keyword keyword) {
        String rule = GrammarUtil.containingRule(keyword).getName();
        return Stream.of(rule + "." + keyword.getValue(), keyword.getValue())
                .filter(key -> !rule.equals("Name") && TEXTS.containsKey(key))
                .map(TEXTS::getString)
                .findFirst();
    }
}
