package org.psplib.energy.dsl.statements;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A statement, or a part of one, as the table describes it. {@link Row} explains the components.
 *
 * @param rule the name of the grammar's rule
 * @param blocks empty for a part
 */
public record Statement(
        String rule,
        Set<Block> blocks,
        List<Word> words,
        Optional<String> expected,
        List<Template> templates,
        Optional<Body> body,
        Offer offer,
        boolean repeats,
        boolean sharesLine) {

    /**
     * A keyword in one of its meanings.
     *
     * @param begins whether the rule can begin with it
     * @param offered false for a second spelling
     */
    public record Word(String text, Operand operand, String help, boolean begins, boolean offered) {}

    /** A whole statement with fields to fill in. */
    public record Template(String label, String text) {}

    /** The block in braces that ends a statement. */
    public record Body(Block block, boolean required) {}

    public Optional<Word> word(String text) {
        return words.stream().filter(word -> word.text().equals(text)).findFirst();
    }

    public boolean beginsWith(String text) {
        return word(text).filter(Word::begins).isPresent();
    }

    /** What has to follow one of its keywords or signs; empty where the statement may end there. */
    public Optional<String> expectedAfter(String keyword) {
        return expected.map(text -> text.replace("%s", keyword));
    }
}
