package org.psplib.energy.cli;

import org.psplib.energy.solve.Status;

/** What scripts can rely on. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;
    static final int INFEASIBLE = 3;
    static final int NONE_FOUND = 4;
    /** The shell's own status for Ctrl-C; for work that was left unfinished. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> DONE;
            case INFEASIBLE -> INFEASIBLE;
            case UNKNOWN -> NONE_FOUND;
        };
    }
}
