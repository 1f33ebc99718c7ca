package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Scenario;

/** Says what a name means where it stands. A scenario that restates an activity or resource means the same one. */
public final class Names {
    /** Equal for all mentions of one thing, whichever snapshot they come from: the place of its first declaration. */
    record Identity(Path file, Span span) {}

    private final Snapshot snapshot;

    public Names(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public Optional<Mention> at(int caret) {
        return snapshot.mentions().stream()
                .filter(mention -> mention.span().touches(caret))
                .findFirst();
    }

    /** The declaration in force. */
    public Optional<Mention> declarationOf(Mention mention) {
        return mention.declares() ? Optional.of(mention) : declarations(mention).findFirst();
    }

    /** The mentions in this file of what stands at the caret. */
    public List<Mention> occurrences(int caret) {
        return at(caret)
                .flatMap(mention -> identityOf(mention).map(identity -> mentionsOf(mention, identity)))
                .orElse(List.of());
    }

    List<Mention> mentionsOf(Mention like, Identity identity) {
        return spelt(like.kind(), like.name())
                .filter(mention -> identityOf(mention).equals(Optional.of(identity)))
                .toList();
    }

    Stream<Mention> spelt(Kind kind, String name) {
        return snapshot.mentions().stream()
                .filter(mention -> mention.name().equals(name) && mention.kind().mayBe(kind));
    }

    Optional<Identity> identityOf(Mention mention) {
        return firstOf(declarations(mention));
    }

    /** What a resource or skill that a routing names is in a project that orders it. */
    Optional<Identity> identityIn(Scenario scenario, Mention mention) {
        return firstOf(declaring(mention, inProject(scenario, mention)));
    }

    private static Optional<Identity> firstOf(Stream<Mention> declarations) {
        return declarations.reduce((nearer, farther) -> farther).map(first -> new Identity(first.file(), first.span()));
    }

    /** The nearest first. */
    private Stream<Mention> declarations(Mention mention) {
        return declaring(mention, candidates(mention));
    }

    private static Stream<Mention> declaring(Mention like, Stream<? extends EObject> candidates) {
        return candidates
                .flatMap(candidate -> Mention.in(candidate).stream())
                .filter(mention -> mention.declares() && mention.name().equals(like.name()));
    }

    private Stream<? extends EObject> candidates(Mention mention) {
        EObject owner = mention.owner();
        String name = mention.name();
        RoutingDecl routing = EcoreUtil2.getContainerOfType(owner, RoutingDecl.class);
        Stream<Scenario> around = snapshot.scenarioAround(owner).stream();
        return switch (mention.kind()) {
            case PROJECT -> visible(owner, EnergyPackage.Literals.PROJECT_DECL, name);
            case TARIFF -> visible(owner, EnergyPackage.Literals.TARIFF_DECL, name);
            case LOAD_SHAPE -> visible(owner, EnergyPackage.Literals.LOAD_SHAPE_DECL, name);
            case ROUTING -> visible(owner, EnergyPackage.Literals.ROUTING_DECL, name);
            case MODE ->
                layersOf((ActivityDecl) owner.eContainer())
                        .flatMap(layer -> layer.getStatements().stream())
                        .filter(ModeDecl.class::isInstance);
            case FAMILY -> families(mention);
            default ->
                routing != null && mention.kind() == Kind.ACTIVITY
                        ? routing.getActivities().stream()
                        : around.flatMap(scenario -> inProject(scenario, mention));
        };
    }

    private Stream<? extends EObject> inProject(Scenario scenario, Mention mention) {
        String name = mention.name();
        if (mention.order().isPresent()) {
            return Stream.ofNullable(scenario.orders().get(mention.order().get()))
                    .flatMap(order -> scenario.routingOf(order).stream())
                    .flatMap(routing -> routing.getActivities().stream());
        }
        Stream<Scenario> lineage =
                scenario.lineage().stream().flatMap(project -> snapshot.scenarioAround(project).stream());
        return switch (mention.kind()) {
            case RESOURCE ->
                lineage.flatMap(each -> Stream.ofNullable(each.resources().get(name)));
            case SKILL ->
                lineage.flatMap(each -> each.resources().values().stream())
                        .flatMap(resource -> resource.getStatements().stream());
            default ->
                lineage.flatMap(each -> Stream.<Named>concat(
                        Stream.ofNullable(each.activities().get(name)),
                        Stream.ofNullable(each.orders().get(name))));
        };
    }

    /** A family is declared by naming it. An activity that names none is a family of its own. */
    private Stream<? extends EObject> families(Mention mention) {
        Stream<Family> stated = Stream.concat(
                        Stream.of(mention.owner().eResource()),
                        snapshot.importsOf(mention.owner()).files().keySet().stream())
                .flatMap(file -> snapshot.familiesIn(file).stream())
                .filter(family -> mention.name().equals(family.getFamily()));
        Stream<EObject> implied = snapshot.scenarioAround(mention.owner()).stream()
                .flatMap(scenario -> inProject(scenario, mention))
                .filter(work -> work instanceof ActivityDecl activity
                        && activity.getStatements().stream().noneMatch(Family.class::isInstance))
                .map(EObject.class::cast);
        return Stream.concat(stated, implied);
    }

    /** An activity's block, and for an amendment the routing's block too. */
    private Stream<ActivityDecl> layersOf(ActivityDecl activity) {
        return Stream.concat(
                Stream.of(activity),
                snapshot
                        .scenarioAround(activity)
                        .map(scenario -> scenario.activitySources().get(activity.getName()))
                        .filter(source -> source.amendment().equals(Optional.of(activity)))
                        .map(ActivitySource::declared)
                        .stream());
    }

    private Stream<Declaration> visible(EObject owner, EClass kind, String name) {
        return Stream.ofNullable(snapshot.importsOf(owner).visible(kind).get(name));
    }
}
