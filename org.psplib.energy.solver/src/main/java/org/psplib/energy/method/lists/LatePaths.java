package org.psplib.energy.method.lists;

import java.util.Arrays;
import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkTables;

/**
 * The paths that make orders late, and the longest one where the makespan counts (Mati, Dauzère-Pérès and Lahlou 2011). An
 * activity waits for a link where that and its breaks explain its start, and otherwise for its machines and their changeovers.
 */
final class LatePaths {
    private final WorkTables tables;
    private final ListCosts costs;
    private final SequenceDecoder decoder;
    private final boolean[] holdsUp;

    /** While the list is read backward: by activity and by machine, whether work on a path waits for it. */
    private final boolean[] isAwaited;

    private final boolean[] machineIsAwaited;

    LatePaths(WorkTables tables, ListCosts costs, SequenceDecoder decoder) {
        this.tables = tables;
        this.costs = costs;
        this.decoder = decoder;
        holdsUp = new boolean[tables.instance.size];
        isAwaited = new boolean[holdsUp.length];
        machineIsAwaited = new boolean[tables.machines.length];
    }

    /** Among the activities in a stretch of the list, as the decoder last placed them. */
    void find(int[] list, int from, int to) {
        Arrays.fill(isAwaited, false);
        Arrays.fill(machineIsAwaited, false);
        for (int position = to - 1; position >= from; position--) {
            int activity = list[position];
            WorkMode mode = tables.modes[decoder.modes[activity]];
            long finish = decoder.finishes[activity];
            holdsUp[activity] = false;
            for (int machine : mode.machines) {
                holdsUp[activity] |= machineIsAwaited[machine];
            }
            boolean isOnPath = holdsUp[activity]
                    || isAwaited[activity]
                    || costs.ofSlotAfter(activity, finish - 1) > 0
                    || (costs.perMakespan > 0 && finish == decoder.makespan);
            long ready = isOnPath ? decoder.ready(activity) : 0;
            boolean waitsForLink = isOnPath && mode.firstStart(ready) >= decoder.starts[activity];
            for (int machine : mode.machines) {
                machineIsAwaited[machine] = isOnPath && !waitsForLink;
            }
            int[] predecessors = tables.instance.network.predecessors[activity];
            for (int index = 0; index < predecessors.length && waitsForLink; index++) {
                isAwaited[predecessors[index]] |=
                        predecessors.length == 1 || decoder.finishes[predecessors[index]] >= ready;
            }
        }
    }

    boolean holdsUp(int activity) {
        return holdsUp[activity];
    }
}
