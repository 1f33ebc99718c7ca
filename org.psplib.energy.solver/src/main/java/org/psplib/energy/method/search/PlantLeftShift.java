package org.psplib.energy.method.search;

import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.plant.Fitting;
import org.psplib.energy.method.plant.PlantMode;
import org.psplib.energy.method.plant.PlantSchedule;

/** Moves each activity of a plant's feasible schedule to the earliest start that leaves its loss and makespan as they are. */
final class PlantLeftShift {
    private PlantLeftShift() {}

    /**
     * @param given listed by start
     * @param effort about how many slots may be repriced
     */
    static Draft of(PlantSchedule current, Draft given, long effort) {
        for (int activity : given.order) {
            current.place(activity, given.modes[activity], given.starts[activity]);
        }
        current.commit();
        Fitting fitting = new Fitting(current);
        double loss = current.value.loss();
        long effortLeft = effort;
        for (int activity : given.order) {
            int mode = given.modes[activity];
            long start = fitting.startAfterLinks(activity, mode);
            while (start < current.draft.starts[activity] && effortLeft > 0) {
                effortLeft -= current.modeOf(activity).duration + 1;
                current.lift(activity);
                start = fitting.first(activity, mode, start, Fitting.INTO_GAP);
                if (start == PlantMode.NONE || start >= given.starts[activity]) {
                    current.revert();
                    break;
                }
                current.place(activity, mode, start++);
                current.evaluate();
                if (current.value.violation() == 0
                        && current.draft.makespan == given.makespan
                        && Loss.compare(current.value.loss(), loss) == 0) {
                    current.commit();
                }
                current.revert();
            }
        }
        return current.draft;
    }
}
