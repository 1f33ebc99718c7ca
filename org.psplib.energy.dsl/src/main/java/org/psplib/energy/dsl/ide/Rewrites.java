package org.psplib.energy.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;

/** The quick fixes that add or remove statements. They leave the layout and comments around them alone. */
final class Rewrites {
    private final Snapshot snapshot;
    private final String text;

    Rewrites(Snapshot snapshot) {
        this.snapshot = snapshot;
        text = snapshot.text();
    }

    QuickFix removeLink(Predecessor link) {
        Links links = (Links) link.eContainer();
        List<Predecessor> all = links.getPredecessors();
        int index = all.indexOf(link);
        Span span = Span.of(link);
        List<Edit> edits;
        if (all.size() == 1) {
            edits = List.of(remove(Span.of(links)));
        } else {
            Span gap = index == 0
                    ? Span.between(span.end(), Span.of(all.get(1)).offset())
                    : Span.between(Span.of(all.get(index - 1)).end(), span.offset());
            int comma = gap.offset() + CommentsAndStrings.blanked(gap.in(text)).indexOf(',');
            Span removed = gap.in(text).strip().equals(",") ? gap : new Span(comma, 1);
            edits = List.of(new Edit(span, ""), new Edit(removed, ""));
        }
        return new QuickFix(
                "Remove the link from '" + nameIn(link) + "' to '"
                        + EcoreUtil2.getContainerOfType(link, Named.class).getName() + "'",
                edits);
    }

    QuickFix removeResource(ResourceDecl resource) {
        return new QuickFix("Remove the resource '" + resource.getName() + "'", List.of(remove(Span.of(resource))));
    }

    QuickFix declareActivity(Predecessor link) {
        String name = nameIn(link);
        return new QuickFix(
                "Declare the activity '" + name + "'",
                List.of(before(
                        EcoreUtil2.getContainerOfType(link, Named.class),
                        "activity " + Spelling.name(name) + " { duration 1 }")));
    }

    /** A machine gets the skills that the activity needs, and another resource the largest amount that is asked of it. */
    Optional<QuickFix> declareResource(EObject use) {
        Optional<ProjectDecl> around = snapshot.scenarioAround(use).map(Scenario::project);
        if (around.isEmpty() || !(use instanceof Demand || use instanceof MachineMode || use instanceof ModeDecl)) {
            return Optional.empty();
        }
        String name = nameIn(use);
        ProjectDecl project = around.get();
        List<String> skills = use instanceof Demand ? List.of() : MachineSkills.neededBy(activityOf(use));
        String statement = "resource " + Spelling.name(name)
                + (skills.isEmpty()
                        ? " capacity " + largestDemand(use, name)
                        : " skills " + skills.stream().map(Spelling::name).collect(Collectors.joining(", ")));
        List<ProjectStatement> statements = project.getStatements();
        List<ResourceDecl> resources = EcoreUtil2.typeSelect(statements, ResourceDecl.class);
        Edit edit = resources.isEmpty()
                ? statements.stream()
                        .filter(work -> work instanceof Named || work instanceof OrdersFile)
                        .findFirst()
                        .map(work -> before(work, statement))
                        .orElseGet(() -> atEnd(project, statement))
                : after(resources.get(resources.size() - 1), statement);
        return Optional.of(new QuickFix("Declare '" + statement + "'", List.of(edit)));
    }

    /** Adds a statement to the activity or else the project around an object. An objective that is there is added to. */
    Optional<QuickFix> add(EObject near, String statement) {
        if (near instanceof ObjectiveSetting objective) {
            String term = " + " + statement.substring(statement.indexOf(' ') + 1);
            return Optional.of(new QuickFix(
                            "Add '" + term.strip() + "'",
                            List.of(Edit.insert(Span.of(objective).end(), term))))
                    .filter(fix -> !objective.isMaximize());
        }
        Class<? extends Named> kind = statement.startsWith("minimize") ? ProjectDecl.class : ActivityDecl.class;
        return Optional.<Named>ofNullable(EcoreUtil2.getContainerOfType(near, kind))
                .map(block -> new QuickFix("Add '" + statement + "'", List.of(atEnd(block, statement))));
    }

