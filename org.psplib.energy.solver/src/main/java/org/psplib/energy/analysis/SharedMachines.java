package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/** Activities that must share a machine, but have none in common. */
final class SharedMachines {
    /** With these, every activity runs, on the machine of one of its modes. */
    static final Support SUPPORT = Support.PLANTS;

    private SharedMachines() {}

    static List<Finding> check(Project project) {
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            if (activity.sameMachineAs().isPresent()) {
                Activity other = project.activity(activity.sameMachineAs().getAsInt());
                if (alwaysWorks(activity)
                        && alwaysWorks(other)
                        && Collections.disjoint(machines(project, activity), machines(project, other))) {
                    findings.add(Finding.error(
                            Finding.NO_SHARED_MACHINE,
                            Part.of(Part.Kind.SAME_MACHINE, index),
                            "No machine can do both " + other.name() + " and " + activity.name()
                                    + ". Give one machine the skills of both, or let them use different ones."));
                }
            }
        }
        return findings;
    }

    private static boolean alwaysWorks(Activity activity) {
        return activity.allowedModes().stream().allMatch(mode -> mode.duration() > 0);
    }

    private static Set<OptionalInt> machines(Project project, Activity activity) {
        return activity.allowedModes().stream().map(project::machineOf).collect(Collectors.toSet());
    }
}
