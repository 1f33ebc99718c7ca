package org.psplib.energy.dsl.lowering;

import java.util.List;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Project;

/**
 * A project of the model, with the way back to its text.
 *
 * @param isComplete false where a statement had to be left out, so that the project must not be solved
 */
public record LoweredProject(Project project, Sources sources, List<Problem> problems, boolean isComplete) {}
