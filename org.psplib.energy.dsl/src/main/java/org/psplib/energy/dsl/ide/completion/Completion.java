package org.psplib.energy.dsl.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Glossary;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;

/** Proposals for one caret: names and values first, then keywords, each with its template. */
public final class Completion {
    /** The grammar is looser than the language, which takes each of these once in a block. */
    private static final Set<String> ONCE = Set.of(
            "StartSetting",
            "SlotSetting",
            "HorizonSetting",
            "CurrencySetting",
            "EnergyBudget",
            "TariffSetting",
            "LoadShapeSetting",
            "ObjectiveSetting",
            "DurationFigure",
            "EnergyFigure",
            "PowerFigure",
            "CostFigure",
            "Levels",
            "Release",
            "Deadline",
            "Fixed",
            "Price",
            "CostCap",
            "BaseLoad",
            "Generation",
            "Overhead",
            "Metering",
            "Due",
            "Family",
            "Pauses",
            "SameMachine",
            "OrderQuantity",
            "Fee",
            "FeedIn");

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
        if (caret.inString() || features.contains("ColumnOption.column") || features.contains("SheetOption.sheet")) {
            standIns = List.of("\"\"");
        } else if (features.stream().anyMatch(NameProposals.FEATURES::contains)) {
            standIns = List.of(STAND_IN, STAND_IN + " {}", STAND_IN + " to " + STAND_IN);
        }
        Snapshot snapshot = caret.repaired(file, workspace, standIns);
        List<Proposal> proposals = new ArrayList<>();
        for (String feature : features) {
            proposals.addAll(new NameProposals(snapshot, caret).of(feature));
            proposals.addAll(new ValueProposals(snapshot, caret).of(feature));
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
                .map(statement -> statement.eClass().getName())
                .filter(ONCE::contains)
                .collect(Collectors.toSet());
        List<Proposal> proposals = new ArrayList<>();
        for (Keyword keyword : expected.keywords()) {
            boolean starts = keyword.equals(GrammarUtil.containedKeywords(GrammarUtil.containingRule(keyword))
                            .get(0))
                    || Expected.ruleOf(keyword).equals("ObjectiveSetting");

            if (!(starts && stated.contains(Expected.ruleOf(keyword))) && fits(keyword, caret)) {
                String word = keyword.getValue();
                proposals.add(new Proposal(
                        Kind.KEYWORD, word, Glossary.explain(keyword).orElse(""), new Edit(caret.replaced(), word)));
                proposals.addAll(Templates.startingWith(keyword, caret.replaced()));
            }
        }
        proposals.sort(Comparator.comparing(Proposal::label));
        return proposals;
    }

    /** Leaves out second spellings, and options that the series at hand does not take. */
    private static boolean fits(Keyword keyword, Caret caret) {
        List<String> series = caret.keywordsBefore().stream()
                .takeWhile(word -> !ValueProposals.SERIES.contains(word))
                .toList();
        return switch (Expected.ruleOf(keyword)) {
            case "ColumnOption", "ZoneOption", "SheetOption", "StampsOption", "DatesOption", "HoldOption" ->
                series.contains("file") && !series.contains(keyword.getValue());
            case "EveryOption", "RepeatingOption", "DailyOption" ->
                (series.contains("file") || series.contains("["))
                        && !series.contains(keyword.getValue())
                        && !series.contains("daily");
            case "Addend" -> !caret.startsLine() && caret.isInRouting();
            case "PerOption" ->
                !caret.startsLine()
                        && caret.keywordsBefore().stream()
                                .skip(series.size())
                                .limit(1)
                                .anyMatch(word -> word.matches("price|surcharge|fee|feed|charge"));
            case "ObjectiveSetting" -> keyword.getValue().endsWith("ze");
            default -> true;
        };
    }
}
