package org.psplib.energy.dsl.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.energy.SameMachine;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.energy.Uses;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.lowering.Machines;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;

/** References to what is not declared. */
final class UnknownNames {
    /** A suggestion costs a pass over all names, so a file full of unknown ones gets only so many. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Consumer<Problem> problems;
    private int reported;

    private UnknownNames(Consumer<Problem> problems) {
        this.problems = problems;
    }

    static void check(EnergyFile file, Declarations declarations, Consumer<Problem> problems) {
        UnknownNames names = new UnknownNames(problems);
        Imports imports = declarations.importsOf(file.eResource());
        // What a missing file would have declared is not reported again.
        boolean allRead = imports.problems().isEmpty();
        for (RoutingDecl routing : EcoreUtil2.typeSelect(file.getDeclarations(), RoutingDecl.class)) {
            names.inRouting(routing);
        }
        for (ProjectDecl project : Declarations.projectsIn(file.eResource())) {
            Scenario scenario = declarations.scenarioOf(project);
            boolean lacksBase = lacksBase(scenario, declarations);
            if (allRead) {
                names.require(
                        project,
                        imports.visible(EnergyPackage.Literals.PROJECT_DECL).keySet(),
                        "project");
            }
            Set<String> work = new LinkedHashSet<>(scenario.activitySources().keySet());
            work.addAll(scenario.orders().keySet());
            boolean knowsWork = !lacksBase && knowsOrders(scenario);
            for (ProjectStatement statement : declarations.statementsOf(project)) {
                if (knowsWork && statement instanceof Named named) {
                    names.inWork(named, work, scenario.activitySources().keySet());
                }
                if (statement instanceof ActivityDecl activity && !lacksBase) {
                    names.inBlock(activity.getStatements(), scenario);
                    if (knowsWork) {
                        names.requireAmended(activity, scenario);
                    }
                } else if (statement instanceof OrderDecl && allRead) {
                    names.require(
                            statement,
                            imports.visible(EnergyPackage.Literals.ROUTING_DECL).keySet(),
                            "routing");
                } else if (statement instanceof TariffSetting && allRead) {
                    names.require(
                            statement,
                            imports.visible(EnergyPackage.Literals.TARIFF_DECL).keySet(),
                            "tariff");
                } else if (statement instanceof LoadShapeSetting && allRead) {
                    names.require(
                            statement,
                            imports.visible(EnergyPackage.Literals.LOAD_SHAPE_DECL)
                                    .keySet(),
                            "load shape");
                }
            }
        }
    }

    /** A routing uses the resources of the project that orders it, so they are looked for project by project. */
    static void checkRoutings(Scenario scenario, Declarations declarations, Consumer<Problem> problems) {
        UnknownNames names = new UnknownNames(problems);
        if (!lacksBase(scenario, declarations)) {
            scenario.routings().stream()
                    .flatMap(routing -> routing.getActivities().stream())
                    .forEach(activity -> names.inBlock(activity.getStatements(), scenario));
        }
    }

    private static boolean lacksBase(Scenario scenario, Declarations declarations) {
        ProjectDecl root = scenario.lineage().get(scenario.lineage().size() - 1);
        return References.nodeIn(root).isPresent() && declarations.baseOf(root).isEmpty();
    }

    /** False where a table or a routing is missing, whose names would all be reported. */
    private static boolean knowsOrders(Scenario scenario) {
        return scenario.tables().stream()
                        .flatMap(table -> table.problems().stream())
                        .noneMatch(Problem::isError)
                && scenario.orders().values().stream()
                        .allMatch(order -> scenario.routingOf(order).isPresent());
    }

    private void inRouting(RoutingDecl routing) {
        if (routing.getActivities().isEmpty()) {
            problems.accept(Problem.error(
                    Place.of(routing),
                    IssueCodes.EMPTY_ROUTING,
                    "This routing has no activity. Add one, as in: activity cut { duration 2 min each }."));
        }
        Set<String> own = routing.getActivities().stream()
                .map(ActivityDecl::getName)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        routing.getActivities().forEach(activity -> inWork(activity, own, own));
    }

