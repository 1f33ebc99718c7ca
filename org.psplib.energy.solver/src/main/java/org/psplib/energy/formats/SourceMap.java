package org.psplib.energy.formats;

import org.psplib.energy.model.Part;

/** Finds the text that states a part of a project. */
@FunctionalInterface
public interface SourceMap {
    /** The nearest place known: the statement, else what encloses it, else the file. */
    Location locate(Part part);
}
