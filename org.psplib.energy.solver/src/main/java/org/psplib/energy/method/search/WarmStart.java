package org.psplib.energy.method.search;

import java.util.Arrays;
import java.util.Optional;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solution;

/** Turns a schedule that the search did not make, and that may break rules, into a list and modes to begin from. */
final class WarmStart {
    private WarmStart() {}

    /** The run's best schedule, or else the one that the options give. */
    static Optional<Draft> of(Run run, SearchContext context) {
        return run.best()
                .map(Solution::schedule)
                .or(() -> run.options().start())
                .filter(schedule -> schedule.size() == context.instance.size)
                .map(schedule -> draftOf(schedule, context));
    }

    /** A mode that cannot be used gives way to the cheapest, and no activity starts before its predecessors do. */
    static Draft draftOf(Schedule schedule, SearchContext context) {
        Instance instance = context.instance;
        Draft draft = new Draft(instance.size);
        for (int activity : instance.network.topologicalOrder) {
            int given = instance.firstMode[activity] + schedule.mode(activity);
            boolean usable = Arrays.stream(instance.usableModes[activity]).anyMatch(mode -> mode == given);
            draft.modes[activity] = usable ? given : context.modes[activity][0];
            long start = Math.max(0, Math.min(Limits.WHOLE_NUMBER, schedule.start(activity)));
            for (int earlier : instance.network.predecessors[activity]) {
                start = Math.max(start, draft.starts[earlier]);
            }
            draft.starts[activity] = start;
            draft.makespan = Math.max(draft.makespan, start + instance.duration[draft.modes[activity]]);
        }
        draft.listByStart(instance);
        return draft;
    }
}
