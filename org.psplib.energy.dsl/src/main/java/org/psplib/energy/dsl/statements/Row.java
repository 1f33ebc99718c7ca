package org.psplib.energy.dsl.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.dsl.statements.Statement.Body;
import org.psplib.energy.dsl.statements.Statement.Template;
import org.psplib.energy.dsl.statements.Statement.Word;

/** Builds one row of the table. */
final class Row {
    private final String rule;
    private final Set<Block> blocks;
    private final List<Word> words = new ArrayList<>();
    private final List<Template> templates = new ArrayList<>();
    private Optional<String> expected = Optional.empty();
    private Optional<Body> body = Optional.empty();
    private Offer offer = Offer.ANYWHERE;
    private boolean repeats;
    private boolean sharesLine;

    private Row(String rule, Set<Block> blocks) {
        this.rule = rule;
        this.blocks = blocks;
    }

    /** A rule that stands by itself in these blocks. */
    static Row statement(String rule, Block... blocks) {
        return new Row(rule, Set.of(blocks));
    }

    /** A rule that stands only within a statement, such as an option. */
    static Row part(String rule) {
        return new Row(rule, Set.of());
    }

    /** A keyword that the rule can begin with, and its line of help. */
    Row begins(String keyword, String help) {
        return begins(keyword, Operand.OTHER, help);
    }

    Row begins(String keyword, Operand operand, String help) {
        words.add(new Word(keyword, operand, help, true, true));
        return this;
    }

    /** Any later keyword, and its line of help. */
    Row word(String keyword, String help) {
        return word(keyword, Operand.OTHER, help);
    }

    Row word(String keyword, Operand operand, String help) {
        words.add(new Word(keyword, operand, help, false, true));
        return this;
    }

    /** A second spelling of the last keyword, which completion does not offer. */
    Row alsoSpelt(String keyword) {
        Word usual = words.get(words.size() - 1);
        words.add(new Word(keyword, usual.operand(), usual.help(), usual.begins(), false));
        return this;
    }

    /** Ends the message "After 'keyword' comes …". In it, %s stands for the keyword. */
    Row expects(String text) {
        expected = Optional.of(text);
        return this;
    }

    /** The text has to be valid as it stands, but for a name that it refers to. */
    Row template(String label, String text) {
        templates.add(new Template(label, text));
        return this;
    }

    /** It ends in a block between braces. */
    Row opens(Block block) {
        body = Optional.of(new Body(block, true));
        return this;
    }

    Row mayOpen(Block block) {
        body = Optional.of(new Body(block, false));
        return this;
    }

    Row offered(Offer where) {
        offer = where;
        return this;
    }

    /** It may be stated more than once in its place. */
    Row repeats() {
        repeats = true;
        return this;
    }

    /** The formatter lets it stay on one line with others that say so. */
    Row sharesLine() {
        sharesLine = true;
        return this;
    }

    Statement build() {
        return new Statement(
                rule, blocks, List.copyOf(words), expected, List.copyOf(templates), body, offer, repeats, sharesLine);
    }
}
