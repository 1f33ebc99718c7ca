package org.psplib.energy.dsl.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.Keyword;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.statements.Statement;
import org.psplib.energy.dsl.statements.Statements;

/** Proposals for one caret: names and values first, then keywords, each with its template. */
public final class Completion {
    /** Takes the place of the name that is being typed, so that the text can be read. */
    static final String STAND_IN = "_";

    private Completion() {}

    public static List<Proposal> at(Path file, String text, int offset, Workspace workspace) {
        Caret caret = new Caret(text, offset);
        if (caret.takesNothing()) {
            return List.of();
        }
        Expected expected = new Expected(caret);
        Set<String> features = expected.features();
        List<String> standIns = List.of("", "1");
        if (features.contains(TableProposals.ROLE)) {
            standIns = List.of(STAND_IN, STAND_IN + " \"\"");
        } else if (caret.inString() || features.stream().anyMatch(TableProposals.STRINGS::contains)) {
            standIns = List.of("\"\"", "\"\" is \"\"");
        } else if (features.stream().anyMatch(NameProposals.FEATURES::contains)) {
            standIns = List.of(STAND_IN, STAND_IN + " {}", STAND_IN + " to " + STAND_IN);
        }
        Snapshot snapshot = caret.repaired(file, workspace, standIns);
        List<Proposal> proposals = new ArrayList<>();
        for (String feature : features) {
            proposals.addAll(new NameProposals(snapshot, caret).of(feature));
            proposals.addAll(new ValueProposals(snapshot, caret).of(feature));
            proposals.addAll(new TableProposals(snapshot, caret).of(feature));
        }
        if (!caret.inString()) {
            proposals.addAll(keywords(expected, snapshot, caret));
        }
        Set<String> seen = new HashSet<>();
        return proposals.stream()
                .filter(proposal -> proposal.matches(caret.typed())
                        && (!caret.inString() || proposal.edit().text().startsWith("\"")))
                .filter(proposal -> seen.add(proposal.edit().text()))
                .toList();
    }

    private static List<Proposal> keywords(Expected expected, Snapshot snapshot, Caret caret) {
        Set<String> stated = caret.blockOffset().flatMap(snapshot::objectAt).stream()
                .flatMap(block -> block.eContents().stream())
                .flatMap(object -> Statements.of(object).stream())
                .filter(statement -> !statement.repeats())
                .map(Statement::rule)
                .collect(Collectors.toSet());
        List<Proposal> proposals = new ArrayList<>();
        for (Keyword keyword : expected.keywords()) {
            Statement statement = Statements.holding(keyword).orElseThrow();
            Statement.Word word = statement.word(keyword.getValue()).orElseThrow();
            if (word.offered()
                    && !(word.begins() && stated.contains(statement.rule()))
                    && fits(statement, word, caret)) {
                proposals.add(
                        new Proposal(Kind.KEYWORD, word.text(), word.help(), new Edit(caret.replaced(), word.text())));
                statement.templates().stream()
                        .filter(template -> template.text().startsWith(word.text() + " "))
                        .map(template -> new Proposal(
                                Kind.TEMPLATE,
                                template.label(),
                                "template",
                                new Edit(caret.replaced(), template.text())))
                        .forEach(proposals::add);
            }
        }
        proposals.sort(Comparator.comparing(Proposal::label));
        return proposals;
    }

    /** Two options may begin with the same word, so it takes another of its words too, if it has any. */
    private static boolean hasOption(List<String> keywords, Statement option) {
        return option.words().stream().limit(2).map(Statement.Word::text).allMatch(keywords::contains);
    }

    /** Leaves out the options that the series at hand does not take, or has already. */
    private static boolean fits(Statement statement, Statement.Word word, Caret caret) {
        List<String> before = caret.keywordsBefore();
        List<String> series = before.stream()
                .takeWhile(keyword -> !Statements.leadsTo(keyword, Operand::takesOptions))
                .toList();
        boolean once = word.begins() && !statement.repeats();
        return switch (statement.offer()) {
            case ANYWHERE -> true;
            case AFTER_FILE ->
                series.contains("file") && !(once && hasOption(series.subList(0, series.indexOf("file")), statement));
            case AFTER_VALUES ->
                (series.contains("file") || series.contains("["))
                        && !(once && series.contains(word.text()))
                        && !series.contains("daily");
            case IN_ROUTING -> !caret.startsLine() && caret.isInRouting();
            case AFTER_PRICE ->
                !caret.startsLine()
                        && series.size() < before.size()
                        && Statements.leadsTo(before.get(series.size()), Operand::isPrice);
        };
    }
}
