package org.psplib.energy.formats.jobs;

import java.util.List;
import org.psplib.energy.model.Project;

/**
 * A project in another format.
 *
 * @param losses one sentence for each thing that the text does not hold; show them before the text is used
 * @param notes what the user should know about the text, though nothing is lost
 */
public record Export(String text, List<String> losses, List<String> notes) {
    public Export {
        losses = List.copyOf(losses);
        notes = List.copyOf(notes);
    }

    public Export(String text, List<String> losses) {
        this(text, losses, List.of());
    }

    /** The whole project, in a format that cannot mark a horizon as assumed. */
    public static Export statingHorizon(String text, Project project) {
        return new Export(
                text,
                List.of(),
                project.horizonIsAssumed()
                        ? List.of(
                                "The project states no horizon, so one of "
                                        + project.horizon().orElseThrow()
                                        + " slots was assumed. The file states it as a constraint; longer schedules may exist, and may be better.")
                        : List.of());
    }
}
