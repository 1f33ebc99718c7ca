package org.psplib.energy.solve;

import java.util.List;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Support;

/** A method of finding schedules. Run one with {@link Solving}; only the workbench implements this interface. */
public interface Solver {
    /** The name on the command line and in results. */
    String name();

    /** One line for help texts. */
    String description();

    default List<Parameter> parameters() {
        return List.of();
    }

    /** The features that it handles. {@link Solving} refuses a project with any other. */
    @Internal
    default Support support() {
        return Support.NONE;
    }

    /**
     * Works until it is done or the run tells it to stop, and hands schedules, bounds and proofs to the run.
     *
     * @throws RefusalException naming a part of the project that the method cannot honour, or a bad parameter
     */
    @Internal
    void solve(Run run);
}
