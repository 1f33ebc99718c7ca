package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;

/** Warns of modes that another mode of the same activity can replace, under any weight of the energy. */
final class DominatedModes {
    private final Project project;
    private final ModeDominance dominance;

    private DominatedModes(Project project) {
        this.project = project;
        dominance = new ModeDominance(project);
    }

    static List<Finding> in(Project project) {
        DominatedModes rules = new DominatedModes(project);
        List<Finding> findings = new ArrayList<>();
        for (int activity = 0; activity < project.size(); activity++) {
            if (project.activity(activity).fixedMode().isEmpty()) {
                rules.check(activity, findings);
            }
        }
        return findings;
    }

    private void check(int activity, List<Finding> findings) {
        List<Mode> modes = project.activity(activity).modes();
        for (int index = 0; index < modes.size(); index++) {
            for (Mode other : modes) {
                // Equal modes pass: energy levels make them where rounding leaves nothing to save.
                if (replaces(activity, other, modes.get(index)) && !replaces(activity, modes.get(index), other)) {
                    findings.add(
                            Finding.warning(
                                    Finding.DOMINATED_MODE,
                                    Part.ofMode(activity, index),
                                    Wording.mode(project, activity, index) + " is never better than mode "
                                            + other.name()
                                            + ", which takes no more time, energy, money or resources. Remove it, or check its figures."));
                    break;
                }
            }
        }
    }

    private boolean replaces(int activity, Mode better, Mode worse) {
        return better.energy().compareTo(worse.energy()) <= 0 && dominance.replaces(activity, better, worse);
    }
}
