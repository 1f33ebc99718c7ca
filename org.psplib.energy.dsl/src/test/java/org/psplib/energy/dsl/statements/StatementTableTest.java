package org.psplib.energy.dsl.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.psplib.energy.dsl.Grammars;
import org.psplib.energy.dsl.statements.Statement.Word;

/** The table and the grammar say the same. */
class StatementTableTest {
    /** The rules that list a block's statements without braces. The table knows those with braces. */
    private static final Map<Block, String> WITHOUT_BRACES =
            Map.of(Block.FILE, "EnergyFile", Block.RESOURCE, "ResourceDecl", Block.PENALTY, "Penalty");

    static Stream<String> rulesWithKeywords() {
        return GrammarUtil.allParserRules(Grammars.ENERGY).stream()
                .filter(rule -> !GrammarUtil.containedKeywords(rule).isEmpty())
                .map(ParserRule::getName)
                .filter(name -> !name.equals("Name"));
    }

    @Test
    void hasOneRowForEachRuleWithAKeyword() {
        assertThat(StatementTable.rows())
                .extracting(Statement::rule)
                .as("the rows of StatementTable")
                .containsExactlyInAnyOrderElementsOf(rulesWithKeywords().toList());
    }

    @Test
    void theRuleForNamesListsEveryKeyword() {
        assertThat(wordsOf(GrammarUtil.containedKeywords(rule("Name")).stream()))
                .containsExactlyInAnyOrderElementsOf(Grammars.keywords());
    }

    @ParameterizedTest
    @MethodSource("rulesWithKeywords")
    void describesEachKeywordOf(String name) {
        List<Keyword> keywords = GrammarUtil.containedKeywords(rule(name));
        Statement row = row(name);

        assertThat(row.words())
                .extracting(Word::text)
                .as("the words of %s", name)
                .containsExactlyInAnyOrderElementsOf(wordsOf(keywords.stream()));
        assertThat(row.words()).allSatisfy(word -> assertThat(word.help()).isNotBlank());
        assertThat(row.words().stream().filter(Word::begins).map(Word::text))
                .as("the words that begin %s", name)
                .containsExactlyInAnyOrderElementsOf(wordsOf(first(rule(name).getAlternatives())));
        assertThat(row.words().stream().filter(word -> word.operand().isName()).map(Word::text))
                .as("the words of %s that a name follows", name)
                .containsExactlyInAnyOrderElementsOf(wordsOf(
                        keywords.stream().filter(keyword -> next(keyword).anyMatch(StatementTableTest::canBeName))));
        assertThat(row.expected().isPresent())
                .as("%s says what it expects after a keyword", name)
                .isEqualTo(keywords.stream()
                        .anyMatch(keyword -> !keyword.getValue().equals("{")
                                && next(keyword).findAny().isPresent()));
        assertThat(row.templates())
                .allMatch(template -> row.beginsWith(template.text().split(" ", -1)[0]));
        if (hasBraces(name)) {
            assertThat(row.body()).as("the block that %s opens", name).isPresent();
        }
    }

    @ParameterizedTest
    @EnumSource
    void knowsTheStatementsOf(Block block) {
        List<String> holders =
                new ArrayList<>(Stream.ofNullable(WITHOUT_BRACES.get(block)).toList());
        StatementTable.rows().stream()
                .filter(row -> hasBraces(row.rule())
                        && row.body().filter(body -> body.block() == block).isPresent())
                .forEach(row -> holders.add(row.rule()));
        List<String> described = StatementTable.rows().stream()
                .filter(row -> row.blocks().contains(block))
                .map(Statement::rule)
                .toList();

        assertThat(holders)
                .isNotEmpty()
                .allSatisfy(holder -> assertThat(described)
                        .containsExactlyInAnyOrderElementsOf(GrammarUtil.containedAssignments(rule(holder)).stream()
                                .filter(GrammarUtil::isMultipleAssignment)
                                .flatMap(StatementTableTest::statementsIn)
                                .toList()));
    }

    /** The rules that an element calls, seen through those that only choose between others. */
    private static Stream<String> statementsIn(EObject element) {
        return GrammarUtil.containedRuleCalls(element).stream()
                .map(RuleCall::getRule)
                .flatMap(called -> GrammarUtil.containedKeywords(called).isEmpty()
                        ? statementsIn(called)
                        : Stream.of(called.getName()));
    }

    /** The keywords that an element can begin with, without looking into other rules. */
    private static Stream<Keyword> first(AbstractElement element) {
        return leading(element).filter(Keyword.class::isInstance).map(Keyword.class::cast);
    }

    private static Stream<AbstractElement> leading(AbstractElement element) {
        if (element instanceof Assignment assignment) {
            return leading(assignment.getTerminal());
        }
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream().flatMap(StatementTableTest::leading);
        }
        return element instanceof Group group ? leading(group.getElements()) : Stream.of(element);
    }

    private static Stream<AbstractElement> leading(List<AbstractElement> sequence) {
        if (sequence.isEmpty()) {
            return Stream.empty();
        }
        AbstractElement head = sequence.get(0);
        return GrammarUtil.isOptionalCardinality(head) || head instanceof Action
                ? Stream.concat(leading(head), leading(sequence.subList(1, sequence.size())))
                : leading(head);
    }

    /** What the rule has right after an element. */
    private static Stream<AbstractElement> next(AbstractElement element) {
        if (element.eContainer() instanceof Group group) {
            List<AbstractElement> all = group.getElements();
            if (all.indexOf(element) + 1 < all.size()) {
                return leading(all.subList(all.indexOf(element) + 1, all.size()));
            }
        }
        return element.eContainer() instanceof AbstractElement outer ? next(outer) : Stream.empty();
    }

    private static boolean canBeName(AbstractElement element) {
        return element instanceof CrossReference
                || (element instanceof RuleCall call
                        && (call.getRule().getName().equals("Name")
                                || (call.getRule() instanceof ParserRule called
                                        && leading(called.getAlternatives()).anyMatch(StatementTableTest::canBeName))));
    }

    private static boolean hasBraces(String name) {
        return GrammarUtil.containedKeywords(rule(name)).stream()
                .anyMatch(keyword -> keyword.getValue().equals("{"));
    }

    private static Set<String> wordsOf(Stream<Keyword> keywords) {
        return keywords.map(Keyword::getValue).filter(Grammars::isWord).collect(Collectors.toSet());
    }

    private static AbstractRule rule(String name) {
        return GrammarUtil.findRuleForName(Grammars.ENERGY, name);
    }

    private static Statement row(String name) {
        return StatementTable.rows().stream()
                .filter(row -> row.rule().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("StatementTable has no row for the rule " + name + ". Add one."));
    }
}
