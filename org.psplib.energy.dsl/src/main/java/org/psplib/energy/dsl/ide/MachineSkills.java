package org.psplib.energy.dsl.ide;

import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.lowering.Machines;
import org.psplib.energy.dsl.scoping.Scenario;

/** Which machines have which skills, by the text alone. */
public final class MachineSkills {
    private MachineSkills() {}

    /** What an activity needs of its machine, in all its modes. */
    public static List<String> neededBy(ActivityDecl activity) {
        return EcoreUtil2.typeSelect(activity.getStatements(), Needs.class).stream()
                .limit(1)
                .flatMap(needs -> needs.getSkills().stream())
                .filter(Objects::nonNull)
                .toList();
    }

    /** The names of the machines that have all these skills. */
    public static List<String> having(Scenario scenario, List<String> skills) {
        return scenario.resources().values().stream()
                .filter(resource -> !Machines.skillsOf(resource).isEmpty()
                        && Machines.skillsOf(resource).containsAll(skills))
                .map(ResourceDecl::getName)
                .toList();
    }
}
