package org.psplib.energy.analysis;

import java.util.List;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/** Efficiency divides by time and energy, so every schedule must take some of both. */
final class EfficiencyRule {
    /** With these, efficiency is measured against the modes' own time and energy. */
    static final Support SUPPORT = Support.PLANTS;

    private EfficiencyRule() {}

    static List<Finding> check(Project project) {
        if (!project.objective().isMaximized()) {
            return List.of();
        }
        EfficiencyBounds bounds = EfficiencyBounds.of(project);
        if (bounds.defineEfficiency()) {
            return List.of();
        }
        String message = bounds.emin().signum() == 0
                ? "Efficiency has no meaning for a project that can run with no energy. State 'energy' or 'power' in its activities, or minimize makespan."
                : "Efficiency has no meaning for a project that can run in no time. Give an activity a duration, or minimize energy.";
        return List.of(Finding.error(Finding.NO_EFFICIENCY, Part.of(Part.Kind.OBJECTIVE), message));
    }
}
