package org.psplib.energy.method.published;

import java.util.List;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * The depth-first branch and bound of Torrent-Fontbona and López: one level an activity, one node a mode and start. It
 * takes every part of the model but a plant's. Its time grows exponentially, so it proves only projects of a few activities.
 */
public final class BranchAndBoundSolver implements Solver {
    private static final Parameter BOUND = new Parameter(
            "bound",
            "true",
            "false to cut only branches that break a constraint, not those that are already too costly");

    @Override
    public String name() {
        return "bnb";
    }

    @Override
    public String description() {
        return "Torrent-Fontbona's branch and bound over machines and start times";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(BOUND);
    }

    @Override
    public Support support() {
        return Preconditions.STARTS;
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        boolean bound = settings.flag(BOUND);
        SlotTables tables = new SlotTables(new Preconditions(name(), run.project()));
        if (!new TreeSearch(run, tables, bound && !tables.hasNegativePenalty()).exhaust()) {
            settings.noticeIfCutShort();
        } else if (run.best().isPresent()) {
            run.proveOptimal();
        } else {
            run.proveInfeasible();
        }
    }
}
