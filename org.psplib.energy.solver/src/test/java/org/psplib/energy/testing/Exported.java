package org.psplib.energy.testing;

import java.util.Comparator;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;

/** Compares a project with the one that its export gives. */
public final class Exported {
    private Exported() {}

    /** Without what a file does not keep: the name, which is the file's, job numbers, and the order of the links. */
    public static Project comparable(Project project) {
        return project.toBuilder()
                .name("exported")
                .origin(Origin.NONE)
                .links(project.links().stream()
                        .distinct()
                        .sorted(Comparator.comparing(Link::toString))
                        .toList())
                .build();
    }
}