    private void inWork(Named declared, Set<String> predecessors, Set<String> activities) {
        String kind = declared instanceof OrderDecl ? "order or activity" : "activity";
        Lowering.predecessorsOf(declared).forEach(predecessor -> require(predecessor, predecessors, kind));
        EcoreUtil2.typeSelect(declared.eContents(), SameMachine.class)
                .forEach(same -> require(same, activities, "activity"));
    }

    /** A name with a point, outside backticks, adds to an activity of an order. */
    private void requireAmended(ActivityDecl activity, Scenario scenario) {
        String name = activity.getName();
        if (name == null || !name.contains(".") || Place.of(activity).text().matches("`[^`]*`")) {
            return;
        }
        if (Optional.ofNullable(scenario.activitySources().get(name))
                .flatMap(ActivitySource::order)
                .isEmpty()) {
            List<String> ordered = scenario.activitySources().values().stream()
                    .filter(source -> source.order().isPresent())
                    .map(ActivitySource::name)
                    .toList();
            List<String> near = Suggestions.near(name, ordered);
            problems.accept(Problem.error(
                            Place.of(activity),
                            IssueCodes.UNKNOWN_NAME,
                            "No order has an activity named '" + name + "'. "
                                    + Suggestions.offer(near, "Name one as ORDER.ACTIVITY, or leave the point out."))
                    .withData(near.stream().map(Spelling::activityName).toList()));
        }
    }

    private void inBlock(List<? extends EObject> statements, Scenario scenario) {
        for (EObject statement : statements) {
            if (statement instanceof Uses uses) {
                uses.getDemands().forEach(demand -> requireResource(demand, scenario));
            } else if (statement instanceof ModeDecl mode) {
                require(mode, scenario.resources().keySet(), "resource");
                inBlock(mode.getFigures(), scenario);
            } else if (statement instanceof MachineMode mode) {
                require(mode, scenario.resources().keySet(), "resource");
                inBlock(mode.getFigures(), scenario);
            }
        }
    }

    private void requireResource(Demand demand, Scenario scenario) {
        Optional<String> skill = References.nameIn(demand)
                .filter(name -> !scenario.resources().containsKey(name) && reported < MOST_SUGGESTIONS)
                .filter(name -> scenario.resources().values().stream()
                        .anyMatch(resource -> Machines.skillsOf(resource).contains(name)));
        if (skill.isEmpty()) {
            require(demand, scenario.resources().keySet(), "resource");
            return;
        }
        String needs = "needs " + Spelling.name(skill.get());
        boolean isAlone = ((Uses) demand.eContainer()).getDemands().size() == 1;
        problems.accept(Problem.error(
                        Place.of(isAlone ? demand.eContainer() : demand),
                        IssueCodes.UNKNOWN_RESOURCE,
                        "'uses' takes resources, and " + skill.get() + " is a skill. Write: " + needs + ".")
                .withData(isAlone ? List.of(needs) : List.of()));
    }

    private void require(EObject statement, Set<String> known, String kind) {
        References.nameIn(statement).filter(name -> !known.contains(name)).ifPresent(name -> {
            List<String> near = reported++ < MOST_SUGGESTIONS ? Suggestions.near(name, known) : List.of();
            boolean isResource = kind.equals("resource");
            String remedy = isResource
                    ? "Declare it, as in: resource " + Spelling.name(name) + " capacity 1."
                    : kind.endsWith("activity")
                            ? "Declare it, or remove the link."
                            : "Declare it, or import the file that does.";
            problems.accept(Problem.error(
                            References.placeIn(statement),
                            isResource ? IssueCodes.UNKNOWN_RESOURCE : IssueCodes.UNKNOWN_NAME,
                            "There is no " + kind + " named '" + name + "'. " + Suggestions.offer(near, remedy))
                    .withData(near.stream()
                            .map(kind.endsWith("activity") ? Spelling::activityName : Spelling::name)
                            .toList()));
        });
    }
}
