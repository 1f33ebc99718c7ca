package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Support;

/** Resources on which no mode makes a demand. */
final class UnusedResources {
    /** With these, only a mode's demand uses a resource. */
    static final Support SUPPORT = Support.PLANTS;

    private UnusedResources() {}

    static List<Finding> in(Project project) {
        boolean[] used = new boolean[project.resources().size()];
        for (Activity activity : project.activities()) {
            for (Mode mode : activity.modes()) {
                mode.demands().forEach(demand -> used[demand.resource()] = true);
            }
        }
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < used.length; index++) {
            Resource resource = project.resources().get(index);
            if (!used[index]) {
                findings.add(Finding.warning(
                        Finding.UNUSED_RESOURCE,
                        Part.of(resource.capacity().isPresent() ? Part.Kind.CAPACITY : Part.Kind.BUDGET, index),
                        "No activity uses " + resource.name() + ". Remove it, or name it in an activity."));
            }
        }
        return findings;
    }
}
