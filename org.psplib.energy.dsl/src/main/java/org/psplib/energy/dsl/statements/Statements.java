package org.psplib.energy.dsl.statements;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.psplib.energy.dsl.statements.Statement.Word;

/** Looks things up in the {@link StatementTable}: by rule where a text has been parsed, and by word where it has not. */
public final class Statements {
    private record Meaning(Statement statement, Word word) {}

    private static final List<Statement> ALL = StatementTable.rows();
    private static final Map<String, Statement> BY_RULE =
            ALL.stream().collect(Collectors.toMap(Statement::rule, statement -> statement));
    private static final List<Meaning> MEANINGS = ALL.stream()
            .flatMap(statement -> statement.words().stream().map(word -> new Meaning(statement, word)))
            .toList();
    private static final Map<String, List<Meaning>> BY_WORD = MEANINGS.stream()
            .collect(Collectors.groupingBy(meaning -> meaning.word().text()));

    private Statements() {}

    /** The row of the rule that holds a keyword or a sign; empty where the keyword serves as a name. */
    public static Optional<Statement> holding(Keyword keyword) {
        return Optional.ofNullable(
                BY_RULE.get(GrammarUtil.containingRule(keyword).getName()));
    }

    /** The row for an object of the syntax tree; empty for a mere value. */
    public static Optional<Statement> of(EObject object) {
        return Optional.ofNullable(BY_RULE.get(object.eClass().getName()));
    }

    public static Optional<String> helpFor(Keyword keyword) {
        return holding(keyword)
                .flatMap(statement -> statement.word(keyword.getValue()))
                .map(Word::help);
    }

    public static boolean isKeyword(String word) {
        return BY_WORD.containsKey(word);
    }

    /** The words that can begin a statement in a block. */
    public static List<String> firstWordsIn(Block block) {
        return wordsWhere(meaning -> meaning.word().begins()
                && meaning.statement().blocks().stream().anyMatch(home -> home == block || home.braces() == block));
    }

    public static List<String> wordsBefore(Operand operand) {
        return wordsWhere(meaning -> meaning.word().operand() == operand);
    }

    public static boolean beginsStatement(String word) {
        return canMean(
                word,
                meaning ->
                        meaning.word().begins() && !meaning.statement().blocks().isEmpty());
    }

    /** True for the first word of a statement that can end in braces. */
    public static boolean opensBlock(String word) {
        return canMean(
                word,
                meaning -> meaning.word().begins() && meaning.statement().body().isPresent());
    }

    /** True where any meaning of the word leads up to such an operand. */
    public static boolean leadsTo(String word, Predicate<Operand> operand) {
        return canMean(word, meaning -> operand.test(meaning.word().operand()));
    }

    /** True for the words and signs after which a name may come, which may be spelt like any keyword. */
    public static boolean takesName(String word) {
        return word.equals(",") || word.equals(".") || leadsTo(word, Operand::isName);
    }

    /**
     * The amount that a keyword leads up to. Of several meanings, it has that of the rule which was begun last.
     *
     * @param keywords the keyword, then those before it, the nearest first
     */
    public static Optional<Operand> amountAfter(List<String> keywords) {
        Comparator<Meaning> begunLast = Comparator.comparingInt(meaning -> IntStream.range(0, keywords.size())
                .filter(index -> meaning.statement().beginsWith(keywords.get(index)))
                .findFirst()
                .orElse(keywords.size()));
        return meaningsOf(keywords.get(0)).stream()
                .min(begunLast.thenComparing(
                        meaning -> !meaning.word().operand().isAmount()))
                .map(meaning -> meaning.word().operand())
                .filter(Operand::isAmount);
    }

    private static List<Meaning> meaningsOf(String word) {
        return BY_WORD.getOrDefault(word, List.of());
    }

    private static boolean canMean(String word, Predicate<Meaning> wanted) {
        return meaningsOf(word).stream().anyMatch(wanted);
    }

    private static List<String> wordsWhere(Predicate<Meaning> wanted) {
        return MEANINGS.stream()
                .filter(wanted)
                .map(meaning -> meaning.word().text())
                .distinct()
                .toList();
    }
}
