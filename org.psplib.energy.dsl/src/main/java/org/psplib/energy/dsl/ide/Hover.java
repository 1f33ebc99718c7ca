package org.psplib.energy.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.DurationFigure;
import org.psplib.energy.dsl.energy.Levels;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.lowering.DataFiles;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.dsl.statements.Statements;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.formats.InputException;

/** What to say about the text under the mouse. All of it is plain text. */
public record Hover(Span span, String title, List<String> lines) {
    public static Optional<Hover> at(Snapshot snapshot, int offset) {
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(
                snapshot.resource().getParseResult().getRootNode(), offset);
        if (leaf == null || leaf.isHidden()) {
            return Optional.empty();
        }
        Span span = Span.of(leaf);
        Names names = new Names(snapshot);
        return names.at(offset)
                .filter(mention -> mention.span().equals(span))
                .flatMap(mention -> names.declarationOf(mention).map(declared -> ofName(snapshot, mention, declared)))
                .or(() -> snapshot.objectAt(offset, Levels.class).map(levels -> ofLevels(snapshot, span, levels)))
                .or(() -> snapshot.objectAt(offset, DurationFigure.class)
                        .flatMap(duration -> ofDuration(snapshot, span, duration)))
                .or(() -> snapshot.objectAt(offset, Moment.class).flatMap(moment -> ofMoment(snapshot, span, moment)))
                .or(() -> snapshot.objectAt(offset, OrdersFile.class)
                        .filter(table -> leaf.getText().startsWith("\""))
                        .flatMap(table -> ofTable(snapshot, span, table)))
                .or(() -> snapshot.objectAt(offset, Series.class)
                        .filter(series -> series.getFile() != null)
                        .map(series -> ofFile(span, series)))
                .or(() -> Optional.ofNullable(leaf.getGrammarElement())
                        .filter(Keyword.class::isInstance)
                        .flatMap(keyword -> Statements.helpFor((Keyword) keyword))
                        .map(text -> new Hover(span, leaf.getText(), List.of(text))));
    }

    private static Hover ofName(Snapshot snapshot, Mention mention, Mention declared) {
        EObject owner = declared.owner();
        String name = mention.order().map(order -> order + ".").orElse("") + mention.name();
        String title = declared.kind().label() + " " + name;
        List<String> lines = new ArrayList<>();
        if (owner instanceof Named named) {
            title += named.getTitle() == null ? "" : " – " + named.getTitle();
            commentAbove(named).ifPresent(lines::add);
        }
        switch (declared.kind()) {
            case PROJECT ->
                lines.addAll(
                        facts(snapshot, owner).map(DerivedFacts::aboutProject).orElse(List.of()));
            case ACTIVITY ->
                facts(snapshot, mention.owner())
                        .ifPresent(facts -> lines.addAll(
                                mention.order().isEmpty() && owner.eContainer() instanceof RoutingDecl
                                        ? facts.orders().aboutCopies((ActivityDecl) owner)
                                        : facts.aboutActivity(name)));
            case ORDER -> {
                lines.add("Of " + References.nameIn(owner).orElse(""));
                lines.addAll(statements(owner.eContents()));
                lines.addAll(about(snapshot, mention.owner(), owner, DerivedFacts::aboutOrder));
            }
            case ROUTING ->
                lines.add("Activities: "
                        + ((RoutingDecl) owner)
                                .getActivities().stream()
                                        .map(ActivityDecl::getName)
                                        .collect(Collectors.joining(", ")));
            case FAMILY ->
                facts(snapshot, mention.owner())
                        .ifPresent(facts -> lines.add(facts.orders().aboutFamily(name)));
            case MODE ->
                lines.addAll(about(
                        snapshot,
                        owner,
                        owner.eContainer(),
                        (facts, index) ->
                                facts.aboutModes(index, mode -> mode.block().equals(owner))));
            case RESOURCE -> {
                lines.addAll(statements(((ResourceDecl) owner).getStatements()));
                lines.addAll(about(snapshot, mention.owner(), owner, DerivedFacts::aboutResource));
            }
            case SKILL ->
                snapshot.scenarioAround(mention.owner())
                        .ifPresent(scenario -> lines.add("Machines: "
                                + String.join(", ", MachineSkills.having(scenario, List.of(mention.name())))));
            default -> owner.eContents().forEach(body -> lines.addAll(statements(body.eContents())));
        }
        if (!declared.file().equals(snapshot.file())) {
            lines.add("From " + declared.file().getFileName());
        }
        return new Hover(mention.span(), title, lines);
    }

