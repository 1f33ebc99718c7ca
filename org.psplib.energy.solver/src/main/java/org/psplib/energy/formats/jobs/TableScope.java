package org.psplib.energy.formats.jobs;

import org.psplib.energy.model.Support;

/**
 * What the job tables of a format hold. Energy in them is a whole number.
 *
 * @param holdsNames names and titles, which are no part of the problem
 * @param holdsCommonRelease one release that all activities share, even where releases are not supported
 */
public record TableScope(Support support, boolean holdsNames, boolean holdsCommonRelease) {
    /** For a format that knows jobs and resources by number alone. */
    public static TableScope numbered(Support support) {
        return new TableScope(support, false, false);
    }
}
