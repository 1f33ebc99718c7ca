package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.ModeDecl;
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
        return mention.declares()
                ? Optional.of(mention)
                : declarations(mention.owner(), mention.name()).findFirst();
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
        return snapshot.mentions().stream().filter(mention -> mention.name().equals(name) && mention.kind() == kind);
    }

    Optional<Identity> identityOf(Mention mention) {
        return identityOf(mention.owner(), mention.name());
    }

    /** What this name would mean in the place of the owner's own. */
    Optional<Identity> identityOf(EObject owner, String name) {
        return declarations(owner, name)
                .reduce((nearer, farther) -> farther)
                .map(first -> new Identity(first.file(), first.span()));
    }

    /** The nearest first. */
    private Stream<Mention> declarations(EObject owner, String name) {
        return candidates(owner, name)
                .flatMap(candidate -> Mention.in(candidate).stream())
                .filter(mention -> mention.declares() && mention.name().equals(name));
    }

    private Stream<? extends EObject> candidates(EObject owner, String name) {
        Stream<Scenario> lineage = snapshot.scenarioAround(owner).stream()
                .flatMap(scenario -> scenario.lineage().stream())
                .flatMap(project -> snapshot.scenarioAround(project).stream());
        return switch (Kind.of(owner)) {
            case PROJECT -> visible(owner, EnergyPackage.Literals.PROJECT_DECL, name);
            case TARIFF -> visible(owner, EnergyPackage.Literals.TARIFF_DECL, name);
            case LOAD_SHAPE -> visible(owner, EnergyPackage.Literals.LOAD_SHAPE_DECL, name);
            case ACTIVITY ->
                lineage.flatMap(
                        scenario -> Stream.ofNullable(scenario.activities().get(name)));
            case RESOURCE ->
                lineage.flatMap(
                        scenario -> Stream.ofNullable(scenario.resources().get(name)));
            case SKILL ->
                lineage.flatMap(scenario -> scenario.resources().values().stream())
                        .flatMap(resource -> resource.getStatements().stream());
            case MODE -> owner.eContainer().eContents().stream().filter(ModeDecl.class::isInstance);
            default -> Stream.empty();
        };
    }

    private Stream<Declaration> visible(EObject owner, EClass kind, String name) {
        return Stream.ofNullable(snapshot.importsOf(owner).visible(kind).get(name));
    }
}
