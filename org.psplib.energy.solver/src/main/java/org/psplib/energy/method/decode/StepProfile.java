package org.psplib.energy.method.decode;

import java.util.List;
import org.psplib.energy.method.compile.Capacity;
import org.psplib.energy.method.compile.Uses;

/** A step function for each resource: any number of resources, any capacities and any durations, with no slot arrays. */
final class StepProfile implements ResourceProfile {
    private final FreeSteps[] free;
    private final Uses[] demands;
    private final long[] duration;

    StepProfile(List<Capacity> capacities, Uses[] demands, long[] duration) {
        free = capacities.stream().map(FreeSteps::new).toArray(FreeSteps[]::new);
        this.demands = demands;
        this.duration = duration;
    }

    @Override
    public void clear() {
        for (FreeSteps steps : free) {
            steps.clear();
        }
    }

    @Override
    public long firstFit(int mode, long earliest, long latest) {
        Uses uses = demands[mode];
        long start = earliest;
        for (int k = 0, agreeing = 0;
                agreeing < uses.ids.length && start <= latest;
                k = k + 1 == uses.ids.length ? 0 : k + 1) {
            long fit = free[uses.ids[k]].firstFit(uses.amounts[k], duration[mode], start);
            if (fit == NONE) {
                return NONE;
            }
            agreeing = fit == start ? agreeing + 1 : 1;
            start = fit;
        }
        return start <= latest ? start : NONE;
    }

    @Override
    public long lastFit(int mode, long earliest, long latest) {
        Uses uses = demands[mode];
        long start = latest;
        for (int k = 0, agreeing = 0;
                agreeing < uses.ids.length && start >= earliest;
                k = k + 1 == uses.ids.length ? 0 : k + 1) {
            long fit = free[uses.ids[k]].lastFit(uses.amounts[k], duration[mode], start);
            agreeing = fit == start ? agreeing + 1 : 1;
            start = fit;
        }
        return start >= earliest ? start : NONE;
    }

    @Override
    public void add(int mode, long start) {
        change(mode, start, -1);
    }

    @Override
    public void remove(int mode, long start) {
        change(mode, start, 1);
    }

    private void change(int mode, long start, int sign) {
        Uses uses = demands[mode];
        for (int k = 0; k < uses.ids.length; k++) {
            free[uses.ids[k]].change(start, start + duration[mode], sign * uses.amounts[k]);
        }
    }
}
