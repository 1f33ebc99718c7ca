package org.psplib.energy.dsl.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.syntax.References;

/** Looks projects, tariffs and load shapes up. One instance serves one pass over unchanged files. */
public final class Declarations {
    private final Map<Resource, Imports> imports = new HashMap<>();
    private final Map<ProjectDecl, Scenario> scenarios = new HashMap<>();

    public static List<ProjectDecl> projectsIn(Resource resource) {
        return EcoreUtil2.typeSelect(Imports.contentOf(resource).getDeclarations(), ProjectDecl.class);
    }

    public Imports importsOf(Resource resource) {
        return imports.computeIfAbsent(resource, Imports::of);
    }

    public Scenario scenarioOf(ProjectDecl project) {
        return scenarios.computeIfAbsent(project, key -> new Scenario(key, this));
    }

    public Optional<ProjectDecl> baseOf(ProjectDecl project) {
        return named(project, EnergyPackage.Literals.PROJECT_DECL).map(ProjectDecl.class::cast);
    }

    /** The declaration of this kind that a statement names, among those that its own file sees. */
    public Optional<Declaration> named(EObject statement, EClass kind) {
        return References.nameIn(statement)
                .map(name -> importsOf(statement.eResource()).visible(kind).get(name));
    }
}
