package org.psplib.energy.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;

/** Projects that extend each other, or extend too many others. */
final class ScenarioCycles {
    private ScenarioCycles() {}

    static void check(EnergyFile file, Declarations declarations, Consumer<Problem> problems) {
        for (ProjectDecl project : Declarations.projectsIn(file.eResource())) {
            List<ProjectDecl> lineage = declarations.scenarioOf(project).lineage();
            if (declarations.baseOf(lineage.get(lineage.size() - 1)).equals(Optional.of(project))) {
                String path = lineage.stream().map(ProjectDecl::getName).collect(Collectors.joining(" → "));
                problems.accept(Problem.error(
                        References.placeIn(project),
                        IssueCodes.SCENARIO_CYCLE,
                        "These projects extend each other: " + path + " → " + project.getName()
                                + ". Remove one 'extends'."));
            } else if (lineage.size() > Scenario.DEPTH) {
                problems.accept(Problem.error(
                        References.placeIn(project),
                        IssueCodes.TOO_LARGE,
                        "This chain of scenarios is longer than the limit of " + Scenario.DEPTH
                                + ". Extend an earlier project."));
            }
        }
    }
}
