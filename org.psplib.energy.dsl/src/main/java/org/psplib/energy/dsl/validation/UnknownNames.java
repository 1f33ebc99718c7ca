package org.psplib.energy.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.energy.Uses;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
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
        for (ProjectDecl project : Declarations.projectsIn(file.eResource())) {
            Scenario scenario = declarations.scenarioOf(project);
            ProjectDecl root = scenario.lineage().get(scenario.lineage().size() - 1);
            boolean lacksBase = References.nodeIn(root).isPresent()
                    && declarations.baseOf(root).isEmpty();
            if (allRead) {
                names.require(project, imports.visible(EnergyPackage.Literals.PROJECT_DECL), "project");
            }
            for (ProjectStatement statement : project.getStatements()) {
                if (statement instanceof ActivityDecl activity && !lacksBase) {
                    names.inActivity(activity, scenario);
                } else if (statement instanceof TariffSetting && allRead) {
                    names.require(statement, imports.visible(EnergyPackage.Literals.TARIFF_DECL), "tariff");
                } else if (statement instanceof LoadShapeSetting && allRead) {
                    names.require(statement, imports.visible(EnergyPackage.Literals.LOAD_SHAPE_DECL), "load shape");
                }
            }
        }
    }

    private void inActivity(ActivityDecl activity, Scenario scenario) {
        Lowering.predecessorsOf(activity)
                .forEach(predecessor -> require(predecessor, scenario.activities(), "activity"));
        inBlock(activity.getStatements(), scenario);
    }

    private void inBlock(List<? extends EObject> statements, Scenario scenario) {
        for (EObject statement : statements) {
            if (statement instanceof Uses uses) {
                uses.getDemands().forEach(demand -> require(demand, scenario.resources(), "resource"));
            } else if (statement instanceof ModeDecl mode) {
                inBlock(mode.getFigures(), scenario);
            } else if (statement instanceof MachineMode mode) {
                require(mode, scenario.resources(), "resource");
                inBlock(mode.getFigures(), scenario);
            }
        }
    }

    private void require(EObject statement, Map<String, ?> known, String kind) {
        References.nameIn(statement).filter(name -> !known.containsKey(name)).ifPresent(name -> {
            List<String> near = reported++ < MOST_SUGGESTIONS ? Suggestions.near(name, known.keySet()) : List.of();
            boolean isResource = kind.equals("resource");
            String remedy = isResource
                    ? "Declare it, as in: resource " + Spelling.name(name) + " capacity 1."
                    : kind.equals("activity")
                            ? "Declare it, or remove the link."
                            : "Declare it, or import the file that does.";
            problems.accept(Problem.error(
                            References.placeIn(statement),
                            isResource ? IssueCodes.UNKNOWN_RESOURCE : IssueCodes.UNKNOWN_NAME,
                            "There is no " + kind + " named '" + name + "'. " + Suggestions.offer(near, remedy))
                    .withData(near.stream().map(Spelling::name).toList()));
        });
    }
}
