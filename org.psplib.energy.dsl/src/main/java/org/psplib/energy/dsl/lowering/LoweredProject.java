package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Project;

/**
 * A project of the model, with the way back to its text.
 *
 * @param isComplete false where a statement had to be left out, so that the project must not be solved
 * @param sound the project itself where it is complete, and else one that is loosened where it could not be read
 * @param doubtful the activities of which something could not be read
 */
public record LoweredProject(
        Project project,
        Sources sources,
        List<Problem> problems,
        boolean isComplete,
        Optional<Project> sound,
        Set<Integer> doubtful) {}
