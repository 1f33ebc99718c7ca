package org.psplib.energy.dsl.validation;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.psplib.energy.dsl.energy.CurrencySetting;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.statements.Statements;

/** Warns of a file that reads both ways, as {@code cost 5 pauses} does where the currency is called "pauses". */
final class AmbiguousCurrency {
    private AmbiguousCurrency() {}

    static Stream<Problem> in(Stream<Resource> files, CurrencySetting currency) {
        String word = currency.getCode();
        if (word == null || !Statements.isKeyword(word)) {
            return Stream.empty();
        }
        return files.flatMap(
                        file -> file instanceof XtextResource text ? doubtfulUse(text, word).stream() : Stream.empty())
                .map(use -> Problem.warning(
                        Place.of(currency),
                        IssueCodes.AMBIGUOUS_CURRENCY,
                        "In " + use.fileAndLine() + ", '" + word
                                + "' could be this currency or the keyword, and is the keyword wherever that has a meaning. Write `"
                                + word + "` for the currency, or give it another name."));
    }

    /** The first use as a keyword, if the file also parses with all of them as plain words. */
    private static Optional<Place> doubtfulUse(XtextResource file, String word) {
        List<ILeafNode> uses = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        for (ILeafNode leaf : file.getParseResult().getRootNode().getLeafNodes()) {
            boolean isUse = leaf.getGrammarElement() instanceof Keyword keyword
                    && keyword.getValue().equals(word)
                    && Statements.holding(keyword).isPresent();
            plain.append(isUse ? "`" + word + "`" : leaf.getText());
            if (isUse) {
                uses.add(leaf);
            }
        }
        return uses.isEmpty()
                        || file.getParser()
                                .parse(new StringReader(plain.toString()))
                                .hasSyntaxErrors()
                ? Optional.empty()
                : Optional.of(Place.of(uses.get(0).getSemanticElement(), uses.get(0)));
    }
}
