package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.Uses;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Schedule;

/** Morillo's last step: each activity keeps its start and takes the thriftiest mode that disturbs nothing. */
final class EnergyImprovement {
    private final Instance instance;
    private final Draft draft;

    private EnergyImprovement(Instance instance, Schedule schedule) {
        this.instance = instance;
        draft = new Draft(instance.size);
        Arrays.setAll(draft.modes, activity -> instance.firstMode[activity] + schedule.mode(activity));
        Arrays.setAll(draft.starts, schedule::start);
        draft.makespan = lastFinish();
    }

    /** What its trials of modes can count for. */
    static int mostSchedules(Instance instance) {
        int trials = Arrays.stream(instance.usableModes)
                .mapToInt(modes -> modes.length - 1)
                .sum();
        return (trials + instance.size - 1) / instance.size;
    }

    static void apply(ListSearch search, Schedule schedule) {
        Instance instance = search.instance;
        EnergyImprovement improvement = new EnergyImprovement(instance, schedule);
        Draft draft = improvement.draft;
        for (int activity = 0; activity < instance.size; activity++) {
            for (int mode : instance.usableModes[activity]) {
                if (instance.energy[mode] < instance.energy[draft.modes[activity]]
                        && search.counter.allowsPlacements(1)) {
                    search.counter.count(1);
                    draft.modes[activity] = improvement.fits(activity, mode) ? mode : draft.modes[activity];
                }
            }
        }
        draft.makespan = improvement.lastFinish();
        search.judge(draft);
    }

    private long finish(int activity) {
        return draft.starts[activity] + instance.duration[draft.modes[activity]];
    }

    private long lastFinish() {
        return IntStream.range(0, instance.size).mapToLong(this::finish).max().orElseThrow();
    }

    private boolean fits(int activity, int mode) {
        long start = draft.starts[activity];
        long end = start + instance.duration[mode];
        if (end > draft.makespan
                || Arrays.stream(instance.network.successors[activity]).anyMatch(next -> draft.starts[next] < end)) {
            return false;
        }
        int[] beside = IntStream.range(0, instance.size)
                .filter(other -> other != activity && draft.starts[other] < end && finish(other) > start)
                .toArray();
        // Use rises only where an activity starts.
        return Arrays.stream(beside).allMatch(other -> fitsAt(Math.max(start, draft.starts[other]), mode, beside));
    }

    private boolean fitsAt(long slot, int mode, int[] beside) {
        Uses uses = instance.demands[mode];
        for (int k = 0; k < uses.ids.length; k++) {
            long use = uses.amounts[k];
            for (int other : beside) {
                if (draft.starts[other] <= slot && slot < finish(other)) {
                    use += instance.demands[draft.modes[other]].of(uses.ids[k]);
                }
            }
            if (use > instance.capacities.get(uses.ids[k]).max) {
                return false;
            }
        }
        return true;
    }
}
