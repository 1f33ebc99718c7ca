package org.psplib.energy.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;

/** Two declarations of one kind with one name. */
final class DuplicateNames {
    private DuplicateNames() {}

    static void check(EnergyFile file, Declarations declarations, Consumer<Problem> problems) {
        Map<List<Object>, Named> known = new HashMap<>();
        declarations.importsOf(file.eResource()).files().forEach((imported, statement) -> {
            for (Declaration declared : Imports.contentOf(imported).getDeclarations()) {
                clash(declared, known)
                        .filter(earlier -> !earlier.eResource().equals(imported))
                        .ifPresent(earlier -> problems.accept(problem(declared, earlier)
                                .seenFrom(
                                        Place.of(statement, EnergyPackage.Literals.IMPORT__PATH),
                                        IssueCodes.DUPLICATE_NAME)));
            }
        });
        among(file.getDeclarations(), known, problems);
        for (ProjectDecl project : Declarations.projectsIn(file.eResource())) {
            among(declarations.statementsOf(project), new HashMap<>(), problems);
        }
        for (RoutingDecl routing : EcoreUtil2.typeSelect(file.getDeclarations(), RoutingDecl.class)) {
            among(routing.getActivities(), new HashMap<>(), problems);
        }
    }

    private static void among(
            List<? extends EObject> statements, Map<List<Object>, Named> known, Consumer<Problem> problems) {
        for (EObject statement : statements) {
            if (statement instanceof Named named) {
                clash(named, known).ifPresent(earlier -> problems.accept(problem(named, earlier)));
            }
        }
    }

    private static Optional<Named> clash(Named named, Map<List<Object>, Named> known) {
        // An order and an activity can both follow 'after', so they share their names.
        EClass kind = named instanceof OrderDecl ? EnergyPackage.Literals.ACTIVITY_DECL : named.eClass();
        return named.getName() == null
                ? Optional.empty()
                : Optional.ofNullable(known.putIfAbsent(List.of(kind, named.getName()), named));
    }

    private static Problem problem(Named later, Named earlier) {
        Place first = Place.of(earlier);
        String where = CellOrigin.of(earlier)
                .map(cell -> "in " + cell.describe())
                .orElseGet(
                        () -> earlier.eResource().equals(CellOrigin.typed(later).eResource())
                                ? "on line " + first.line()
                                : "in " + first.fileAndLine());
        String kind = earlier instanceof OrderDecl
                ? "order"
                : Place.ofKeyword(earlier).text();

        return Problem.error(
                Place.of(later),
                IssueCodes.DUPLICATE_NAME,
                "The " + kind + " '" + later.getName() + "' is declared " + where
                        + " already. Rename or remove one of them.");
    }
}
