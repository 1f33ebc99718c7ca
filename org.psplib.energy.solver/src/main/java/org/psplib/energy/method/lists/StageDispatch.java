package org.psplib.energy.method.lists;

import java.util.Arrays;
import org.psplib.energy.method.compile.Jobs;
import org.psplib.energy.method.compile.WorkTables;

/**
 * Decodes a list of jobs stage by stage. The first stage takes them in the list's order, and each later one as they arrive,
 * so that a job on a free machine overtakes the others.
 */
final class StageDispatch {
    private final SequenceDecoder decoder;

    /** By activity: it is decoded after all of lower layers, among which are its predecessors. */
    private final int[] layer;

    /** By layer, where its activities begin in {@link #order}. */
    private final int[] begins;

    private final int[] filled;
    private final int[] order;
    private final long[] arrivals;

    StageDispatch(WorkTables tables, SequenceDecoder decoder) {
        this.decoder = decoder;
        layer = new int[tables.instance.size];
        for (int activity : tables.instance.network.topologicalOrder) {
            int stage = tables.jobs.stageOf[activity];
            layer[activity] = stage == Jobs.NO_STAGE ? 0 : tables.jobs.stageRank[stage];
            for (int earlier : tables.instance.network.predecessors[activity]) {
                layer[activity] = Math.max(layer[activity], layer[earlier] + 1);
            }
        }
        begins = new int[Arrays.stream(layer).max().orElse(0) + 2];
        Arrays.stream(layer).forEach(own -> begins[own + 1]++);
        Arrays.parallelPrefix(begins, Integer::sum);
        filled = begins.clone();
        order = new int[layer.length];
        arrivals = new long[layer.length];
    }

    void decode(int[] list, int[] wantedModes) {
        System.arraycopy(begins, 0, filled, 0, begins.length);
        for (int activity : list) {
            order[filled[layer[activity]]++] = activity;
        }
        for (int own = 0; own + 1 < begins.length; own++) {
            // Jobs arrive nearly in the list's order, so sorting by insertion is quickest.
            for (int next = begins[own]; next < begins[own + 1]; next++) {
                int activity = order[next];
                long arrival = decoder.ready(activity);
                int place = next;
                for (; place > begins[own] && arrivals[place - 1] > arrival; place--) {
                    order[place] = order[place - 1];
                    arrivals[place] = arrivals[place - 1];
                }
                order[place] = activity;
                arrivals[place] = arrival;
            }
            decoder.append(order, begins[own], begins[own + 1], wantedModes);
        }
    }
}
