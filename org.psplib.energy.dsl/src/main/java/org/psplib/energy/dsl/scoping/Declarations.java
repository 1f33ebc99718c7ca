package org.psplib.energy.dsl.scoping;

import java.util.ArrayList;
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
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Slips;

/** Looks projects, tariffs, load shapes, routings and order tables up. One instance serves one pass over unchanged files. */
public final class Declarations {
    private final Map<Resource, Imports> imports = new HashMap<>();
    private final Map<ProjectDecl, Scenario> scenarios = new HashMap<>();

    private final Map<Resource, Slips> slips = new HashMap<>();
    private final Map<OrdersFile, TableOrders> tables = new HashMap<>();

    public static List<ProjectDecl> projectsIn(Resource resource) {
        return EcoreUtil2.typeSelect(Imports.contentOf(resource).getDeclarations(), ProjectDecl.class);
    }

    public Imports importsOf(Resource resource) {
        return imports.computeIfAbsent(resource, Imports::of);
    }

    public Scenario scenarioOf(ProjectDecl project) {
        return scenarios.computeIfAbsent(project, key -> new Scenario(key, this));
    }

    public Slips slipsIn(Resource file) {
        return slips.computeIfAbsent(file, Slips::in);
    }

    /** True where the parser may have left out some of this object's text. */
    public boolean isDamaged(EObject object) {
        return object.eResource() != null && slipsIn(object.eResource()).damage(object);
    }

    public TableOrders tableOf(OrdersFile statement) {
        return tables.computeIfAbsent(
                statement,
                key -> new TableOrders(key, importsOf(key.eResource()).visible(EnergyPackage.Literals.ROUTING_DECL)));
    }

    /** The statements of a project, with each table's orders after the statement that names it. */
    public List<ProjectStatement> statementsOf(ProjectDecl project) {
        List<ProjectStatement> statements = new ArrayList<>();
        for (ProjectStatement statement : project.getStatements()) {
            statements.add(statement);
            if (statement instanceof OrdersFile table) {
                statements.addAll(tableOf(table).orders());
            }
        }
        return statements;
    }

    public Optional<RoutingDecl> routingOf(OrderDecl order) {
        return named(order, EnergyPackage.Literals.ROUTING_DECL).map(RoutingDecl.class::cast);
    }

    public Optional<ProjectDecl> baseOf(ProjectDecl project) {
        return named(project, EnergyPackage.Literals.PROJECT_DECL).map(ProjectDecl.class::cast);
    }

    /** The declaration of this kind that a statement names, among those that its own file sees. */
    public Optional<Declaration> named(EObject statement, EClass kind) {
        return References.nameIn(statement)
                .map(name -> importsOf(CellOrigin.typed(statement).eResource())
                        .visible(kind)
                        .get(name));
    }
}