    private static Hover ofLevels(Snapshot snapshot, Span span, Levels levels) {
        ActivityDecl activity = EcoreUtil2.getContainerOfType(levels, ActivityDecl.class);
        return new Hover(
                span,
                "Modes from energy levels",
                about(
                        snapshot,
                        levels,
                        activity,
                        (facts, index) -> facts.aboutModes(
                                index,
                                mode -> mode.level()
                                        .filter(levels.getLevels()::contains)
                                        .isPresent())));
    }

    private static Optional<Hover> ofDuration(Snapshot snapshot, Span span, DurationFigure duration) {
        return facts(snapshot, duration)
                .filter(facts -> duration.getTerms().stream().anyMatch(Quantity::isEach))
                .map(facts -> facts.orders().durations(duration))
                .filter(lines -> !lines.isEmpty())
                .map(lines -> new Hover(span, "Duration in each order", lines));
    }

    private static Optional<Hover> ofMoment(Snapshot snapshot, Span span, Moment moment) {
        return snapshot.scenarioAround(moment)
                .flatMap(scenario -> Lowering.understood(moment, scenario))
                .map(time -> new Hover(span, Place.of(moment).text(), List.of(time)));
    }

    private static Optional<Hover> ofTable(Snapshot snapshot, Span span, OrdersFile table) {
        Map<String, Long> byRouting = snapshot.tableOf(table).orders().stream()
                .collect(Collectors.groupingBy(
                        order -> References.nameIn(order).orElse(""), TreeMap::new, Collectors.counting()));
        return Optional.of(byRouting.entrySet().stream()
                        .map(entry -> "Orders of " + entry.getKey() + ": " + entry.getValue())
                        .toList())
                .filter(lines -> !lines.isEmpty())
                .map(lines -> new Hover(span, table.getFile(), lines));
    }

    private static Hover ofFile(Span span, Series series) {
        String summary;
        try {
            summary = DataFiles.column(series)
                    .summary(TableWords.optionsIn(series.getOptions()))
                    .line();
        } catch (InputException e) {
            summary = e.diagnostics().get(0).message();
        }
        return new Hover(span, series.getFile(), summary.lines().toList());
    }

    /** Facts about a declaration, as the project around the mention sees it. */
    private static List<String> about(
            Snapshot snapshot,
            EObject mention,
            EObject declared,
            BiFunction<DerivedFacts, Integer, List<String>> lines) {
        return facts(snapshot, mention).stream()
                .flatMap(facts ->
                        facts.indexOf(declared).stream().boxed().flatMap(index -> lines.apply(facts, index).stream()))
                .toList();
    }

    private static Optional<DerivedFacts> facts(Snapshot snapshot, EObject inProject) {
        return snapshot.scenarioAround(inProject)
                .filter(scenario -> snapshot.isReadable())
                .map(scenario -> snapshot.factsOf(
                        scenario.project(), snapshot.workspace().cancellation()));
    }

    private static List<String> statements(List<? extends EObject> statements) {
        return statements.stream()
                .map(statement -> Outline.excerpt(statement, 120))
                .toList();
    }

    /** The comments on the lines right above a declaration. One that ends a line of code belongs to that line. */
    private static Optional<String> commentAbove(Named declared) {
        String text = NodeModelUtils.getNode(declared).getRootNode().getText();
        int next = Span.of(declared).offset();
        int from = NodeModelUtils.getNode(declared).getTotalOffset();
        List<Token> comments = Tokens.of(text.substring(from, next)).stream()
                .filter(token -> token.role() == Token.Role.COMMENT)
                .toList();
        Deque<String> parts = new ArrayDeque<>();
        for (int i = comments.size() - 1; i >= 0; i--) {
            Span span = comments.get(i).span();
            int start = from + span.offset();
            if (Lines.nextOf(text, from + span.end()) < Lines.startOf(text, next)
                    || !text.substring(Lines.startOf(text, start), start).isBlank()) {
                break;
            }
            parts.push(comments.get(i).text().replaceAll("^//+|^/\\*+|\\*/$|(?m)^[ \\t]*\\*(?!/)", " "));
            next = start;
        }
        return Optional.of(String.join(" ", parts).strip().replaceAll("\\s+", " "))
                .filter(comment -> !comment.isEmpty());
    }
}
