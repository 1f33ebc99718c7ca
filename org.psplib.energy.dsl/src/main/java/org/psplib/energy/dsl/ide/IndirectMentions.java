package org.psplib.energy.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;

/** The places that name a thing without seeing its declaration: routings, which use a project's resources, and order tables. */
final class IndirectMentions {
    private IndirectMentions() {}

    /** The mentions of a resource or skill in the routings that a file's projects order, wherever those stand. */
    static List<Mention> inRoutings(Snapshot file, Mention like, Names.Identity identity) {
        Names names = new Names(file);
        return file.scenarios().stream()
                .flatMap(scenario -> spelt(scenario, like)
                        .filter(mention -> names.identityIn(scenario, mention).equals(Optional.of(identity))))
                .toList();
    }

    /** Refuses to rename in a routing what another project that orders it declares for itself. */
    static void requireOneMeaning(Snapshot file, Mention like, Names.Identity identity, Predicate<Mention> isRenamed)
            throws Refusal {
        Names names = new Names(file);
        for (Scenario scenario : file.scenarios()) {
            if (spelt(scenario, like)
                    .filter(isRenamed)
                    .flatMap(mention -> names.identityIn(scenario, mention).stream())
                    .anyMatch(other -> !other.equals(identity))) {
                throw new Refusal("A routing names '" + like.name() + "', and project "
                        + scenario.project().getName() + " orders it with a "
                        + like.kind().label() + " of its own. Declare it once, in a project that both extend.");
            }
        }
    }

    /** Refuses to rename what an order table names, since the table would keep the old name. */
    static void requireNoCell(Snapshot file, Mention declared) throws Refusal {
        for (Scenario scenario : file.scenarios()) {
            Optional<CellOrigin> cell = scenario.tables().stream()
                    .flatMap(table -> table.orders().stream())
                    .flatMap(order -> Stream.concat(Stream.of(order), EcoreUtil2.eAllContentsAsList(order).stream()))
                    .filter(part -> names(part, declared))
                    .flatMap(part -> CellOrigin.of(part).stream())
                    .findFirst();
            if (cell.isPresent()) {
                throw new Refusal("'" + declared.name() + "' is also named in "
                        + cell.get().describe()
                        + ", which cannot be changed from here. Change it in both places by hand.");
            }
        }
    }

    private static boolean names(EObject cell, Mention declared) {
        if (cell instanceof Family family) {
            return declared.kind() == Kind.FAMILY && declared.name().equals(family.getFamily());
        }
        boolean fits = cell instanceof OrderDecl
                ? declared.kind() == Kind.ROUTING
                : cell instanceof Predecessor && (declared.kind() == Kind.ORDER || declared.kind() == Kind.ACTIVITY);
        return fits
                && References.nameIn(cell)
                        .filter(name -> name.equals(declared.name())
                                || name.startsWith(declared.name() + ".")
                                || name.endsWith("." + declared.name()))
                        .isPresent();
    }

    private static Stream<Mention> spelt(Scenario scenario, Mention like) {
        return scenario.routings().stream()
                .filter(routing -> like.kind() == Kind.RESOURCE || like.kind() == Kind.SKILL)
                .flatMap(routing -> Mention.allIn(routing).stream())
                .filter(mention ->
                        mention.kind() == like.kind() && mention.name().equals(like.name()));
    }
}