    private Edit atEnd(Named block, String statement) {
        int end = Span.of(block).end();
        int close = text.charAt(end - 1) == '}' ? end - 1 : end;
        int line = Lines.startOf(text, close);
        return text.substring(line, close).isBlank()
                ? Edit.insert(line, Lines.indentAt(text, close) + Lines.INDENT + statement + Lines.delimiterOf(text))
                : Edit.insert(close, " " + statement + " ");
    }

    Optional<QuickFix> raiseCapacity(Demand demand) {
        String name = nameIn(demand);
        long amount = largestDemand(demand, name);
        return snapshot.scenarioAround(demand)
                .map(scenario -> scenario.resources().get(name))
                .filter(resource -> resource.eResource().equals(snapshot.resource()))
                .flatMap(resource -> EcoreUtil2.typeSelect(resource.getStatements(), Capacity.class).stream()
                        .findFirst())
                .map(Capacity::getSeries)
                .filter(series -> series.getConstant() != null)
                .map(series -> new QuickFix(
                        "Raise the capacity of '" + name + "' to " + amount,
                        List.of(new Edit(
                                Span.of(Place.of(series, EnergyPackage.Literals.SERIES__CONSTANT)),
                                Long.toString(amount)))));
    }

    private static long largestDemand(EObject use, String resource) {
        return EcoreUtil2.getAllContentsOfType(EcoreUtil2.getContainerOfType(use, Declaration.class), Demand.class)
                .stream()
                .filter(demand -> nameIn(demand).equals(resource))
                .map(Demand::getAmount)
                .filter(amount -> amount != null && amount.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .reduce(1, Math::max);
    }

    /** Takes the line with it, where nothing else stands there. */
    private Edit remove(Span span) {
        int start = Lines.startOf(text, span.offset());
        String before = text.substring(start, span.offset());
        String after = text.substring(span.end(), Lines.endOf(text, span.end()));
        if (!before.isBlank()) {
            return Edit.delete(start + before.stripTrailing().length(), span.end());
        }
        return after.isBlank()
                ? Edit.delete(start, Lines.nextOf(text, span.end()))
                : Edit.delete(
                        span.offset(),
                        span.end() + after.length() - after.stripLeading().length());
    }

    /** Goes above the statement's comment too, which is its hover text. */
    private Edit before(EObject statement, String added) {
        int offset = Span.of(statement).offset();
        String indent = Lines.indentAt(text, offset);
        if (Lines.startOf(text, offset) + indent.length() < offset) {
            return Edit.insert(offset, added + "  ");
        }
        int from = NodeModelUtils.getNode(statement).getTotalOffset();
        int first = Tokens.of(text.substring(from, offset)).stream()
                .mapToInt(comment -> from + comment.span().offset())
                .filter(start -> Lines.startOf(text, start) > from)
                .findFirst()
                .orElse(offset);
        return Edit.insert(first, added + Lines.delimiterOf(text) + indent);
    }

    private Edit after(EObject statement, String added) {
        Span span = Span.of(statement);
        int end = Lines.endOf(text, span.end());
        String rest = text.substring(span.end(), end).strip();
        return rest.isEmpty() || rest.startsWith("//")
                ? Edit.insert(end, Lines.delimiterOf(text) + Lines.indentAt(text, span.offset()) + added)
                : Edit.insert(span.end(), "  " + added);
    }

    private static String nameIn(EObject statement) {
        return References.nameIn(statement).orElse("");
    }

    private static ActivityDecl activityOf(EObject part) {
        return EcoreUtil2.getContainerOfType(part, ActivityDecl.class);
    }
}
