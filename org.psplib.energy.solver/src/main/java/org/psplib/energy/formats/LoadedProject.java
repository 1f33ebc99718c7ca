package org.psplib.energy.formats;

import java.util.List;
import org.psplib.energy.model.Project;

/** A project that was read without errors, with the way back to its text. */
public record LoadedProject(Project project, SourceMap sources, List<Diagnostic> warnings) {
    public LoadedProject {
        warnings = List.copyOf(warnings);
    }
}
